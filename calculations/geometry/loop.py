"""A taut belt or chain round any number of wheels, from their true tangents."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple


class Wheel(NamedTuple):
    centre: complex
    radius_mm: float  # to the belt's pitch line
    outside: bool = False  # it touches the belt's back, and so turns the other way

    @property
    def signed_radius_mm(self) -> float:
        return -self.radius_mm if self.outside else self.radius_mm

    @property
    def mirrored(self) -> "Wheel":
        return Wheel(self.centre.conjugate(), self.radius_mm, self.outside)

    def gap_mm(self, other: "Wheel") -> float:
        return abs(self.centre - other.centre) - self.radius_mm - other.radius_mm


class Strand(NamedTuple):
    start: complex
    heading: complex  # of length 1
    length_mm: float

    @property
    def end(self) -> complex:
        return self.start + self.heading * self.length_mm

    def inward_mm(self, point: complex) -> float:
        """How far `point` lies from the strand's line: positive on the side of the loop's inside."""
        return -((point - self.start) / self.heading).imag

    def gap_mm(self, wheel: Wheel) -> float:
        along_mm = min(max(((wheel.centre - self.start) / self.heading).real, 0), self.length_mm)
        return abs(wheel.centre - self.start - self.heading * along_mm) - wheel.radius_mm


class Loop(NamedTuple):
    """It runs clockwise: strand i leaves wheel i."""

    wheels: Sequence[Wheel]
    strands: Sequence[Strand]
    wraps_deg: Sequence[float]
    length_mm: float


def tangent(leaving: Wheel, reaching: Wheel) -> Strand | None:
    """None where the wheels are too close to have one."""
    between = reaching.centre - leaving.centre
    leaving_mm = leaving.signed_radius_mm
    step_mm = reaching.signed_radius_mm - leaving_mm
    squared_length = abs(between) ** 2 - step_mm**2
    if squared_length <= 0:
        return None
    length_mm = math.sqrt(squared_length)
    heading = between / complex(length_mm, -step_mm)
    return Strand(leaving.centre + 1j * heading * leaving_mm, heading, length_mm)


def loop_round(*wheels: Wheel) -> Loop | None:
    """The loop that meets `wheels` in this order, or None if a taut one would not touch them all."""
    strands = []
    for leaving, reaching in zip(wheels, (*wheels[1:], wheels[0]), strict=True):
        strand = tangent(leaving, reaching)
        if strand is None:
            return None
        strands.append(strand)
    wraps_deg = []
    length_mm = turned = 0.0
    for place, wheel in enumerate(wheels):
        sense = -1 if wheel.outside else 1
        wrap = sense * cmath.phase(strands[place - 1].heading / strands[place].heading) % math.tau
        wraps_deg.append(math.degrees(wrap))
        length_mm += strands[place].length_mm + wrap * wheel.radius_mm
        turned += sense * wrap
    # To reach a wheel that it would pass by, the belt has to coil round it: a whole turn more or less.
    return Loop(wheels, strands, wraps_deg, length_mm) if abs(turned - math.tau) < 1 else None


def open_wrap_deg(first_mm: float, second_mm: float, centre_distance_mm: float) -> float:
    """The wrap on the smaller of two diameters, with no idler."""
    return 180 - 2 * math.degrees(math.asin(abs(second_mm - first_mm) / (2 * centre_distance_mm)))
