"""The arm that carries the idler: where its pivot goes, what it takes up, and what it would run into."""

import cmath
import math
from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from calculations.geometry.idler import Drive, Fault, Route, route_over, route_with_bend
from calculations.geometry.loop import Wheel

_CLEARANCE_MM = 5.0
_TURN_STEP_DEG = 5
_BEND_SHARES = (1, 0.8, 0.6, 0.45, 0.3, 0.15)
_SWING_HALVINGS = 8


class Arm(NamedTuple):
    length_mm: float
    body_radius_mm: float  # of the spring's housing, round the pivot
    swing_deg: float  # how far the spring can turn it into the belt
    turn_deg: float = 0  # away from square to the resultant; positive moves the pivot away from the belt


class Clash(Enum):
    BODY_ON_A_WHEEL = auto()
    BODY_ON_ITS_STRAND = auto()
    BODY_ON_THE_OTHER_STRAND = auto()
    SWING_CUT_SHORT = auto()


class Mounting(NamedTuple):
    route: Route
    arm: Arm
    body: Wheel
    at_full_swing: Route | Fault
    clashes: tuple[Clash, ...]

    @property
    def collides(self) -> bool:
        """The body may lie beside the belt's plane, so a strand that crosses it is only a doubt."""
        return any(clash is not Clash.BODY_ON_ITS_STRAND for clash in self.clashes)

    @property
    def swung(self) -> Route:
        """With the arm as far through its swing as it can go."""
        if isinstance(self.at_full_swing, Route):
            return self.at_full_swing
        reached, free_deg, blocked_deg = self.route, 0.0, self.arm.swing_deg
        for _ in range(_SWING_HALVINGS):
            middle_deg = (free_deg + blocked_deg) / 2
            if isinstance(tried := _swung(self.route, self.body, middle_deg), Route):
                reached, free_deg = tried, middle_deg
            else:
                blocked_deg = middle_deg
        return reached

    @property
    def take_up_mm(self) -> float:
        return max(0.0, self.swung.loop.length_mm - self.route.loop.length_mm)


def mount(route: Route, arm: Arm) -> Mounting:
    body = _body(route, arm)
    clashes = _body_clashes(route, body)
    if isinstance(at_full_swing := _swung(route, body, arm.swing_deg), Fault):
        clashes += (Clash.SWING_CUT_SHORT,)
    return Mounting(route, arm, body, at_full_swing, clashes)


def propose(
    drive: Drive, radius_mm: float, outside: bool, arm: Arm, bend_deg: float, arm_on: Callable[[Route], Arm | None]
) -> Mounting | None:
    """As close to the driver as the pivot allows, with a gentler bend where `bend_deg` has no room or does not suit.

    `arm_on` gives the arm with the swing that a route calls for, or None if that route does not suit.
    """
    cramped = None
    for share in _BEND_SHARES:
        lead_mm = _least_lead_mm(drive, radius_mm, outside, arm, bend_deg * share)
        route = route_with_bend(drive, radius_mm, outside, bend_deg * share, lead_mm)
        if isinstance(route, Fault) or not (preloaded := arm_on(route)):
            continue
        mounting = mount(route, preloaded)
        if not mounting.collides:
            return mounting
        if cramped is None or len(mounting.clashes) < len(cramped.clashes):
            cramped = mounting
    return cramped


def turned_clear(mounting: Mounting, most_deg: int) -> Mounting | None:
    """The same idler, on an arm that is turned just far enough for its body to clear everything."""
    route, arm = mounting.route, mounting.arm
    spare = (route.idler.radius_mm - arm.body_radius_mm - _CLEARANCE_MM) / arm.length_mm
    off_strand_deg = 90 - route.strand_half_angle_deg - math.degrees(math.asin(min(max(spare, -1), 1)))
    for turn_deg in range(
        max(0, math.ceil(off_strand_deg / _TURN_STEP_DEG)) * _TURN_STEP_DEG, most_deg + 1, _TURN_STEP_DEG
    ):
        turned_arm = arm._replace(turn_deg=turn_deg)
        if not _body_clashes(route, _body(route, turned_arm)) and not (turned := mount(route, turned_arm)).clashes:
            return turned
    return None


def _body(route: Route, arm: Arm) -> Wheel:
    """The arm trails: the belt passes the pivot first, and draws the idler away from it."""
    turn = math.radians(arm.turn_deg)
    pivot = route.idler.centre + arm.length_mm * (route.resultant * math.sin(turn) - route.travel * math.cos(turn))
    return Wheel(pivot, arm.body_radius_mm)


def _body_clashes(route: Route, body: Wheel) -> tuple[Clash, ...]:
    drive, strands = route.drive, route.loop.strands
    across_mm = body.centre.imag - body.radius_mm if drive.mirrored_idler else strands[2].gap_mm(body)
    gaps_mm = (
        (Clash.BODY_ON_A_WHEEL, min(body.gap_mm(drive.driver), body.gap_mm(drive.driven))),
        (Clash.BODY_ON_ITS_STRAND, min(strands[0].gap_mm(body), strands[1].gap_mm(body))),
        (Clash.BODY_ON_THE_OTHER_STRAND, across_mm),
    )
    return tuple(clash for clash, gap_mm in gaps_mm if gap_mm < 0)


def _least_lead_mm(drive: Drive, radius_mm: float, outside: bool, arm: Arm, bend_deg: float) -> float:
    """The shortest strand from the driver that keeps both the idler and the body clear of it."""
    driver_mm = drive.driver.radius_mm
    slant = math.radians(bend_deg / 2 - arm.turn_deg)

    def clear_after_mm(size_mm: float, from_strand_mm: float) -> float:
        across_mm = driver_mm + (from_strand_mm if outside else -from_strand_mm)
        return math.sqrt(max(0, (driver_mm + size_mm + 2 * _CLEARANCE_MM) ** 2 - across_mm**2))

    body_mm = clear_after_mm(arm.body_radius_mm, radius_mm - arm.length_mm * math.sin(slant))
    return max(clear_after_mm(radius_mm, radius_mm), body_mm + arm.length_mm * math.cos(slant))


def _swung(route: Route, body: Wheel, angle_deg: float) -> Route | Fault:
    idler, pivot = route.idler, body.centre
    turned = cmath.rect(1, math.radians(-angle_deg if idler.outside else angle_deg))
    return route_over(route.drive, Wheel(pivot + (idler.centre - pivot) * turned, idler.radius_mm, idler.outside))
