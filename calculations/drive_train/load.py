"""From the machine to the torque and speed at its shaft."""

import math
from typing import NamedTuple

from calculations.drive_train.inputs import TrainInputs
from calculations.mechanics import power_from_torque_kw, rim_force_n, rim_speed_m_min
from calculations.problems import InputError, Problem
from calculations.result import Figure
from calculations.text import Formula, Text
from calculations.units import GRAVITY_M_S2

# Friction is a guess, and falls as a conveyor runs in or gets wet: downhill, only this much of it is relied on.
_SURE_SHARE_OF_FRICTION = 0.75
_DRUM_INPUTS = ("mass_kg", "linear_speed_m_s", "drum_diameter_mm")

_FORCE = Text("Force at the drum")
_TORQUE = Text("Torque at the load")
_SPEED = Text("Speed wanted at the load")
_POWER = Text("Power at the load")
_LIFTING = Text(
    "Lifting rules are not checked: ropes, drum, limit switches, a second brake and the law on lifting equipment are "
    "the machine builder's responsibility. Never use this drive to lift people."
)
_OVERHAULING = Text("The load can drive the motor, so the drive is sized for running uphill and has a brake motor.")
_NEARLY_OVERHAULING = Text(
    "The slope is near the angle at which the load runs by itself, and a little less friction would let it drive the "
    "motor. So the drive is sized for running uphill and has a brake motor."
)
_DOWNHILL = Text(
    "The drive is sized for level running, with no help from the slope. If it must ever run uphill, say that it "
    "reverses."
)
_BOTH_WAYS = Text(
    "The motor drives the empty conveyor and holds back the full one, so the drive is treated as one that reverses."
)
_UNLOADED_STRAND = {
    "clockwise": Text(
        "Gravity loads the same strand going up and coming down, so one tensioner goes on the other. Seen with the "
        "driver on the left and turning clockwise to lift, that is the upper strand. Never fit it to the loaded one."
    ),
    "anticlockwise": Text(
        "Gravity loads the same strand going up and coming down, so one tensioner goes on the other. Seen with the "
        "driver on the left and turning anticlockwise to lift, that is the lower strand. Never fit it to the loaded "
        "one."
    ),
}
_WHICH_LOAD = Text(
    "A shaft needs its torque and speed. To enter a mass, a speed and a drum, choose a conveyor or a hoist."
)
_NEEDED = Text("This is needed for this kind of load.")


class Load(NamedTuple):
    torque_nm: float
    speed_rpm: float
    figures: list[Figure]
    overhauling: bool = False  # it can drive the motor
    reversing: bool = False
    strands_swap: bool = False  # each is the slack one in turn
    advice: tuple[Text, ...] = ()


def load_of(inputs: TrainInputs) -> Load:
    if inputs.load == "shaft":
        return _shaft(inputs)
    return _hoist(inputs) if inputs.load == "hoist" else _conveyor(inputs)


def _shaft(inputs: TrainInputs) -> Load:
    if inputs.load_torque_nm is None and inputs.load_speed_rpm is None:
        # A shaft is the default, so the kind of load may be what was left out.
        missing = (Problem(name, "required", _NEEDED) for name in ("load_torque_nm", "load_speed_rpm"))
        raise InputError(Problem("load", "conflict", _WHICH_LOAD), *missing)
    torque_nm, speed_rpm = _needed(inputs, "load_torque_nm", "load_speed_rpm")
    figures = _shaft_figures(torque_nm, speed_rpm)
    return Load(torque_nm, speed_rpm, figures, reversing=inputs.reversing, strands_swap=inputs.reversing)


def _hoist(inputs: TrainInputs) -> Load:
    mass_kg, speed_m_s, drum_mm = _needed(inputs, *_DRUM_INPUTS)
    force = Formula("F = m g = {m} × {g}", m=mass_kg, g=GRAVITY_M_S2)
    advice = (_LIFTING,) if inputs.final_drive == "direct" else (_LIFTING, _UNLOADED_STRAND[inputs.rotation])
    load = _on_a_drum(mass_kg * GRAVITY_M_S2, force, speed_m_s, drum_mm)
    return load._replace(overhauling=True, reversing=True, advice=advice)


def _conveyor(inputs: TrainInputs) -> Load:
    mass_kg, speed_m_s, drum_mm = _needed(inputs, *_DRUM_INPUTS)
    downhill = inputs.incline_deg < 0
    steepness = math.tan(math.radians(abs(inputs.incline_deg))) / inputs.friction
    runs_away = steepness > 1 - 1e-6
    overhauling = runs_away or (downhill and steepness > _SURE_SHARE_OF_FRICTION)
    as_level = downhill and not overhauling and not inputs.reversing
    swaps = inputs.reversing or (downhill and overhauling)
    advice = (
        (_OVERHAULING if runs_away else _NEARLY_OVERHAULING, overhauling),
        (_DOWNHILL, as_level),
        (_BOTH_WAYS, swaps and not inputs.reversing and inputs.final_drive != "direct"),
    )
    force_n, force = _force_uphill(mass_kg, 0 if as_level else abs(inputs.incline_deg), inputs.friction)
    return _on_a_drum(force_n, force, speed_m_s, drum_mm)._replace(
        overhauling=overhauling,
        reversing=swaps,
        strands_swap=swaps,
        advice=tuple(text for text, applies in advice if applies),
    )


def _on_a_drum(force_n: float, force: Formula, speed_m_s: float, drum_mm: float) -> Load:
    torque_nm = force_n / rim_force_n(1, drum_mm)
    speed_rpm = 60 * speed_m_s / rim_speed_m_min(drum_mm, 1)
    torque = Formula("M = F D / 2000 = {f} × {d} / 2000", f=force_n, d=drum_mm)
    speed = Formula("n = 60000 v / (π D) = 60000 × {v} / (π × {d})", v=speed_m_s, d=drum_mm)
    figures = [
        Figure("load_force_n", _FORCE, force_n, "N", force),
        *_shaft_figures(torque_nm, speed_rpm, torque, speed),
    ]
    return Load(torque_nm, speed_rpm, figures)


def _needed(inputs: TrainInputs, *names: str) -> list[float]:
    if missing := [name for name in names if getattr(inputs, name) is None]:
        raise InputError.at(*missing, message=_NEEDED, code="required")
    return [getattr(inputs, name) for name in names]


def _force_uphill(mass_kg: float, slope_deg: float, friction: float) -> tuple[float, Formula]:
    slope = math.radians(slope_deg)
    formula = Formula(
        "F = m g (sin θ + μ cos θ) = {m} × {g} × (sin {slope}° + {mu} × cos {slope}°)",
        m=mass_kg,
        g=GRAVITY_M_S2,
        slope=slope_deg,
        mu=friction,
    )
    return mass_kg * GRAVITY_M_S2 * (math.sin(slope) + friction * math.cos(slope)), formula


def _shaft_figures(
    torque_nm: float, speed_rpm: float, torque: Formula | None = None, speed: Formula | None = None
) -> list[Figure]:
    power = Formula("P = M n / 9550 = {m} × {n} / 9550", m=torque_nm, n=speed_rpm)
    return [
        Figure("load_torque_nm", _TORQUE, torque_nm, "Nm", torque),
        Figure("load_speed_rpm", _SPEED, speed_rpm, "rpm", speed),
        Figure("load_power_kw", _POWER, power_from_torque_kw(torque_nm, speed_rpm), "kW", power),
    ]
