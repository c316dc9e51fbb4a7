"""Tries elements with kits, and picks those worth showing."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from calculations.checks import Check, Outcome, failed_checks, limit_check
from calculations.geometry.arm import Mounting
from calculations.geometry.idler import Route
from calculations.result import MOST_MISSES, Figure, shortlist
from calculations.tensioners import elements, placement
from calculations.tensioners.duty import Duty, Idler
from calculations.tensioners.inputs import TensionerInputs
from calculations.tensioners.mounting import arm_of, mounting_of, room_check
from calculations.tensioners.springs import RATED_DEG, REVERSING_DEG, Curve, Hole, Spring
from calculations.text import Text
from catalog.specs.tensioners import BeltKit, ChainKit

_KIT_TEMPERATURE = Text("Temperature of the kit")
_REVERSING = Text("Size for a reversing drive")
_HOT_KIT = Text("The standard kit cannot stand this heat. The maker must confirm one that can.")
_SIZE_ABOVE = Text("Above the smallest size that would do, as the tight strand loads it too.")
_SIZE_TOO_SMALL = Text("A reversing drive needs one size above the smallest that would do.")
_NO_SIZE_ABOVE = Text("A reversing drive should have the next size up, but no larger kit fits: ask the maker.")

_METAL_KITS = ("ZK", "ZN", "ZI", "RU", "SP")


class Trial(NamedTuple):
    spring: Spring
    idler: Idler
    hole: Hole | None
    force: Curve | None  # at that hole, as the kit is mounted
    needed_n: float | None
    checks: list[Check]
    route: Route | None = None  # where the user has placed the idler
    needed_there: Figure | None = None  # in the place given, or in the one proposed
    mounting: Mounting | None = None  # only on a drive that is fully given, and once it is known to fit

    @property
    def size(self) -> int:
        return self.spring.element.size

    @property
    def failed(self) -> list[Check]:
        return failed_checks(self.checks)

    @property
    def cramped(self) -> bool:
        return any(check.key == "tensioner_room" and check.result is not Outcome.PASS for check in self.checks)

    @property
    def proven(self) -> bool:
        return all(check.result is Outcome.PASS for check in self.checks)


Pairing = tuple[Spring, Idler]
# Kits that differ only in their material or bearing take the same place.
_Mountings = dict[Hashable, Mounting | None]


def most_preload_deg(inputs: TensionerInputs) -> float:
    return REVERSING_DEG if inputs.reversing else RATED_DEG


def needs_hot_build(kit: ChainKit | BeltKit, inputs: TensionerInputs) -> bool:
    too_hot = kit.max_temp_c is not None and inputs.temperature_c > kit.max_temp_c
    return too_hot and inputs.environment == "hot" and kit.series in _METAL_KITS


def kit_temperature_check(kit: ChainKit | BeltKit, inputs: TensionerInputs) -> Check:
    limit_c = None if needs_hot_build(kit, inputs) else kit.max_temp_c
    check = limit_check("kit_temperature", _KIT_TEMPERATURE, inputs.temperature_c, limit_c, "°C", kit.source)
    if check.result is Outcome.FAIL:
        return check._replace(message=Text("Too hot for this kit."))
    return check if limit_c == kit.max_temp_c else check._replace(message=_HOT_KIT)


def pairings(springs: Iterable[Spring], idlers: Sequence[Idler]) -> list[Pairing]:
    """By size, then in the order of `idlers`."""
    return [(spring, idler) for spring in springs for idler in idlers if spring.element.size in idler.element_sizes]


def attempt(duty: Duty, spring: Spring, idler: Idler) -> Trial:
    inputs = duty.inputs
    placed_checks, route = placement.place_as_given(duty, idler)
    needed_there = duty.force_on(route) if route else None
    needed_n = float(needed_there.value) if needed_there else duty.force_n
    most_deg = most_preload_deg(inputs)
    hole, force = elements.hole_for(spring, needed_n, most_deg, inputs)
    checks = [
        elements.strength_check("element_force", elements.FORCE, needed_n, "N", force, most_deg, inputs),
        *idler.checks,
        elements.temperature_check(spring.element, inputs),
        *placed_checks,
    ]
    return Trial(spring, idler, hole, force, needed_n, checks, route, needed_there)


def choose(duty: Duty, options: Sequence[Pairing]) -> tuple[list[Trial], list[Trial]]:
    """Those that fit, and the nearest miss of each kit series."""
    fits: list[Trial] = []
    misses: dict[str, Trial] = {}
    for trial in trials(duty, options):
        if trial.failed:
            series = trial.idler.series
            misses[series] = min(misses[series], trial, key=distance) if series in misses else trial
        else:
            fits.append(trial)
    best = shortlist(fits, is_ok=lambda trial: trial.proven, size_of=lambda trial: trial.size)
    return best, sorted(misses.values(), key=distance)[:MOST_MISSES]


def trials(duty: Duty, options: Sequence[Pairing]) -> Iterator[Trial]:
    """Each kit series up to the smallest that fits, with the first proven one and the next size up."""
    run = _reversing(duty, options) if duty.inputs.reversing else lambda place: attempt(duty, *options[place])
    sizes: set[int] = set()
    served: set[str] = set()
    found: _Mountings = {}
    has_proven = False
    for place, (spring, idler) in enumerate(options):
        first_of_series = idler.series not in served
        wanted = first_of_series or (len(sizes) == 1 and spring.element.size not in sizes)
        if has_proven and not wanted:
            continue
        trial = run(place)
        if trial.failed:
            if first_of_series:
                yield trial
        elif wanted or trial.proven:
            trial = _mounted(duty, trial, found)
            if wanted or trial.proven:
                sizes.add(trial.size)
                served.add(idler.series)
                has_proven = has_proven or trial.proven
                yield trial


def _mounted(duty: Duty, trial: Trial, found: _Mountings) -> Trial:
    """In its place on the drive. The element stays as sized, but its preload is for the force needed there."""
    if duty.drive is None or duty.driven_assumed or trial.hole is None or trial.force is None:
        return trial
    if not (arm := arm_of(duty, trial.spring, trial.hole, trial.idler)):
        return trial
    shape = arm, trial.force, trial.idler.radius_mm, trial.idler.sides
    if shape not in found:
        found[shape] = mounting_of(duty, arm, trial.force, trial.idler, trial.route)
    mounting = found[shape]
    there = duty.force_on(mounting.route) if mounting else None
    return trial._replace(
        needed_n=float(there.value) if there else trial.needed_n,
        needed_there=there,
        mounting=mounting,
        checks=[*trial.checks, room_check(mounting)],
    )


def distance(trial: Trial) -> tuple[int, float]:
    """How far from fitting: the checks that fail, then how badly."""
    failed = trial.failed
    return len(failed), max(
        abs((check.required or 0) / check.available) if check.available else 1e9 for check in failed
    )


def _reversing(duty: Duty, options: Sequence[Pairing]) -> Callable[[int], Trial]:
    trials = [attempt(duty, *option) for option in options]
    fitting = [trial for trial in trials if not trial.failed]
    sizes = {trial.size for trial in fitting if trial.idler.kit} or {trial.size for trial in fitting}
    for trial in fitting:
        if trial.size > min(sizes):
            result, message = Outcome.PASS, _SIZE_ABOVE
        elif len(sizes) > 1:
            result, message = Outcome.FAIL, _SIZE_TOO_SMALL
        else:
            result, message = Outcome.UNKNOWN, _NO_SIZE_ABOVE
        trial.checks.append(Check("reversing_size", _REVERSING, result, message, trial.spring.element.source))
    return trials.__getitem__
