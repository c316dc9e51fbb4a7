"""What the variator selector asks."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.inputs import choice, number
from calculations.problems import InputError
from calculations.text import Amount, Text


class MotorSpeeds(NamedTuple):
    """From a small motor under load at 50 Hz, through the catalogue's table, to no slip at 60 Hz."""

    lowest_rpm: float
    table_rpm: float
    highest_rpm: float


MOTOR_SPEEDS = {4: MotorSpeeds(1200, 1450, 1800), 6: MotorSpeeds(800, 950, 1200), 8: MotorSpeeds(600, 725, 900)}

_MOTOR = Text("Motor and shafts")
_BUILD = Text("Pulley and mounting")


@dataclass(frozen=True, kw_only=True)
class VariatorInputs:
    power_kw: float = number(
        Text("Motor power"),
        help=Text("The rated power on the motor's plate."),
        unit="kW",
        low=0.01,
        high=500,
        example=1.5,
        symbol="P",
    )
    poles: int | None = choice(
        Text("Motor poles"),
        help=Text("Left empty, it follows the motor's speed, or is 4. No variator is rated for 2 poles."),
        options={4: Text("4 poles"), 6: Text("6 poles"), 8: Text("8 poles")},
        default=None,
    )
    centre_distance_mm: float | None = number(
        Text("Centre distance"),
        help=Text("Between the two shafts. It is corrected to suit a commercial belt; leave it empty for a proposal."),
        unit="mm",
        low=20,
        high=3000,
        example=300,
        default=None,
        symbol="A",
    )
    min_speed_rpm: float | None = number(
        Text("Slowest speed wanted"),
        help=Text("At the driven shaft, before any gearbox. Leave it empty to see the whole range."),
        unit="rpm",
        low=1,
        high=20_000,
        example=600,
        default=None,
        symbol="n min",
    )
    max_speed_rpm: float | None = number(
        Text("Fastest speed wanted"),
        help=Text("At the driven shaft, before any gearbox. Leave it empty to see the whole range."),
        unit="rpm",
        low=1,
        high=20_000,
        example=2800,
        default=None,
        symbol="n max",
    )
    motor_speed_rpm: float | None = number(
        Text("Motor speed"),
        help=Text("From the motor's plate. Left empty, it is the speed of the catalogue's table."),
        unit="rpm",
        low=600,
        high=1800,
        example=1420,
        default=None,
        group=_MOTOR,
        symbol="n1",
    )
    motor_shaft_mm: float | None = number(
        Text("Motor shaft diameter"),
        help=Text("Left empty, it is assumed where a standard IEC motor has the same power."),
        unit="mm",
        low=5,
        high=200,
        example=24,
        default=None,
        group=_MOTOR,
    )
    driven_shaft_mm: float | None = number(
        Text("Driven shaft diameter"),
        help=Text("The shaft of the gearbox or machine that carries the sprung pulley."),
        unit="mm",
        low=5,
        high=200,
        example=19,
        default=None,
        group=_MOTOR,
    )
    driving_pulley: str = choice(
        Text("Driving pulley"),
        help=Text("Choose R where your own mechanism moves the flange."),
        options={"RV": Text("RV, with a handwheel"), "R": Text("R, without a handwheel")},
        default="RV",
        group=_BUILD,
    )
    mounting: str = choice(
        Text("Mounting"),
        help=Text("Where the motor and the driven machine stand, seen from the belt."),
        options={"U": Text("U, both on one side"), "Z": Text("Z, on opposite sides")},
        default="U",
        group=_BUILD,
    )


def motor_of(inputs: VariatorInputs) -> tuple[int, float]:
    """The pole count and the speed, each following from the other where it is not given."""
    speed_rpm = inputs.motor_speed_rpm
    if speed_rpm is None:
        poles = inputs.poles or 4
        return poles, MOTOR_SPEEDS[poles].table_rpm
    # Where two pole counts share a speed, the higher has the lower rating and so is the safe one.
    poles = inputs.poles or next((each for each in (8, 6) if speed_rpm < MOTOR_SPEEDS[each].highest_rpm), 4)
    low, _, high = MOTOR_SPEEDS[poles]
    if not low <= speed_rpm <= high:
        message = Text(
            "A motor with {poles} poles runs at {low} to {high}. Change the poles or the speed.",
            poles=poles,
            low=Amount(low, "rpm"),
            high=Amount(high, "rpm"),
        )
        raise InputError.at("poles", "motor_speed_rpm", message=message)
    return poles, speed_rpm


def completed(inputs: VariatorInputs) -> VariatorInputs:
    if inputs.min_speed_rpm and inputs.max_speed_rpm and inputs.min_speed_rpm > inputs.max_speed_rpm:
        message = Text("The slowest speed cannot be above the fastest.")
        raise InputError.at("min_speed_rpm", "max_speed_rpm", message=message)
    poles, speed_rpm = motor_of(inputs)
    return replace(inputs, poles=poles, motor_speed_rpm=speed_rpm)
