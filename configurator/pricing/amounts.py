"""Prices and quantities as people type them and as spreadsheets hold them."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import cache

from babel.numbers import list_currencies
from django.utils.translation import gettext as _

from catalog.prices.models import HIGHEST_PRICE
from configurator.errors import Refusal
from configurator.pricing.money import FINEST_PRICE, unit_price

DECIMAL_MARKS = (".", ",")
AMBIGUOUS = "ambiguous_number"

_LONGEST = 40
_SIGN = r"[A-Za-z]{3,4}\.?|Fr\.|US\$|[€$£¥]"
_MONEY = re.compile(rf"(?P<before>{_SIGN})?\s*(?P<number>[0-9.,][0-9.,' ]*?)(?:[.,][-–—]+)?\s*(?P<after>{_SIGN})?")
_SIGNS = {"€": "EUR", "EURO": "EUR", "£": "GBP", "FR": "CHF", "SFR": "CHF", "US$": "USD", "$": "USD", "¥": "JPY"}
_SHARED_SIGNS = {"$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"), "¥": ("JPY", "CNY")}
_SPELLINGS = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([{group}' ])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]+))?")
    for mark, group in ((".", ","), (",", "."))
}


def readings(number: str) -> dict[str, Decimal]:
    """What a text means with each decimal mark that it can have: `1,250` has two readings and `1,25` one."""
    found = {}
    if len(number) <= _LONGEST:
        for mark, spelling in _SPELLINGS.items():
            if number and (match := spelling.fullmatch(number)):
                whole = match[1].replace(match[2], "") if match[2] else match[1]
                found[mark] = Decimal(f"{whole}.{match[3]}" if match[3] else whole)
    return found


def split_money(typed: str) -> tuple[str, str]:
    """The number and the currency sign of `€ 87,5`; the number is empty where the text has none."""
    match = _MONEY.fullmatch(_plain(typed)) if len(typed) <= _LONGEST else None
    sign = (match["before"] or match["after"] or "").upper().rstrip(".") if match else ""
    if not match or (match["before"] and match["after"]) or (sign and not currency_of(sign)):
        return "", ""
    return match["number"], sign


def decimal_mark_of(column: Iterable[object]) -> str:
    """The mark that a column's unmistakable texts use; empty if it has none of those, or both marks."""
    possible = (readings(split_money(cell)[0]) for cell in column if isinstance(cell, str))
    marks = {mark for found in possible if len(found) == 1 for mark in found}
    return marks.pop() if len(marks) == 1 else ""


def currency_of(sign: str) -> str:
    return _SIGNS.get(sign) or (sign if sign in _currencies() else "")


def can_mean(sign: str, currency: str) -> bool:
    return currency in _SHARED_SIGNS.get(sign, (currency_of(sign),))


def read_money(typed: str, *, decimal_mark: str = "", currency: str = "") -> Decimal:
    """A unit price from 0 up. `decimal_mark` settles only a text that has two readings."""
    number, sign = split_money(typed)
    found = readings(number)
    if not found:
        message = _("“%(text)s” is not a price. Enter a number above 0, such as 87.50.")
        raise Refusal("not_a_price", message % {"text": typed[:_LONGEST]})
    if sign and currency and not can_mean(sign, currency):
        message = _("“%(text)s” is not in %(currency)s, and prices are not converted.")
        raise Refusal("wrong_currency", message % {"text": typed, "currency": currency})
    amount = _one_reading(typed, found, decimal_mark)
    if amount > HIGHEST_PRICE:
        message = _("“%(text)s” is too high: a price is below ten million.")
        raise Refusal("out_of_range", message % {"text": typed})
    if amount != amount.quantize(FINEST_PRICE):
        message = _("“%(text)s” has more than four decimals. Round it first.")
        raise Refusal("too_many_decimals", message % {"text": typed})
    return unit_price(amount)


def read_count(typed: str, *, most: int, decimal_mark: str = "") -> int:
    """A whole quantity, from 1 up to `most`."""
    found = {mark: value for mark, value in readings(_plain(typed)).items() if value == value.to_integral_value()}
    count = _one_reading(typed, found, decimal_mark) if found else 0
    if not 1 <= count <= most:
        message = _("“%(text)s” is not a quantity. Enter a whole number from 1 to %(most)s.")
        raise Refusal("not_a_quantity", message % {"text": typed[:_LONGEST], "most": most})
    return int(count)


def _one_reading(typed: str, found: dict[str, Decimal], decimal_mark: str) -> Decimal:
    values = set(found.values())
    if len(values) == 1:
        return values.pop()
    if decimal_mark:
        return found[decimal_mark]
    small, large = (f"{value.normalize():f}" for value in sorted(values))
    message = _("“%(text)s” could mean %(small)s or %(large)s.")
    raise Refusal(AMBIGUOUS, message % {"text": typed, "small": small, "large": large})


def _plain(typed: str) -> str:
    """Every kind of space and apostrophe becomes the plain one."""
    return unicodedata.normalize("NFKC", typed).replace("’", "'").strip()


@cache
def _currencies() -> frozenset[str]:
    return frozenset(list_currencies())
