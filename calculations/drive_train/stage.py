"""What lies between the gear unit and the load: a coupling here, or a chain or belts in the subclasses."""

from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from calculations.checks import OUR_RULE, Check, holds, limit_check
from calculations.drive_train.machine import Machine
from calculations.gearboxes.shaft_loads import ShaftLoad
from calculations.geometry.loop import open_wrap_deg
from calculations.result import Figure, Part
from calculations.tensioners.duty import Duty
from calculations.tensioners.trial import Pairing
from calculations.text import Formula, Text

HIGHEST_RATIO = 5
LEAST_WRAP_DEG = 120

CENTRES = Text("Centre distance")
_CLEARANCE = Text("Room for both wheels")
_WRAP = Text("Wrap on the driving wheel")
_RATIO = Text("Ratio of the chain or belt")
_EFFICIENCY = Text("Efficiency of the chain or belt")


class Bound(NamedTuple):
    """A check in plain numbers, as the search tries hundreds and shows few."""

    key: str
    label: Text
    required: float
    available: float
    unit: str
    source: str = OUR_RULE

    @property
    def check(self) -> Check:
        return limit_check(*self)


class Tensioning(NamedTuple):
    """What the tensioner's selector is asked, and the pairs of element and kit that it tries."""

    duty: Duty
    options: list[Pairing]
    figures: Callable[[], list[Figure]]


class Stage:
    """A coupling."""

    name = ""
    element: str | None = None  # what the gear unit's shaft carries, as its catalogue names it
    ratio = 1.0
    efficiency = 1.0
    driver = driven = 0  # teeth, or pulley diameters
    strands = 0
    heaviness = 0.0  # orders stages of one kind by the size of tensioner that they are likely to need
    driver_mm = driven_mm = centres_mm = 0.0

    def __init__(self, machine: Machine) -> None:
        self.machine = machine

    @cached_property
    def driver_torque_nm(self) -> float:
        return self.machine.load.torque_nm / (self.ratio * self.efficiency)

    @cached_property
    def pull(self) -> ShaftLoad | None:
        """On the gear unit's output shaft."""
        distance_mm = self.machine.inputs.load_distance_mm
        return self.machine.wheel_on("", self.element, self.driver_mm, distance_mm) if self.element else None

    @cached_property
    def pull_n(self) -> float:
        return self.pull.overhung_n(self.driver_torque_nm) if self.pull else 0

    @property
    def wheels_mm(self) -> float:
        return self.driver_mm + self.driven_mm

    @property
    def tensioner_need(self) -> Hashable:
        """Stages that share this stand or fall together at the tensioner."""
        return None

    def fixed_bounds(self) -> Iterator[Bound]:
        yield from ()

    def speed_bounds(self, driver_rpm: float) -> Iterator[Bound]:
        yield from ()

    def first_fault(self, driver_rpm: float) -> Text | None:
        """The name of the first check that fails."""
        for bound in self._fixed_faults or self.speed_bounds(driver_rpm):
            if not holds(bound.required, bound.available):
                return bound.label
        return None

    @cached_property
    def _fixed_faults(self) -> list[Bound]:
        return [bound for bound in self.fixed_bounds() if not holds(bound.required, bound.available)]

    def checks(self, driver_rpm: float) -> list[Check]:
        return [bound.check for bound in (*self.fixed_bounds(), *self.speed_bounds(driver_rpm))]

    def tensioning(self, driver_rpm: float) -> Tensioning | None:
        return None

    def parts(self) -> list[Part]:
        return []

    def figures(self) -> list[Figure]:
        return []


class WrappedStage(Stage):
    """Two wheels, and something round them."""

    rim_gap_mm: float  # between the two pitch circles

    def fixed_bounds(self) -> Iterator[Bound]:
        least_mm = self.wheels_mm / 2 + self.rim_gap_mm
        yield Bound("wheel_clearance", _CLEARANCE, least_mm, self.centres_mm, "mm")
        if least_mm <= self.centres_mm:
            wrap_deg = open_wrap_deg(self.driver_mm, self.driven_mm, self.centres_mm)
            yield Bound("wrap", _WRAP, LEAST_WRAP_DEG, wrap_deg, "°")

    def tensioner_inputs(self, driver_rpm: float) -> dict[str, Any]:
        inputs = self.machine.inputs
        return {
            "torque_nm": self.driver_torque_nm,
            "speed_rpm": driver_rpm,
            "centre_distance_mm": self.centres_mm,
            "temperature_c": inputs.ambient_c,
            "reversing": self.machine.load.strands_swap,
            "rotation": inputs.rotation,
            "arm_turn_deg": inputs.arm_turn_deg,
            "outer_face": inputs.outer_face,
        }

    def ratio_figures(self) -> list[Figure]:
        ratio = Formula("{driven} / {driver}", driven=self.driven, driver=self.driver)
        return [
            Figure("final_ratio", _RATIO, self.ratio, "", ratio),
            Figure("final_efficiency", _EFFICIENCY, self.efficiency),
        ]


def wheel_parts(driver: Part, driven: Part) -> list[Part]:
    return [driver._replace(quantity=2)] if driver.code == driven.code else [driver, driven]
