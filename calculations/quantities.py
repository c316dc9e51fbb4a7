"""Reads a number and its unit as people type them. The reading never depends on their language."""

import re
import unicodedata
from decimal import Decimal

from calculations.problems import Unreadable
from calculations.text import Amount, Text
from calculations.units import UNITS, convert, find_unit, units_like

LONGEST_TEXT = 60
# Times the limit of the range.
_ABSURD = 10

_QUANTITY = re.compile(
    r"(?P<sign>[-+−–]?)\s*"
    r"(?P<digits>\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d+)?(?![\d/])|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d+)?\s*(?P<unit>.*)",
    re.ASCII,
)
_INCH_FRACTION = re.compile(r"(?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>[1-9]\d*)\s*(?P<unit>.*)", re.ASCII)
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"\d*[.,]?\d*")
_GROUPED = (
    (re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"), ","),
    (re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?"), "."),
)


def read_quantity(given: object, unit: str, low: float, high: float) -> float:
    """Return `given` in `unit`. A bare number is taken to be in that unit already."""
    if isinstance(given, bool) or not isinstance(given, int | float | str) or given != given:
        raise _not_a_number(unit, low, high)
    if not isinstance(given, str):
        if not low <= given <= high:
            raise _out_of_range(unit, low, high)
        return given + 0.0

    numbers, spelling = _split(given)
    if not numbers:
        raise _not_a_number(unit, low, high)
    typed_unit = _unit_for(spelling, unit)
    readings = [convert(number, typed_unit, unit) for number in numbers]
    possible = [value for value in readings if low <= value <= high]
    if not possible:
        raise _out_of_range(unit, low, high)
    # Somebody who means the large reading has to hear that it is too much, unless nobody could mean it.
    if len(readings) > 1 and low <= readings[0] <= high and abs(readings[1]) <= _ABSURD * max(abs(low), abs(high)):
        small, large = (f"{write_number(number)} {spelling}".strip() for number in numbers[:2])
        message = Text(
            "{typed} could mean {small} or {large}. Type the one that you mean, as written here.",
            typed=given.strip(),
            small=small,
            large=large,
        )
        raise Unreadable("ambiguous_number", message)
    return possible[0] + 0.0  # never a negative zero


def write_number(value: float) -> str:
    """Write `value` so that `read_quantity` reads it back as the same number, with no question asked."""
    text = str(int(value)) if value == int(value) else format(Decimal(repr(value)), "f")
    if len(text) > LONGEST_TEXT:
        return repr(value)
    return f"{text}0" if _TWO_WAYS.fullmatch(text.lstrip("-")) else text


def spell_out_fractions(text: str) -> str:
    """`1½` becomes `1 1/2`."""
    return re.sub("[¼½¾⅓⅛⅜⅝⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]).replace("⁄", "/"), text)


def _split(text: str) -> tuple[list[float], str]:
    """Every number that `text` could start with, and the rest of it."""
    text = " ".join(spell_out_fractions(text).split())
    # The rest is quoted in messages, so it must be fit to print and to store.
    if len(text) > LONGEST_TEXT or not text.isprintable():
        return [], ""
    fraction = _INCH_FRACTION.fullmatch(text)
    if fraction and find_unit(fraction["unit"]) in (UNITS["in"], UNITS["hp"]):
        return [int(fraction["whole"] or 0) + int(fraction["top"]) / int(fraction["bottom"])], fraction["unit"]
    match = _QUANTITY.fullmatch(text)
    if not match:
        return [], ""
    sign = "" if match["sign"] in ("", "+") else "-"
    readings = _readings(re.sub(r"[\s'’]", "", match["digits"]))
    if match["exponent"]:
        readings = readings[:1]  # nobody groups the thousands of a mantissa
    numbers = [float(f"{sign}{digits}{match['exponent'] or ''}") for digits in readings]
    return numbers, match["unit"]


def _readings(digits: str) -> list[str]:
    if _TWO_WAYS.fullmatch(digits):
        return [digits.replace(",", "."), digits.replace(",", "").replace(".", "")]
    if _PLAIN.fullmatch(digits):
        return [digits.replace(",", ".")]
    return [digits.replace(mark, "").replace(",", ".") for pattern, mark in _GROUPED if pattern.fullmatch(digits)]


def _unit_for(spelling: str, wanted: str) -> str:
    if not spelling:
        return wanted
    if wanted not in UNITS:
        raise Unreadable("wrong_unit", Text("This is a plain number: leave out “{typed}”.", typed=spelling))
    found = find_unit(spelling)
    if found is None or found.quantity != UNITS[wanted].quantity:
        message = Text(
            "“{typed}” is not a unit for this. Use one of: {units}.", typed=spelling, units=units_like(wanted)
        )
        raise Unreadable("wrong_unit", message)
    return found.symbol


def _not_a_number(unit: str, low: float, high: float) -> Unreadable:
    message = Text("Enter a number from {low} to {high}.", low=Amount(low, unit), high=Amount(high, unit))
    return Unreadable("not_a_number", message)


def _out_of_range(unit: str, low: float, high: float) -> Unreadable:
    message = Text("This must be from {low} to {high}.", low=Amount(low, unit), high=Amount(high, unit))
    return Unreadable("out_of_range", message)
