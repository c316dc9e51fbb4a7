"""The inputs, checked against each other and turned into the duty of the gear unit."""

from dataclasses import fields, replace
from typing import Any, NamedTuple

from calculations.drive_train.inputs import TrainInputs
from calculations.drive_train.load import Load, load_of
from calculations.gearboxes.duty import Duty, duty_of, motor_poles_and_speed
from calculations.gearboxes.index import radial_factors
from calculations.gearboxes.inputs import GearInputs, GearmotorInputs, ReducerInputs
from calculations.gearboxes.service_factor import ServiceInputs
from calculations.gearboxes.shaft_loads import ShaftLoad
from calculations.problems import InputError
from calculations.rings.joint_inputs import JointInputs
from calculations.text import Text
from catalog.specs import Catalog

_SHARED_WITH_THE_GEAR_UNIT = (
    *(field.name for field in fields(ServiceInputs)),
    "ambient_c",
    "shape",
    "mounting_position",
    "options",
)


class Machine(NamedTuple):
    inputs: TrainInputs  # with the dependent defaults filled in
    catalog: Catalog
    load: Load
    poles: int
    motor_speed_rpm: float
    motor_type: str
    gear_duty: Duty  # for a direct drive; each train puts in its own speed, torque and shaft loads

    def wheel_on(self, prefix: str, element: str, diameter_mm: float, distance_mm: float | None = None) -> ShaftLoad:
        """The load of a wheel on the gear unit's output shaft, or with the prefix `input_` on its input shaft."""
        factor = radial_factors(self.catalog).get(element)
        if factor is None:
            message = Text("The catalogue has no overhung load factor for this kind of drive. Ask our sales team.")
            raise InputError.at("variator" if prefix else "final_drive", message=message)
        return ShaftLoad(prefix, (factor, diameter_mm), 0, distance_mm, 0)


def machine_of(inputs: TrainInputs, catalog: Catalog) -> Machine:
    load = load_of(inputs)
    _refuse_contradictions(inputs, load)
    poles, speed_rpm = motor_poles_and_speed(inputs.poles, None, catalog)
    motor_type = inputs.motor_type or ("TF" if load.overhauling else "T")
    shared: dict[str, Any] = {name: getattr(inputs, name) for name in _SHARED_WITH_THE_GEAR_UNIT}
    shared |= {"output_torque_nm": load.torque_nm, "output_speed_rpm": load.speed_rpm}
    gear_inputs: GearInputs = (
        ReducerInputs(**shared, input_speed_rpm=speed_rpm)
        if inputs.variator
        else GearmotorInputs(**shared, poles=poles, motor_type=motor_type)
    )
    duty = duty_of(gear_inputs, catalog)
    understood = replace(
        inputs,
        poles=poles,
        motor_type=motor_type,
        load_class=duty.inputs.load_class,
        mounting_position=duty.inputs.mounting_position,
        ring_safety_factor=_ring_safety_factor(inputs, load),
    )
    return Machine(understood, catalog, load, poles, speed_rpm, motor_type, duty)


def _ring_safety_factor(inputs: TrainInputs, load: Load) -> float | None:
    if not inputs.hub_diameter_mm:
        return None
    return JointInputs(
        diameter_mm=inputs.hub_diameter_mm, reversing=load.reversing, safety_factor=inputs.ring_safety_factor
    ).factor


def _refuse_contradictions(inputs: TrainInputs, load: Load) -> None:
    if load.overhauling and inputs.motor_type and not inputs.motor_type.endswith("F"):
        message = Text("This load can drive the motor, so it needs a brake motor: choose one, or leave this empty.")
        raise InputError.at("motor_type", message=message)
    if inputs.variator and inputs.poles == 2:
        raise InputError.at("poles", "variator", message=Text("No variator is rated for a motor of 2 poles."))
    if "EX" in inputs.options:
        message = Text("Only the gear unit is made for ATEX, not a whole drive: select it as a gearmotor.")
        raise InputError.at("options", message=message)
    if (inputs.hub_length_mm or inputs.ring_safety_factor) and not inputs.hub_diameter_mm:
        message = Text("Tolerance rings need the diameter of the driven shaft.")
        raise InputError.at("hub_diameter_mm", message=message, code="required")
