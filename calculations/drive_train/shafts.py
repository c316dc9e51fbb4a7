"""Speed, torque and power at each shaft of a train, while it runs under the load."""

from dataclasses import dataclass
from typing import NamedTuple

from calculations.drive_train.pieces import of_part
from calculations.drive_train.train import Train
from calculations.mechanics import power_from_torque_kw, torque_from_power_nm
from calculations.result import Figure
from calculations.text import Formula, Text

SPEED = Text("Speed")
TORQUE = Text("Torque")
POWER = Text("Power")

_MOTOR = Text("Motor shaft")
_INPUT = Text("Gear unit input")
_OUTPUT = Text("Gear unit output")
_LOAD = Text("Load shaft")


class Shaft(NamedTuple):
    key: str
    name: Text
    speed_rpm: float
    power_kw: float
    speed: Formula | None = None
    power: Formula | None = None

    @property
    def torque_nm(self) -> float:
        return torque_from_power_nm(self.power_kw, self.speed_rpm)

    @property
    def figures(self) -> list[Figure]:
        return [
            Figure(f"{self.key}_speed_rpm", of_part(self.name, SPEED), self.speed_rpm, "rpm", self.speed),
            Figure(f"{self.key}_torque_nm", of_part(self.name, TORQUE), self.torque_nm, "Nm"),
            Figure(f"{self.key}_power_kw", of_part(self.name, POWER), self.power_kw, "kW", self.power),
        ]


@dataclass(frozen=True, slots=True)
class Schematic:
    """For drawing: each link of the train as its kind and its short name, and the shaft after each but the last."""

    links: tuple[tuple[str, str], ...]
    shafts: tuple[Shaft, ...]


def shafts_of(train: Train) -> list[Shaft]:
    """From the motor to the load. The powers are worked back from the load."""
    machine, stage, row = train.machine, train.stage, train.gearing.row
    input_rpm, gear_efficiency = train.duty.input_speed_rpm, train.gearing.gearbox.efficiency
    load_kw = power_from_torque_kw(machine.load.torque_nm, train.load_rpm)
    output_kw, input_kw = load_kw / stage.efficiency, train.gear.assembly.input_power_kw
    geared = Formula("n2 = n1 / i = {n} / {i}", n=input_rpm, i=row.ratio)
    at_the_load = Formula("P = M n / 9550 = {m} × {n} / 9550", m=machine.load.torque_nm, n=train.load_rpm)
    shafts = [Shaft("load", _LOAD, train.load_rpm, load_kw, geared, at_the_load)]
    if stage.element:
        shafts = [
            Shaft("gearbox_output", _OUTPUT, train.driver_rpm, output_kw, geared, _over(load_kw, stage.efficiency)),
            shafts[0]._replace(speed=Formula("n = {n} / {ratio}", n=train.driver_rpm, ratio=stage.ratio)),
        ]
    into_the_gears = _over(output_kw, gear_efficiency)
    if not machine.inputs.variator:
        return [Shaft("motor", _MOTOR, input_rpm, input_kw, power=into_the_gears), *shafts]
    efficiency = machine.inputs.variator_efficiency
    return [
        Shaft("motor", _MOTOR, machine.motor_speed_rpm, input_kw / efficiency, power=_over(input_kw, efficiency)),
        Shaft("gearbox_input", _INPUT, input_rpm, input_kw, power=into_the_gears),
        *shafts,
    ]


def _over(power_kw: float, efficiency: float) -> Formula:
    return Formula("P / η = {p} / {efficiency}", p=power_kw, efficiency=efficiency)
