"""Telling an order code that a spreadsheet has damaged from one that is merely unknown."""

import re

from django.utils.translation import gettext as _

from calculations.articles import price_code
from catalog.specs import Catalog
from configurator.errors import Refusal
from configurator.sheets.cells import Cell, DateText, cell_text

_DATE = re.compile(
    r"\d{1,4}([./-])\d{1,2}\1\d{1,4}( [\d:]+)?|\d{1,2}[-. ]+[a-zä]{3}\.?([-. ]\d{2,4})?|[a-zä]{3}[-. ]\d\d"
)
_ROUNDED = re.compile(r"\d([.,]\d+)?e\+\d+")
_MOST_LOST_ZEROS = 3


def damage_to(cell: Cell, catalog: Catalog) -> Refusal | None:
    """For a cell that names no article: what a spreadsheet did to it, if it shows. It is never repaired by guess."""
    text = cell_text(cell)
    if isinstance(cell, DateText) or _DATE.fullmatch(text.lower()):
        message = _("“%(text)s” is a date. Format the column as text and enter the code again.") % {"text": text}
    elif _ROUNDED.fullmatch(text.lower()):
        message = _("“%(text)s” is a rounded number. Format the column as text and enter the code again.")
        message %= {"text": text}
    elif code := _with_lost_zeros(text, catalog):
        message = _("“%(text)s” has lost its leading zero. Format the column as text and enter %(code)s.")
        message %= {"text": text, "code": code}
    else:
        return None
    return Refusal("damaged_code", message)


def _with_lost_zeros(text: str, catalog: Catalog) -> str | None:
    digits = re.sub(r"[.,]0+$", "", text)
    padded = ("0" * count + digits for count in range(1, _MOST_LOST_ZEROS + 1))
    return next(filter(None, (price_code(each, catalog) for each in padded)), None)
