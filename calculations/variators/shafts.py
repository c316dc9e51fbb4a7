"""Shafts against the pulleys' bores."""

from bisect import bisect_left
from typing import NamedTuple

from calculations.checks import Check, Outcome, limit_check
from calculations.result import Figure
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.variators import RPulley, Variator

# 3 CV and 3 hp are both sold as 2.2 kW.
_SAME_POWER = 0.03

_MOTOR_SHAFT = Text("Motor shaft")
_DRIVEN_SHAFT = Text("Driven shaft")
_NO_FRAME = Text("The shaft of this motor is not known. Enter its diameter.")


class MotorShaft(NamedTuple):
    diameter_mm: float | None
    frame: int | None = None  # set where the diameter is that of a standard motor
    of_larger_motor: bool = False


@per_catalog
def _standard_shafts(catalog: Catalog) -> dict[int, list[tuple[float, float, int]]]:
    """By pole count: power, shaft diameter and frame."""
    shafts = {frame.frame: frame.shaft_diameter_mm for frame in catalog.motor_frames if frame.standard == "IEC"}
    motors: dict[int, list[tuple[float, float, int]]] = {}
    for motor in catalog.motors:
        if shaft_mm := shafts.get(str(motor.iec_frame)):
            motors.setdefault(motor.poles, []).append((motor.power_kw, shaft_mm, motor.iec_frame))
    return {poles: sorted(rows) for poles, rows in motors.items()}


def standard_shaft(power_kw: float, poles: int, catalog: Catalog) -> MotorShaft:
    """The shaft of the smallest standard motor that gives this power."""
    motors = _standard_shafts(catalog).get(poles, [])
    place = bisect_left(motors, (power_kw * (1 - _SAME_POWER),))
    if place == len(motors):
        return MotorShaft(None)
    motor_kw, shaft_mm, frame = motors[place]
    return MotorShaft(shaft_mm, frame, motor_kw > power_kw * (1 + _SAME_POWER))


def shaft_figures(shaft: MotorShaft) -> list[Figure]:
    if shaft.diameter_mm is None or shaft.frame is None:
        return []
    origin = Text("Assumed from IEC frame {frame}", frame=shaft.frame)
    return [Figure("motor_shaft_mm", _MOTOR_SHAFT, shaft.diameter_mm, "mm", origin)]


def motor_shaft_check(shaft: MotorShaft, pulley: Variator | RPulley) -> Check:
    check = limit_check(
        "motor_shaft", _MOTOR_SHAFT, shaft.diameter_mm, pulley.bore_max_mm, "mm", pulley.source, unknown=_NO_FRAME
    )
    if shaft.frame is None:
        return check
    if check.result is Outcome.PASS:
        message = Text("Fits, if the motor has IEC frame {frame}. Enter the shaft if it differs.", frame=shaft.frame)
        return check._replace(message=message)
    if shaft.of_larger_motor:
        message = Text(
            "No standard motor has this power, and the next one, of IEC frame {frame}, has too thick a shaft. "
            "Enter the shaft of your motor.",
            frame=shaft.frame,
        )
        return check._replace(result=Outcome.UNKNOWN, message=message)
    return check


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
