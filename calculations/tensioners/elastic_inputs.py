"""The inputs of an element that serves as a plain spring."""

from dataclasses import dataclass

from calculations.inputs import choice, integer, number, same_as
from calculations.tensioners.inputs import DUTY, ELEMENT_TYPES, ElementInputs
from calculations.text import Text

BASE_TYPES = {
    "CEA": Text("Base element for your own lever (CEA)"),
    "CEB": Text("Base element for your own lever (CEB)"),
    "CET": Text("Base element for your own lever (CET)"),
    "CEP": Text("Base element for your own lever (CEP)"),
}


@dataclass(frozen=True, kw_only=True)
class _SpringLoad:
    use: str = choice(
        Text("Use"),
        help=Text("What the element presses on. Scrapers have elements of their own as well."),
        options={
            "pressure_roller": Text("Pressure roller"),
            "scraper": Text("Belt scraper"),
            "guide": Text("Guide or other spring"),
        },
        default="pressure_roller",
    )
    force_n: float | None = number(
        Text("Force"),
        help=Text("That the roller, blade or guide must press with, square to the lever."),
        unit="N",
        low=0.1,
        high=100_000,
        example=200,
        default=None,
        symbol="F",
    )
    lever_length_mm: float | None = number(
        Text("Length of the lever"),
        help=Text("From the pivot to where the force acts. Leave it empty to use the element's own arm."),
        unit="mm",
        low=10,
        high=3000,
        example=150,
        default=None,
        symbol="L",
    )
    elements: int = integer(
        Text("Elements that share the load"),
        help=Text("Usually 2 for a blade or a long roller: one at each end."),
        low=1,
        high=20,
        example=1,
        default=1,
    )
    torque_nm: float | None = number(
        Text("Torque"),
        help=Text("About the pivot. Instead of the force."),
        unit="Nm",
        low=0.01,
        high=50_000,
        example=30,
        default=None,
        symbol="M",
        group=DUTY,
    )


@dataclass(frozen=True, kw_only=True)
class ElasticInputs(ElementInputs, _SpringLoad):
    element_type: str = same_as(
        ElementInputs,
        "element_type",
        default="any",
        help=Text("Leave it open to compare the types."),
        options={"any": Text("Any"), **ELEMENT_TYPES, **BASE_TYPES},
    )
