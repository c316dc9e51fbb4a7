"""What the bearing-seat selector asks, and the bearing that the answers describe."""

import re
from dataclasses import dataclass, replace

from calculations.inputs import choice, flag, number, same_as, text
from calculations.problems import InputError
from calculations.rings.conditions import RADIAL_LOAD, Conditions
from calculations.rings.joint_inputs import JointInputs
from calculations.rings.seats import size_key
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.rings import Ring

# Seals, shields and clearance follow the number, and do not change the size.
_NUMBER = re.compile(r"(\d{3,5})(?:[\s./-].*|[A-Z].*)?", re.ASCII | re.IGNORECASE)
_SEAL_COUNT = re.compile(r"(?<=\d{3})2(?=RS|RZ|Z)", re.ASCII | re.IGNORECASE)
_SEAT = Text("Seat and load")


@dataclass(frozen=True, kw_only=True)
class _BearingFields:
    bearing: str | None = text(
        Text("Bearing number"),
        help=Text("Small ball bearings have a ring of their own. For any other, give the diameter and width."),
        example="6203",
        default=None,
    )
    diameter_mm: float | None = number(
        Text("Bearing diameter"),
        help=Text("The outside diameter; or the bore, if the ring is to sit on the shaft."),
        unit="mm",
        low=1,
        high=1000,
        example=47,
        default=None,
        symbol="D",
    )
    width_mm: float | None = number(
        Text("Bearing width"),
        help=Text("The ring may not be wider than the bearing."),
        unit="mm",
        low=1,
        high=500,
        example=14,
        default=None,
    )
    radial_load_n: float | None = number(
        RADIAL_LOAD,
        help=Text("The greatest force across the shaft on this bearing."),
        unit="N",
        low=0,
        high=10_000_000,
        example=500,
        default=None,
        symbol="Fr",
    )
    seat: str = choice(
        Text("Where the ring sits"),
        help=Text("Around the bearing is usual."),
        options={"housing": Text("In the housing, around the bearing"), "shaft": Text("On the shaft, in the bearing")},
        default="housing",
        group=_SEAT,
    )
    light_alloy: bool = flag(
        Text("The housing is of light alloy"),
        help=Text("Puts ANS rings first: their slanted edge keeps them from creeping sideways."),
        group=_SEAT,
    )
    varying_load: bool = same_as(JointInputs, "varying_load", group=_SEAT)


@dataclass(frozen=True, kw_only=True)
class BearingInputs(Conditions, _BearingFields):
    pass


@per_catalog
def _rings_by_bearing(catalog: Catalog) -> dict[str, Ring]:
    return {bearing: ring for ring in catalog.rings for bearing in ring.bearings}


def ring_for_bearing(typed: str, catalog: Catalog) -> Ring | None:
    """The ANL ring of a bearing. `6203-2RS`, `62032RS` and `6203 C3` are all a 6203."""
    known = _rings_by_bearing(catalog)
    matches = (_NUMBER.fullmatch(spelling) for spelling in (typed, _SEAL_COUNT.sub("-2", typed)))
    return next((known[match[1]] for match in matches if match and match[1] in known), None)


def completed(inputs: BearingInputs, catalog: Catalog) -> BearingInputs:
    """With the size of a bearing that the catalogue knows by its number."""
    inputs.refuse_low_peak()
    ring = ring_for_bearing(inputs.bearing or "", catalog)
    if ring is None or inputs.seat == "shaft":
        if inputs.diameter_mm is None:
            raise _no_diameter(inputs, catalog)
        return inputs
    for name, given_mm, known_mm in (
        ("diameter_mm", inputs.diameter_mm, ring.diameter_mm),
        ("width_mm", inputs.width_mm, ring.width_mm),
    ):
        if given_mm and size_key(given_mm) != size_key(known_mm):
            message = Text(
                "Bearing {bearing} is {diameter} outside and {width} wide. Give its number or its size.",
                bearing=inputs.bearing or "",
                diameter=Amount(ring.diameter_mm, "mm"),
                width=Amount(ring.width_mm, "mm"),
            )
            raise InputError.at("bearing", name, message=message)
    return replace(inputs, diameter_mm=ring.diameter_mm, width_mm=ring.width_mm)


def _no_diameter(inputs: BearingInputs, catalog: Catalog) -> InputError:
    if inputs.seat == "shaft":
        return InputError.at("diameter_mm", message=Text("Give the bearing's bore."), code="required")
    if inputs.bearing is None:
        message = Text("Give the bearing's number, or its outside diameter.")
        return InputError.at("bearing", "diameter_mm", message=message, code="required")
    known = sorted(_rings_by_bearing(catalog), key=lambda bearing: (len(bearing), bearing))
    message = Text(
        "Give this bearing's outside diameter and width. Only these are known by number: {bearings}.",
        bearings=tuple(known),
    )
    return InputError.at("diameter_mm", message=message, code="required")
