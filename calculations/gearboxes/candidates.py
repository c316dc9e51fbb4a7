"""A checked assembly as something to offer."""

from collections.abc import Iterator, Sequence

from calculations.checks import Check, Outcome, holds
from calculations.gearboxes.assembly import Assembly, cooling_factors, options_for
from calculations.gearboxes.configuration import Configuration, OrderedMotor, full_shape
from calculations.gearboxes.duty import Duty
from calculations.gearboxes.inputs import GearmotorInputs
from calculations.gearboxes.lubrication import lubrication_notes
from calculations.gearboxes.search import Trial
from calculations.gearboxes.working import figures_of
from calculations.motors import supply_frequency_hz
from calculations.result import Candidate, candidate_id
from calculations.text import Amount, Text

_NO_FACTORS = Text("The thermal check takes the factors for duty, ventilation and oil as 1 where they are not known.")
_NO_OS = Text("Option OS is left out: this unit ships filled with synthetic oil anyway.")
_MID_SHAFT = Text("The overhung load is taken at the middle of the shaft: keep the wheel close to the shoulder.")
_BRAKE = Text("The catalogue gives no braking torque: state the one that you need when ordering.")
_NO_MAINS_SPEED = Text("No standard motor turns at this speed on the mains: confirm the motor and its power there.")
_FITTING = Text("Bore the hub on the output shaft to H7, and draw it on by the shaft's tapped hole, never by hammer.")


def candidate_of(trial: Trial, duty: Duty, tags: Sequence[Text] = ()) -> Candidate:
    assembly = trial.assembly
    order = configuration_of(assembly, duty)
    gearbox, codes = assembly.gearing.gearbox, tuple(option.code for option in order.options)
    shipping, *oil_care = lubrication_notes(gearbox, duty.catalog, codes)
    on_request = [*order.on_request, *duty.service.on_request]
    if order.motor and not supply_frequency_hz(order.motor.motor.poles, duty.input_speed_rpm):
        on_request.append(_NO_MAINS_SPEED)
    position = Text("Install it in position {position} only: the oil plugs are set for it.", position=order.position)
    parts = order.parts
    motor_name = order.motor.motor.designation if order.motor else ""
    return Candidate(
        id=candidate_id(parts[0].code, f"{assembly.gearing.row.ratio:.10g}", motor_name),
        designation=order.designation,
        summary=order.description,
        parts=parts,
        checks=trial.checks if assembly.rating else sorted(trial.checks, key=_speed_first),
        figures=figures_of(assembly, duty),
        notes=[*_notes(assembly, order, duty), *order.notes, shipping],
        on_request=on_request,
        mounting=[position, _FITTING, *oil_care],
        tags=tags,
    )


def _speed_first(check: Check) -> bool:
    """Too fast an input is the cause, and the missing rating only follows from it."""
    return check.key != "input_speed" or check.result is not Outcome.FAIL


def configuration_of(assembly: Assembly, duty: Duty) -> Configuration:
    inputs, drive, gearbox = duty.inputs, assembly.drive, assembly.gearing.gearbox
    motor = None
    if drive and drive.standard and isinstance(inputs, GearmotorInputs):
        frequency_hz = supply_frequency_hz(drive.standard.poles, duty.input_speed_rpm) or 50
        build = inputs.motor_type, inputs.voltage or "", frequency_hz, inputs.insulation, inputs.protection
        motor = OrderedMotor(drive.standard, *build)
    return Configuration(
        gearing=assembly.gearing,
        for_motor=duty.for_motor,
        shape=full_shape(gearbox, inputs.shape),
        motor_flange=f"{drive.frame}B5" if drive and drive.frame else "",
        position=inputs.mounting_position or "",
        options=options_for(gearbox, duty),
        motor=motor,
    )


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
    if gearbox.needs_thermal_check and None in cooling_factors(gearbox, duty):
        yield _NO_FACTORS
    loads = (duty.output_load, duty.input_load)
    if any(load and (load.wheel or load.radial_n) and load.distance_mm is None for load in loads):
        yield _MID_SHAFT
    if len(order.options) < len(duty.options):
        yield _NO_OS
