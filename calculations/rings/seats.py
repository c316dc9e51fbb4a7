"""How the parts around a ring are machined."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, TypeVar

from calculations.result import Figure
from calculations.text import Amount, Text
from catalog.specs import Catalog
from catalog.specs.rings import LeadIn, Ring

T = TypeVar("T")

NEW_RING = Text("Use a new ring for every assembly.")
# The groove's corners may have this share of the lead-in radius.
_CORNER_SHARE = 0.2


class Fit(StrEnum):
    """A ring is pressed harder to carry torque than to seat a bearing."""

    TORQUE = "torque"
    BEARING = "bearing"


class Limits(NamedTuple):
    low_mm: float
    high_mm: float


@dataclass(frozen=True, slots=True)
class Seat:
    ring: Ring
    fit: Fit
    diameter: Limits | None  # of the machined part
    groove_width: Limits | None
    lead_in: LeadIn | None

    @property
    def on_shaft(self) -> bool:
        """Whether the shaft is the machined part, and not the housing."""
        return self.ring.series == "BN"

    @property
    def shoulder_mm(self) -> float:
        """The least land beside a groove: as long as the lead-in chamfer, so that it still guides the other part."""
        return self.lead_in.chamfer_length_mm if self.lead_in else 0

    def shoulders(self, rings: int, *, grooved: bool) -> int:
        return rings + 1 if grooved else rings - 1

    def length_mm(self, rings: int, *, grooved: bool) -> float:
        return rings * self.ring.width_mm + self.shoulders(rings, grooved=grooved) * self.shoulder_mm


@dataclass(frozen=True, slots=True)
class SeatSection:
    """What the dimensioned section shows."""

    seat: Seat
    rings: int
    grooved: bool


def size_key(diameter_mm: float) -> float:
    """Forgives a diameter that was typed in inches, and no real difference in size."""
    return round(diameter_mm, 2)


def seats_by_diameter(series: tuple[str, ...], fit: Fit, catalog: Catalog) -> dict[float, list[Seat]]:
    """The rings of these series that can be ordered: by rising diameter, and narrowest first."""
    rings = [ring for ring in catalog.rings if ring.code and ring.series in series]
    seats: dict[float, list[Seat]] = {}
    for ring in sorted(rings, key=lambda ring: (ring.diameter_mm, ring.width_mm, ring.torque_nm or 0, ring.code)):
        seats.setdefault(size_key(ring.diameter_mm), []).append(_seat_of(ring, fit, catalog))
    return seats


def nearest_diameters(by_diameter: dict[float, T], asked_mm: float, fits: Callable[[T], bool]) -> tuple[Amount, ...]:
    """The nearest smaller and the nearest larger of the rising diameters, among those where something fits."""
    smaller = (each for each in reversed(by_diameter) if each < size_key(asked_mm))
    larger = (each for each in by_diameter if each > size_key(asked_mm))
    nearest = (next((each for each in side if fits(by_diameter[each])), None) for side in (smaller, larger))
    return tuple(Amount(diameter_mm, "mm") for diameter_mm in nearest if diameter_mm)


def _seat_of(ring: Ring, fit: Fit, catalog: Catalog) -> Seat:
    if fit is Fit.TORQUE:
        low_mm, high_mm = ring.torque_fit_min_mm, ring.torque_fit_max_mm
    else:
        low_mm, high_mm = ring.bearing_fit_min_mm, ring.bearing_fit_max_mm
    bands = (band for band in catalog.lead_ins if band.over_mm < ring.diameter_mm <= (band.up_to_mm or float("inf")))
    return Seat(
        ring,
        fit,
        Limits(low_mm, high_mm) if low_mm and high_mm else None,
        c13_limits(ring.width_mm, catalog),
        next(bands, None),
    )


def c13_limits(width_mm: float, catalog: Catalog) -> Limits | None:
    for band in catalog.groove_tolerances:
        if band.over_mm < width_mm <= band.up_to_mm:
            return Limits(
                round(width_mm + band.lower_deviation_um / 1000, 3), round(width_mm + band.upper_deviation_um / 1000, 3)
            )
    return None


def limit_decimals(limits: Limits) -> int:
    return 2 if all(round(limit_mm, 2) == limit_mm for limit_mm in limits) else 3


def groove_width_figures(width: Limits | None) -> Iterator[Figure]:
    if width:
        decimals = limit_decimals(width)
        yield Figure("groove_width_min_mm", Text("Groove width (C13), least"), width.low_mm, "mm", decimals=decimals)
        yield Figure("groove_width_max_mm", Text("Groove width (C13), most"), width.high_mm, "mm", decimals=decimals)


def machining_figures(seat: Seat, *, grooved: bool) -> Iterator[Figure]:
    if seat.diameter:
        if seat.on_shaft:
            least, most = Text("Shaft under the ring, least"), Text("Shaft under the ring, most")
        else:
            least, most = Text("Bore around the ring, least"), Text("Bore around the ring, most")
        decimals = limit_decimals(seat.diameter)
        yield Figure("seat_diameter_min_mm", least, seat.diameter.low_mm, "mm", decimals=decimals)
        yield Figure("seat_diameter_max_mm", most, seat.diameter.high_mm, "mm", decimals=decimals)
    if grooved:
        yield from groove_width_figures(seat.groove_width)
    if seat.lead_in and seat.fit is Fit.TORQUE:
        yield Figure("lead_in_radius_mm", Text("Lead-in radius"), seat.lead_in.radius_min_mm, "mm")


def corner_note(lead_in: LeadIn) -> Text:
    radius = Amount(_CORNER_SHARE * lead_in.radius_min_mm, "mm")
    return Text("Keep the groove's corners sharp, with a radius of at most {radius}.", radius=radius)
