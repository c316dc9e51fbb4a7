"""The inputs of the belt tensioner."""

from dataclasses import dataclass

from calculations.inputs import choice, integer, number, same_as
from calculations.tensioners.chain_inputs import ChainInputs
from calculations.tensioners.inputs import LAYOUT, MotorInputs, TensionerInputs
from calculations.text import Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.standards import VBeltSection

WRAP_DEG = 180.0
STRAND_HALF_ANGLE_DEG = 64.5

_BELT = Text("Belt")
_GRIP = Text("Grip on the pulley")
_V_BELT = ("belt_type", ("v",))
_FRICTION_BELT = ("belt_type", ("v", "flat", "round"))


@per_catalog
def sections_by_name(catalog: Catalog) -> dict[str, VBeltSection]:
    sections = sorted(catalog.v_belt_sections, key=lambda section: (section.family != "wedge", section.top_width_mm))
    return {section.section: section for section in sections}


@dataclass(frozen=True, kw_only=True)
class _BeltDrive(MotorInputs):
    pitch_diameter_mm: float = number(
        Text("Pitch diameter of the driver"),
        help=Text("Of the driving pulley, where the belt runs."),
        unit="mm",
        low=10,
        high=3000,
        example=100,
        symbol="Dp",
    )
    belt_type: str = choice(
        Text("Type of belt"),
        help=Text("By its cross-section."),
        options={"v": Text("V-belt"), "flat": Text("Flat"), "round": Text("Round"), "toothed": Text("Toothed")},
        default="v",
    )
    section: str | None = choice(
        Text("Section"),
        help=Text("Printed on the belt's back. For another profile, leave it empty and enter the width under Belt."),
        options=lambda catalog: {name: name for name in sections_by_name(catalog)},
        default=None,
        when=_V_BELT,
    )
    belts: int = integer(
        Text("Number of belts"),
        help=Text("Side by side on the pulley."),
        low=1,
        high=20,
        example=1,
        default=1,
        group=_BELT,
    )
    belt_width_mm: float | None = number(
        Text("Width of the belt"),
        help=Text("Of one belt, if there are several. Not needed for a V-belt whose section is given."),
        unit="mm",
        low=1,
        high=2000,
        example=30,
        default=None,
        group=_BELT,
    )
    belt_mass_kg_m: float | None = number(
        Text("Mass of the belt"),
        help=Text("Of one belt, for each unit of length. With the centre distance it gives the force."),
        unit="kg/m",
        low=0.001,
        high=50,
        example=0.17,
        default=None,
        group=_BELT,
        when=("belt_type", ("toothed",)),
    )
    service_factor: float = same_as(ChainInputs, "service_factor", default=2.5, example=2.5, low=2, high=5)
    wrap_angle_deg: float | None = number(
        Text("Wrap angle"),
        help=Text("On the pulley with less wrap. Empty, it comes from the layout, or else is half a turn."),
        unit="°",
        low=30,
        high=330,
        example=197,
        default=None,
        symbol="α",
        group=_GRIP,
        when=_FRICTION_BELT,
    )
    friction: float = number(
        Text("Friction coefficient"),
        help=Text("Between belt and pulley. Lower it where they get oily."),
        low=0.05,
        high=1,
        example=0.2,
        default=0.2,
        symbol="μ",
        group=_GRIP,
        when=_FRICTION_BELT,
    )
    groove_half_angle_deg: float = number(
        Text("Half the groove's angle"),
        help=Text("The wedge that multiplies a V-belt's grip. If unsure, leave it."),
        unit="°",
        low=10,
        high=45,
        example=17,
        default=17.0,
        symbol="φ",
        group=_GRIP,
        when=_V_BELT,
    )
    strand_half_angle_deg: float | None = number(
        Text("Half the angle between the strands"),
        help=Text("At the idler. Empty, it comes from the idler's position, or else from the catalogue's example."),
        unit="°",
        low=5,
        high=89,
        example=STRAND_HALF_ANGLE_DEG,
        default=None,
        symbol="γ",
        group=_GRIP,
        when=_FRICTION_BELT,
    )
    driven_diameter_mm: float | None = number(
        Text("Pitch diameter of the driven pulley"),
        help=Text("With the centre distance it gives the wrap, the belt's length and a true drawing."),
        unit="mm",
        low=10,
        high=10_000,
        example=250,
        default=None,
        symbol="D2",
        group=LAYOUT,
    )
    centre_distance_mm: float | None = same_as(
        ChainInputs, "centre_distance_mm", default=None, example=600, group=LAYOUT
    )


@dataclass(frozen=True, kw_only=True)
class BeltInputs(TensionerInputs, _BeltDrive):
    pass
