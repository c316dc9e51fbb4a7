"""A few trains that really differ."""

from collections.abc import Hashable
from typing import NamedTuple

from calculations.drive_train.machine import Machine
from calculations.drive_train.search import BY_RANK, Search
from calculations.drive_train.train import Train, ring_for
from calculations.result import MOST_MARGIN
from calculations.text import Text

_LARGER_SIZES_COMPARED = 2

_SMALLEST = Text("Smallest")
_SMALLEST_MOTOR = Text("Smallest motor")
_SMALLEST_WHEELS = Text("Smallest wheels")
_LIGHTEST: dict[str | None, Text] = {"chain": Text("Lightest chain"), "v_belt": Text("Least belt pull")}
_NEXT_SIZE = Text("Next size up")
_FIRST_PROVEN = Text("Smallest with every check passed")


class Choice(NamedTuple):
    tags: dict[Train, list[Text]]  # smallest train first
    misses: list[Train]


def first_search(machine: Machine) -> tuple[Search, bool]:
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
    search, works = first_search(machine)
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
    roomiest = search.best(lambda train: (-train.margin, train.rank)) or smallest
    tags.setdefault(roomiest, []).append(MOST_MARGIN)
    return {train: tags[train] for train in sorted(tags, key=BY_RANK)}


def _plainness(train: Train) -> tuple[float, ...]:
    """What costs least under most price lists: the smallest size, fewest stages, aluminium, a small motor."""
    gearbox = train.gearing.gearbox
    cast = gearbox.housing != "aluminium"
    return train.headline_nm, gearbox.stages, cast, train.motor.power_kw, train.stage.heaviness, *train.rank


def _likeness(train: Train) -> Hashable:
    return train.model, train.motor, train.stage.tensioner_need


def _first_proven(search: Search, smallest: Train) -> Train | None:
    """Only worth looking for where a larger gear unit could close what is open."""
    inputs = search.machine.inputs
    if smallest.all_pass or inputs.variator or inputs.final_drive == "belt" or search.machine.load.overhauling:
        return None
    while True:
        train = search.best(among=lambda train: train.gear.all_pass)
        if train or not search.widen(1):
            return train if train and train.all_pass else None
