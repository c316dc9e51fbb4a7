"""The gear unit tables, joined and sorted once for each catalogue."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculations.gearboxes.curves import FallingCurve, Limit, TorqueCurve
from catalog.specs import Basis, Catalog, per_catalog
from catalog.specs.gearboxes import Gearbox, GearboxOption, GearRatio


class Shaft(NamedTuple):
    radial_n: FallingCurve
    half_length_mm: float | None
    constants_mm: tuple[float, float] | None  # a and b


@dataclass(frozen=True, slots=True, eq=False)
class Gearing:
    """One model with one of its ratios."""

    gearbox: Gearbox
    row: GearRatio
    torque_nm: TorqueCurve
    thermal_kw: FallingCurve
    input_shaft: Shaft
    output_shaft: Shaft

    def has_thermal_proof(self, ambient_c: float) -> bool:
        return not self.gearbox.needs_thermal_check or self.thermal_kw.at(ambient_c) is not None


class Size:
    """The gearings that share a headline torque, by ratio."""

    def __init__(self, gearings: Sequence[Gearing]) -> None:
        self.gearings = sorted(gearings, key=lambda gearing: (gearing.row.ratio, gearing.gearbox.model))
        self.headline_nm = gearings[0].gearbox.headline_torque_nm
        self.highest_torque_nm = max(gearing.torque_nm.highest_nm for gearing in gearings)
        self._ratios = [gearing.row.ratio for gearing in self.gearings]

    def between(self, lowest_ratio: float, highest_ratio: float) -> list[Gearing]:
        return self.gearings[bisect_left(self._ratios, lowest_ratio) : bisect_right(self._ratios, highest_ratio)]


@per_catalog
def sizes(catalog: Catalog) -> list[Size]:
    """Smallest first."""
    by_headline: dict[float, list[Gearing]] = defaultdict(list)
    for gearings in gearings_by_model(catalog).values():
        by_headline[gearings[0].gearbox.headline_torque_nm] += gearings
    return [Size(by_headline[headline]) for headline in sorted(by_headline)]


@per_catalog
def gearings_by_model(catalog: Catalog) -> dict[str, list[Gearing]]:
    """Smallest model first, each by ratio. A model without ratios is left out."""
    ratios = defaultdict(list)
    for row in sorted(catalog.gear_ratios, key=lambda row: row.ratio):
        ratios[row.model].append(row)
    torques: dict[tuple[str, float], dict[int, Limit | None]] = defaultdict(dict)
    for rating in catalog.gear_ratings:
        limit = Limit(rating.torque_nm, rating.basis == Basis.LOWER_BOUND) if rating.torque_nm else None
        torques[rating.model, rating.ratio][rating.input_speed_rpm] = limit
    thermal: dict[str, dict[int, float | None]] = defaultdict(dict)
    for heat in catalog.thermal_ratings:
        thermal[heat.model][heat.ambient_c] = heat.power_kw
    shafts = _shafts(catalog)

    def gearings_of(gearbox: Gearbox) -> list[Gearing]:
        model = gearbox.model
        shared = FallingCurve(thermal[model]), shafts[model, "input"], shafts[model, "output"]
        return [Gearing(gearbox, row, TorqueCurve(torques[model, row.ratio]), *shared) for row in ratios[model]]

    ordered = sorted(catalog.gearboxes, key=lambda gearbox: (gearbox.headline_torque_nm, gearbox.model))
    return {gearbox.model: gearings_of(gearbox) for gearbox in ordered if ratios[gearbox.model]}


def _shafts(catalog: Catalog) -> dict[tuple[str, str], Shaft]:
    loads: dict[tuple[str, str], dict[int, float | None]] = defaultdict(dict)
    for load in catalog.radial_loads:
        loads[load.model, load.shaft][load.speed_rpm] = load.load_n
    constants = {
        (row.model, row.shaft): (row.a_mm, row.b_mm)
        for row in catalog.radial_constants
        if row.a_mm and row.b_mm and row.a_mm > row.b_mm
    }
    shafts = {}
    for gearbox in catalog.gearboxes:
        for name, length_mm in (("input", None), ("output", gearbox.output_shaft_length_mm)):
            key = gearbox.model, name
            known = constants.get(key)
            half_length_mm = known[0] - known[1] if known else length_mm / 2 if length_mm else None
            shafts[key] = Shaft(FallingCurve(loads[key]), half_length_mm, known)
    return shafts


@per_catalog
def options_by_code(catalog: Catalog) -> dict[str, GearboxOption]:
    return {option.code: option for option in sorted(catalog.gearbox_options, key=lambda option: option.code)}


@per_catalog
def radial_factors(catalog: Catalog) -> dict[str, float]:
    return {row.drive: row.factor for row in sorted(catalog.radial_factors, key=lambda row: (row.factor, row.drive))}


@per_catalog
def thermal_factors(catalog: Catalog) -> dict[tuple[str, str], float | None]:
    return {(row.factor, row.condition): row.value for row in catalog.thermal_factors}
