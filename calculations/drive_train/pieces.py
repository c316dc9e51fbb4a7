"""What another selector answers for its part of the train."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calculations.checks import OUR_RULE, Check, Outcome
from calculations.result import Candidate, Figure, Result
from calculations.text import Text


class Piece(NamedTuple):
    candidate: Candidate | None  # the best, or else the nearest miss, if there is one
    checks: list[Check]
    figures: list[Figure]
    advice: Sequence[Text]  # where nothing fits


def piece_of(result: Result, key: str, label: Text, wanted: Callable[[Candidate], bool] = bool) -> Piece:
    """The first candidate that is `wanted`, or else the first."""
    listed = [*filter(wanted, result.candidates), *result.candidates, *result.rejected]
    advice = () if result.candidates else result.advice
    if not listed:
        return Piece(None, [Check(key, label, Outcome.FAIL, advice[0], OUR_RULE)], [], advice)
    return Piece(listed[0], list(listed[0].checks), [*result.figures, *listed[0].figures], advice)


def named(piece: Piece, key: str, label: Text) -> Piece:
    """With keys and labels that say whose they are, among those of the other parts."""
    if piece.candidate is None:
        return piece
    return piece._replace(
        checks=[each._replace(key=f"{key}_{each.key}", label=of_part(label, each.label)) for each in piece.checks],
        figures=[each._replace(key=f"{key}_{each.key}", label=of_part(label, each.label)) for each in piece.figures],
    )


def of_part(part: Text, label: Text) -> Text:
    return Text("{part}: {label}", part=part, label=label)
