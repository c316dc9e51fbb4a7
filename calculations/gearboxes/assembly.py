"""One gearing with its motor, at a duty: its numbers, and every check on them."""

from bisect import bisect_left
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from calculations.checks import Check, Outcome, holds, limit_check, range_check, rating_check
from calculations.gearboxes.configuration import FASTEST_ATEX_INPUT_RPM, frame_misfit, what_it_lacks
from calculations.gearboxes.curves import FASTEST_INPUT_RPM, Limit
from calculations.gearboxes.duty import Drive, Duty
from calculations.gearboxes.index import Gearing
from calculations.gearboxes.shaft_loads import falling_check, shaft_checks
from calculations.mechanics import power_from_torque_kw, torque_from_power_nm
from calculations.text import Amount, Text
from catalog.specs.gearboxes import Gearbox, GearboxOption

AMBIENT_RANGE_C = (-15, 50)
PEAK_FACTOR = 2

_POWER = attrgetter("power_kw")
_SERVICE_FACTOR = Text("Service factor")
_RATED_TORQUE = Text("Rated torque")
_MOTOR_POWER = Text("Motor power")
_MOTOR_FRAME = Text("Motor frame")
_INPUT_SPEED = Text("Input speed")
_AMBIENT = Text("Ambient temperature")
_PEAK = Text("Peak torque")
_THERMAL = Text("Thermal power")
_BUILD = Text("Shape and options")
_FRAME_FITS = Text("The motor's frame fits this ratio.")
_ASSUMED_FRAME_FITS = Text("The frame that is assumed for your motor fits this ratio: compare it with the plate.")
_FRAMES_UNKNOWN = Text("The motor frames that this ratio takes are not known.")
_NOT_RATED_SO_FAST = Text("No unit is rated at this input speed.")


class Assembly(NamedTuple):
    gearing: Gearing
    drive: Drive | None
    output_speed_rpm: float
    load_torque_nm: float  # Mr2: what the machine takes, or all that the motor gives if that is not stated
    input_power_kw: float  # Pr1, for that torque
    rated_on_nm: float  # what the service factor multiplies: a gearmotor's M2, a reducer's Mr2
    rating: Limit | None

    @property
    def service_factor(self) -> float:
        """What the rating proves: nothing, where it is missing."""
        return self.rating.value / self.rated_on_nm if self.rating else 0.0

    @property
    def input_torque_nm(self) -> float:
        return torque_from_power_nm(self.input_power_kw, self.output_speed_rpm * self.gearing.row.ratio)

    @property
    def motor_torque_nm(self) -> float | None:
        """M2: the output torque at the motor's full power."""
        if self.drive is None:
            return None
        return torque_from_power_nm(self.drive.power_kw * self.gearing.gearbox.efficiency, self.output_speed_rpm)


def assemble(gearing: Gearing, duty: Duty) -> Assembly:
    speed_rpm, efficiency = duty.input_speed_rpm / gearing.row.ratio, gearing.gearbox.efficiency
    kw_per_nm = power_from_torque_kw(1, speed_rpm) / efficiency
    torque_nm = duty.output_torque_nm or duty.drives[0].power_kw / kw_per_nm
    power_kw = torque_nm * kw_per_nm
    drive = _drive_for(gearing, power_kw, duty)
    rated_on_nm = drive.power_kw / kw_per_nm if drive and duty.for_motor else torque_nm
    rating = gearing.torque_nm.at(duty.input_speed_rpm)
    return Assembly(gearing, drive, speed_rpm, torque_nm, power_kw, rated_on_nm, rating)


def _drive_for(gearing: Gearing, power_kw: float, duty: Duty) -> Drive | None:
    """The smallest strong enough whose frame fits; failing that the nearest, for the checks to turn down."""
    if not duty.drives:
        return None
    strong = duty.drives[bisect_left(duty.drives, power_kw * (1 - 1e-9), key=_POWER) :] or duty.drives[-1:]
    for drive in strong:
        if drive.frame in gearing.row.iec_frames:
            return drive
    return strong[0]


def checks_of(assembly: Assembly, duty: Duty) -> list[Check]:
    gearing, inputs = assembly.gearing, duty.inputs
    source = gearing.gearbox.source
    main = _main_check(assembly, duty)
    if assembly.rating is None and duty.input_speed_rpm > FASTEST_INPUT_RPM:
        main = main._replace(message=_NOT_RATED_SO_FAST)
    checks = [main, *_motor_checks(assembly, duty)]
    if inputs.peak_torque_nm:
        rating, at_least = assembly.rating or (None, False)
        allowed_nm = rating and PEAK_FACTOR * rating
        checks.append(
            rating_check("peak_torque", _PEAK, inputs.peak_torque_nm, allowed_nm, "Nm", source, lower_bound=at_least)
        )
    if gearing.gearbox.needs_thermal_check:
        checks.append(_thermal_check(assembly, duty))
    if load := duty.output_load:
        checks += shaft_checks(load, gearing.output_shaft, assembly.output_speed_rpm, assembly.load_torque_nm, source)
    if load := duty.input_load:
        checks += shaft_checks(load, gearing.input_shaft, duty.input_speed_rpm, assembly.input_torque_nm, source)
    checks += duty_checks(duty, source)
    if lack := what_it_lacks(gearing.gearbox, inputs.shape, options_for(gearing.gearbox, duty)):
        checks.append(Check("build", _BUILD, Outcome.FAIL, lack, source))
    return checks


def duty_checks(duty: Duty, source: str) -> tuple[Check, Check]:
    """The limits that are the same for every unit: input speed and ambient."""
    return _common_checks(duty.input_speed_rpm, duty.inputs.ambient_c, duty.inputs.atex, source)


@lru_cache(maxsize=16)
def _common_checks(speed_rpm: float, ambient_c: float, atex: bool, source: str) -> tuple[Check, Check]:
    fastest_rpm = FASTEST_ATEX_INPUT_RPM if atex else FASTEST_INPUT_RPM
    too_fast = Text("The input may turn at {limit} at most.", limit=Amount(fastest_rpm, "rpm"))
    return (
        limit_check("input_speed", _INPUT_SPEED, speed_rpm, fastest_rpm, "rpm", source, failed=too_fast),
        range_check("ambient", _AMBIENT, ambient_c, *AMBIENT_RANGE_C, "°C", source),
    )


def options_for(gearbox: Gearbox, duty: Duty) -> tuple[GearboxOption, ...]:
    """A unit that ships full of synthetic oil anyway needs no OS."""
    if not duty.options or not gearbox.supplied_filled:
        return duty.options
    return tuple(option for option in duty.options if option.code != "OS")


def _main_check(assembly: Assembly, duty: Duty) -> Check:
    rating, at_least = assembly.rating or (None, False)
    factor, source = duty.service.factor, assembly.gearing.gearbox.source
    if duty.for_motor:
        proven = rating and assembly.service_factor
        return rating_check("service_factor", _SERVICE_FACTOR, factor, proven, "", source, lower_bound=at_least)
    design_nm = assembly.rated_on_nm * factor
    return rating_check("rated_torque", _RATED_TORQUE, design_nm, rating, "Nm", source, lower_bound=at_least)


def _motor_checks(assembly: Assembly, duty: Duty) -> list[Check]:
    drive, row = assembly.drive, assembly.gearing.row
    checks = []
    if drive and duty.output_torque_nm:
        checks.append(
            limit_check("motor_power", _MOTOR_POWER, assembly.input_power_kw, drive.power_kw, "kW", row.source)
        )
    if drive and duty.for_motor:
        if drive.frame in row.iec_frames:
            result, message = Outcome.PASS, _ASSUMED_FRAME_FITS if drive.frame_assumed else _FRAME_FITS
        elif drive.frame and row.iec_frames:
            result, message = Outcome.FAIL, frame_misfit(assembly.gearing, drive.frame)
        elif row.iec_frames:
            result = Outcome.UNKNOWN
            message = Text(
                "Enter the frame of your motor: at this ratio the unit takes IEC frames {frames}.",
                frames=row.iec_frames,
            )
        else:
            result, message = Outcome.UNKNOWN, _FRAMES_UNKNOWN
        checks.append(Check("motor_frame", _MOTOR_FRAME, result, message, row.source))
    return checks


def _thermal_check(assembly: Assembly, duty: Duty) -> Check:
    gearbox, curve, ambient_c = assembly.gearing.gearbox, assembly.gearing.thermal_kw, duty.inputs.ambient_c
    limit, ceiling_kw = curve.at(ambient_c), curve.ceiling_at(ambient_c)
    factor = duty.cooling[gearbox.supplied_filled].factor
    return falling_check(
        "thermal_power", _THERMAL, assembly.input_power_kw, limit, ceiling_kw, "kW", gearbox.source, factor
    )


def carries(assembly: Assembly, duty: Duty) -> bool:
    """The main rating alone, which is cheap and rules out most units."""
    return holds(duty.service.factor, assembly.service_factor)
