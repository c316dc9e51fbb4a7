"""The inputs that the tensioner selectors share."""

import math
from dataclasses import dataclass

from calculations.inputs import choice, flag, number
from calculations.mechanics import torque_from_power_nm
from calculations.problems import InputError
from calculations.result import Figure
from calculations.text import Amount, Formula, Text

DUTY = Text("Duty")
ELEMENT = Text("Element and surroundings")
LAYOUT = Text("Layout, for the drawing")

ELEMENT_TYPES = {
    "RE": Text("Plain (RE)"),
    "FE": Text("Fixed from the front, or in a blind hole (FE)"),
    "BE": Text("Lever that sets through 360° (BE)"),
    "ME": Text("Adjustable force (ME)"),
}

# Two ways of giving one figure may differ by this much, for rounding.
AGREEMENT = 0.02

_TORQUE = Text("Torque at the driver")
_DESIGN_TORQUE = Text("Torque at start-up")


@dataclass(frozen=True, kw_only=True)
class MotorInputs:
    power_kw: float | None = number(
        Text("Power"),
        help=Text("From the motor's plate. If you know the torque instead, enter that under Duty."),
        unit="kW",
        low=0.001,
        high=1000,
        example=1.5,
        default=None,
        symbol="P",
    )
    speed_rpm: float = number(
        Text("Speed of the driver"),
        help=Text("Of the sprocket or pulley that drives: after the gearbox, if there is one."),
        unit="rpm",
        low=0.1,
        high=20_000,
        example=60,
        symbol="n",
    )
    torque_nm: float | None = number(
        _TORQUE,
        help=Text("In steady running. Instead of the power."),
        unit="Nm",
        low=0.01,
        high=100_000,
        example=98.1,
        default=None,
        symbol="M",
        group=DUTY,
    )


@dataclass(frozen=True, kw_only=True)
class ElementInputs:
    temperature_c: float = number(
        Text("Temperature"),
        help=Text("Where the element works. Enter the hottest, or the coldest if it freezes hard."),
        unit="°C",
        low=-100,
        high=500,
        example=20,
        default=20.0,
        group=ELEMENT,
    )
    environment: str = choice(
        Text("Surroundings"),
        help=Text("The standard element is painted steel and natural rubber."),
        options={
            "normal": Text("Normal"),
            "corrosive": Text("Corrosive: nickel-plated"),
            "stainless": Text("Food or washdown: stainless steel, on request"),
            "plastic": Text("Food or washdown: plastic, on request"),
            "hot": Text("Very hot: high-temperature range, on request"),
        },
        default="normal",
        group=ELEMENT,
    )
    element_type: str = choice(
        Text("Type of element"),
        help=Text("Plain, unless the machine calls for another."),
        options=ELEMENT_TYPES,
        default="RE",
        group=ELEMENT,
    )
    preload_screw: bool = flag(
        Text("With a preload screw"), help=Text("It holds the arm back while you fit the element."), group=ELEMENT
    )
    outer_face: bool = flag(
        Text("Load on the outer face of the arm"),
        help=Text("The idler or tool sits on the side away from the element's body. This halves the force."),
        group=ELEMENT,
    )


@dataclass(frozen=True, kw_only=True)
class TensionerInputs(ElementInputs):
    reversing: bool = flag(
        Text("The drive reverses"), help=Text("Each strand is slack in turn, so each gets a tensioner."), group=DUTY
    )
    rotation: str = choice(
        Text("The driver turns"),
        help=Text("Seen with the driver on the left. Clockwise makes the upper strand the slack one."),
        options={"clockwise": Text("Clockwise"), "anticlockwise": Text("Anticlockwise")},
        default="clockwise",
        group=LAYOUT,
    )
    idler_side: str = choice(
        Text("Side of the idler"),
        help=Text("Outside, it presses inwards and adds wrap. Inside, it pushes outwards and takes wrap away."),
        options={"any": Text("Either, outside by preference"), "outside": Text("Outside"), "inside": Text("Inside")},
        default="any",
        group=LAYOUT,
    )
    idler_x_mm: float | None = number(
        Text("Idler's centre, along"),
        help=Text("From the driver's centre towards the driven wheel. Leave it empty to have a position proposed."),
        unit="mm",
        low=1,
        high=50_000,
        example=200,
        default=None,
        symbol="x",
        group=LAYOUT,
    )
    idler_y_mm: float | None = number(
        Text("Idler's centre, across"),
        help=Text("Above the line of centres, or negative below it, seen with the driver on the left."),
        unit="mm",
        low=-10_000,
        high=10_000,
        example=60,
        default=None,
        symbol="y",
        group=LAYOUT,
    )
    arm_turn_deg: float = number(
        Text("Arm turned from square"),
        help=Text("0 sets the arm square to the force, which is best. More moves the pivot away from the strand."),
        unit="°",
        low=-90,
        high=90,
        example=0,
        default=0.0,
        group=LAYOUT,
    )

    @property
    def slack_side(self) -> int:
        """1 above the line of centres, -1 below it."""
        return 1 if self.rotation == "clockwise" else -1


def torque_figures(inputs: MotorInputs, service_factor: float) -> tuple[float, list[Figure]]:
    """The start-up torque, and the steps that lead to it."""
    power_kw, torque_nm, formula = inputs.power_kw, inputs.torque_nm, None
    if power_kw is not None:
        from_power_nm = torque_from_power_nm(power_kw, inputs.speed_rpm)
        if torque_nm is not None and not math.isclose(torque_nm, from_power_nm, rel_tol=AGREEMENT):
            message = Text(
                "This power and speed give {torque}. Enter the power or the torque, or make them agree.",
                torque=Amount(from_power_nm, "Nm"),
            )
            raise InputError.at("power_kw", "torque_nm", message=message)
        torque_nm = from_power_nm
        formula = Formula("M = P / ω = {watts} / (π × {n} / 30)", watts=power_kw * 1000, n=inputs.speed_rpm)
    if torque_nm is None:
        raise InputError.at("power_kw", "torque_nm", message=Text("Enter the power or the torque."), code="required")
    design_nm = service_factor * torque_nm
    design_formula = Formula("Cm = fs × M = {fs} × {mt}", fs=service_factor, mt=torque_nm)
    return design_nm, [
        Figure("torque_nm", _TORQUE, torque_nm, "Nm", formula),
        Figure("design_torque_nm", _DESIGN_TORQUE, design_nm, "Nm", design_formula),
    ]
