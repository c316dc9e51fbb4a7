"""What to change when nothing fits. Every number in it has been tried, and gives a unit."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from calculations.checks import Outcome
from calculations.gearboxes.assembly import AMBIENT_RANGE_C, duty_checks
from calculations.gearboxes.duty import Duty, duty_of
from calculations.gearboxes.inputs import GearmotorInputs
from calculations.gearboxes.search import Search, Trial
from calculations.inputs import Input, inputs_of
from calculations.problems import InputError
from calculations.text import Amount, Text

# For each failed check, the inputs that could mend it, and whether by going down or up.
_REMEDIES = {
    "service_factor": (("output_torque_nm", 0.5), ("power_kw", 0.5)),
    "rated_torque": (("output_torque_nm", 0.5), ("power_kw", 0.5)),
    "motor_power": (("output_torque_nm", 0.5), ("power_kw", 2)),
    "motor_frame": (("output_torque_nm", 0.5), ("power_kw", 0.5), ("power_kw", 2)),
    "thermal_power": (("output_torque_nm", 0.5), ("power_kw", 0.5)),
    "peak_torque": (("peak_torque_nm", 0.5),),
    "overhung_load": (("drive_diameter_mm", 2), ("radial_load_n", 0.5)),
    "axial_load": (("axial_load_n", 0.5),),
    "input_overhung_load": (("input_drive_diameter_mm", 2), ("input_radial_load_n", 0.5)),
    "input_axial_load": (("input_axial_load_n", 0.5),),
}
_ANY_SPEED = 1e6
_LAST_RESORT = Text("No single change gives a unit. See why the nearest ones miss, or ask our sales team.")
_NO_SUCH_RATIO = Text("No unit has a ratio for this speed, and no other speed gives one that fits. Ask our sales team.")
_PLAIN_BUILD = Text("A unit fits on feet (shape P) and without options.")
_ANY_MODEL = Text("Another model fits: leave the model empty.")
_ADD_A_STAGE = Text("A chain or belt after the gear unit lowers the speed and raises the torque: size the whole drive.")


def advice_when_nothing_fits(duty: Duty, misses: list[Trial]) -> list[Text]:
    if hopeless := list(beyond_every_unit(duty)):
        return hopeless
    advice = [*_other_amounts(duty, misses), *_other_speed(duty), *_other_choices(duty)]
    advice = advice or [_LAST_RESORT if misses else _NO_SUCH_RATIO]
    too_slow = not misses and duty.output_speed_rpm < duty.input_speed_rpm / 50
    too_weak = any(trial.checks[0].result is Outcome.FAIL for trial in misses[:1])
    return [*advice, _ADD_A_STAGE] if too_slow or too_weak else advice


def beyond_every_unit(duty: Duty) -> Iterator[Text]:
    speed, ambient = duty_checks(duty, "")
    if speed.result is Outcome.FAIL:
        yield Text(
            "Drive the input at {limit} or less, for instance with a motor of more poles.",
            limit=Amount(speed.available or 0, "rpm"),
        )
    if ambient.result is Outcome.FAIL:
        low, high = (Amount(limit, "°C") for limit in AMBIENT_RANGE_C)
        yield Text("Keep the air around the unit within {low} to {high}, or ask the maker.", low=low, high=high)


def _fits(duty: Duty, **changes: Any) -> bool:
    try:
        changed = duty_of(replace(duty.inputs, **changes), duty.catalog)
    except InputError:
        return False
    return any(Search(changed).fitting())


def _other_amounts(duty: Duty, misses: list[Trial]) -> Iterator[Text]:
    declared = inputs_of(type(duty.inputs))
    failed = (check.key for trial in misses for check in trial.failed)
    for name, step in dict.fromkeys(remedy for key in failed for remedy in _REMEDIES.get(key, ())):
        if not (given := getattr(duty.inputs, name)):
            continue
        field = declared[name]

        def works(value: float, name: str = name) -> bool:
            return declared[name].low <= value <= declared[name].high and _fits(duty, **{name: value})

        if found := nearest_that_works(given, step, works):
            yield change_advised(field, found)


def change_advised(field: Input, value: float) -> Text:
    return Text("It works if you change “{input}” to {value}.", input=field.label, value=Amount(value, field.unit))


def nearest_that_works(
    start: float, step: float, works: Callable[[float], bool], tries: int = 10, refinements: int = 4
) -> float | None:
    """A round figure near `start`: go by the factor `step` until one works, then part of the way back."""
    bad = start
    for _ in range(tries):
        if works(good := _rounded(bad * step)):
            for _ in range(refinements):
                middle = _rounded(math.sqrt(good * bad))
                good, bad = (middle, bad) if works(middle) else (good, middle)
            return good
        bad = good
    return None


def _rounded(value: float) -> float:
    return float(f"{value:.2g}")


def _other_speed(duty: Duty) -> Iterator[Text]:
    wanted_rpm = duty.output_speed_rpm
    speeds_rpm = (trial.assembly.output_speed_rpm for trial in Search(duty, _ANY_SPEED).fitting())
    if nearest_rpm := min(speeds_rpm, key=lambda speed: abs(math.log(speed / wanted_rpm)), default=None):
        speed = Amount(nearest_rpm, "rpm")
        if (error_pct := math.ceil(100 * abs(nearest_rpm / wanted_rpm - 1))) <= 50:
            yield Text(
                "The nearest speed at which a unit fits is {speed}: raise the speed tolerance to {tolerance}.",
                speed=speed,
                tolerance=Amount(error_pct, "%"),
            )
        else:
            yield Text("The nearest output speed at which a unit fits is {speed}.", speed=speed)


def _other_choices(duty: Duty) -> Iterator[Text]:
    inputs = duty.inputs
    if isinstance(inputs, GearmotorInputs) and duty.drives[0].standard:
        for poles in (4, 6, 2):
            if poles != inputs.poles and _fits(duty, poles=poles, motor_speed_rpm=None):
                yield Text("A unit fits with a motor of {poles} poles.", poles=poles)
    if (inputs.shape != "P" or inputs.options) and _fits(duty, shape="P", options=()):
        yield _PLAIN_BUILD
    if inputs.model and _fits(duty, model=None):
        yield _ANY_MODEL
