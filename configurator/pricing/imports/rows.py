"""The rows of a price sheet, each as a price or as a problem that names it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.articles import price_code
from catalog.current import current_catalog
from catalog.prices.book import Break
from catalog.prices.models import HIGHEST_BREAK
from configurator.errors import Refusal
from configurator.pricing.amounts import can_mean, decimal_mark_of, read_count, read_money
from configurator.pricing.imports.layout import Layout
from configurator.pricing.imports.options import ImportOptions
from configurator.sheets import Cell, DateText, Row, cell_text
from configurator.sheets.codes import damage_to
from configurator.sheets.headings import fold_heading
from configurator.sheets.limits import MOST_ROWS, too_many_rows

Progress = Callable[[int, int], None]

_ON_REQUEST = {fold_heading(each) for each in ("on request", "POA", "a richiesta", "su richiesta", "auf Anfrage")}
_SHOWN_CHARACTERS = 60


class BadRow(NamedTuple):
    row: int
    code: str
    message: str

    def __str__(self) -> str:
        return _("Row %(row)s: %(problem)s") % {"row": self.row, "problem": self.message}


@dataclass
class PriceRows:
    breaks: list[Break] = field(default_factory=list)
    bad: list[BadRow] = field(default_factory=list)
    on_request: int = 0
    repeated: int = 0  # rows that say again what an earlier row says
    decimal_mark: str = ""


def read_rows(layout: Layout, options: ImportOptions, progress: Progress) -> PriceRows:
    rows = layout.sheet.rows_below(layout.header)
    if len(rows) > MOST_ROWS:
        raise too_many_rows(MOST_ROWS)
    mark = options.decimal_mark or decimal_mark_of(row.cell(layout.columns["price"]) for row in rows)
    reader, found = _RowReader(layout, options.currency, mark), PriceRows(decimal_mark=mark)
    seen: dict[tuple[str, int], tuple[int, Decimal | None]] = {}
    for done, row in enumerate(rows):
        progress(done, len(rows))
        if all(row.cell(place) == "" for place in layout.columns.values()):
            continue
        try:
            code, quantity, amount = reader.read(row)
        except Refusal as refusal:
            found.bad.append(BadRow(row.number, refusal.code, refusal.message))
            continue
        first_row, first_amount = seen.setdefault((code, quantity), (row.number, amount))
        if amount != first_amount:
            found.bad.append(_doubled(row, first_row, code, quantity))
        elif first_row != row.number:
            found.repeated += 1
        elif amount is None:
            found.on_request += 1
        else:
            found.breaks.append(Break(code, quantity, amount))
    found.bad = sorted([*found.bad, *_gaps(seen)]) if found.on_request else found.bad
    return found


def _doubled(row: Row, first_row: int, code: str, quantity: int) -> BadRow:
    message = _("%(code)s has another price from quantity %(quantity)s in row %(row)s.")
    return BadRow(row.number, "doubled_code", message % {"code": code, "quantity": quantity, "row": first_row})


def _gaps(seen: dict[tuple[str, int], tuple[int, Decimal | None]]) -> list[BadRow]:
    """Rows that put a quantity on request above a priced one: the lower break would price it all the same."""
    priced, gaps = set(), []
    for (code, _quantity), (row, amount) in sorted(seen.items()):
        if amount is not None:
            priced.add(code)
        elif code in priced:
            message = _("%(code)s has a price for a smaller quantity, so a larger one cannot be on request.")
            gaps.append(BadRow(row, "not_a_price", message % {"code": code}))
    return gaps


class _RowReader:
    def __init__(self, layout: Layout, currency: str, decimal_mark: str) -> None:
        self._layout, self._currency, self._mark = layout, currency, decimal_mark
        self._catalog = current_catalog()
        self._known_code = cache(lambda text: price_code(text, self._catalog))
        self._known_quantity = cache(self._quantity)

    def read(self, row: Row) -> tuple[str, int, Decimal | None]:
        """The code, the quantity, and the price unless the row says that it is on request."""
        self._layout.sheet.refuse_spill(row, self._layout.header)
        cells = {name: row.cell(place) for name, place in self._layout.columns.items()}
        code = self._code(cells["code"])
        self._check_terms(cell_text(cells.get("currency", "")), cell_text(cells.get("per", "")))
        return code, self._known_quantity(cells.get("quantity", "")), self._amount(cells["price"])

    def _code(self, cell: Cell) -> str:
        text = cell_text(cell)
        if not text:
            raise Refusal("required", _("The code is missing."))
        if not isinstance(cell, DateText) and (code := self._known_code(text)):
            return code
        message = _("The catalogue has no code “%(code)s”.") % {"code": text[:_SHOWN_CHARACTERS]}
        raise damage_to(cell, self._catalog) or Refusal("unknown_code", message)

    def _check_terms(self, sign: str, per: str) -> None:
        if sign and not can_mean(sign.upper(), self._currency):
            message = _("“%(text)s” is not in %(currency)s, and prices are not converted.")
            raise Refusal("wrong_currency", message % {"text": sign[:_SHOWN_CHARACTERS], "currency": self._currency})
        if per != "1" and any(character.isdigit() for character in per):
            message = _("The price is for “%(per)s”. Give the price of one piece.") % {"per": per[:_SHOWN_CHARACTERS]}
            raise Refusal("not_a_price", message)

    def _quantity(self, cell: Cell) -> int:
        if cell == "":
            return 1
        return read_count(cell_text(cell).removesuffix("+"), most=HIGHEST_BREAK, decimal_mark=self._mark_in(cell))

    def _amount(self, cell: Cell) -> Decimal | None:
        text = cell_text(cell)
        if text[:1].isalpha() and fold_heading(text) in _ON_REQUEST:
            return None
        amount = text and read_money(text, decimal_mark=self._mark_in(cell), currency=self._currency)
        if not amount:
            raise Refusal("no_price", _("The price is empty or 0. Enter one, write “on request”, or delete the row."))
        return amount

    def _mark_in(self, cell: Cell) -> str:
        return "." if isinstance(cell, float) else self._mark
