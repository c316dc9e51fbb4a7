"""Demand against limit. A limit that is not known never passes."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from calculations.text import Amount, Text

# Forgives the last bits of a float and nothing more.
_ROUNDING = 1e-9


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNKNOWN = "unknown"


class Check(NamedTuple):
    key: str
    label: Text
    result: Outcome
    message: Text
    source: str  # the catalogue that sets the limit, or OUR_RULE
    required: float | None = None
    available: float | None = None
    unit: str = ""
    lower_bound: bool = False  # `available` is "at least"


# The source of a rule that fills a silence in the catalogues.
OUR_RULE = "Drivewright"

_WITHIN_LIMIT = Text("Within the limit.")
_NO_LIMIT = Text("The catalogue gives no figure for this: confirm it with the maker.")


def holds(required: float, available: float) -> bool:
    return required <= available + _ROUNDING * abs(available)


def failed_checks(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.result is Outcome.FAIL]


def limit_check(
    key: str,
    label: Text,
    required: float | None,
    available: float | None,
    unit: str,
    source: str,
    *,
    passed: Text = _WITHIN_LIMIT,
    failed: Text | None = None,
    unknown: Text = _NO_LIMIT,
) -> Check:
    """Pass when `required` is at most `available`; unknown when either is."""
    if required is None or available is None:
        return Check(key, label, Outcome.UNKNOWN, unknown, source, required, available, unit)
    if holds(required, available):
        return Check(key, label, Outcome.PASS, passed, source, required, available, unit)
    message = failed or Text(
        "Needs {required}, but has only {available}.",
        required=Amount(required, unit),
        available=Amount(available, unit),
    )
    return Check(key, label, Outcome.FAIL, message, source, required, available, unit)


def rating_check(
    key: str, label: Text, required: float, rating: float | None, unit: str, source: str, *, lower_bound: bool = False
) -> Check:
    """A part's main rating must be proved: a missing one fails, and so does a lower bound below the demand."""
    if rating is None:
        message = Text("Not proven: the catalogue's rating is missing.")
        return Check(key, label, Outcome.FAIL, message, source, required, None, unit)
    if not lower_bound:
        return limit_check(key, label, required, rating, unit, source)
    known = Amount(rating, unit)
    passed = Text("The rating is at least {known}, which is enough.", known=known)
    failed = Text(
        "Not proven: needs {required}, and the rating is only known to be at least {known}.",
        required=Amount(required, unit),
        known=known,
    )
    return limit_check(key, label, required, rating, unit, source, passed=passed, failed=failed)._replace(
        lower_bound=True
    )


def range_check(key: str, label: Text, value: float, low: float, high: float, unit: str, source: str) -> Check:
    """`available` is the limit that is broken, or else the upper one."""
    limits = {"low": Amount(low, unit), "high": Amount(high, unit)}
    if holds(low, value) and holds(value, high):
        return Check(key, label, Outcome.PASS, Text("Within {low} to {high}.", **limits), source, value, high, unit)
    message = Text("{value} is outside {low} to {high}.", value=Amount(value, unit), **limits)
    return Check(key, label, Outcome.FAIL, message, source, value, low if value < low else high, unit)
