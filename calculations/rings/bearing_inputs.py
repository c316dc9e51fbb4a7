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

# These leave the size as it is. Others may not: a 6203/42 is larger, and a 6200 W14 wider.
_SEALS = r"(?:2-?)?(?:ZZ|ZR?|RS[1HLR]?|RZ|[BH]RS|NSE)|DDU?|DU|VV?|LL?[BHU]|EE"
_CAGES = r"M[AB]?|[JY]|TN[9H]?|TV[HP]"
_CLEARANCES = r"C[2-5MN]"
_NUMBER = re.compile(
    rf"(\d{{3,5}})(?:[\s./-]{{0,3}}(?:{_SEALS}|{_CAGES}|{_CLEARANCES})){{0,4}}", re.ASCII | re.IGNORECASE
)
# The last two digits of a longer number are a fifth of the bore, but for these.
_SMALL_BORES_MM = {"00": 10, "01": 12, "02": 15, "03": 17}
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
    return _rings_by_bearing(catalog).get(_known_number(typed, catalog))


def _known_number(typed: str, catalog: Catalog) -> str:
    """`6203-2RS`, `62032RS` and `6203 C3` are all a 6203. Empty for a bearing that has no ANL ring."""
    known = _rings_by_bearing(catalog)
    matches = (_NUMBER.fullmatch(spelling) for spelling in (typed, _SEAL_COUNT.sub("-2", typed)))
    return next((match[1] for match in matches if match and match[1] in known), "")


def _bore_mm(number: str) -> float:
    return float(number[-1] if len(number) == 3 else _SMALL_BORES_MM.get(number[-2:], 5 * int(number[-2:])))


def completed(inputs: BearingInputs, catalog: Catalog) -> BearingInputs:
    """With the size of a bearing that the catalogue knows by its number."""
    inputs.refuse_low_peak()
    if not (number := _known_number(inputs.bearing or "", catalog)):
        if inputs.diameter_mm is None:
            raise _no_diameter(inputs, catalog)
        return inputs
    ring, bore_mm = _rings_by_bearing(catalog)[number], _bore_mm(number)
    seat_mm = bore_mm if inputs.seat == "shaft" else ring.diameter_mm
    for name, given_mm, known_mm in (
        ("diameter_mm", inputs.diameter_mm, seat_mm),
        ("width_mm", inputs.width_mm, ring.width_mm),
    ):
        if given_mm and size_key(given_mm) != size_key(known_mm):
            message = Text(
                "Bearing {bearing} is {diameter} outside and {width} wide. A ring on the shaft goes by its bore, "
                "{bore}. Give its number or its size.",
                bearing=inputs.bearing or "",
                diameter=Amount(ring.diameter_mm, "mm"),
                width=Amount(ring.width_mm, "mm"),
                bore=Amount(bore_mm, "mm"),
            )
            raise InputError.at("bearing", name, message=message)
    return replace(inputs, diameter_mm=seat_mm, width_mm=ring.width_mm)


def _no_diameter(inputs: BearingInputs, catalog: Catalog) -> InputError:
    if inputs.seat == "shaft":
        return InputError.at("diameter_mm", message=Text("Give the bearing's bore."), code="required")
    if inputs.bearing is None:
        message = Text("Give the bearing's number, or its outside diameter.")
        return InputError.at("bearing", "diameter_mm", message=message, code="required")
    known = sorted(_rings_by_bearing(catalog), key=lambda bearing: (len(bearing), bearing))
    message = Text(
        "Give this bearing's outside diameter and width. Only these are known by number, "
        "plain or with a usual suffix for seals, cage or clearance: {bearings}.",
        bearings=tuple(known),
    )
    return InputError.at("diameter_mm", message=message, code="required")
