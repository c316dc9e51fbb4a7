"""From the inputs to the plain numbers that every gear unit is judged against."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median_low
from typing import NamedTuple, TypeVar

from calculations.gearboxes.configuration import default_position, option_conflict
from calculations.gearboxes.cooling import Cooling, cooling_of
from calculations.gearboxes.index import options_by_code
from calculations.gearboxes.inputs import USUAL_INPUT_RPM, GearInputs, GearmotorInputs, ReducerInputs
from calculations.gearboxes.service_factor import Service, service_for
from calculations.gearboxes.shaft_loads import ShaftLoad, read_shaft_load
from calculations.motors import field_speed_rpm, is_sold_as, listed_motor, motors_by_poles, supply_frequency_hz
from calculations.problems import InputError
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.gearboxes import GearboxOption, Motor

InputsT = TypeVar("InputsT", bound=GearInputs)


class Drive(NamedTuple):
    """A motor. Without a `standard` one it is the customer's own."""

    power_kw: float
    frame: int | None
    standard: Motor | None = None
    frame_assumed: bool = False


class Duty(NamedTuple):
    inputs: GearInputs  # with the dependent defaults filled in
    catalog: Catalog
    input_speed_rpm: float
    output_speed_rpm: float
    output_torque_nm: float | None
    service: Service
    drives: Sequence[Drive]  # to choose from, weakest first; none for a reducer whose motor is not given
    options: tuple[GearboxOption, ...]
    output_load: ShaftLoad | None
    input_load: ShaftLoad | None
    cooling: dict[bool, Cooling]  # by whether the unit is supplied filled
    for_motor: bool  # a gearmotor, else a reducer
    supply_hz: int | None  # the mains on which its motor turns at the input speed, if any


def duty_of(inputs: GearInputs, catalog: Catalog) -> Duty:
    _refuse_contradictions(inputs)
    if isinstance(inputs, GearmotorInputs):
        poles, speed_rpm = motor_poles_and_speed(inputs.poles, inputs.motor_speed_rpm, catalog)
        supply_hz = supply_frequency_hz(poles, speed_rpm)
        known_poles: int | None = poles
        if inputs.power_kw and not inputs.supply_motor:
            known_poles = inputs.poles or (poles if _tells_poles(inputs.motor_speed_rpm, poles) else None)
            drives = [_own_drive(inputs.power_kw, inputs.motor_frame, known_poles, speed_rpm, catalog)]
        else:
            drives = _supplied_drives(inputs, poles, catalog)
        inputs = _filled_in(inputs, poles=known_poles, motor_speed_rpm=speed_rpm, voltage=_voltage(inputs.voltage))
    else:
        assert isinstance(inputs, ReducerInputs)
        speed_rpm, supply_hz = _reducer_speed_rpm(inputs), None
        drives = [Drive(inputs.power_kw, None)] if inputs.power_kw else []
        inputs = _filled_in(inputs, input_speed_rpm=speed_rpm, motor_speed_rpm=None)
    return Duty(
        inputs=inputs,
        catalog=catalog,
        input_speed_rpm=speed_rpm,
        output_speed_rpm=inputs.output_speed_rpm,
        output_torque_nm=inputs.output_torque_nm,
        service=service_for(inputs, catalog),
        drives=drives,
        options=_options(inputs, catalog, with_motor=bool(drives and drives[0].standard)),
        output_load=read_shaft_load(inputs, "", catalog),
        input_load=read_shaft_load(inputs, "input_", catalog),
        cooling={filled: cooling_of(inputs, catalog, supplied_filled=filled) for filled in (True, False)},
        for_motor=isinstance(inputs, GearmotorInputs),
        supply_hz=supply_hz,
    )


def _filled_in(inputs: InputsT, **more: object) -> InputsT:
    filled = {
        "load_class": inputs.stated_load_class,
        "mounting_position": inputs.mounting_position or default_position(inputs.shape),
        "atex": inputs.atex or "EX" in inputs.options,
    }
    return replace(inputs, **filled, **more)  # type: ignore[arg-type]


def _refuse_contradictions(inputs: GearInputs) -> None:
    if not inputs.output_torque_nm and not inputs.power_kw:
        message = Text("Enter the output torque, or the power of your motor.")
        raise InputError.at("output_torque_nm", "power_kw", message=message, code="required")
    if inputs.peak_torque_nm and inputs.peak_torque_nm < (inputs.output_torque_nm or 0):
        message = Text("The peak torque cannot be below the output torque.")
        raise InputError.at("peak_torque_nm", "output_torque_nm", message=message)


def motor_poles_and_speed(poles: int | None, speed_rpm: float | None, catalog: Catalog) -> tuple[int, float]:
    """Either tells the other; with neither, it is a four-pole motor."""
    if speed_rpm is None:
        poles = poles or 4
        if poles not in _nominal_speeds_rpm(catalog):
            raise _no_motors(poles)
        return poles, _nominal_speeds_rpm(catalog)[poles]
    likely = next((count for count in (6, 4) if speed_rpm <= field_speed_rpm(count, 60)), 2)
    if poles and poles != likely:
        message = Text(
            "A motor with {poles} poles does not run at {speed}. Choose {likely} poles, or leave either field empty.",
            poles=poles,
            speed=Amount(speed_rpm, "rpm"),
            likely=likely,
        )
        raise InputError.at("poles", "motor_speed_rpm", message=message)
    return likely, speed_rpm


def _tells_poles(speed_rpm: float | None, poles: int) -> bool:
    """Not off the mains, nor where it could be that of an eight-pole motor."""
    return speed_rpm is None or (speed_rpm >= field_speed_rpm(8, 60) and bool(supply_frequency_hz(poles, speed_rpm)))


def _reducer_speed_rpm(inputs: ReducerInputs) -> float:
    if inputs.input_speed_rpm and inputs.motor_speed_rpm and inputs.input_speed_rpm != inputs.motor_speed_rpm:
        message = Text("The motor's speed is taken as the input speed, and these differ. Give only the input speed.")
        raise InputError.at("input_speed_rpm", "motor_speed_rpm", message=message)
    return inputs.input_speed_rpm or inputs.motor_speed_rpm or USUAL_INPUT_RPM


def _own_drive(power_kw: float, frame: int | None, poles: int | None, speed_rpm: float, catalog: Catalog) -> Drive:
    if frame is None and poles and (like_it := listed_motor(power_kw, poles, speed_rpm, catalog)):
        return Drive(power_kw, like_it.iec_frame, frame_assumed=True)
    return Drive(power_kw, frame)


def _supplied_drives(inputs: GearmotorInputs, poles: int, catalog: Catalog) -> list[Drive]:
    if inputs.motor_frame:
        message = Text("A frame is only for your own motor: give its power, and do not ask for one to be supplied.")
        raise InputError.at("motor_frame", message=message)
    if not (standard := _standard_drives(catalog).get(poles)):
        raise _no_motors(poles)
    if not inputs.power_kw:
        return standard
    for drive in standard:
        if inputs.power_kw <= drive.power_kw or is_sold_as(inputs.power_kw, drive.power_kw):
            return [drive]
    message = Text("The largest motor that can be supplied has {power}.", power=Amount(standard[-1].power_kw, "kW"))
    raise InputError.at("power_kw", "supply_motor", message=message)


def _no_motors(poles: int) -> InputError:
    message = Text("The catalogue has no motor with {poles} poles. Choose other poles.", poles=poles)
    return InputError.at("poles", message=message)


def _voltage(typed: str | None) -> str | None:
    if typed is None:
        return None
    if match := re.fullmatch(r"(\d{3}(?:/\d{3})?)V?", typed.replace(" ", "").upper(), re.ASCII):
        return match[1]
    raise InputError.at("voltage", message=Text("Enter one voltage or two, such as 400 or 230/400."), code="invalid")


def _options(inputs: GearInputs, catalog: Catalog, *, with_motor: bool) -> tuple[GearboxOption, ...]:
    if conflict := option_conflict(inputs.options, with_motor=with_motor):
        raise InputError.at("options", message=conflict)
    known = options_by_code(catalog)
    if inputs.atex and "EX" not in known:
        raise InputError.at("atex", message=Text("The catalogue has no ATEX build."))
    return tuple(option for code, option in known.items() if code in inputs.options or (code == "EX" and inputs.atex))


@per_catalog
def _standard_drives(catalog: Catalog) -> dict[int, list[Drive]]:
    return {
        poles: [Drive(motor.power_kw, motor.iec_frame, motor) for motor in motors]
        for poles, motors in motors_by_poles(catalog).items()
    }


@per_catalog
def _nominal_speeds_rpm(catalog: Catalog) -> dict[int, float]:
    return {poles: median_low(each.speed_rpm for each in motors) for poles, motors in motors_by_poles(catalog).items()}
