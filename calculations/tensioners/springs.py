"""An element's force or torque against its angle, and the preload that follows from it."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from catalog.specs import Basis, Catalog, per_catalog
from catalog.specs.tensioners import Accessory, Element, PreloadPoint

RATED_DEG = 30.0
REVERSING_DEG = 15.0
PERMANENT_SET_DEG = 5.0
LEAST_PRELOAD_DEG = 10.0
# The rubber stiffens as it turns, so a straight line across a missing point would promise too much.
_NEEDED_ANGLES_DEG = {10, 20, RATED_DEG}


class Curve(NamedTuple):
    """Straight lines from zero through (angle, value) points."""

    points: tuple[tuple[float, float], ...]
    lower_bound: bool = False

    def at(self, angle_deg: float) -> float:
        for (from_deg, low), (to_deg, high) in pairwise(self.points):
            if angle_deg <= to_deg:
                return low + (high - low) * (angle_deg - from_deg) / (to_deg - from_deg)
        return self.points[-1][1]

    def angle_for(self, value: float) -> float:
        """The last angle, for a value beyond the curve."""
        for (from_deg, low), (to_deg, high) in pairwise(self.points):
            if low < high >= value:
                return from_deg + (to_deg - from_deg) * (value - low) / (high - low)
        return self.points[-1][0]

    def times(self, factor: float) -> "Curve":
        if factor == 1:
            return self
        return Curve(tuple((angle, value * factor) for angle, value in self.points), self.lower_bound)


class Hole(NamedTuple):
    """Arm A or J: one of the lever's two holes."""

    name: str
    length_mm: float
    force: Curve
    travel: Curve


class Spring(NamedTuple):
    element: Element
    holes: tuple[Hole, ...]  # the longer arm first; none without a lever or a rating
    torque: Curve | None
    double_arm: Accessory | None = None


class Trace(NamedTuple):
    curve: Curve
    arm: str = ""  # empty for a torque
    length_mm: float = 0


class WorkingPoint(NamedTuple):
    needed: float | None
    preload_deg: float | None  # None where the element is too weak to have one
    most_deg: float


@dataclass(frozen=True)
class ForceChart:
    """For drawing. A working point lies on the first trace."""

    designation: str
    traces: tuple[Trace, ...]
    working: WorkingPoint | None = None


def usable(curve: Curve, most_deg: float) -> float:
    """What is left at the greatest preload, once the rubber has set."""
    return curve.at(most_deg - PERMANENT_SET_DEG)


def preload_deg(curve: Curve, needed: float | None) -> float:
    return max(LEAST_PRELOAD_DEG, curve.angle_for(needed or 0) + PERMANENT_SET_DEG)


def as_set_deg(angle_deg: float) -> int:
    """The whole degrees that the fitter is told: rounded up, as less would not give the force."""
    return math.ceil(round(angle_deg, 6))


def force_chart(element: Element, catalog: Catalog) -> ForceChart | None:
    """Force on each arm, or torque where there is no lever; None for an element without a rating."""
    spring = _spring(element, catalog)
    traces = tuple(Trace(hole.force, hole.name, hole.length_mm) for hole in spring.holes)
    if not traces and spring.torque:
        traces = (Trace(spring.torque),)
    return ForceChart(element.designation, traces) if traces else None


def accessories_for(element: Element, catalog: Catalog) -> list[Accessory]:
    """Those that name no series work on the standard lever."""
    return [
        accessory
        for accessory in _accessories_by_size(catalog).get(element.size, ())
        if (element.series in accessory.fits_series if accessory.fits_series else element.arm_a_mm)
    ]


@per_catalog
def springs_by_series(catalog: Catalog) -> dict[str, list[Spring]]:
    """Those that can be ordered, smallest first."""
    found = defaultdict(list)
    for element in sorted(catalog.elements, key=lambda element: (element.size, element.designation)):
        if element.code:
            found[element.series].append(_spring(element, catalog))
    return dict(found)


def with_double_arm(spring: Spring, catalog: Catalog) -> Spring | None:
    """A base element with arm V, if there is one for it. Each of its two idlers gets half of the torque."""
    element = spring.element
    arm = next((each for each in accessories_for(element, catalog) if each.series == "V" and each.code), None)
    if arm is None:
        return None
    holes = []
    for name in "AJ":
        length_mm = dimension_mm(arm, name)
        points = _points(catalog).get((element.size, name))
        if length_mm and points and spring.torque:
            holes.append(Hole(name, length_mm, spring.torque.times(1000 / length_mm / 2), _travel(points)))
    return Spring(element, tuple(holes), spring.torque, arm)


def dimension_mm(row: object, letter: str) -> float | None:
    """A size from the row's drawing, unless it is absent or not a plain length."""
    written = dict(getattr(row, "dimensions", ())).get(letter, "")
    return float(written) if len(written) < 8 and written.replace(".", "", 1).isdecimal() else None


def _spring(element: Element, catalog: Catalog) -> Spring:
    holes = []
    arms = (("A", element.arm_a_mm, element.force_a_n), ("J", element.arm_j_mm, element.force_j_n))
    for name, length_mm, rated_n in arms:
        points = _points(catalog).get((element.size, name))
        if length_mm and rated_n and points:
            force = _force(points, element)
            # The element's own rating and its size's curve are edited apart: the lower one counts.
            holes.append(Hole(name, length_mm, force.times(min(1, rated_n / force.at(RATED_DEG))), _travel(points)))
    torque = None
    if element.torque_nm and (points := _points(catalog).get((element.size, "A"))):
        force = _force(points, element)
        torque = force.times(element.torque_nm / force.at(RATED_DEG))
    return Spring(element, tuple(holes), torque)


def _force(points: list[PreloadPoint], element: Element) -> Curve:
    lower_bound = any(row.basis is Basis.LOWER_BOUND for row in (element, *points))
    return Curve(((0, 0), *((point.angle_deg, point.force_n) for point in points)), lower_bound)


def _travel(points: list[PreloadPoint]) -> Curve:
    return Curve(((0, 0), *((point.angle_deg, point.travel_mm) for point in points)))


@per_catalog
def _points(catalog: Catalog) -> dict[tuple[int, str], list[PreloadPoint]]:
    found = defaultdict(list)
    for point in sorted(catalog.preload_points, key=lambda point: point.angle_deg):
        if 0 < point.angle_deg <= RATED_DEG and point.force_n > 0:
            found[point.size, point.arm].append(point)
    return {key: points for key, points in found.items() if {each.angle_deg for each in points} >= _NEEDED_ANGLES_DEG}


@per_catalog
def _accessories_by_size(catalog: Catalog) -> dict[int, list[Accessory]]:
    found = defaultdict(list)
    for accessory in sorted(catalog.accessories, key=lambda accessory: accessory.designation):
        found[accessory.element_size].append(accessory)
    return dict(found)
