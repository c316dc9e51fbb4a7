"""Reads a motor's plate, pasted as one line in English, Italian or German, into a selector's inputs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.motors import field_speed_rpm
from calculations.plate_words import OTHER, POLES, Entry, entries_of
from calculations.problems import Unreadable
from calculations.quantities import read_quantity, write_number
from calculations.selector import Selector
from calculations.text import Amount, Text
from calculations.units import find_unit

LONGEST_PLATE = 200


class _Range(NamedTuple):
    unit: str
    low: float
    high: float


_RANGES = {
    "power": _Range("kW", 0.01, 10_000),
    "rotation": _Range("rpm", 300, 3600),
    "frequency": _Range("Hz", 50, 60),
    "voltage": _Range("V", 12, 1000),
    POLES: _Range("", 2, 12),
}
_USUAL_POLES = (2, 4, 6, 8)
_POLE_COUNTS = (*_USUAL_POLES, 10, 12)
_FREQUENCIES_HZ = (50, 60)
# Under load, an induction motor runs at this share of its field's speed or more.
_LEAST_SHARE = 0.82
_TYPICAL_SHARE = 14 / 15
# Plates round kW and hp each to its own series: 4 kW stands beside 5 hp.
_SAME_POWER = 0.1
# A bare figure above this, beside `kW`, is far more likely the speed.
_LIKELY_KW = 500
_FRACTION = re.compile(r"(\d[ -])?(1/[23468]|3/4)")
_SEVERAL = re.compile(r"(?<=\d)(?: ?/|[-–]|\.\.)")
_SPEED_FIELDS = ("input_speed_rpm", "motor_speed_rpm", "speed_rpm")


@dataclass(frozen=True, kw_only=True)
class MotorPlate:
    power_kw: float | None = None
    speed_rpm: float | None = None
    poles: int | None = None
    frequency_hz: int | None = None
    not_understood: tuple[Text, ...] = ()

    @property
    def understood(self) -> tuple[Amount | Text, ...]:
        amounts = ((self.power_kw, "kW"), (self.speed_rpm, "rpm"), (self.frequency_hz, "Hz"))
        poles = [Text("{poles} poles", poles=self.poles)] if self.poles else []
        return (*(Amount(value, unit) for value, unit in amounts if value), *poles)


def read_motor_plate(text: str) -> MotorPlate:
    """Nothing is guessed: a figure that could be read two ways is left out, and said."""
    if len(text) > LONGEST_PLATE or not "".join(text.split()).isprintable():
        return MotorPlate(not_understood=(Text("Enter one line of at most {count} characters.", count=LONGEST_PLATE),))
    entries, left_over = entries_of(text, _is_plausible)
    values: dict[str, float] = {}
    problems: list[Text] = []
    for quantity in ("power", "rotation", "frequency", POLES):
        own = [entry for entry in entries if entry.quantity == quantity]
        try:
            if own:
                values[quantity] = _one_value(own)
        except Unreadable as error:
            typed = tuple(f"{entry.figure} {entry.unit}" for entry in own)
            problems.append(Text("“{typed}” was left out. {reason}", typed=typed, reason=error.message))
    if left_over:
        problems.append(Text("Not understood: {pieces}.", pieces=tuple(left_over)))
    if not values and not problems:
        problems.append(Text("No power, speed or pole count was found. Write them as in “2.2 kW 1430 rpm”."))
    plate = MotorPlate(
        power_kw=values.get("power"),
        speed_rpm=values.get("rotation"),
        poles=int(values.get(POLES, 0)) or None,
        frequency_hz=int(values.get("frequency", 0)) or None,
        not_understood=tuple(problems),
    )
    return _with_physics(plate)


def _value(entry: Entry) -> float:
    unit, low, high = _RANGES[entry.quantity]
    is_fraction = entry.unit.casefold() == "hp" and _FRACTION.fullmatch(entry.figure)
    if _SEVERAL.search(entry.figure) and not is_fraction:
        raise Unreadable("invalid", Text("It names more than one figure: keep the one that the motor runs at."))
    value = read_quantity(f"{entry.figure} {entry.unit}" if unit else entry.figure, unit, low, high)
    allowed = {POLES: _POLE_COUNTS, "frequency": _FREQUENCIES_HZ}.get(entry.quantity)
    if allowed and value not in allowed:
        raise Unreadable("invalid_choice", Text("Choose one of: {options}.", options=allowed))
    return value


def _is_plausible(entry: Entry) -> bool:
    if entry.quantity == OTHER:
        return True
    try:
        value = _value(entry._replace(figure=_SEVERAL.split(entry.figure)[0]))
    except Unreadable as error:
        return error.code == "ambiguous_number"
    return entry.quantity != "power" or value <= _LIKELY_KW


def _one_value(entries: Sequence[Entry]) -> float:
    """Of a power that is printed in two units, the metric figure is the exact one."""
    ordered = sorted(entries, key=lambda entry: entry.unit.casefold() not in ("kw", "w"))
    first, *others = map(_value, ordered)
    units = {find_unit(entry.unit) for entry in entries}
    tolerance = _SAME_POWER if entries[0].quantity == "power" and len(units) == len(entries) else 0
    if any(abs(other - first) > tolerance * first for other in others):
        raise Unreadable("conflict", Text("These disagree: keep the one that the motor runs at."))
    return first


def _motors_at(speed_rpm: float, plate: MotorPlate) -> list[tuple[int, int]]:
    """Each pole count and frequency that gives this speed and agrees with the plate."""
    return [
        (poles, hz)
        for poles in ([plate.poles] if plate.poles else _USUAL_POLES)
        for hz in ([plate.frequency_hz] if plate.frequency_hz else _FREQUENCIES_HZ)
        if _LEAST_SHARE <= speed_rpm / field_speed_rpm(poles, hz) <= 1
    ]


def _with_physics(plate: MotorPlate) -> MotorPlate:
    """Speed, poles and frequency are bound to each other: fill in what follows, and drop what cannot be."""
    if plate.speed_rpm is None:
        return plate
    motors = _motors_at(plate.speed_rpm, plate)
    if plate.poles and not motors:
        clash = Text(
            "{poles} poles and {speed} do not go together at this frequency, so both were left out.",
            poles=plate.poles,
            speed=Amount(plate.speed_rpm, "rpm"),
        )
        return replace(plate, poles=None, speed_rpm=None, not_understood=(*plate.not_understood, clash))
    poles, frequencies = {poles for poles, _ in motors}, {hz for _, hz in motors}
    return replace(
        plate,
        poles=poles.pop() if len(poles) == 1 else None,
        frequency_hz=frequencies.pop() if len(frequencies) == 1 else plate.frequency_hz,
    )


def takes_plate(selector: Selector) -> bool:
    return "power_kw" in selector.inputs and _speed_field(selector) is not None


def plate_inputs(plate: MotorPlate, selector: Selector) -> dict[str, str]:
    """Values as a form holds them. An empty one clears a field that would contradict the plate."""
    values: dict[str, float | None] = {}
    if plate.power_kw:
        values |= {"power_kw": float(f"{plate.power_kw:.5g}"), "torque_nm": None}
    if (plate.speed_rpm or plate.poles) and (speed_field := _speed_field(selector)):
        speed_rpm = plate.speed_rpm or _typical_speed_rpm(plate, selector)
        values |= {"motor_speed_rpm": None, speed_field: speed_rpm, "poles": plate.poles}
    if plate.frequency_hz:
        values["frequency_hz"] = plate.frequency_hz
    return {name: write_number(value) if value else "" for name, value in values.items() if name in selector.inputs}


def plate_notes(plate: MotorPlate, selector: Selector) -> Iterator[Text]:
    """What `plate_inputs` assumed, or could not settle."""
    if plate.speed_rpm is None and (speed_rpm := _typical_speed_rpm(plate, selector)):
        yield Text(
            "The line gives no speed, so {speed} is assumed, as is usual for {poles} poles.",
            speed=Amount(speed_rpm, "rpm"),
            poles=plate.poles or 0,
        )
    if plate.speed_rpm and plate.poles is None and "poles" in selector.inputs:
        yield Text("The speed alone does not tell the number of poles: check that field.")


def _speed_field(selector: Selector) -> str | None:
    return next((name for name in _SPEED_FIELDS if name in selector.inputs), None)


def _typical_speed_rpm(plate: MotorPlate, selector: Selector) -> float | None:
    """A selector that asks for the poles has its own speed for them, but only at 50 Hz."""
    if plate.poles is None or ("poles" in selector.inputs and plate.frequency_hz != 60):
        return None
    return round(_TYPICAL_SHARE * field_speed_rpm(plate.poles, plate.frequency_hz or 50), -1)
