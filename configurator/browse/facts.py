"""A catalogue row's figures, in a reader's words and units."""

import re
from decimal import Decimal
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.articles import Article
from catalog.gaps import missing_columns
from catalog.models import model_of
from catalog.models.columns import unit_of
from catalog.models.row import DOUBT_LISTS, REMARKS
from catalog.specs import Row
from configurator.wording import Wording

_NOT_FIGURES = {*REMARKS, *DOUBT_LISTS, "designation", "code", "dimensions"}
_THREADS = {"bolt", "fixing_screw", "shaft_tolerance"}
_PLAIN_NUMBER = re.compile(r"\d{1,6}(\.\d{1,4})?", re.ASCII)
# One row describes both pulleys of a variator.
_WEIGHT_OF_THE_OTHER = {"RV": "weight_es_kg", "ES": "weight_rv_kg"}


class Fact(NamedTuple):
    label: str
    value: str
    unknown: bool = False
    suspect: bool = False


def figure_columns(article: Article) -> list[str]:
    left_out = {*_NOT_FIGURES, _WEIGHT_OF_THE_OTHER.get(article.series)}
    return [column for column in model_of(article.spec).columns() if column not in left_out]


def facts_of(article: Article, wording: Wording) -> tuple[list[Fact], list[Fact]]:
    """Its ratings, and its sizes and weight. What is missing says so; what does not apply is left out."""
    row, missing = article.spec, missing_columns(article.spec)
    ratings: list[Fact] = []
    sizes: list[Fact] = []
    for column in figure_columns(article):
        if column in missing or getattr(row, column) not in (None, "", ()):
            is_size = unit_of(column) in ("mm", "kg", "kg/m") or column in _THREADS
            (sizes if is_size else ratings).append(fact_of(row, column, wording))
    return ratings, sizes


def fact_of(row: Row, column: str, wording: Wording) -> Fact:
    label = model_of(row).label(column)
    if column in missing_columns(row):
        return Fact(label, _("not known"), unknown=True)
    return Fact(label, shown(row, column, wording), suspect=column in getattr(row, "suspect", ()))


def drawing_letters(row: Row, wording: Wording) -> list[Fact]:
    # Z counts a sprocket's teeth, and is a length on every other drawing.
    units = {"beta": "°", "Z": "" if getattr(row, "teeth", None) else "mm"}

    def size(letter: str, text: str) -> str:
        return exactly(float(text), units.get(letter, "mm"), wording) if _PLAIN_NUMBER.fullmatch(text) else text

    return [Fact(letter.replace("beta", "β"), size(letter, text)) for letter, text in getattr(row, "dimensions", ())]


def shown(row: Row, column: str, wording: Wording) -> str:
    value = getattr(row, column)
    if value in (None, "", ()):
        return "–"
    values = value if isinstance(value, tuple) else (value,)
    return ", ".join(shown_value(row, column, each, wording) for each in values)


def shown_value(row: Row, column: str, value: Any, wording: Wording) -> str:
    """One value of a column, or one item where the column is a list."""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, int | float):
        return exactly(value, unit_of(column), wording)
    model = model_of(row)
    names = model.list_choices.get(column) or dict(model.column(column).flatchoices)
    return str(names.get(value, value))


def exactly(value: float, unit: str, wording: Wording) -> str:
    """With every digit that the catalogue has: a machining limit of 229.77 must not read 229.8."""
    if value == int(value) or value == float(f"{value:.4g}"):
        return wording.quantity(value, unit)
    return wording.quantity(value, unit, min(-int(Decimal(repr(value)).as_tuple().exponent), 4))
