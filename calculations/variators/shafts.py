"""Shafts against the pulleys' bores."""

from typing import NamedTuple

from calculations.checks import Check, Outcome, limit_check
from calculations.motors import listed_motor
from calculations.result import Figure
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.variators import RPulley, Variator

_MOTOR_SHAFT = Text("Motor shaft")
_DRIVEN_SHAFT = Text("Driven shaft")
_NO_FRAME = Text("Our motor table has none of this power and speed, so the shaft is not known. Enter its diameter.")


class MotorShaft(NamedTuple):
    diameter_mm: float | None
    frame: int | None = None  # set where the diameter is that of a standard motor


@per_catalog
def _shafts_mm(catalog: Catalog) -> dict[str, float | None]:
    return {frame.frame: frame.shaft_diameter_mm for frame in catalog.motor_frames if frame.standard == "IEC"}


def standard_shaft(power_kw: float, poles: int, speed_rpm: float, catalog: Catalog) -> MotorShaft:
    motor = listed_motor(power_kw, poles, speed_rpm, catalog)
    if motor and (shaft_mm := _shafts_mm(catalog).get(str(motor.iec_frame))):
        return MotorShaft(shaft_mm, motor.iec_frame)
    return MotorShaft(None)


def shaft_figures(shaft: MotorShaft) -> list[Figure]:
    if shaft.diameter_mm is None or shaft.frame is None:
        return []
    origin = Text("Assumed from IEC frame {frame}", frame=shaft.frame)
    return [Figure("motor_shaft_mm", _MOTOR_SHAFT, shaft.diameter_mm, "mm", origin)]


def motor_shaft_check(shaft: MotorShaft, pulley: Variator | RPulley) -> Check:
    check = limit_check(
        "motor_shaft", _MOTOR_SHAFT, shaft.diameter_mm, pulley.bore_max_mm, "mm", pulley.source, unknown=_NO_FRAME
    )
    if shaft.frame is None or check.result is not Outcome.PASS:
        return check
    message = Text("Fits, if the motor has IEC frame {frame}. Enter the shaft if it differs.", frame=shaft.frame)
    return check._replace(message=message)


def driven_shaft_check(diameter_mm: float, pulley: Variator) -> Check:
    return limit_check("driven_shaft", _DRIVEN_SHAFT, diameter_mm, pulley.bore_max_mm, "mm", pulley.source)


def bore_note(series: str, pulley: Variator | RPulley, shaft_mm: float | None) -> Text:
    name = f"{series} {pulley.size}"
    standard = tuple(Amount(bore_mm, "mm") for bore_mm in pulley.bores_standard_mm) or Text("none listed")
    if shaft_mm is None or shaft_mm > pulley.bore_max_mm:
        return Text(
            "State the bore of {pulley} with the order. Standard: {standard}; largest: {largest}.",
            pulley=name,
            standard=standard,
            largest=Amount(pulley.bore_max_mm, "mm"),
        )
    bore = Amount(shaft_mm, "mm")
    if round(shaft_mm, 2) in pulley.bores_standard_mm:
        return Text("Order {pulley} with its standard bore of {bore}, H7 with a keyway.", pulley=name, bore=bore)
    return Text(
        "{pulley} needs a non-standard bore of {bore}, H7 with a keyway: state it with the order. "
        "Standard: {standard}.",
        pulley=name,
        bore=bore,
        standard=standard,
    )
