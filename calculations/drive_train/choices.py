"""A few trains that really differ."""

from collections.abc import Hashable
from itertools import islice
from operator import attrgetter
from typing import NamedTuple

from calculations.drive_train.machine import Machine
from calculations.drive_train.search import BY_RANK, Search
from calculations.drive_train.train import Train, ring_for
from calculations.result import MOST_MARGIN
from calculations.text import Text

_LARGER_SIZES_COMPARED = 2
# Where the tensioner decides between trains, it is selected for no more than this many.
_MOST_RIVALS = 5
_RESERVE = attrgetter("tensioned_margin")

_SMALLEST = Text("Smallest")
_SMALLEST_MOTOR = Text("Smallest motor")
_SMALLEST_WHEELS = Text("Smallest wheels")
_LIGHTEST: dict[str | None, Text] = {"chain": Text("Lightest chain"), "v_belt": Text("Least belt pull")}
_NEXT_SIZE = Text("Next size up")
_FIRST_PROVEN = Text("Smallest with every check passed")


class Choice(NamedTuple):
    tags: dict[Train, list[Text]]  # smallest train first
    misses: list[Train]


def _first_search(machine: Machine) -> tuple[Search, bool]:
    """With the fewest strands that give a train; and whether any does."""
    inputs = machine.inputs
    free = inputs.final_drive == "chain" and not inputs.strands and _could_work(machine)
    searches = [Search(machine, strands) for strands in ((1, 2, 3) if free else (inputs.strands or 1,))]
    working = next((search for search in searches if search.widen(1)), None)
    return working or searches[0], working is not None


def _could_work(machine: Machine) -> bool:
    ring = ring_for(machine, None)
    return ring is None or not ring.advice


def choose(machine: Machine) -> Choice:
    search, works = _first_search(machine)
    smallest = search.best() if works else None
    return Choice(_spread(search, smallest) if smallest else {}, search.misses(smallest))


def _spread(search: Search, smallest: Train) -> dict[Train, list[Text]]:
    """Gear unit, motor, wheels and chain make the price, so the least of each is there, whatever the price list."""
    search.widen(_LARGER_SIZES_COMPARED)
    tags = {smallest: [_SMALLEST]}
    others = (
        (_NEXT_SIZE, search.best(among=lambda train: train.headline_nm > smallest.headline_nm)),
        (_SMALLEST_MOTOR, search.best(lambda train: (train.motor.power_kw, train.rank))),
        (_SMALLEST_WHEELS, search.best(lambda train: (train.stage.wheels_mm, train.rank))),
        (_LIGHTEST.get(smallest.stage.element), search.best(lambda train: (train.stage.heaviness, train.rank))),
        (None, search.best(_plainness)),
    )
    for tag, train in others:
        if train and train is not smallest and (train in tags or _likeness(train) not in map(_likeness, tags)):
            tags.setdefault(train, []).extend([tag] if tag else [])
    if proven := _first_proven(search, smallest):
        tags.setdefault(proven, []).append(_FIRST_PROVEN)
    tags.setdefault(_roomiest(search, list(tags)), []).append(MOST_MARGIN)
    return {train: tags[train] for train in sorted(tags, key=BY_RANK)}


def _roomiest(search: Search, listed: list[Train]) -> Train:
    """A tensioner can only lower a train's margin, so it is selected only for those that could still win."""
    best = max(listed, key=_RESERVE)
    rivals = search.in_order(lambda train: (-train.margin, train.rank), lambda train: train.margin > _RESERVE(best))
    for rival in islice(rivals, _MOST_RIVALS):
        best = max(best, rival, key=_RESERVE)
    return best


def _plainness(train: Train) -> tuple[float, ...]:
    """What costs least under most price lists: the smallest size, fewest stages, aluminium, a small motor."""
    gearbox = train.gearing.gearbox
    cast = gearbox.housing != "aluminium"
    return train.headline_nm, gearbox.stages, cast, train.motor.power_kw, train.stage.heaviness, *train.rank


def _likeness(train: Train) -> Hashable:
    return train.model, train.motor, train.stage.tensioner_need


def _first_proven(search: Search, smallest: Train) -> Train | None:
    """Only worth looking for where a larger gear unit or other wheels could close what is open."""
    inputs = search.machine.inputs
    if smallest.all_pass or inputs.variator or inputs.final_drive == "belt" or search.machine.load.overhauling:
        return None
    while not search.best(among=_gear_unit_passes):
        if not search.widen(1):
            return None
    return next(
        (each for each in islice(search.in_order(BY_RANK, _gear_unit_passes), _MOST_RIVALS) if each.all_pass), None
    )


def _gear_unit_passes(train: Train) -> bool:
    return train.gear.all_pass
