"""Sentences, numbers, money and dates, in a reader's language and units."""

import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from babel.dates import format_date
from babel.numbers import format_currency, get_decimal_symbol, get_group_symbol
from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import get_language, trans_real

from calculations.text import Amount, Formula, Text, Value
from calculations.units import US_UNITS, convert

UNIT_SYSTEMS = ("metric", "us")
UNITS_COOKIE = "units"

# British conventions put the day first, as the seller's other languages do.
_BABEL_LOCALES = {"en": "en_GB"}
_UNIT_NAMES = {"rpm": Text("rpm")}


class Wording:
    def __init__(self, language: str, units: str) -> None:
        self.language = language
        self.units = units
        self._locale = _BABEL_LOCALES.get(language, language)
        self._decimal_mark = get_decimal_symbol(self._locale)
        self._marks = str.maketrans({".": self._decimal_mark, ",": get_group_symbol(self._locale)})
        self._translate = cache(trans_real.translation(language).gettext)

    def say(self, value: Value) -> str:
        if isinstance(value, Text):
            if type(value) is Formula:
                template = value.template.replace(".", self._decimal_mark)
            else:
                template = self._translate(value.template)
            if not value.values:
                return template
            voice = wording_in(self.language) if type(value) is Formula else self
            return template.format_map({name: voice.say(each) for name, each in value.values.items()})
        if isinstance(value, str):
            return value
        if isinstance(value, Amount):
            return self.quantity(*value)
        if isinstance(value, int | float):
            return self.number(value)
        items: tuple[Any, ...] = value
        return ", ".join([self.say(each) for each in items])

    def number(self, value: float, decimals: int | None = None) -> str:
        """Four significant digits unless `decimals` is given. Thousands are grouped only from five digits."""
        size = abs(value)
        if decimals is not None:
            text = f"{value:.{decimals}f}"
        elif size >= 9999.5:
            text = f"{value:,.0f}"
        elif size < 0.0001:
            text = f"{value:.8f}".rstrip("0").rstrip(".").replace("-0", "0" if size < 5e-9 else "-0")
        else:
            text = f"{value:.4g}"
        return text if self._decimal_mark == "." else text.translate(self._marks)

    def quantity(self, value: float, unit: str, decimals: int | None = None) -> str:
        if self.units == "us" and unit in US_UNITS:
            value, unit = convert(value, unit, US_UNITS[unit]), US_UNITS[unit]
            decimals = None if decimals is None else decimals + 2
        number = self.number(value, decimals)
        return f"{number}{unit}" if unit in ("", "°") else f"{number}\N{NO-BREAK SPACE}{self.unit(unit)}"

    def unit(self, symbol: str) -> str:
        return self.say(_UNIT_NAMES[symbol]) if symbol in _UNIT_NAMES else symbol

    def money(self, amount: Decimal, currency: str) -> str:
        """Prints every digit that it is given: rounding is decided in `pricing.money`, never here."""
        return format_currency(amount, currency, locale=self._locale, decimal_quantization=False)

    def date(self, day: datetime.date) -> str:
        return format_date(day, "long", locale=self._locale)


@cache
def wording_in(language: str, units: str = "metric") -> Wording:
    known = language if language in dict(settings.LANGUAGES) else settings.LANGUAGE_CODE
    return Wording(known, units)


def active_wording(units: str = "metric") -> Wording:
    return wording_in(get_language() or settings.LANGUAGE_CODE, units)


def wording_for(request: HttpRequest) -> Wording:
    return active_wording("us" if request.COOKIES.get(UNITS_COOKIE) == "us" else "metric")
