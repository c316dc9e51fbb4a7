"""Overhung and axial load, on either shaft."""

from typing import NamedTuple

from calculations.checks import Check, Outcome, holds, limit_check
from calculations.gearboxes.curves import Limit
from calculations.gearboxes.index import Shaft, radial_factors
from calculations.mechanics import rim_force_n
from calculations.problems import InputError
from calculations.result import Figure
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog

_AXIAL_SHARE_WITH_RADIAL = 0.2
_AXIAL_SHARE_ALONE = 0.5

_LABELS = {
    "overhung_load": Text("Overhung load on the output shaft"),
    "axial_load": Text("Axial load on the output shaft"),
    "input_overhung_load": Text("Overhung load on the input shaft"),
    "input_axial_load": Text("Axial load on the input shaft"),
}


class ShaftLoad(NamedTuple):
    prefix: str  # of its inputs and its checks: empty for the output shaft
    wheel: tuple[float, float] | None  # the factor C and the pitch diameter
    radial_n: float
    distance_mm: float | None
    axial_n: float

    def overhung_n(self, torque_nm: float) -> float:
        return self.wheel[0] * rim_force_n(torque_nm, self.wheel[1]) if self.wheel else self.radial_n


def read_shaft_load(inputs: object, prefix: str, catalog: Catalog) -> ShaftLoad | None:
    names = ("drive_element", "drive_diameter_mm", "radial_load_n", "load_distance_mm", "axial_load_n")
    element, diameter_mm, radial_n, distance_mm, axial_n = (getattr(inputs, prefix + name, None) for name in names)
    if element and radial_n:
        message = Text("Give the wheel on the shaft or the overhung load, not both.")
        raise InputError.at(f"{prefix}drive_element", f"{prefix}radial_load_n", message=message)
    if element and not diameter_mm:
        message = Text("Enter the pitch diameter of the wheel on the shaft.")
        raise InputError.at(f"{prefix}drive_diameter_mm", message=message, code="required")
    if not element and (diameter_mm or (distance_mm and not radial_n)):
        message = Text("Choose what is fitted on the shaft: each kind of wheel pulls differently.")
        raise InputError.at(f"{prefix}drive_element", message=message, code="required")
    if not (element or radial_n or axial_n):
        return None
    wheel = (radial_factors(catalog)[element], diameter_mm) if element and diameter_mm else None
    return ShaftLoad(prefix, wheel, radial_n or 0.0, distance_mm, axial_n or 0.0)


def shaft_checks(load: ShaftLoad, shaft: Shaft, speed_rpm: float, torque_nm: float, source: str) -> list[Check]:
    limit, ceiling_n = shaft.radial_n.at(speed_rpm), shaft.radial_n.ceiling_at(speed_rpm)
    checks = []
    if overhung_n := load.overhung_n(torque_nm):
        key = f"{load.prefix}overhung_load"
        share = _off_centre_share(shaft, load.distance_mm)
        known = limit if share else None
        checks.append(falling_check(key, _LABELS[key], overhung_n, known, ceiling_n, "N", source, share or 1))
    if load.axial_n:
        key = f"{load.prefix}axial_load"
        share = _AXIAL_SHARE_WITH_RADIAL if overhung_n else _AXIAL_SHARE_ALONE
        checks.append(falling_check(key, _LABELS[key], load.axial_n, limit, ceiling_n, "N", source, share))
    return checks


def falling_check(
    key: str,
    label: Text,
    required: float,
    limit: Limit | None,
    ceiling: float | None,
    unit: str,
    source: str,
    factor: float,
) -> Check:
    """Where the limit is not known it still fails above the ceiling, and passes below a lower bound."""
    if limit and (not limit.lower_bound or holds(required, limit.value * factor)):
        check = limit_check(key, label, required, limit.value * factor, unit, source)
        return check._replace(lower_bound=True) if limit.lower_bound else check
    if ceiling and not holds(required, ceiling * factor):
        message = Text(
            "Needs {required}. The catalogue has no figure for this case, but it cannot be above {ceiling}.",
            required=Amount(required, unit),
            ceiling=Amount(ceiling * factor, unit),
        )
        return Check(key, label, Outcome.FAIL, message, source, required, ceiling * factor, unit)
    return limit_check(key, label, required, None, unit, source)


def _off_centre_share(shaft: Shaft, distance_mm: float | None) -> float | None:
    """Frx / Fr, or None where the shaft's length is not known."""
    if not distance_mm:
        return 1
    if shaft.half_length_mm is None:
        return None
    if distance_mm <= shaft.half_length_mm:
        return 1
    a_mm, b_mm = shaft.constants_mm or (shaft.half_length_mm, 0)
    return a_mm / (b_mm + distance_mm)


def shaft_figures(load: ShaftLoad, shaft: Shaft, speed_rpm: float, torque_nm: float) -> list[Figure]:
    figures = []
    key = f"{load.prefix}overhung_load"
    if load.wheel:
        formula = Formula("Frc = 2000 M C / D = 2000 × {m} × {c} / {d}", m=torque_nm, c=load.wheel[0], d=load.wheel[1])
        figures.append(Figure(f"{key}_n", _LABELS[key], load.overhung_n(torque_nm), "N", formula))
    limit, share = shaft.radial_n.at(speed_rpm), _off_centre_share(shaft, load.distance_mm)
    if limit and share and share < 1 and load.distance_mm and shaft.half_length_mm:
        if shaft.constants_mm:
            a, b = shaft.constants_mm
            formula = Formula(
                "Frx = Fr a / (b + x) = {fr} × {a} / ({b} + {x})", fr=limit.value, a=a, b=b, x=load.distance_mm
            )
        else:
            formula = Formula(
                "Frx = Fr (L/2) / x = {fr} × {half} / {x}",
                fr=limit.value,
                half=shaft.half_length_mm,
                x=load.distance_mm,
            )
        label = Text("Overhung load allowed at {distance}", distance=Amount(load.distance_mm, "mm"))
        figures.append(Figure(f"{key}_limit_n", label, limit.value * share, "N", formula))
    return figures
