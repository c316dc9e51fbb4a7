"""The inputs of the chain tensioner."""

from dataclasses import dataclass

from calculations.inputs import choice, integer, number, same_as
from calculations.tensioners.inputs import DUTY, ELEMENT_TYPES, LAYOUT, ElementInputs, MotorInputs, TensionerInputs
from calculations.tensioners.roller_chains import SAFETY_FACTOR, SERVICE_FACTOR, chains_by_name
from calculations.text import Text

_CHAIN = Text("Chain and sprocket")


@dataclass(frozen=True, kw_only=True)
class _ChainDrive(MotorInputs):
    pitch_diameter_mm: float | None = number(
        Text("Pitch diameter of the driver"),
        help=Text("Across the chain's pins on the driving sprocket. Or count its teeth, under Chain and sprocket."),
        unit="mm",
        low=10,
        high=3000,
        example=150,
        default=None,
        symbol="Dp",
    )
    centre_distance_mm: float = number(
        Text("Centre distance"),
        help=Text("From shaft to shaft."),
        unit="mm",
        low=20,
        high=50_000,
        example=2000,
        symbol="A",
    )
    teeth: int | None = integer(
        Text("Teeth of the driver"),
        help=Text("Instead of the pitch diameter."),
        low=5,
        high=200,
        example=19,
        default=None,
        symbol="z",
        group=_CHAIN,
    )
    chain: str | None = choice(
        Text("Chain that you have"),
        help=Text("Leave it empty to get the smallest ISO 606 chain that holds."),
        options=lambda catalog: {name: name for name in chains_by_name(catalog)},
        default=None,
        group=_CHAIN,
    )
    strands: int | None = integer(
        Text("Strands"),
        help=Text("1 for a simplex chain, 2 for duplex, 3 for triplex. Empty means that of your chain, or else 1."),
        low=1,
        high=3,
        example=1,
        default=None,
        group=_CHAIN,
    )
    service_factor: float = number(
        Text("Service factor"),
        help=Text("How many times the running torque the drive sees as it starts. If unsure, leave it."),
        low=1,
        high=10,
        example=SERVICE_FACTOR,
        default=SERVICE_FACTOR,
        symbol="fs",
        group=DUTY,
    )
    safety_factor: float = number(
        Text("Safety factor of the chain"),
        help=Text("How many times the starting pull the chain must bear before it breaks. If unsure, leave it."),
        low=1,
        high=50,
        example=SAFETY_FACTOR,
        default=SAFETY_FACTOR,
        symbol="S",
        group=DUTY,
    )
    driven_teeth: int | None = integer(
        Text("Teeth of the driven sprocket"),
        help=Text("For a true drawing and the pivot's position."),
        low=5,
        high=500,
        example=38,
        default=None,
        group=LAYOUT,
    )
    driven_diameter_mm: float | None = number(
        Text("Pitch diameter of the driven sprocket"),
        help=Text("Instead of its teeth."),
        unit="mm",
        low=10,
        high=10_000,
        example=300,
        default=None,
        symbol="D2",
        group=LAYOUT,
    )


@dataclass(frozen=True, kw_only=True)
class ChainInputs(TensionerInputs, _ChainDrive):
    element_type: str = same_as(
        ElementInputs,
        "element_type",
        options={**ELEMENT_TYPES, "CEB": Text("Double arm for very long chains (CEB + V)")},
    )
