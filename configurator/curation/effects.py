"""Which check each figure feeds."""

from typing import Any

from django.utils.translation import gettext_lazy as _

_ORDERING = _("Quoting: the article cannot be ordered")
_ELEMENT_FORCE = _("Tensioner force and preload")
_OFF_CENTRE = _("Overhung load away from the middle of the shaft")
_FRAME = _("Motor frame, and the ratio to order")
_GEAR_RATING = _("Rated torque, service factor and peak torque of a gear unit")
_THERMAL = _("Thermal power")
_TORQUE_FIT = _("Machining limits of a torque joint")
_BEARING_FIT = _("Machining limits of a bearing seat")

_BY_TABLE = {
    "preload_points": _ELEMENT_FORCE,
    "gear_ratios": _FRAME,
    "gear_ratings": _GEAR_RATING,
    "thermal_ratings": _THERMAL,
    "thermal_factors": _THERMAL,
    "radial_loads": _("Overhung and axial load on a gear unit's shaft"),
    "radial_constants": _OFF_CENTRE,
}
# None stands for a row that is in doubt as a whole.
_BY_COLUMN: dict[tuple[str, str | None], Any] = {
    ("elements", "arm_a_mm"): _ELEMENT_FORCE,
    ("elements", "force_a_n"): _ELEMENT_FORCE,
    ("elements", "torque_nm"): _("Torque of an elastic element"),
    ("chain_kits", None): _("The bolt's fit in the lever hole"),
    ("belt_kits", "max_speed_rpm"): _("Idler speed"),
    ("belt_kits", "max_temp_c"): _("Idler temperature"),
    ("belt_kits", "max_belt_width_mm"): _("Belt width"),
    ("gearboxes", "output_shaft_length_mm"): _OFF_CENTRE,
    ("gearboxes", None): _OFF_CENTRE,
    ("rings", "torque_nm"): _("Torque of a ring joint"),
    ("rings", "radial_load_n"): _("Radial load on a ring"),
    ("rings", "torque_fit_min_mm"): _TORQUE_FIT,
    ("rings", "torque_fit_max_mm"): _TORQUE_FIT,
    ("rings", "bearing_fit_min_mm"): _BEARING_FIT,
    ("rings", "bearing_fit_max_mm"): _BEARING_FIT,
}


def weakened_check(table_name: str, column: str | None) -> Any:
    return _ORDERING if column == "code" else _BY_COLUMN.get((table_name, column), _BY_TABLE.get(table_name))
