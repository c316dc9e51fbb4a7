"""Searches the split of the ratio between the gear unit and the stage after it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import chain, islice
from operator import attrgetter
from typing import Any, NamedTuple

from calculations.checks import Outcome, holds
from calculations.drive_train.belt_stage import BeltStages
from calculations.drive_train.chain_stage import ChainStages
from calculations.drive_train.lessons import Lessons
from calculations.drive_train.machine import Machine
from calculations.drive_train.stage import HIGHEST_RATIO, Stage
from calculations.drive_train.train import Train
from calculations.drive_train.variable_speed import Variators
from calculations.gearboxes.assembly import options_for
from calculations.gearboxes.configuration import what_it_lacks
from calculations.gearboxes.curves import FASTEST_INPUT_RPM
from calculations.gearboxes.index import Gearing, Size, sizes
from calculations.gearboxes.shaft_loads import shaft_checks
from calculations.text import Text

BY_RANK = attrgetter("rank")

_MOST_MISSES = 3
# The top speeds to try after a variator, as shares of the motor's: beyond the gear unit's limit, to show that miss.
_VARIATOR_SPAN = 0.6, 3.2


class Plan(NamedTuple):
    gearing: Gearing
    stage: Stage
    input_rpm: float

    @property
    def headline_nm(self) -> float:
        return self.gearing.gearbox.headline_torque_nm

    @property
    def driver_rpm(self) -> float:
        return self.input_rpm / self.gearing.row.ratio

    @property
    def fault(self) -> Text | None:
        return self.stage.first_fault(self.driver_rpm)

    @property
    def overhang_fault(self) -> Text | None:
        if not (pull := self.stage.pull):
            return None
        [check] = shaft_checks(pull, self.gearing.output_shaft, self.driver_rpm, self.stage.driver_torque_nm, "")
        return check.label if check.result is Outcome.FAIL else None


class Search:
    """Holds each gearing's best train so far, and moves on to a larger wheel when that one turns out to fail."""

    def __init__(self, machine: Machine, strands: int) -> None:
        self.machine = machine
        inputs = machine.inputs
        self._variators = Variators(machine) if inputs.variator else None
        self._stages_near: Callable[[float], Iterator[Stage]] = lambda ratio: iter([Stage(machine)])
        if inputs.final_drive != "direct":
            stages = ChainStages(machine, strands) if inputs.final_drive == "chain" else BeltStages(machine)
            self._stages_near = stages.near
        self._highest_ratio = 1 if inputs.final_drive == "direct" else HIGHEST_RATIO
        self._tolerance = inputs.speed_tolerance_pct / 100 + 1e-9
        self._pool: dict[Train, Iterator[Train]] = {}
        self._lessons = Lessons()
        self._faults: dict[Train, Text | None] = {}
        self._tried: dict[str, list[Plan]] = defaultdict(list)
        self._waiting = iter(self._sizes())

    def widen(self, size_count: int) -> bool:
        """Take in the next few sizes that have a working train. False if there is none."""
        found = 0
        for size in self._waiting:
            for gearing in self._gearings(size):
                self._advance(self._trains(gearing))
            found += self._has_a_train_of(size)
            if found == size_count:
                break
        return found > 0

    def best(self, key: Callable[[Train], Any] = BY_RANK, among: Callable[[Train], bool] = bool) -> Train | None:
        """The working train that comes first by `key`. Only now are its tensioner and ring selected."""
        while train := min(filter(among, self._pool), key=key, default=None):
            if not self._fault_of(train):
                return train
            self._advance(self._pool.pop(train))
        return None

    def in_order(self, key: Callable[[Train], Any], among: Callable[[Train], bool]) -> Iterator[Train]:
        seen = set()
        while train := self.best(key, lambda train: train not in seen and among(train)):
            seen.add(train)
            yield train

    def probe(self) -> bool:
        """Whether the largest size or a middling one gives a train: much quicker than `widen`, and seldom wrong."""
        built = [gearings for size in self._sizes() if (gearings := list(filter(self._is_built, self._gearings(size))))]
        probed = built if len(built) <= 2 else [built[-1], built[len(built) // 2]]
        return any(not self._fault_of(train) for gearing in chain(*probed) for train in self._trains(gearing))

    def misses(self, smallest: Train | None) -> list[Train]:
        """For each of a few models, the train that came closest: those just below the smallest that works."""
        working = {train.model for train in self._pool}
        by_model = [plans for model, plans in self._tried.items() if model not in working]
        if smallest:
            nearest_first = [plans for plans in by_model[::-1] if plans[0].headline_nm <= smallest.headline_nm]
        else:
            # Where some are strong enough the cause is not the size, and the smallest of them shows it best.
            nearest_first = [plans for plans in by_model if any(map(self._is_strong, plans))] or by_model[::-1]
        closest = (min(map(self._train, self._likeliest(plans)), key=_distance) for plans in nearest_first)
        return [train for train in islice(closest, _MOST_MISSES) if train.failed]

    def _fault_of(self, train: Train) -> Text | None:
        if train not in self._faults:
            known = self._lessons.known_fault(train.stage, train.gearing, train.driver_rpm)
            self._faults[train] = known or self._lessons.fault_of(train)
        return self._faults[train]

    def _is_built(self, gearing: Gearing) -> bool:
        """In the shape, and with the options, that are asked for."""
        gearbox, duty = gearing.gearbox, self.machine.gear_duty
        return not what_it_lacks(gearbox, duty.inputs.shape, options_for(gearbox, duty))

    def _has_a_train_of(self, size: Size) -> bool:
        return self.best(among=lambda train: train.headline_nm == size.headline_nm) is not None

    def _sizes(self) -> list[Size]:
        """From the last that is surely too weak, which is only wanted as a miss."""
        every = [size for size in sizes(self.machine.catalog) if self._gearings(size)]
        least_nm = self.machine.load.torque_nm / self._highest_ratio * self.machine.gear_duty.service.factor
        first = next((place for place, size in enumerate(every) if holds(least_nm, size.highest_torque_nm)), len(every))
        return every[max(first - 1, 0) :]

    def _gearings(self, size: Size) -> list[Gearing]:
        low, high = _VARIATOR_SPAN if self._variators else (1 / (1 + self._tolerance), 1 / (1 - self._tolerance))
        total = self.machine.motor_speed_rpm / self.machine.load.speed_rpm
        return size.between(low * total / self._highest_ratio, high * total)

    def _plans(self, gearing: Gearing) -> Iterator[Plan]:
        """Smallest driving wheel first."""
        wanted_rpm = self.machine.load.speed_rpm * gearing.row.ratio  # at the input, were the stage's ratio 1
        input_rpm = self._variators.best_top_rpm if self._variators else self.machine.motor_speed_rpm
        for stage in self._stages_near(input_rpm / wanted_rpm):
            if self._variators:
                yield Plan(gearing, stage, wanted_rpm * stage.ratio)
            elif abs(input_rpm / stage.ratio / wanted_rpm - 1) <= self._tolerance:
                yield Plan(gearing, stage, input_rpm)

    def _trains(self, gearing: Gearing) -> Iterator[Train]:
        """Those that pass every cheap check."""
        passed_over = None
        for plan in self._plans(gearing):
            self._tried[gearing.gearbox.model].append(plan)
            if not self._is_strong(plan):
                return
            reason = (
                plan.fault or self._lessons.known_fault(plan.stage, gearing, plan.driver_rpm) or plan.overhang_fault
            )
            if reason is None:
                train = self._train(plan)
                # A larger wheel eases the pull on the shaft, and nothing else about the gear unit.
                if train.gear.failed or not train.in_variator_range:
                    return
                train.passed_over = passed_over
                yield train
                reason = self._fault_of(train)
            if reason and not passed_over:
                passed_over = plan.stage, reason

    def _advance(self, trains: Iterator[Train]) -> None:
        if train := next(trains, None):
            self._pool[train] = trains

    def _train(self, plan: Plan) -> Train:
        return Train(self.machine, *plan, self._variators)

    def _strength(self, plan: Plan) -> float:
        return plan.gearing.torque_nm.highest_nm / plan.stage.driver_torque_nm

    def _is_strong(self, plan: Plan) -> bool:
        return holds(self.machine.gear_duty.service.factor, self._strength(plan))

    def _likeliest(self, plans: list[Plan]) -> list[Plan]:
        """The strongest whose stage is sound, and the one that needs the least of the stage."""
        sound = [plan for plan in plans if plan.input_rpm <= FASTEST_INPUT_RPM and not plan.fault]
        strong = [plan for plan in plans if self._is_strong(plan)]
        bearable = [plan for plan in sound if self._is_strong(plan) and not plan.overhang_fault]
        likeliest = [max(bearable or sound, key=self._strength)] if sound else []
        return [*likeliest, min(strong, key=self._strength) if strong else max(plans, key=self._strength)]


def _distance(train: Train) -> tuple[bool, int, bool]:
    return not train.failed, len(train.failed), not train.carries_the_torque
