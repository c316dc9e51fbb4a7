"""An idler on the slack strand of a two-wheel drive.

The driver is at the origin and the driven wheel on the x axis. The driver turns clockwise, so the slack strand is the
upper one; the other direction is its mirror image.
"""

import cmath
import math
from enum import Enum, auto
from typing import NamedTuple

from calculations.geometry.loop import Loop, Wheel, loop_round, tangent

_MOST_STEPS = 30
_CLOSE_ENOUGH_RAD = 1e-4
_CLOSE_ENOUGH_MM = 0.01


class Fault(Enum):
    OFF_THE_STRAND = auto()
    HITS_A_WHEEL = auto()
    HITS_THE_OTHER_STRAND = auto()


class Drive(NamedTuple):
    driver: Wheel
    driven: Wheel
    mirrored_idler: bool  # a reversing drive has a second idler, on the lower strand

    @classmethod
    def of(cls, driver_mm: float, driven_mm: float, centre_distance_mm: float, *, reversing: bool = False) -> "Drive":
        return cls(Wheel(0j, driver_mm / 2), Wheel(complex(centre_distance_mm), driven_mm / 2), reversing)


class Route(NamedTuple):
    """The way of the belt over driver, idler and driven wheel."""

    drive: Drive
    idler: Wheel
    loop: Loop  # without the second idler of a reversing drive, which the tight strand pushes back

    @property
    def whole_loop(self) -> Loop:
        """At rest, over both idlers where there are two."""
        both = loop_round(*self.loop.wheels, self.idler.mirrored) if self.drive.mirrored_idler else None
        return both or self.loop

    @property
    def least_wrap_deg(self) -> float:
        """A second idler counts where it takes wrap away, and not where it adds some."""
        wraps_deg = (self.loop if self.idler.outside else self.whole_loop).wraps_deg
        return min(wraps_deg[0], wraps_deg[2])

    @property
    def strand_half_angle_deg(self) -> float:
        """Half the angle between the two strands at the idler: 90 where the belt runs straight."""
        return 90 - self.loop.wraps_deg[1] / 2

    @property
    def travel(self) -> complex:
        """The belt's heading in the middle of its wrap on the idler."""
        half_wrap = math.radians(self.loop.wraps_deg[1] / 2)
        return self.loop.strands[0].heading * cmath.rect(1, half_wrap if self.idler.outside else -half_wrap)

    @property
    def resultant(self) -> complex:
        """The direction in which the two strands push the idler."""
        return self.travel * (1j if self.idler.outside else -1j)


def route_over(drive: Drive, idler: Wheel) -> Route | Fault:
    if min(idler.gap_mm(drive.driver), idler.gap_mm(drive.driven)) <= 0:
        return Fault.HITS_A_WHEEL
    loop = loop_round(drive.driver, idler, drive.driven)
    if loop is None or loop.wraps_deg[1] >= 180:
        return Fault.OFF_THE_STRAND
    room_mm = idler.centre.imag if drive.mirrored_idler else loop.strands[2].inward_mm(idler.centre)
    return Route(drive, idler, loop) if room_mm > idler.radius_mm else Fault.HITS_THE_OTHER_STRAND


def centres_for_length_mm(route: Route, length_mm: float) -> float:
    """How near the driven wheel must come for a loop of this length to go round, with the idlers where they are."""
    loop: Loop | None = route.whole_loop
    centres_mm = route.drive.driven.centre.real
    for _ in range(_MOST_STEPS):
        if loop is None or abs(excess_mm := loop.length_mm - length_mm) < _CLOSE_ENOUGH_MM:
            break
        driver, idler, driven, *second = loop.wheels
        centres_mm -= excess_mm / 2  # each of its two strands shortens by that much, at most
        loop = loop_round(driver, idler, driven._replace(centre=complex(centres_mm)), *second)
    return centres_mm


def route_with_bend(drive: Drive, radius_mm: float, outside: bool, bend_deg: float, lead_mm: float) -> Route | Fault:
    """An idler that bends the belt by `bend_deg` after `lead_mm` of free strand, or halfway if that is less."""
    straight = tangent(drive.driver, drive.driven)
    if straight is None:
        return Fault.HITS_A_WHEEL
    lead_mm = min(lead_mm, straight.length_mm / 2)
    sense = -1 if outside else 1
    # Seen along the first strand, the idler's centre is always at this offset from the driver's.
    offset = complex(lead_mm, drive.driver.radius_mm - sense * radius_mm)
    bend = math.radians(bend_deg)
    share = 1 - lead_mm / straight.length_mm  # of the bend that the first strand takes, to a first guess
    lift = bend * share
    for _ in range(_MOST_STEPS):
        heading = straight.heading * cmath.rect(1, sense * lift)
        idler = Wheel(offset * heading, radius_mm, outside)
        onward = tangent(idler, drive.driven)
        if onward is None:
            return Fault.HITS_A_WHEEL
        missing = bend - sense * cmath.phase(heading / onward.heading)
        if abs(missing) < _CLOSE_ENOUGH_RAD:
            return route_over(drive, idler)
        lift += missing * share
    return Fault.HITS_A_WHEEL
