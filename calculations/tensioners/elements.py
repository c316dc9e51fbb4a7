"""The element that a need calls for, and what is checked and said of it whatever it presses on."""

from calculations.checks import OUR_RULE, Check, Outcome, holds, range_check, rating_check
from calculations.parts import accessory_part, element_part
from calculations.result import Figure, Part
from calculations.tensioners.inputs import ElementInputs
from calculations.tensioners.springs import (
    LEAST_PRELOAD_DEG,
    PERMANENT_SET_DEG,
    Curve,
    Hole,
    Spring,
    accessories_for,
    as_set_deg,
    preload_deg,
    springs_by_series,
    usable,
)
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.tensioners import Element

HOT_RANGE_MAX_C = 300.0

NEXT_SIZE_UP = Text("Next size up")
FORCE = Text("Force of the element")
PRELOAD_FORCE = Text("Force at that preload")
SIZE = Text("Element size")
TRAVEL = Text("Travel at that preload")
_ARM = Text("Arm")
_ARM_LENGTH = Text("Length of the arm")
_HALF_FORCE = Text("With the load on the outer face of the arm, the force is halved. Keep the overhang short.")
_SLOTTED = Text("Sized at the outer end of the slot. Moving the load towards the pivot raises the force.")
_PRELOAD = Text("Preload angle")
_TEMPERATURE = Text("Temperature of the element")
_TIGHTENING = Text("Tightening torque of the fixing screw")
_NOT_PRINTED = Text("Not printed")
_OTHER_RANGE = Text("No figure is printed for this range. The standard element of this size would do.")
_HOLDS = Text("Enough, even after the rubber has taken its permanent set.")
_NO_DEMAND = Text("The force needed is not known, so the element's size is not proven.")

_SPECIAL_BUILDS = {
    "corrosive": Text("Nickel-plated element, made on request"),
    "stainless": Text("Stainless steel element, made on request"),
    "plastic": Text("Plastic element, made on request"),
    "hot": Text("High-temperature element, made on request"),
}
# Plating leaves the spring as it is. These are other designs, with ratings of their own that are not printed.
_OTHER_RANGES = ("stainless", "plastic", "hot")


def springs_for(series: str, inputs: ElementInputs, catalog: Catalog) -> list[Spring]:
    if inputs.preload_screw:
        series += "P"
    elif series == "RE" and inputs.environment == "corrosive":
        series = "REG"
    return springs_by_series(catalog).get(series, [])


def is_special(element: Element, inputs: ElementInputs) -> bool:
    return inputs.environment != "normal" and not (
        inputs.environment == "corrosive" and "nickel_plated" in element.traits
    )


def part_for(element: Element, inputs: ElementInputs, quantity: int) -> Part:
    if is_special(element, inputs):
        return Part("", f"{element.designation} special", _SPECIAL_BUILDS[inputs.environment], quantity)
    return element_part(element, quantity)


def request_points(element: Element, inputs: ElementInputs) -> list[Text]:
    if not is_special(element, inputs):
        return []
    return [
        Text(
            "This build is made on request and has no code. It is sized like {element}: the maker must confirm it.",
            element=element.designation,
        )
    ]


def accessory_parts(element: Element, inputs: ElementInputs, catalog: Catalog, quantity: int) -> list[Part]:
    if inputs.environment in _OTHER_RANGES:
        return []
    parts = _accessory_parts(catalog)[element.designation]
    return parts if quantity == 1 else [part._replace(quantity=quantity) for part in parts]


@per_catalog
def _accessory_parts(catalog: Catalog) -> dict[str, list[Part]]:
    """Arm V is left out: where it is used, it is one of the candidate's own parts."""
    return {
        element.designation: [accessory_part(each) for each in accessories_for(element, catalog) if each.series != "V"]
        for element in catalog.elements
    }


def face_share(inputs: ElementInputs) -> float:
    return 0.5 if inputs.outer_face else 1


def hole_for(
    spring: Spring, needed_n: float | None, most_deg: float, inputs: ElementInputs
) -> tuple[Hole | None, Curve | None]:
    """Arm A, or the shorter arm J if it takes that; and the force there, as the load is mounted."""
    hole = force = None
    for hole in spring.holes:
        force = hole.force.times(face_share(inputs))
        if needed_n is None or holds(needed_n, usable(force, most_deg)):
            break
    return hole, force


def notes_on(element: Element, inputs: ElementInputs) -> list[Text]:
    slotted = "slotted_lever" in element.traits and element.force_a_n
    return [*([_HALF_FORCE] if inputs.outer_face else []), *([_SLOTTED] if slotted else [])]


def strength_check(
    key: str, label: Text, needed: float | None, unit: str, curve: Curve | None, most_deg: float, inputs: ElementInputs
) -> Check:
    """Ours, because the catalogue rates at 30 degrees and keeps nothing back for the rubber's set."""
    if curve is None:
        return rating_check(key, label, needed or 0, None, unit, OUR_RULE)._replace(required=needed)
    available = usable(curve, most_deg)
    if needed is None:
        return Check(key, label, Outcome.UNKNOWN, _NO_DEMAND, OUR_RULE, None, available, unit)
    check = rating_check(key, label, needed, available, unit, OUR_RULE, lower_bound=curve.lower_bound)
    if check.result is Outcome.PASS and inputs.environment in _OTHER_RANGES:
        return Check(key, label, Outcome.UNKNOWN, _OTHER_RANGE, OUR_RULE, needed, None, unit)
    return check._replace(message=_HOLDS) if check.result is Outcome.PASS and not curve.lower_bound else check


def temperature_check(element: Element, inputs: ElementInputs) -> Check:
    highest_c = HOT_RANGE_MAX_C if inputs.environment == "hot" else element.temp_max_c
    check = range_check(
        "element_temperature", _TEMPERATURE, inputs.temperature_c, element.temp_min_c, highest_c, "°C", element.source
    )
    if check.result is Outcome.PASS and inputs.environment in ("stainless", "plastic"):
        return check._replace(result=Outcome.UNKNOWN, message=_OTHER_RANGE, available=None)
    return check


def temperature_advice(check: Check, inputs: ElementInputs) -> Text:
    """For a failed `temperature_check`."""
    limit = Amount(check.available or 0, "°C")
    if limit.value < inputs.temperature_c <= HOT_RANGE_MAX_C:
        return Text(
            "The standard element stops at {limit}. Set the surroundings to very hot for the range up to {most}, "
            "which is made on request.",
            limit=limit,
            most=Amount(HOT_RANGE_MAX_C, "°C"),
        )
    return Text("No element works beyond {limit}. Shield it, or mount it where it is milder.", limit=limit)


def preload_figure(curve: Curve, needed: float | None) -> tuple[float, Figure]:
    if needed is None:
        formula = Text("The least preload, as the force needed is not known")
        return LEAST_PRELOAD_DEG, Figure("preload_deg", _PRELOAD, LEAST_PRELOAD_DEG, "°", formula, 1)
    angle_deg = preload_deg(curve, needed)
    formula = Formula(
        "max({least}°; {angle} + {set}°)",
        least=LEAST_PRELOAD_DEG,
        angle=Amount(curve.angle_for(needed), "°", 1),
        set=PERMANENT_SET_DEG,
    )
    return angle_deg, Figure("preload_deg", _PRELOAD, angle_deg, "°", formula, 1)


def arm_figures(hole: Hole | None) -> list[Figure]:
    return [Figure("arm", _ARM, hole.name), Figure("arm_length_mm", _ARM_LENGTH, hole.length_mm, "mm")] if hole else []


def preloaded_figures(hole: Hole, force: Curve, angle_deg: float) -> list[Figure]:
    return [
        Figure("preload_force_n", PRELOAD_FORCE, force.at(angle_deg), "N"),
        Figure("travel_mm", TRAVEL, hole.travel.at(angle_deg), "mm", decimals=0),
    ]


def hole_instruction(hole: Hole) -> Text:
    return Text(
        "Use hole {arm} of the arm, {length} from the pivot.", arm=hole.name, length=Amount(hole.length_mm, "mm")
    )


def tightening_nm(element: Element, inputs: ElementInputs) -> float | None:
    return None if inputs.environment in _OTHER_RANGES else element.tightening_torque_nm


def tightening_figure(torque_nm: float | None) -> Figure:
    if torque_nm is None:
        return Figure("tightening_torque_nm", _TIGHTENING, "unknown", shown_as=_NOT_PRINTED)
    return Figure("tightening_torque_nm", _TIGHTENING, torque_nm, "Nm")


def preload_instruction(angle_deg: float, torque_nm: float | None) -> Text:
    angle = Amount(as_set_deg(angle_deg), "°")
    if torque_nm is None:
        return Text(
            "Turn the element's body to a preload of {angle} and tighten the fixing screw. Its tightening torque is "
            "not printed for this type: ask the maker.",
            angle=angle,
        )
    return Text(
        "Turn the element's body to a preload of {angle} and tighten the fixing screw to {torque}.",
        angle=angle,
        torque=Amount(torque_nm, "Nm"),
    )
