"""What the tolerance-ring selector asks."""

from dataclasses import dataclass, replace

from calculations.inputs import choice, flag, number, text
from calculations.mechanics import torque_from_power_nm
from calculations.problems import InputError
from calculations.result import Figure
from calculations.rings.conditions import RADIAL_LOAD, Conditions
from calculations.text import Formula, Text

SAFETY_FACTOR = 3.0
REVERSING_SAFETY_FACTOR = 6.0

_LOADS = Text("Safety factor and other loads")
_JOINT = Text("Hub and ring")


@dataclass(frozen=True, kw_only=True)
class _JointFields:
    power_kw: float | None = number(
        Text("Power"),
        help=Text("What passes through the joint. Give it with the speed, or give the torque instead."),
        unit="kW",
        low=0.001,
        high=2000,
        example=4.3,
        default=None,
        symbol="P",
    )
    speed_rpm: float | None = number(
        Text("Shaft speed"),
        help=Text("The speed of this shaft, needed with the power."),
        unit="rpm",
        low=0.01,
        high=100_000,
        example=1400,
        default=None,
        symbol="n",
    )
    torque_nm: float | None = number(
        Text("Torque"),
        help=Text("In normal running, before any safety factor. Leave it empty if you gave the power."),
        unit="Nm",
        low=0.001,
        high=1_000_000,
        example=30,
        default=None,
        symbol="M",
    )
    diameter_mm: float = number(
        Text("Joint diameter"),
        help=Text("The nominal size of the shaft and of the hub's bore."),
        unit="mm",
        low=1,
        high=1000,
        example=30,
        symbol="d",
    )
    mounting: str = choice(
        Text("Mounting"),
        help=Text("A groove keeps the hub running true. Without one the joint is cheaper, and carries a fifth less."),
        options={"centred": Text("Centred, in a groove"), "free": Text("Free, with no groove")},
        default="centred",
    )
    reversing: bool = flag(
        Text("The drive reverses"), help=Text("Running both ways doubles the usual safety factor."), group=_LOADS
    )
    safety_factor: float | None = number(
        Text("Safety factor"),
        help=Text("The margin for starting and shocks. Left empty, it is 3, or 6 for a drive that reverses."),
        low=1,
        high=20,
        example=3,
        default=None,
        group=_LOADS,
        symbol="S",
    )
    radial_load_n: float | None = number(
        RADIAL_LOAD,
        help=Text("The greatest force across the shaft, such as a belt's pull. It needs centred mounting."),
        unit="N",
        low=0,
        high=10_000_000,
        example=1200,
        default=None,
        group=_LOADS,
        symbol="Fr",
    )
    varying_load: bool = flag(
        Text("The radial load swells or varies"),
        help=Text("The catalogue rates steady loads only, so the maker has to confirm any other."),
        group=_LOADS,
    )
    axial_load_n: float | None = number(
        Text("Axial load"),
        help=Text("The force that pushes the hub along the shaft, where no shoulder takes it."),
        unit="N",
        low=0,
        high=10_000_000,
        example=300,
        default=None,
        group=_LOADS,
        symbol="Fa",
    )
    hub_length_mm: float | None = number(
        Text("Hub length"),
        help=Text("The room along the shaft for the rings and the shoulders beside them."),
        unit="mm",
        low=1,
        high=2000,
        example=40,
        default=None,
        group=_JOINT,
        symbol="L",
    )
    machined_part: str = choice(
        Text("Part to machine"),
        help=Text("One part is cut to make room for the ring; the other keeps the joint's diameter."),
        options={
            "either": Text("Either"),
            "housing": Text("The hub (AN rings)"),
            "shaft": Text("The shaft (BN rings)"),
        },
        default="either",
        group=_JOINT,
    )
    ring: str | None = text(
        Text("Check this ring only"),
        help=Text("Its code, with or without hyphens, or its old name, such as BN 30x30."),
        example="0820-030-08",
        default=None,
        group=_JOINT,
    )


# Fields are listed from the last base to the first, so the conditions come last on the form.
@dataclass(frozen=True, kw_only=True)
class JointInputs(Conditions, _JointFields):
    @property
    def centred(self) -> bool:
        return self.mounting == "centred"

    @property
    def usual_safety_factor(self) -> float:
        return REVERSING_SAFETY_FACTOR if self.reversing else SAFETY_FACTOR

    @property
    def factor(self) -> float:
        return self.safety_factor or self.usual_safety_factor


def completed(inputs: JointInputs) -> JointInputs:
    inputs.refuse_low_peak()
    return inputs if inputs.safety_factor else replace(inputs, safety_factor=inputs.factor)


def running_torque(inputs: JointInputs) -> tuple[float, Figure]:
    if inputs.power_kw and inputs.torque_nm:
        raise InputError.at("power_kw", "torque_nm", message=Text("Give the power or the torque, not both."))
    if inputs.torque_nm:
        torque_nm, formula = inputs.torque_nm, None
    elif not inputs.power_kw:
        message = Text("Give the power with the speed, or the torque.")
        raise InputError.at("power_kw", "torque_nm", message=message, code="required")
    elif not inputs.speed_rpm:
        message = Text("Give the speed too, or the torque in place of the power.")
        raise InputError.at("speed_rpm", message=message, code="required")
    else:
        torque_nm = torque_from_power_nm(inputs.power_kw, inputs.speed_rpm)
        formula = Formula("M = 9550 P / n = 9550 × {p} / {n}", p=inputs.power_kw, n=inputs.speed_rpm)
    return torque_nm, Figure("torque_nm", Text("Running torque"), torque_nm, "Nm", formula)
