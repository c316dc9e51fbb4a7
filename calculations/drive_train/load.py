"""From the machine to the torque and speed at its shaft."""

import math
from typing import NamedTuple

from calculations.drive_train.inputs import TrainInputs
from calculations.mechanics import power_from_torque_kw, rim_force_n, rim_speed_m_min
from calculations.problems import InputError
from calculations.result import Figure
from calculations.text import Formula, Text
from calculations.units import GRAVITY_M_S2

_FORCE = Text("Force at the drum")
_TORQUE = Text("Torque at the load")
_SPEED = Text("Speed wanted at the load")
_POWER = Text("Power at the load")
_LIFTING = Text(
    "Lifting rules are not checked: ropes, drum, limit switches, a second brake and the law on lifting equipment are "
    "the machine builder's responsibility. Never use this drive to lift people."
)
_OVERHAULING = Text("The load can drive the motor, so the drive is sized for running uphill and has a brake motor.")
_DOWNHILL = Text("The drive is sized with the slope's help. If it must ever run uphill, say that it reverses.")
_BOTH_WAYS = Text("The load drives the motor on its way down, so the drive is treated as one that reverses.")


class Load(NamedTuple):
    torque_nm: float
    speed_rpm: float
    figures: list[Figure]
    overhauling: bool = False  # it can drive the motor
    reversing: bool = False
    advice: tuple[Text, ...] = ()


def load_of(inputs: TrainInputs) -> Load:
    if inputs.load == "shaft":
        torque_nm, speed_rpm = _needed(inputs, "load_torque_nm", "load_speed_rpm")
        return Load(torque_nm, speed_rpm, _shaft_figures(torque_nm, speed_rpm), reversing=inputs.reversing)
    mass_kg, speed_m_s, drum_mm = _needed(inputs, "mass_kg", "linear_speed_m_s", "drum_diameter_mm")
    hoist = inputs.load == "hoist"
    overhauling = hoist or math.tan(math.radians(abs(inputs.incline_deg))) > inputs.friction * (1 - 1e-6)
    force_n, force = _force(inputs, mass_kg, uphill=overhauling or inputs.reversing)
    torque_nm = force_n / rim_force_n(1, drum_mm)
    speed_rpm = 60 * speed_m_s / rim_speed_m_min(drum_mm, 1)
    torque = Formula("M = F D / 2000 = {f} × {d} / 2000", f=force_n, d=drum_mm)
    speed = Formula("n = 60000 v / (π D) = 60000 × {v} / (π × {d})", v=speed_m_s, d=drum_mm)
    figures = [
        Figure("load_force_n", _FORCE, force_n, "N", force),
        *_shaft_figures(torque_nm, speed_rpm, torque, speed),
    ]
    downhill = not hoist and inputs.incline_deg < 0
    lowers = hoist or (overhauling and downhill)
    advice = (
        (_LIFTING, hoist),
        (_OVERHAULING, overhauling and not hoist),
        (_DOWNHILL, downhill and not overhauling and not inputs.reversing),
        (_BOTH_WAYS, lowers and not inputs.reversing and inputs.final_drive != "direct"),
    )
    given = tuple(text for text, applies in advice if applies)
    return Load(torque_nm, speed_rpm, figures, overhauling, inputs.reversing or lowers, given)


def _needed(inputs: TrainInputs, *names: str) -> list[float]:
    if missing := [name for name in names if getattr(inputs, name) is None]:
        raise InputError.at(*missing, message=Text("This is needed for this kind of load."), code="required")
    return [getattr(inputs, name) for name in names]


def _force(inputs: TrainInputs, mass_kg: float, *, uphill: bool) -> tuple[float, Formula]:
    weight_n = mass_kg * GRAVITY_M_S2
    if inputs.load == "hoist":
        return weight_n, Formula("F = m g = {m} × {g}", m=mass_kg, g=GRAVITY_M_S2)
    slope_deg = abs(inputs.incline_deg) if uphill else inputs.incline_deg
    slope = math.radians(slope_deg)
    formula = Formula(
        "F = m g (sin θ + μ cos θ) = {m} × {g} × (sin {slope}° + {mu} × cos {slope}°)",
        m=mass_kg,
        g=GRAVITY_M_S2,
        slope=slope_deg,
        mu=inputs.friction,
    )
    return weight_n * (math.sin(slope) + inputs.friction * math.cos(slope)), formula


def _shaft_figures(
    torque_nm: float, speed_rpm: float, torque: Formula | None = None, speed: Formula | None = None
) -> list[Figure]:
    power = Formula("P = M n / 9550 = {m} × {n} / 9550", m=torque_nm, n=speed_rpm)
    return [
        Figure("load_torque_nm", _TORQUE, torque_nm, "Nm", torque),
        Figure("load_speed_rpm", _SPEED, speed_rpm, "rpm", speed),
        Figure("load_power_kw", _POWER, power_from_torque_kw(torque_nm, speed_rpm), "kW", power),
    ]
