"""What a chain or a belt asks of its tensioner."""

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

from calculations.checks import Check
from calculations.geometry.idler import Drive, Route
from calculations.result import Figure, Part
from calculations.tensioners.inputs import TensionerInputs
from calculations.text import Formula, Text
from catalog.specs.tensioners import BeltKit, ChainKit

FORCE_THERE = Text("Force needed with this idler")


class Idler(NamedTuple):
    """A kit as this drive would use it."""

    part: Part
    series: str
    element_sizes: tuple[int, ...]
    radius_mm: float | None  # to the pitch line of the chain or belt
    sides: tuple[str, ...]  # outside, inside or both, the better first
    kit: ChainKit | BeltKit | None  # None for one that is made on request
    checks: list[Check]  # those that hold or fail whichever element carries it


class Duty(ABC):
    inputs: TensionerInputs
    is_chain: bool
    drive: Drive | None  # None without a centre distance
    driven_assumed: bool  # the driven wheel is not given, and is drawn like the driver
    bend_deg: float  # of the strand at a proposed idler
    force_n: float | None  # with no idler position given
    running_pull_n: float  # what the tight strand carries beyond the slack one, with no service factor

    def needed_on(self, route: Route) -> float | None:
        there = self.force_on(route)
        return float(there.value) if there else None

    @abstractmethod
    def force_on(self, route: Route) -> Figure | None:
        """The force needed with the idler in that place."""

    @abstractmethod
    def notes_on(self, idler: Idler) -> list[Text]: ...

    @abstractmethod
    def notes_on_route(self, route: Route) -> list[Text]: ...


def weight_on(route: Route, weight_n: float) -> Figure:
    """Where nothing slips, the strand's weight stands for its tension, and a gentle bend earns no discount."""
    half_angle_deg = route.strand_half_angle_deg
    force_n = weight_n * max(1, 2 * math.cos(math.radians(half_angle_deg)))
    formula = Formula("F = W × max(1; 2 cos γ) = {w} × max(1; 2 cos {gamma}°)", w=weight_n, gamma=half_angle_deg)
    return Figure("required_force_n", FORCE_THERE, force_n, "N", formula)
