"""A checked assembly as something to offer."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calculations.checks import Check, Outcome, holds
from calculations.gearboxes.assembly import Assembly, options_for
from calculations.gearboxes.configuration import Configuration, OrderedMotor, full_shape
from calculations.gearboxes.duty import Duty
from calculations.gearboxes.inputs import GearmotorInputs
from calculations.gearboxes.lubrication import lubrication_notes
from calculations.gearboxes.search import Trial
from calculations.gearboxes.shaft_loads import ShaftLoad
from calculations.gearboxes.working import figures_of
from calculations.result import Candidate, Part, candidate_id
from calculations.text import Amount, Fixed, Text

_NO_FACTORS = Text("The thermal check takes the factors for duty, ventilation and oil as 1 where they are not known.")
_NO_OS = Text("Option OS is left out: this unit ships filled with synthetic oil anyway.")
_MID_SHAFT = Text("The overhung load is taken at the middle of the shaft: keep the wheel close to the shoulder.")
_BRAKE = Text("The catalogue gives no braking torque: state the one that you need when ordering.")
_NO_MAINS_SPEED = Text("No standard motor turns at this speed on the mains: confirm the motor and its power there.")
_FITTING = Text("Bore the hub on the output shaft to H7, and draw it on by the shaft's tapped hole, never by hammer.")


class _Listing(NamedTuple):
    """What is said of a configuration, whatever the duty."""

    id: str
    designation: str
    summary: Text
    parts: tuple[Part, ...]
    on_request: tuple[Text, ...]
    notes: tuple[Text, ...]
    mounting: tuple[Text, ...]
    option_codes: tuple[str, ...]


def candidate_of(trial: Trial, duty: Duty, tags: Sequence[Text] = ()) -> Candidate:
    assembly = trial.assembly
    order = configuration_of(assembly, duty)
    listing = _listing_of(order)
    shipping, *oil_care = lubrication_notes(assembly.gearing.gearbox, duty.catalog, listing.option_codes)
    on_request = [*listing.on_request, *duty.service.on_request]
    if order.motor and not duty.supply_hz:
        on_request.append(_NO_MAINS_SPEED)
    return Candidate(
        id=listing.id,
        designation=listing.designation,
        summary=listing.summary,
        parts=list(listing.parts),
        checks=trial.checks if assembly.rating else sorted(trial.checks, key=_speed_first),
        figures=figures_of(assembly, duty),
        notes=[*_notes(assembly, order, duty), *listing.notes, shipping],
        on_request=on_request,
        mounting=[*listing.mounting, *oil_care],
        tags=tags,
    )


@lru_cache(maxsize=2048)
def _listing_of(order: Configuration) -> _Listing:
    parts, motor_name = order.parts, order.motor.motor.designation if order.motor else ""
    position = Fixed("Install it in position {position} only: the oil plugs are set for it.", position=order.position)
    return _Listing(
        id=candidate_id(parts[0].code, f"{order.gearing.row.ratio:.10g}", motor_name),
        designation=order.designation,
        summary=order.description,
        parts=tuple(parts),
        on_request=tuple(order.on_request),
        notes=tuple(order.notes),
        mounting=(position, _FITTING),
        option_codes=tuple(option.code for option in order.options),
    )


def _speed_first(check: Check) -> bool:
    """Too fast an input is the cause, and the missing rating only follows from it."""
    return check.key != "input_speed" or check.result is not Outcome.FAIL


def configuration_of(assembly: Assembly, duty: Duty) -> Configuration:
    inputs, drive, gearbox = duty.inputs, assembly.drive, assembly.gearing.gearbox
    motor = None
    if drive and drive.standard and isinstance(inputs, GearmotorInputs):
        build = inputs.motor_type, inputs.voltage or "", duty.supply_hz or 50, inputs.insulation, inputs.protection
        motor = OrderedMotor(drive.standard, *build)
    shape, position = full_shape(gearbox, inputs.shape), inputs.mounting_position or ""
    flange = f"{drive.frame}B5" if drive and drive.frame else ""
    return Configuration(assembly.gearing, duty.for_motor, shape, flange, position, options_for(gearbox, duty), motor)


def _notes(assembly: Assembly, order: Configuration, duty: Duty) -> Iterator[Text]:
    gearbox = assembly.gearing.gearbox
    if order.motor_flange and not order.motor:
        yield Text(
            "Your own motor is not included. It must have the IEC flange and shaft {flange}.", flange=order.motor_flange
        )
    if order.motor and order.motor.type.endswith("F"):
        yield _BRAKE
    if (
        not duty.for_motor
        and assembly.rating
        and not holds(torque_nm := assembly.motor_torque_nm or 0, assembly.rating.value)
    ):
        yield Text(
            "Your motor can give {torque} at the output, more than the rating: limit its torque.",
            torque=Amount(torque_nm, "Nm"),
        )
    if gearbox.needs_thermal_check and not duty.cooling[gearbox.supplied_filled].all_known:
        yield _NO_FACTORS
    if _at_mid_shaft(duty.output_load) or _at_mid_shaft(duty.input_load):
        yield _MID_SHAFT
    if len(order.options) < len(duty.options):
        yield _NO_OS


def _at_mid_shaft(load: ShaftLoad | None) -> bool:
    return bool(load and (load.wheel or load.radial_n) and load.distance_mm is None)
