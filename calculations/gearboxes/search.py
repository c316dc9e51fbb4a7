"""Goes through the range in rank order, and no further than it has to."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from calculations.checks import Check, Outcome, failed_checks, holds
from calculations.gearboxes.assembly import Assembly, assemble, carries, checks_of, duty_checks
from calculations.gearboxes.curves import FASTEST_INPUT_RPM
from calculations.gearboxes.duty import Duty
from calculations.gearboxes.index import Gearing, Size, sizes
from calculations.result import MOST_CANDIDATES, MOST_MISSES

# The smallest adequate size and the next: anything larger is only listed for being the first with no open check.
_SIZES_OFFERED = 2


class Trial(NamedTuple):
    assembly: Assembly
    checks: list[Check]

    @property
    def failed(self) -> list[Check]:
        return failed_checks(self.checks)

    @property
    def all_pass(self) -> bool:
        return all(check.result is Outcome.PASS for check in self.checks)

    @property
    def model(self) -> str:
        return self.assembly.gearing.gearbox.model

    @property
    def headline_nm(self) -> float:
        return self.assembly.gearing.gearbox.headline_torque_nm

    @property
    def shortfall(self) -> float:
        """The worst failed check's demand over its limit."""
        return max(
            (
                abs(check.required / check.available) if check.required and check.available else 10
                for check in self.failed
            ),
            default=0,
        )


def _strong_sizes(duty: Duty) -> list[Size]:
    if failed_checks(duty_checks(duty, "")):
        return []
    design_nm = (duty.output_torque_nm or 0) * duty.service.factor
    return [size for size in sizes(duty.catalog) if holds(design_nm, size.highest_torque_nm)]


class Search:
    def __init__(self, duty: Duty, tolerance: float | None = None) -> None:
        self.duty = duty
        self._sizes = sizes(duty.catalog)
        self._strong = _strong_sizes(duty)
        self._trials: dict[Gearing, Trial] = {}
        self._ranked: dict[Size, list[Assembly]] = {}
        spread = (tolerance or duty.inputs.speed_tolerance_pct / 100) + 1e-9
        ratio = duty.input_speed_rpm / duty.output_speed_rpm
        self._ratios = ratio / (1 + spread), ratio / max(1 - spread, 1e-9)

    def fitting(self) -> Iterator[Trial]:
        """Everything that fails no check, best first."""
        for size in self._strong:
            yield from self._passing(self._assemblies(size))

    def offered(self) -> list[Trial]:
        """A few that differ, always with the next size up and the first that leaves no check open."""
        found: list[list[Trial]] = []
        for size in self._strong:
            room = MOST_CANDIDATES - 1 - sum(map(len, found)) - (_SIZES_OFFERED - 1 - len(found))
            if trials := list(islice(self._different(size), room)):
                found.append(trials)
            if len(found) == _SIZES_OFFERED:
                break
        offered = [trial for trials in found for trial in trials]
        if not offered:
            return []
        proven = None if offered[0].all_pass else self._first_proven(offered[0].headline_nm)
        if proven and proven not in offered:
            offered.append(proven)
        return sorted(offered, key=lambda trial: (trial.headline_nm, self._rank(trial.assembly)))

    def misses(self, offered: list[Trial]) -> list[Trial]:
        """One a model: those just below the best, or with nothing offered those that came closest."""
        seen = {trial.model for trial in offered}
        ceiling_nm = offered[0].headline_nm if offered else float("inf")
        near = [] if offered else self._strong_but_failing()
        below = (
            self._trial(assembly)
            for size in reversed(self._sizes)
            if size.headline_nm <= ceiling_nm
            for assembly in sorted(self._assemblies(size), key=lambda assembly: -assembly.service_factor)
            if assembly.gearing.gearbox.model not in seen
            and (assembly.gearing in self._trials or not carries(assembly, self.duty))
        )
        misses = []
        for trials in (near, below):
            for trial in trials:
                if trial.failed and trial.model not in seen:
                    seen.add(trial.model)
                    misses.append(trial)
                if len(misses) == MOST_MISSES:
                    return misses
        return misses

    def _strong_but_failing(self) -> list[Trial]:
        strong = (
            self._trial(assembly)
            for size in self._sizes
            for assembly in self._assemblies(size)
            if carries(self._at_a_rated_speed(assembly), self.duty)
        )
        return sorted(strong, key=lambda trial: (len(trial.failed), trial.shortfall))

    def _at_a_rated_speed(self, assembly: Assembly) -> Assembly:
        """Above the fastest table nothing is rated, so the nearest unit is one that this table would pass."""
        if self.duty.input_speed_rpm <= FASTEST_INPUT_RPM:
            return assembly
        return assembly._replace(rating=assembly.gearing.torque_nm.at(FASTEST_INPUT_RPM))

    def _different(self, size: Size) -> Iterator[Trial]:
        """Of each model, the best ratio on either side of the wanted speed."""
        seen = set()
        for assembly in self._assemblies(size):
            side = assembly.gearing.gearbox.model, assembly.output_speed_rpm > self.duty.output_speed_rpm
            if side not in seen or self.duty.inputs.model:
                for trial in self._passing([assembly]):
                    seen.add(side)
                    yield trial

    def _first_proven(self, from_headline_nm: float) -> Trial | None:
        ambient_c = self.duty.inputs.ambient_c
        for size in self._strong:
            if size.headline_nm >= from_headline_nm:
                for trial in self._passing(self._rank_those(size, lambda each: each.has_thermal_proof(ambient_c))):
                    if trial.all_pass:
                        return trial
        return None

    def _passing(self, assemblies: Iterable[Assembly]) -> Iterator[Trial]:
        for assembly in assemblies:
            if carries(assembly, self.duty) and not (trial := self._trial(assembly)).failed:
                yield trial

    def _assemblies(self, size: Size) -> list[Assembly]:
        if size not in self._ranked:
            self._ranked[size] = self._rank_those(size, lambda gearing: True)
        return self._ranked[size]

    def _rank_those(self, size: Size, wanted: Callable[[Gearing], bool]) -> list[Assembly]:
        if size in self._ranked:
            return [assembly for assembly in self._ranked[size] if wanted(assembly.gearing)]
        model = self.duty.inputs.model
        gearings = (each for each in size.between(*self._ratios) if not model or each.gearbox.model == model)
        return sorted((assemble(each, self.duty) for each in gearings if wanted(each)), key=self._rank)

    def _rank(self, assembly: Assembly) -> tuple[float, float]:
        power_kw = assembly.drive.power_kw if assembly.drive else 0
        return power_kw, abs(assembly.output_speed_rpm - self.duty.output_speed_rpm)

    def _trial(self, assembly: Assembly) -> Trial:
        if assembly.gearing not in self._trials:
            self._trials[assembly.gearing] = Trial(assembly, checks_of(assembly, self.duty))
        return self._trials[assembly.gearing]
