"""Where the idler goes: the user's position checked, or one proposed."""

from calculations.checks import OUR_RULE, Check, Outcome, limit_check
from calculations.geometry.idler import Drive, Fault, Route, route_over
from calculations.geometry.loop import Wheel, tangent
from calculations.problems import InputError
from calculations.tensioners.duty import Duty, Idler
from calculations.tensioners.inputs import TensionerInputs
from calculations.text import Amount, Text

# The arm swings up to 25 degrees further as it takes up slack, and must still be short of the line of force.
MOST_ARM_TURN_DEG = 60

_POSITION = Text("Position of the idler")
_PIVOT = Text("Pivot clear of the line of force")
_ON_THE_STRAND = Text("It bears on the slack strand and clears both wheels.")
_NO_RADIUS = Text("The idler's diameter is not known, so its position is not checked and the angles are assumed.")
_FAULTS = {
    Fault.OFF_THE_STRAND: Text("There, this idler does not press on the slack strand."),
    Fault.HITS_A_WHEEL: Text("There, this idler collides with a wheel."),
    Fault.HITS_THE_OTHER_STRAND: Text("There, this idler collides with the other strand."),
}
_PIVOT_ON_THE_LINE = Text(
    "The pivot is on or near the line of force, where the arm can jam. Turn the arm by at most {most}.",
    most=Amount(MOST_ARM_TURN_DEG, "°"),
)


def drive_of(
    inputs: TensionerInputs, driver_mm: float, driven_mm: float | None, centre_distance_mm: float | None, driven: str
) -> Drive | None:
    """Refuse a layout that cannot be built. `driven` names the input that gives the driven wheel."""
    if centre_distance_mm is not None:
        _refuse_overlap(centre_distance_mm, (driver_mm + (driven_mm or 0)) / 2)
    elif driven_mm is not None:
        message = Text("Enter the centre distance too, or leave out the driven wheel.")
        raise InputError.at("centre_distance_mm", message=message, code="required")
    drive = None
    if centre_distance_mm is not None and (driven_mm or centre_distance_mm > driver_mm):
        drive = Drive.of(driver_mm, driven_mm or driver_mm, centre_distance_mm, reversing=inputs.reversing)
    if inputs.idler_x_mm is not None or inputs.idler_y_mm is not None:
        if drive is None or driven_mm is None:
            message = Text("An idler's position needs the driven wheel and the centre distance.")
            raise InputError.at(driven, message=message, code="required")
        _refuse_bad_position(inputs, drive)
    return drive


def sides_allowed(inputs: TensionerInputs, *possible: str) -> tuple[str, ...]:
    return possible if inputs.idler_side == "any" else tuple(side for side in possible if side == inputs.idler_side)


def place_as_given(duty: Duty, idler: Idler) -> tuple[list[Check], Route | None]:
    """The checks of what the user has fixed, and the route if the idler can be where they have put it."""
    inputs = duty.inputs
    checks = []
    if inputs.arm_turn_deg:
        turn_deg = abs(inputs.arm_turn_deg)
        checks.append(
            limit_check("pivot_line", _PIVOT, turn_deg, MOST_ARM_TURN_DEG, "°", OUR_RULE, failed=_PIVOT_ON_THE_LINE)
        )
    if inputs.idler_x_mm is None or inputs.idler_y_mm is None or duty.drive is None:
        return checks, None
    if idler.radius_mm is None:
        return [*checks, Check("idler_position", _POSITION, Outcome.UNKNOWN, _NO_RADIUS, OUR_RULE)], None
    centre = _clockwise_centre(inputs, inputs.idler_x_mm, inputs.idler_y_mm)
    fault = Fault.OFF_THE_STRAND
    for side in idler.sides:
        route = route_over(duty.drive, Wheel(centre, idler.radius_mm, side == "outside"))
        if isinstance(route, Route):
            return [*checks, Check("idler_position", _POSITION, Outcome.PASS, _ON_THE_STRAND, OUR_RULE)], route
        fault = route if fault is Fault.OFF_THE_STRAND else fault
    return [*checks, Check("idler_position", _POSITION, Outcome.FAIL, _FAULTS[fault], OUR_RULE)], None


def _clockwise_centre(inputs: TensionerInputs, x_mm: float, y_mm: float) -> complex:
    """A reversing drive has an idler on both sides, so either sign will do."""
    return complex(x_mm, abs(y_mm) if inputs.reversing else y_mm * inputs.slack_side)


def _refuse_overlap(centre_distance_mm: float, least_mm: float) -> None:
    if centre_distance_mm <= least_mm:
        message = Text("The wheels would overlap: this must be more than {least}.", least=Amount(least_mm, "mm"))
        raise InputError.at("centre_distance_mm", message=message)


def _refuse_bad_position(inputs: TensionerInputs, drive: Drive) -> None:
    x_mm, y_mm = inputs.idler_x_mm, inputs.idler_y_mm
    if x_mm is None or y_mm is None:
        message = Text("Enter both of the idler's coordinates, or neither.")
        raise InputError.at("idler_x_mm" if x_mm is None else "idler_y_mm", message=message, code="required")
    if x_mm >= drive.driven.centre.real:
        message = Text(
            "The idler goes between the wheels: this must be less than {most}.",
            most=Amount(drive.driven.centre.real, "mm"),
        )
        raise InputError.at("idler_x_mm", message=message)
    if any(abs(complex(x_mm, y_mm) - wheel.centre) <= wheel.radius_mm for wheel in (drive.driver, drive.driven)):
        message = Text("This point is inside a wheel. Choose one that is clear of both.")
        raise InputError.at("idler_x_mm", "idler_y_mm", message=message)
    tight = tangent(drive.driven, drive.driver)
    if tight and tight.inward_mm(_clockwise_centre(inputs, x_mm, y_mm)) <= 0:
        message = Text(
            "This is beyond the tight strand. The slack strand is above the line of centres (positive) when the "
            "driver turns clockwise, and below it (negative) when it turns anticlockwise."
        )
        raise InputError.at("idler_y_mm", "rotation", message=message)
