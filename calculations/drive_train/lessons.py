"""What one search learns from the trains that fail, so that it does not select their parts again to no purpose."""

import math
from collections.abc import Hashable

from calculations.checks import Outcome
from calculations.drive_train.stage import Stage
from calculations.drive_train.tensioner import shaft_check
from calculations.drive_train.train import Train, ring_for
from calculations.gearboxes.index import Gearing
from calculations.text import Text

_RING_HALVINGS = 4


class Lessons:
    def __init__(self) -> None:
        self._no_tensioner: dict[Hashable, Text] = {}
        self._shaft_loads_n: dict[Stage, float] = {}  # the least with any tensioner, where that was too much
        self._too_much_for_the_ring: tuple[float, Text | None] = math.inf, None

    def fault_of(self, train: Train) -> Text | None:
        """The name of a check that fails, among those of the parts that other selectors add."""
        stage, tensioner = train.stage, train.tensioner
        if tensioner and (failed := tensioner.first_failed):
            if failed is tensioner.shaft:
                self._shaft_loads_n[stage] = failed.required or 0
            else:
                self._no_tensioner[stage.tensioner_need] = failed.label
            return failed.label
        if fault := self._ring_fault(train.hub_load_n):
            return fault
        if not (failures := train.failed):
            return None
        if train.ring and failures[0] in train.ring.checks:
            self._too_much_for_the_ring = _least_that_fails_n(train), failures[0].label
        return failures[0].label

    def known_fault(self, stage: Stage, gearing: Gearing, driver_rpm: float) -> Text | None:
        load_n = self._shaft_loads_n.get(stage, 0)
        if fault := self._no_tensioner.get(stage.tensioner_need) or self._ring_fault(max(stage.pull_n, load_n)):
            return fault
        if load_n and (check := shaft_check(stage, gearing, driver_rpm, load_n)).result is Outcome.FAIL:
            return check.label
        return None

    def _ring_fault(self, load_n: float) -> Text | None:
        least_n, label = self._too_much_for_the_ring
        return label if load_n >= least_n else None


def _least_that_fails_n(train: Train) -> float:
    """Near enough, for a train whose rings fail: the pull from which they do, or zero if they fail with none."""

    def fails(load_n: float) -> bool:
        ring = ring_for(train.machine, load_n or None)
        return ring is not None and bool(ring.advice)

    if fails(0):
        return 0
    held_n, failed_n = 0.0, train.hub_load_n
    for _ in range(_RING_HALVINGS):
        middle_n = (held_n + failed_n) / 2
        held_n, failed_n = (held_n, middle_n) if fails(middle_n) else (middle_n, failed_n)
    return failed_n
