"""Tells a figure that is missing from one that does not apply."""

from catalog.specs import Row
from catalog.specs.gearboxes import (
    Gearbox,
    GearRating,
    GearRatio,
    RadialConstant,
    RadialLoad,
    ThermalFactor,
    ThermalRating,
)
from catalog.specs.rings import Knob, Ring
from catalog.specs.standards import RollerChain
from catalog.specs.tensioners import Accessory, BeltKit, ChainKit, Element
from catalog.specs.variators import Variator

_EXPECTED: dict[type[Row], tuple[str, ...]] = {
    Element: ("code", "torque_nm", "weight_kg"),
    ChainKit: ("code", "weight_kg"),
    BeltKit: ("code", "max_speed_rpm", "max_temp_c", "weight_kg"),
    Accessory: ("code", "weight_kg"),
    Gearbox: ("oil_l", "output_shaft_mm", "output_shaft_length_mm", "weight_kg"),
    GearRatio: ("iec_frames",),
    GearRating: ("torque_nm",),
    ThermalRating: ("power_kw",),
    ThermalFactor: ("value",),
    RadialLoad: ("load_n",),
    RadialConstant: ("a_mm", "b_mm"),
    Variator: ("weight_es_kg", "weight_rv_kg"),
    Ring: ("code", "bearing_fit_min_mm", "bearing_fit_max_mm", "radial_load_n", "weight_kg_per_1000"),
    Knob: ("weight_kg_per_1000",),
    RollerChain: ("bearing_area_mm2",),
}


def missing_columns(row: Row) -> list[str]:
    expected = _EXPECTED.get(type(row), ())
    if isinstance(row, Element) and "base_without_arm" not in row.traits:
        expected += ("arm_a_mm", "force_a_n", "tightening_torque_nm")
    elif isinstance(row, BeltKit) and not row.section:
        expected += ("max_belt_width_mm",)
    elif isinstance(row, Ring) and row.series in ("AN", "BN"):
        expected += ("torque_nm", "torque_fit_min_mm", "torque_fit_max_mm")
    return [column for column in expected if getattr(row, column) in (None, "", ())]
