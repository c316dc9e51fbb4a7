"""From the inputs to the plain numbers that every gear unit is judged against."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median_low
from typing import NamedTuple, TypeVar

from calculations.gearboxes.configuration import default_position, option_conflict
from calculations.gearboxes.index import motors_by_poles, options_by_code
from calculations.gearboxes.inputs import GearInputs, GearmotorInputs, ReducerInputs
from calculations.gearboxes.service_factor import Service, service_for
from calculations.gearboxes.shaft_loads import ShaftLoad, read_shaft_load
from calculations.problems import InputError
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.gearboxes import GearboxOption, Motor

InputsT = TypeVar("InputsT", bound=GearInputs)

# A plate in CV or hp is a hair above the standard motor that it names: 3 CV is 2.207 kW.
_PLATE_ROUNDING = 1.02
# A loaded induction motor turns at no less than this share of its field's speed.
_SLOWEST_SHARE = 0.85


class Drive(NamedTuple):
    """A motor. Without a `standard` one it is the customer's own."""

    power_kw: float
    frame: int | None
    standard: Motor | None = None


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

    @property
    def for_motor(self) -> bool:
        return isinstance(self.inputs, GearmotorInputs)


def duty_of(inputs: GearInputs, catalog: Catalog) -> Duty:
    _refuse_contradictions(inputs)
    if isinstance(inputs, GearmotorInputs):
        poles, speed_rpm = motor_poles_and_speed(inputs.poles, inputs.motor_speed_rpm, catalog)
        drives = _drives(inputs, poles, catalog)
        inputs = _filled_in(inputs, poles=poles, motor_speed_rpm=speed_rpm, voltage=_voltage(inputs.voltage))
    else:
        assert isinstance(inputs, ReducerInputs)
        speed_rpm = inputs.input_speed_rpm
        drives = [Drive(inputs.power_kw, None)] if inputs.power_kw else []
        inputs = _filled_in(inputs)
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


def field_speed_rpm(poles: int, frequency_hz: int) -> float:
    return 120 * frequency_hz / poles


def supply_frequency_hz(poles: int, speed_rpm: float) -> int | None:
    """The mains on which a motor turns at this speed, if any."""
    for frequency_hz in (50, 60):
        if _SLOWEST_SHARE <= speed_rpm / field_speed_rpm(poles, frequency_hz) <= 1:
            return frequency_hz
    return None


def _drives(inputs: GearmotorInputs, poles: int, catalog: Catalog) -> Sequence[Drive]:
    standard = _standard_drives(catalog).get(poles, [])
    if inputs.motor_frame and (inputs.supply_motor or not inputs.power_kw):
        message = Text("A frame is only for your own motor: give its power, and do not ask for one to be supplied.")
        raise InputError.at("motor_frame", message=message)
    if inputs.power_kw and not inputs.supply_motor:
        like_it = _of_power(standard, inputs.power_kw)
        return [Drive(inputs.power_kw, inputs.motor_frame or (like_it.frame if like_it else None))]
    if not standard:
        raise _no_motors(poles)
    if not inputs.power_kw:
        return standard
    if like_it := _of_power(standard, inputs.power_kw):
        return [like_it]
    message = Text("The largest motor that can be supplied has {power}.", power=Amount(standard[-1].power_kw, "kW"))
    raise InputError.at("power_kw", "supply_motor", message=message)


def _of_power(drives: Sequence[Drive], power_kw: float) -> Drive | None:
    return next((drive for drive in drives if power_kw <= drive.power_kw * _PLATE_ROUNDING), None)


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
