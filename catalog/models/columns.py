"""The kinds of column that the tables are made of, each with the range that is physically possible."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _


class Range(NamedTuple):
    least: float
    most: float


LENGTH = Range(0.01, 20_000)
FORCE = Range(1, 1_000_000)
TORQUE = Range(0.01, 100_000)
POWER = Range(0.01, 1000)
SPEED = Range(1, 20_000)
TEMPERATURE = Range(-100, 500)
WEIGHT = Range(0.001, 10_000)
FACTOR = Range(0.1, 10)
SIZE = Range(1, 1000)

# A column's name ends with its unit.
_UNITS = {
    "_mm": "mm",
    "_um": "µm",
    "_mm2": "mm²",
    "_n": "N",
    "_kn": "kN",
    "_nm": "Nm",
    "_kw": "kW",
    "_rpm": "rpm",
    "_m_min": "m/min",
    "_m_s": "m/s",
    "_c": "°C",
    "_deg": "°",
    "_kg": "kg",
    "_kg_per_m": "kg/m",
    "_kg_per_1000": "kg",
    "_kgcm2": "kg cm²",
    "_l": "l",
    "_h": "h",
}

# Codes and designations end up in addresses, price lists and order designations.
PLAIN_NAME = RegexValidator(
    r"\A[A-Za-z0-9][A-Za-z0-9 ./_-]*\Z",
    _("Start with a letter or a digit, and use only A to Z, digits, spaces and the signs . / _ -"),
)


class _StorageOnly:
    """Migrations record a clone of each field. This one leaves out the wording, so that a new label needs none."""

    def clone(self: Any) -> Any:
        plain = type(self).__bases__[-1]
        options = self.deconstruct()[3]
        return plain(**{key: options[key] for key in ("max_length", "null", "default") if key in options})


class Figure(_StorageOnly, models.FloatField):
    pass


class Whole(_StorageOnly, models.IntegerField):
    pass


class Chars(_StorageOnly, models.CharField):
    pass


class Listing(_StorageOnly, models.JSONField):
    pass


def figure(label: Any, allowed: Range, *, optional: bool = False) -> Figure:
    return Figure(label, null=optional, blank=optional, validators=_within(allowed))


def whole(label: Any, allowed: Range, *, optional: bool = False) -> Whole:
    return Whole(label, null=optional, blank=optional, validators=_within(allowed))


def name(label: Any, *, optional: bool = False) -> Chars:
    return Chars(label, max_length=32, blank=optional, validators=[PLAIN_NAME])


def words(label: Any) -> Chars:
    return Chars(label, max_length=80)


def one_of(label: Any, choices: Mapping[str, Any]) -> Chars:
    return Chars(label, max_length=32, choices=choices)


def flag(label: Any) -> "models.BooleanField[bool, bool]":
    return models.BooleanField(label, default=False)


def listing(label: Any, *, optional: bool = False) -> Listing:
    """A list, whose items have the type that the table's spec declares."""
    return Listing(label, default=list, blank=optional)


def unit_of(column: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if column.endswith(ending)), "")


def range_of(field: "models.Field[Any, Any]") -> Range | None:
    limits = [each.limit_value for each in field.validators if isinstance(each, MinValueValidator | MaxValueValidator)]
    return Range(*limits) if limits else None


def _within(allowed: Range) -> list[Any]:
    return [MinValueValidator(allowed.least), MaxValueValidator(allowed.most)]
