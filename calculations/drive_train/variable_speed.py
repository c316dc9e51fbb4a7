"""A motor and a variator in front of the gear unit."""

from bisect import bisect_left
from operator import attrgetter
from typing import NamedTuple

from calculations.checks import OUR_RULE, Check, Outcome, holds, limit_check
from calculations.drive_train.machine import Machine
from calculations.drive_train.pieces import Piece, named, piece_of
from calculations.gearboxes.assembly import assemble, checks_of
from calculations.gearboxes.curves import FASTEST_INPUT_RPM
from calculations.gearboxes.duty import Duty
from calculations.gearboxes.index import Gearing
from calculations.gearboxes.search import Trial
from calculations.motors import motors_by_poles
from calculations.result import Result
from calculations.text import Text
from calculations.variators import selector as variator
from calculations.variators.inputs import VariatorInputs
from catalog.specs.gearboxes import Motor

VARIATOR = Text("Variator")

_MOTOR_POWER = Text("Motor power")
_BORE = Check(
    "variator_driven_shaft",
    Text("Gear unit's input shaft in the variator's bore"),
    Outcome.UNKNOWN,
    Text(
        "The diameter of the gear unit's input shaft is not in the data: confirm that the ES pulley can be bored to it."
    ),
    OUR_RULE,
)
_WORST_FIRST = (Outcome.FAIL, Outcome.UNKNOWN, Outcome.PASS)


class Variation(NamedTuple):
    motor: Motor
    piece: Piece
    checks: list[Check]
    top_driver_mm: float | None  # where the belt runs on the driving pulley at the top speed


class Variators:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._share = machine.inputs.slowest_speed_pct / 100
        self._motors = motors_by_poles(machine.catalog)[machine.poles]
        self._diameters_mm = {row.size: row.dw_min_mm + row.dw_max_mm for row in machine.catalog.variators}
        self._unconstrained: dict[Motor, Result] = {}

    @property
    def best_top_rpm(self) -> float:
        """The top speed that puts the wanted range in the middle of the variator's."""
        return float(min(self._machine.motor_speed_rpm / self._share**0.5, FASTEST_INPUT_RPM))

    def over_the_range(self, gearing: Gearing, duty: Duty) -> tuple[Trial, Duty, Motor]:
        """The gear unit at its top speed, with the worst that each check gives anywhere in the range."""
        top_rpm, slow_rpm = duty.input_speed_rpm, duty.input_speed_rpm * self._share
        motor = self._motor_for(assemble(gearing, duty).input_power_kw)
        both_mm = self._both_mm(self._first_that_covers(motor, top_rpm))
        between = [speed for speed in gearing.torque_nm.speeds_rpm if slow_rpm < speed < top_rpm]
        duties = [self._at(speed, duty, both_mm) for speed in (top_rpm, *between, slow_rpm)]
        assemblies = [assemble(gearing, each) for each in duties]
        checks = [min(same, key=_severity) for same in zip(*map(checks_of, assemblies, duties), strict=True)]
        return Trial(assemblies[0], checks), duties[0], motor

    def covers(self, motor: Motor, top_rpm: float) -> bool:
        return self._first_that_covers(motor, top_rpm) is not None

    def power_check(self, motor: Motor, gear_input_kw: float) -> Check:
        needed_kw = gear_input_kw / self._machine.inputs.variator_efficiency
        return limit_check("motor_power", _MOTOR_POWER, needed_kw, motor.power_kw, "kW", motor.source)

    def variation(self, motor: Motor, top_rpm: float) -> Variation:
        size = self._first_that_covers(motor, top_rpm)
        result = self._select(motor, top_rpm * self._share, top_rpm)
        piece = piece_of(result, "variator", VARIATOR, lambda each: each.figure("size") == size)
        piece = named(piece, "variator", VARIATOR)
        both_mm = self._both_mm(size)
        driver_mm = both_mm and both_mm - self._driven_mm(both_mm, top_rpm)
        return Variation(motor, piece, [*piece.checks, _BORE], driver_mm)

    def _motor_for(self, gear_input_kw: float) -> Motor:
        needed_kw = gear_input_kw / self._machine.inputs.variator_efficiency
        return self._motors[bisect_left(self._motors, needed_kw, hi=len(self._motors) - 1, key=attrgetter("power_kw"))]

    def _select(self, motor: Motor, slow_rpm: float | None, top_rpm: float | None) -> Result:
        machine = self._machine
        asked = VariatorInputs(
            power_kw=motor.power_kw,
            poles=machine.poles,
            motor_speed_rpm=machine.motor_speed_rpm,
            min_speed_rpm=slow_rpm,
            max_speed_rpm=top_rpm,
        )
        return variator.select(asked, machine.catalog)

    def _first_that_covers(self, motor: Motor, top_rpm: float) -> int | None:
        if motor not in self._unconstrained:
            self._unconstrained[motor] = self._select(motor, None, None)
        for each in self._unconstrained[motor].candidates:
            if holds(each.figure("min_speed_rpm"), top_rpm * self._share) and holds(
                top_rpm, each.figure("max_speed_rpm")
            ):
                return int(each.figure("size"))
        return None

    def _both_mm(self, size: int | None) -> float | None:
        """The two working diameters together, which the belt's length keeps about the same at every setting."""
        return self._diameters_mm[size] if size else None

    def _driven_mm(self, both_mm: float, speed_rpm: float) -> float:
        return both_mm / (1 + speed_rpm / self._machine.motor_speed_rpm)

    def _at(self, speed_rpm: float, duty: Duty, both_mm: float | None) -> Duty:
        pulley = None
        if both_mm:
            pulley = self._machine.wheel_on("input_", "v_belt", self._driven_mm(both_mm, speed_rpm))
        output_rpm = duty.output_speed_rpm * speed_rpm / duty.input_speed_rpm
        return duty._replace(input_speed_rpm=speed_rpm, output_speed_rpm=output_rpm, input_load=pulley)


def _severity(check: Check) -> tuple[int, float]:
    used = check.required / check.available if check.required and check.available else 0
    return _WORST_FIRST.index(check.result), -used
