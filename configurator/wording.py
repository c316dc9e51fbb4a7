"""Sentences, numbers, money and dates, in a reader's language and units."""

import datetime
from decimal import Decimal
from functools import cache

from babel import Locale
from babel.dates import format_date
from babel.numbers import format_currency, get_decimal_symbol, get_group_symbol
from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import get_language, trans_real

from calculations.text import Amount, Fixed, Formula, Text, Value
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
        self._locale = Locale.parse(_BABEL_LOCALES.get(language, language))
        self._decimal_mark = get_decimal_symbol(self._locale)
        self._marks = str.maketrans({".": self._decimal_mark, ",": get_group_symbol(self._locale)})
        self._translate = cache(trans_real.translation(language).gettext)
        self._metric: Wording = self if units == "metric" else wording_in(language)

    def say(self, value: "Value | None") -> str:
        # Exact types, most frequent first: an answer holds several hundred of these.
        if type(value) is Text:
            template = self._translate(value.template)
            return self._filled(template, value) if value.values else template
        if type(value) is Formula:
            return self._metric._filled(value.template.replace(".", self._decimal_mark), value)
        if type(value) is Fixed:
            if self not in value.renderings:
                value.renderings[self] = self._filled(self._translate(value.template), value)
            return value.renderings[self]
        if isinstance(value, Amount):
            return self.quantity(*value)
        if isinstance(value, int | float):
            return self.number(value)
        return ", ".join([self.say(each) for each in value]) if isinstance(value, tuple) else str(value or "")

    def _filled(self, template: str, text: Text) -> str:
        said = {}
        for name, value in text.values.items():
            if type(value) is float:
                said[name] = self.number(value)
            else:
                said[name] = value if type(value) is str else self.say(value)
        return template.format_map(said)

    def number(self, value: float, decimals: int | None = None) -> str:
        """Four significant digits unless `decimals` is given. Thousands are grouped only from five digits."""
        if decimals is not None:
            text = f"{value:.{decimals}f}"
        elif 0.0001 <= abs(value) < 9999.5:
            text = f"{value:.4g}"
        elif abs(value) > 1:
            text = f"{value:,.0f}"
        else:
            text = f"{round(value, 8) + 0:.8f}".rstrip("0").rstrip(".")  # adding 0 drops the sign of -0.0
        return text if self._decimal_mark == "." else text.translate(self._marks)

    def with_decimal_mark(self, number: str) -> str:
        return number.replace(".", self._decimal_mark)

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
