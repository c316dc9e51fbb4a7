"""The arm on its drive, preloaded for the place where its idler is, and whether there is room for it."""

import math

from calculations.checks import OUR_RULE, Check, Outcome, holds
from calculations.geometry.arm import Arm, Clash, Mounting, mount, propose
from calculations.geometry.idler import Route
from calculations.tensioners.duty import Duty, Idler
from calculations.tensioners.springs import PERMANENT_SET_DEG, Curve, Hole, Spring, dimension_mm, preload_deg
from calculations.text import Text

_ROOM = Text("Room for the tensioner")
_CLEAR = Check(
    "tensioner_room",
    _ROOM,
    Outcome.PASS,
    Text("The arm and its swing clear the wheels and the other strand."),
    OUR_RULE,
)
_NO_PLACE = Text(
    "Collision: no place was found for this idler between the wheels. Lengthen the centres, or confirm a layout of "
    "your own."
)
_CLASHES = {
    Clash.BODY_ON_A_WHEEL: Text(
        "Collision: the element's body overlaps a wheel. Turn the arm, lengthen the centres, or confirm that the two "
        "lie in different planes."
    ),
    Clash.BODY_ON_THE_OTHER_STRAND: Text(
        "Collision: the element's body reaches the other strand or its tensioner. Turn the arm, or confirm that the "
        "two lie in different planes."
    ),
    Clash.SWING_CUT_SHORT: Text(
        "Collision: the idler meets a wheel or the other strand before the arm has swung out. Lengthen the centres, or "
        "confirm that a stop holds the arm short of it."
    ),
}


def arm_of(duty: Duty, spring: Spring, hole: Hole, idler: Idler) -> Arm | None:
    """Not yet preloaded. None where a dimension is not printed, as the angle between the halves of arm V is not."""
    side_mm = dimension_mm(spring.element, "E")
    if spring.double_arm or not side_mm or idler.radius_mm is None:
        return None
    body_radius_mm = side_mm / math.sqrt(2)  # the housing is square, and is turned to preload it
    return Arm(hole.length_mm, body_radius_mm, 0, duty.inputs.arm_turn_deg)


def mounting_of(duty: Duty, arm: Arm, force: Curve, idler: Idler, given: Route | None) -> Mounting | None:
    """A place is proposed only if it needs no more force than the element was sized for."""

    def preloaded(needed_n: float | None) -> Arm:
        return arm._replace(swing_deg=preload_deg(force, needed_n) - PERMANENT_SET_DEG)

    def preloaded_on(route: Route) -> Arm | None:
        needed_n = duty.needed_on(route)
        return preloaded(needed_n) if holds(needed_n or 0, duty.force_n or 0) else None

    if given:
        return mount(given, preloaded(duty.needed_on(given)))
    if duty.drive is None or idler.radius_mm is None:
        return None
    return propose(duty.drive, idler.radius_mm, idler.sides[0] == "outside", arm, duty.bend_deg, preloaded_on)


def collisions(mounting: Mounting | None) -> list[Text]:
    return [_CLASHES[clash] for clash in mounting.clashes if clash in _CLASHES] if mounting else [_NO_PLACE]


def room_check(mounting: Mounting | None) -> Check:
    """Open rather than failed: the layout is a side view, and the fitter may find room where it shows none."""
    found = collisions(mounting)
    return _CLEAR._replace(result=Outcome.UNKNOWN, message=found[0]) if found else _CLEAR
