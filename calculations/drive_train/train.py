"""One gearing with one stage: first its own checks, which are cheap, then the parts that other selectors add."""

from collections.abc import Iterable
from functools import cached_property

from calculations.checks import OUR_RULE, Check, Outcome, failed_checks
from calculations.drive_train.machine import Machine
from calculations.drive_train.pieces import Piece, named, piece_of
from calculations.drive_train.stage import Stage
from calculations.drive_train.tensioner import Tensioner, tensioner_for
from calculations.drive_train.variable_speed import Variation, Variators
from calculations.gearboxes.assembly import assemble, checks_of
from calculations.gearboxes.index import Gearing
from calculations.gearboxes.search import Trial
from calculations.rings import tolerance_ring
from calculations.rings.joint_inputs import JointInputs
from calculations.text import Amount, Text
from catalog.specs.gearboxes import Motor

RING = Text("Tolerance ring")

# Teeth come close to any ratio, so a train further off than this is a last resort.
_CLOSE_SPEED_SHARE = 0.035
_GEAR_LOADS = {"service_factor", "rated_torque", "thermal_power", "overhung_load", "input_overhung_load"}
_BRAKE = Text("Holding torque of the brake")


class Train:
    def __init__(
        self, machine: Machine, gearing: Gearing, stage: Stage, input_rpm: float, variators: Variators | None
    ) -> None:
        self.machine, self.gearing, self.stage, self._variators = machine, gearing, stage, variators
        self.model, self.headline_nm = gearing.gearbox.model, gearing.gearbox.headline_torque_nm
        self.driver_rpm = input_rpm / gearing.row.ratio
        self.load_rpm = self.driver_rpm / stage.ratio
        self.passed_over: tuple[Stage, Text] | None = None  # the smallest driving wheel, and the check that it failed
        self.duty = machine.gear_duty._replace(
            input_speed_rpm=input_rpm,
            output_speed_rpm=self.driver_rpm,
            output_torque_nm=stage.driver_torque_nm,
            output_load=stage.pull,
        )
        self.motor: Motor
        if variators:
            trial, self.duty, self.motor = variators.over_the_range(gearing, self.duty)
            power = variators.power_check(self.motor, trial.assembly.input_power_kw)
            self.gear = trial._replace(checks=[trial.checks[0], power, *trial.checks[1:]])
        else:
            assembly = assemble(gearing, self.duty)
            assert assembly.drive
            assert assembly.drive.standard
            self.gear, self.motor = Trial(assembly, checks_of(assembly, self.duty)), assembly.drive.standard

    @property
    def in_variator_range(self) -> bool:
        return not self._variators or self._variators.covers(self.motor, self.duty.input_speed_rpm)

    @cached_property
    def variation(self) -> Variation | None:
        return self._variators.variation(self.motor, self.duty.input_speed_rpm) if self._variators else None

    @cached_property
    def tensioner(self) -> Tensioner | None:
        return tensioner_for(self.stage, self.gearing, self.driver_rpm)

    @cached_property
    def tensioner_piece(self) -> Piece | None:
        return self.tensioner.piece(self.machine.catalog) if self.tensioner else None

    @property
    def hub_load_n(self) -> float:
        """The pull on the driven wheel: by the gear unit's rule or with the preload, whichever is more."""
        tensioned_n = self._tensioned_shaft.required if self._tensioned_shaft else None
        return max(self.stage.pull_n, tensioned_n or 0)

    @cached_property
    def ring(self) -> Piece | None:
        return ring_for(self.machine, self.hub_load_n or None)

    @cached_property
    def checks(self) -> list[Check]:
        """The tensioner's own check of the chain's speed takes the place of the search's."""
        checks = [
            *self.gear.checks,
            *(self.variation.checks if self.variation else ()),
            *self.stage.checks(self.driver_rpm),
            *(self.tensioner.checks if self.tensioner else ()),
            *(self.ring.checks if self.ring else ()),
            *([self._brake_check()] if self.machine.load.overhauling else ()),
        ]
        return list({check.key: check for check in checks}.values())

    @property
    def failed(self) -> list[Check]:
        return failed_checks(self.checks)

    @property
    def carries_the_torque(self) -> bool:
        return self.gear.checks[0].result is Outcome.PASS

    @property
    def all_pass(self) -> bool:
        return self.gear.all_pass and all(check.result is Outcome.PASS for check in self.checks)

    @cached_property
    def margin(self) -> float:
        """Limit over demand, for the load that the gear unit has least to spare on, before it has a tensioner."""
        return _least_margin(check for check in self.gear.checks if check.key in _GEAR_LOADS)

    @property
    def tensioned_margin(self) -> float:
        loads = [check for check in self.gear.checks if check.key in _GEAR_LOADS]
        return _least_margin([*loads, self._tensioned_shaft] if self._tensioned_shaft else loads)

    @cached_property
    def rank(self) -> tuple[float, ...]:
        """Smallest first: gear unit, motor, chain, then the wheels."""
        error = abs(self.load_rpm / self.machine.load.speed_rpm - 1)
        far_off = self.stage.element is not None and error > _CLOSE_SPEED_SHARE
        if self._variators:
            error = abs(self.duty.input_speed_rpm / self._variators.best_top_rpm - 1)
        chain = self.stage.heaviness if self.stage.element == "chain" else 0
        return self.headline_nm, far_off, self.motor.power_kw, chain, self.stage.wheels_mm, error

    @property
    def _tensioned_shaft(self) -> Check | None:
        return self.tensioner.shaft if self.tensioner else None

    def _brake_check(self) -> Check:
        torque_nm = self.machine.load.torque_nm * self.load_rpm / self.machine.motor_speed_rpm
        message = Text(
            "The brake must hold {torque} at the motor, before any safety factor. The catalogue gives no braking "
            "torque: confirm it with the maker.",
            torque=Amount(torque_nm, "Nm"),
        )
        return Check("brake", _BRAKE, Outcome.UNKNOWN, message, OUR_RULE, torque_nm, None, "Nm")


def _least_margin(checks: Iterable[Check]) -> float:
    return min((check.available / check.required for check in checks if check.required and check.available), default=0)


def ring_for(machine: Machine, pull_n: float | None) -> Piece | None:
    inputs = machine.inputs
    if not inputs.hub_diameter_mm:
        return None
    asked = JointInputs(
        torque_nm=machine.load.torque_nm,
        diameter_mm=inputs.hub_diameter_mm,
        hub_length_mm=inputs.hub_length_mm,
        radial_load_n=pull_n,
        reversing=machine.load.reversing,
        safety_factor=inputs.ring_safety_factor,
        temperature_c=inputs.ambient_c,
    )
    return named(piece_of(tolerance_ring.select(asked, machine.catalog), "ring", RING), "ring", RING)
