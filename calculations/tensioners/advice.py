"""What to change, where it is the same for chains and belts."""

from collections.abc import Sequence
from decimal import ROUND_DOWN, Context

from calculations.checks import Check
from calculations.geometry.loop import tangent
from calculations.tensioners.duty import Duty
from calculations.tensioners.elements import temperature_advice
from calculations.tensioners.trial import Trial
from calculations.text import Amount, Text

_THREE_DIGITS_DOWN = Context(prec=3, rounding=ROUND_DOWN)

ASK_SALES = Text("No element and kit in the catalogue suit this drive as entered. Send it to sales as a request.")
_ENTER_LAYOUT = Text("Enter the driven wheel and the centre distance for a drawing to scale and the pivot's position.")
_ENTER_DRIVEN = Text(
    "The driven wheel is not given, so the drawing assumes one like the driver. Enter it for the pivot's position."
)
_ENTER_POSITION = Text("No clear place was found for the first tensioner. Enter the idler's position to try your own.")
_MOVE_THE_IDLER = Text(
    "The first tensioner collides there. Move the idler, or leave its position empty for a proposal."
)


def layout_advice(duty: Duty, best: Trial) -> list[Text]:
    if duty.drive is None:
        return [_ENTER_LAYOUT]
    if duty.driven_assumed:
        return [_ENTER_DRIVEN]
    if best.cramped:
        return [_MOVE_THE_IDLER if best.route else _ENTER_POSITION]
    return []


def obstacles(misses: Sequence[Trial]) -> dict[str, Check]:
    """The failed checks of the misses that fail the fewest, each from the nearest miss that has it."""
    fewest = min((len(trial.failed) for trial in misses), default=0)
    return {check.key: check for trial in reversed(misses) if len(trial.failed) == fewest for check in trial.failed}


def shared_advice(duty: Duty, failed: dict[str, Check]) -> list[Text]:
    inputs = duty.inputs
    advice = []
    if check := failed.get("element_temperature"):
        advice.append(temperature_advice(check, inputs))
    elif check := failed.get("kit_temperature"):
        limit = Amount(check.available or 0, "°C")
        advice.append(Text("The nearest kit stops at {limit}. Keep it cooler than that.", limit=limit))
    if check := failed.get("pivot_line"):
        advice.append(check.message)
    if "idler_position" in failed and duty.drive and (slack := tangent(duty.drive.driver, duty.drive.driven)):
        along_mm = inputs.idler_x_mm or 0
        across_mm = slack.start.imag + (along_mm - slack.start.real) * slack.heading.imag / slack.heading.real
        advice.append(
            Text(
                "At {along} along, the straight strand is {across} from the line of centres. Move the idler so that it "
                "bends the strand and clears the wheels, or leave its position empty to have one proposed.",
                along=Amount(along_mm, "mm"),
                across=Amount(across_mm, "mm"),
            )
        )
    if "element_force" in failed and inputs.outer_face:
        advice.append(Text("With the kit on the inner face of the arm, the element gives twice the force."))
    return advice


def round_down(value: float) -> float:
    """To three digits, so that a limit which is typed back in still holds."""
    return float(_THREE_DIGITS_DOWN.create_decimal_from_float(value))
