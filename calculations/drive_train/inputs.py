"""What the drive train is asked."""

from dataclasses import dataclass
from typing import Any

from calculations.gearboxes.inputs import BUILD, MOTOR, SURROUNDINGS, GearmotorInputs
from calculations.gearboxes.service_factor import DUTY, ServiceInputs
from calculations.inputs import Extras, choice, flag, number, same_as
from calculations.rings.joint_inputs import JointInputs
from calculations.tensioners.belt_inputs import BeltInputs
from calculations.tensioners.chain_inputs import ChainInputs
from calculations.text import Text

_FINAL_DRIVE = Text("Chain or belt, and its tensioner")
_VARIATOR = Text("Variable speed")
_HUB = Text("Tolerance ring for the driven hub")
_ASSUMPTIONS = Text("Efficiencies and factors")

_SHAFT = ("load", ("shaft",))
_CONVEYOR = ("load", ("conveyor",))
_DRUM = ("load", ("conveyor", "hoist"))
_CHAIN = ("final_drive", ("chain",))
_BELT = ("final_drive", ("belt",))
_CHAIN_OR_BELT = ("final_drive", ("chain", "belt"))
_WITH_VARIATOR = ("variator", (True,))
_ON_THE_TENSIONER: Extras = {"group": _FINAL_DRIVE, "when": _CHAIN_OR_BELT}


def _efficiency(label: Text, usual: float, when: tuple[str, tuple[object, ...]]) -> Any:
    share = Text("The share of the power that gets through.")
    return number(label, help=share, low=0.5, high=1, example=usual, default=usual, group=_ASSUMPTIONS, when=when)


@dataclass(frozen=True, kw_only=True)
class _Machine:
    load: str = choice(
        Text("What is driven"),
        help=Text("For a conveyor or a hoist, the torque and speed are worked out for you."),
        options={"shaft": Text("A shaft"), "conveyor": Text("A conveyor"), "hoist": Text("A hoist")},
        default="shaft",
    )
    load_torque_nm: float | None = number(
        Text("Torque at the load"),
        help=Text("What the machine's shaft needs while it runs, with no reserve added."),
        unit="Nm",
        low=0.1,
        high=100_000,
        example=400,
        default=None,
        when=_SHAFT,
    )
    load_speed_rpm: float | None = number(
        Text("Speed of the load"),
        help=Text("With a variator, the fastest speed."),
        unit="rpm",
        low=0.1,
        high=3000,
        example=30,
        default=None,
        when=_SHAFT,
    )
    mass_kg: float | None = number(
        Text("Moving mass"),
        help=Text("The goods, and the belt, chain or hook that moves with them."),
        unit="kg",
        low=0.1,
        high=200_000,
        example=800,
        default=None,
        symbol="m",
        when=_DRUM,
    )
    linear_speed_m_s: float | None = number(
        Text("Travel speed"),
        help=Text("How fast the goods move. With a variator, the fastest speed."),
        unit="m/s",
        low=0.001,
        high=20,
        example=0.4,
        default=None,
        symbol="v",
        when=_DRUM,
    )
    drum_diameter_mm: float | None = number(
        Text("Drum diameter"),
        help=Text("Of the driving drum or sprocket, out to the belt or the outermost layer of rope."),
        unit="mm",
        low=10,
        high=5000,
        example=250,
        default=None,
        symbol="D",
        when=_DRUM,
    )
    friction: float = number(
        Text("Friction coefficient"),
        help=Text("About 0.3 for a belt that slides on steel, and 0.05 for one on rollers."),
        low=0.005,
        high=1.5,
        example=0.3,
        default=0.3,
        symbol="μ",
        when=_CONVEYOR,
    )
    incline_deg: float = number(
        Text("Incline"),
        help=Text("Uphill is positive, downhill negative."),
        unit="°",
        low=-90,
        high=90,
        example=10,
        default=0.0,
        symbol="θ",
        when=_CONVEYOR,
    )
    final_drive: str = choice(
        Text("From gear unit to load"),
        help=Text("A chain or belt takes part of the ratio, and often allows a smaller gear unit."),
        options={"direct": Text("Direct, by a coupling"), "chain": Text("Roller chain"), "belt": Text("V-belts")},
        default="direct",
    )
    centre_distance_mm: float | None = number(
        Text("Centre distance"),
        help=Text("From shaft to shaft. It is corrected to suit the chain or belt; leave it empty for a proposal."),
        unit="mm",
        low=50,
        high=10_000,
        example=600,
        default=None,
        symbol="A",
        when=_CHAIN_OR_BELT,
    )


@dataclass(frozen=True, kw_only=True)
class TrainInputs(ServiceInputs, _Machine):
    reversing: bool = flag(
        Text("The drive reverses"),
        help=Text("A chain or belt then needs a tensioner on each strand, except on a hoist."),
        group=DUTY,
    )
    speed_tolerance_pct: float = same_as(
        GearmotorInputs,
        "speed_tolerance_pct",
        help=Text("How far the load's speed may be from the wanted one."),
        group=DUTY,
    )
    strands: int | None = same_as(
        ChainInputs,
        "strands",
        help=Text("1 for a simplex chain, 2 for duplex, 3 for triplex. Empty means the fewest that work."),
        group=_FINAL_DRIVE,
        when=_CHAIN,
    )
    section: str = same_as(
        BeltInputs,
        "section",
        default="SPA",
        help=Text("The belts' power rating is not in the data: choose section and number from their maker's tables."),
        group=_FINAL_DRIVE,
        when=_BELT,
    )
    belts: int = same_as(BeltInputs, "belts", default=2, high=8, group=_FINAL_DRIVE, when=_BELT)
    load_distance_mm: float | None = same_as(
        GearmotorInputs,
        "load_distance_mm",
        label=Text("Driving wheel's distance from the shaft's shoulder"),
        **_ON_THE_TENSIONER,
    )
    rotation: str = same_as(
        ChainInputs,
        "rotation",
        help=Text(
            "Seen with the driver on the left, and on a hoist as it lifts. Clockwise leaves the upper strand slack."
        ),
        **_ON_THE_TENSIONER,
    )
    arm_turn_deg: float = same_as(ChainInputs, "arm_turn_deg", **_ON_THE_TENSIONER)
    outer_face: bool = same_as(ChainInputs, "outer_face", **_ON_THE_TENSIONER)
    variator: bool = flag(
        Text("Add a belt variator"), help=Text("A handwheel then sets the speed while it runs."), group=_VARIATOR
    )
    slowest_speed_pct: float = number(
        Text("Slowest speed, as a share of the fastest"),
        help=Text("The load's torque is taken to be the same at every speed."),
        unit="%",
        low=5,
        high=100,
        example=40,
        default=50,
        group=_VARIATOR,
        when=_WITH_VARIATOR,
    )
    hub_diameter_mm: float | None = same_as(
        JointInputs,
        "diameter_mm",
        default=None,
        label=Text("Diameter of the driven shaft"),
        help=Text("Give it to hold the driven hub with tolerance rings. Leave it empty for a key."),
        example=70,
        symbol="",
        group=_HUB,
    )
    hub_length_mm: float | None = same_as(JointInputs, "hub_length_mm", example=150, symbol="", group=_HUB)
    poles: int | None = same_as(GearmotorInputs, "poles")
    motor_type: str | None = same_as(
        GearmotorInputs,
        "motor_type",
        default=None,
        help=Text("Left empty it is three-phase, with a brake where the load can drive the motor."),
        group=MOTOR,
    )
    ambient_c: float = same_as(GearmotorInputs, "ambient_c", help=Text("The air around the drive."), group=SURROUNDINGS)
    shape: str = same_as(GearmotorInputs, "shape", group=BUILD)
    mounting_position: str | None = same_as(GearmotorInputs, "mounting_position")
    options: tuple[str, ...] = same_as(GearmotorInputs, "options")
    chain_efficiency: float = _efficiency(Text("Efficiency of the chain"), 0.97, _CHAIN)
    belt_efficiency: float = _efficiency(Text("Efficiency of the belts"), 0.95, _BELT)
    variator_efficiency: float = _efficiency(Text("Efficiency of the variator"), 0.9, _WITH_VARIATOR)
    chain_service_factor: float = same_as(
        ChainInputs, "service_factor", label=Text("Service factor of the chain"), group=_ASSUMPTIONS, when=_CHAIN
    )
    chain_safety_factor: float = same_as(ChainInputs, "safety_factor", group=_ASSUMPTIONS, when=_CHAIN)
    belt_service_factor: float = same_as(
        BeltInputs, "service_factor", label=Text("Service factor of the belts"), group=_ASSUMPTIONS, when=_BELT
    )
    ring_safety_factor: float | None = same_as(
        JointInputs, "safety_factor", label=Text("Safety factor of the tolerance rings"), group=_ASSUMPTIONS
    )
