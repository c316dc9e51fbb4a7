"""The one shape that every selector answers in."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

from calculations.checks import Check, Outcome
from calculations.text import Formula, Text

T = TypeVar("T")

MOST_CANDIDATES = 8
MOST_MISSES = 5

MOST_MARGIN = Text("Most margin")


class Verdict(StrEnum):
    OK = "ok"
    CONFIRM = "confirm"
    REJECTED = "rejected"


class Figure(NamedTuple):
    """A named value, whose key ends with its unit. With a formula it is also a step of the working."""

    key: str
    label: Text
    value: float | str
    unit: str = ""
    formula: Formula | Text | None = None
    decimals: int | None = None
    shown_as: Text | None = None  # words for people, where `value` is a name for programs


class Part(NamedTuple):
    code: str  # its code in price lists; empty where it is made on request and has none
    designation: str
    description: Text
    quantity: int = 1
    bought_in: bool = False  # specified, but supplied only if the price list has it


@dataclass(frozen=True, slots=True, kw_only=True)
class Candidate:
    id: str  # stable for the same inputs, and unique in its result: see `candidate_id`
    designation: str
    summary: Text  # what it is, in one plain line
    parts: Sequence[Part]
    checks: Sequence[Check]
    figures: Sequence[Figure] = ()
    notes: Sequence[Text] = ()
    on_request: Sequence[Text] = ()  # why the maker has to confirm it, apart from unknown checks
    mounting: Sequence[Text] = ()
    accessories: Sequence[Part] = ()  # they fit, and are ordered apart
    tags: Sequence[Text] = ()  # why it is listed: "Next size up", "The table's match"
    # Plain data for `configurator.drawings`, worked out only when somebody looks.
    drawings: Callable[[], Sequence[object]] = tuple

    @property
    def verdict(self) -> Verdict:
        results = [check.result for check in self.checks]
        if Outcome.FAIL in results:
            return Verdict.REJECTED
        return Verdict.CONFIRM if self.on_request or Outcome.UNKNOWN in results else Verdict.OK

    def check(self, key: str) -> Check:
        return {check.key: check for check in self.checks}[key]

    def figure(self, key: str) -> Any:
        return {figure.key: figure.value for figure in self.figures}[key]


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    inputs: Any  # the selector's inputs, with the defaults that depend on other inputs filled in
    figures: Sequence[Figure]
    candidates: Sequence[Candidate]  # best first, none rejected
    rejected: Sequence[Candidate] = ()
    advice: Sequence[Text] = ()  # never empty when nothing fits

    def figure(self, key: str) -> Any:
        return {figure.key: figure.value for figure in self.figures}[key]

    def find(self, wanted_id: str) -> Candidate | None:
        return next((found for found in (*self.candidates, *self.rejected) if found.id == wanted_id), None)


def candidate_id(*names: object) -> str:
    return re.sub(r"[^a-z0-9.]+", "-", " ".join(map(str, names)).lower()).strip("-")


def shortlist(ranked: Iterable[T], *, is_ok: Callable[[T], bool], size_of: Callable[[T], float]) -> list[T]:
    """The best few of `ranked`, in order, always with the first `ok` one and the next size up."""
    items = list(ranked)
    if len(items) <= MOST_CANDIDATES:
        return items
    first_size = size_of(items[0])
    kept = {
        0,
        next((place for place, item in enumerate(items) if is_ok(item)), 0),
        next((place for place, item in enumerate(items) if size_of(item) > first_size), 0),
    }
    for place in range(len(items)):
        if len(kept) == MOST_CANDIDATES:
            break
        kept.add(place)
    return [items[place] for place in sorted(kept)]
