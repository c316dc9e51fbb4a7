"""Each size as a pair of pulleys, with its rating, speed range and commercial belts."""

from bisect import bisect_left
from typing import NamedTuple

from calculations.mechanics import belt_length_mm, centre_distance_mm
from calculations.variators.inputs import MOTOR_SPEEDS
from catalog.specs import Catalog, per_catalog
from catalog.specs.variators import RPulley, Variator, VariatorBelt, VariatorRating

RIM_GAP_MM = 2.0
CENTRES_TOLERANCE = 0.05
_PROPOSED_CENTRES_IN_DIAMETERS = 2


class BeltFit(NamedTuple):
    belt: VariatorBelt
    centres_mm: float


class Ratio(NamedTuple):
    """Output speed over motor speed, as the two figures that the working shows."""

    top: float
    bottom: float


class Pair(NamedTuple):
    driver: Variator | RPulley
    driven: Variator
    rating: VariatorRating | None
    slowest: Ratio
    fastest: Ratio
    small_inside_mm: float
    large_inside_mm: float
    least_centres_mm: float
    fits: tuple[BeltFit, ...]  # shortest first; only belts that keep the pulleys apart

    def inside_length_mm(self, centres_mm: float) -> float:
        return belt_length_mm(centres_mm, self.small_inside_mm, self.large_inside_mm)

    @property
    def proposed_centres_mm(self) -> float:
        return _PROPOSED_CENTRES_IN_DIAMETERS * self.driven.outer_diameter_mm

    def fits_around(self, centres_mm: float) -> tuple[BeltFit, ...]:
        """The next shorter and the next longer belt, where there is one."""
        place = bisect_left(self.fits, centres_mm, key=lambda fit: fit.centres_mm)
        return self.fits[max(place - 1, 0) : place + 1]

    def nearest_fit(self, centres_mm: float | None) -> BeltFit | None:
        """The nearest commercial length, unless it moves centres that were asked for by more than the tolerance."""
        around = self.fits_around(centres_mm or self.proposed_centres_mm)
        if centres_mm:
            around = tuple(fit for fit in around if abs(fit.centres_mm / centres_mm - 1) <= CENTRES_TOLERANCE)
        length_mm = self.inside_length_mm(centres_mm or self.proposed_centres_mm)
        return min(around, key=lambda fit: abs(fit.belt.inside_length_mm - length_mm), default=None)


@per_catalog
def pairs_of(catalog: Catalog) -> dict[tuple[str, int], list[Pair]]:
    """By driving pulley and pole count, smallest first."""
    ratings = {(rating.size, rating.poles): rating for rating in catalog.variator_ratings}
    belts: dict[str, dict[int, VariatorBelt]] = {}
    # Of several belts of one length, the last is kept: one of the exact section if there is one.
    for belt in sorted(catalog.variator_belts, key=lambda belt: (belt.section == belt.for_belt, belt.product)):
        belts.setdefault(belt.for_belt, {})[belt.inside_length_mm] = belt
    sizes = sorted(catalog.variators, key=lambda variator: variator.size)
    drivers: dict[str, dict[int, Variator | RPulley]] = {
        "RV": {variator.size: variator for variator in sizes},
        "R": {pulley.size: pulley for pulley in catalog.r_pulleys},
    }
    return {
        (series, poles): [
            _pair(by_size[driven.size], driven, ratings.get((driven.size, poles)), belts.get(driven.belt, {}))
            for driven in sizes
            if driven.size in by_size and by_size[driven.size].belt == driven.belt
        ]
        for series, by_size in drivers.items()
        for poles in MOTOR_SPEEDS
    }


def _pair(
    driver: Variator | RPulley, driven: Variator, rating: VariatorRating | None, belts: dict[int, VariatorBelt]
) -> Pair:
    # The pitch line lies a quarter of the belt's height below its back.
    small_mm = driver.dw_min_mm - 1.5 * driven.belt_height_mm
    large_mm = driven.dw_max_mm - 1.5 * driven.belt_height_mm
    least_mm = (driver.outer_diameter_mm + driven.outer_diameter_mm) / 2 + RIM_GAP_MM
    fits = tuple(
        BeltFit(belts[length_mm], centres_mm)
        for length_mm in sorted(belts)
        if (centres_mm := centre_distance_mm(length_mm, small_mm, large_mm)) and centres_mm >= least_mm
    )
    return Pair(driver, driven, rating, *_ratios(driver, driven, rating), small_mm, large_mm, least_mm, fits)


def _ratios(driver: Variator | RPulley, driven: Variator, rating: VariatorRating | None) -> tuple[Ratio, Ratio]:
    if rating and driver is driven:
        return Ratio(rating.safe_min_rpm, rating.motor_rpm), Ratio(rating.safe_max_rpm, rating.motor_rpm)
    # The belt's length is set at the slowest speed, so the driven pulley can shrink only as the driver grows.
    travel_mm = min(driver.dw_max_mm - driver.dw_min_mm, driven.dw_max_mm - driven.dw_min_mm)
    return Ratio(driver.dw_min_mm, driven.dw_max_mm), Ratio(driver.dw_min_mm + travel_mm, driven.dw_max_mm - travel_mm)
