"""Finding the header of a price sheet, and which column holds what."""

import re
from collections import defaultdict
from typing import NamedTuple

from django.utils.translation import gettext as _
from xlsxwriter.utility import xl_col_to_name

from calculations.articles import price_code
from catalog.current import current_catalog
from configurator.errors import Refusal
from configurator.pricing.amounts import can_mean, currency_of, split_money
from configurator.pricing.imports.options import NO_COLUMN, ImportOptions
from configurator.sheets import Cell, Row, Sheet, cell_text
from configurator.sheets.headings import CODE_HEADINGS, QUANTITY_HEADINGS, fold_heading, ranked_headings, split_heading
from configurator.sheets.limits import HEAD_ROWS, MOST_COLUMNS

UNCLEAR_COLUMNS = "unclear_columns"

_KNOWN = ranked_headings(
    {
        "code": CODE_HEADINGS,
        "price": (
            *("price", "unit price", "list price", "net price", "price each", "sales price"),
            *("prezzo", "prezzo unitario", "prezzo di listino", "prezzo listino", "listino", "prezzo netto"),
            *("Preis", "Einzelpreis", "Stückpreis", "Stueckpreis", "Listenpreis", "Nettopreis", "Verkaufspreis"),
        ),
        "quantity": (
            *("min quantity", "minimum quantity", "min qty", "from quantity", "quantity from", "from qty", "moq"),
            *("quantità minima", "quantità min", "qtà minima", "qtà min", "da quantità", "scaglione"),
            *("Mindestmenge", "Min Menge", "ab Menge", "Menge ab", "ab Stück", "Staffel", "Staffelmenge"),
            *QUANTITY_HEADINGS,
        ),
        "currency": ("currency", "valuta", "divisa", "Währung", "Waehrung"),
        "per": ("per", "price per", "price unit", "unità di prezzo", "Preiseinheit", "PE"),
    }
)
_LETTERS = {xl_col_to_name(place): place for place in range(MOST_COLUMNS)}
_NEEDED = {"code", "price"}
_NO_HEADER = Row(0, ())


class Layout(NamedTuple):
    sheet: Sheet
    header: Row
    columns: dict[str, int]  # code and price; quantity, currency and per where the sheet has them

    @property
    def unread_headings(self) -> list[str]:
        read = self.columns.values()
        return [cell_text(cell)[:60] for place, cell in enumerate(self.header.cells) if cell and place not in read]


def chosen_sheet(sheets: list[Sheet], name: str) -> Sheet:
    """The one called `name`, or else the first that has the header of a price list."""
    if not name:
        return next((sheet for sheet in sheets if _known_header(sheet)), sheets[0])
    for sheet in sheets:
        if sheet.name == name:
            return sheet
    raise Refusal("unknown_sheet", _("The file has no sheet called “%(name)s”.") % {"name": name})


def find_layout(sheet: Sheet, options: ImportOptions) -> Layout:
    header = header_of(sheet, options)
    found = _headed_columns(header)
    given = {"code": options.code_column, "price": options.price_column, "quantity": options.quantity_column}
    by_hand = {name: _column_called(text, header) for name, text in given.items() if text not in ("", NO_COLUMN)}
    free = {
        name: [place for place in places if place not in by_hand.values()]
        for name, places in found.items()
        if not given.get(name)
    }
    columns = {name: _only(places, header) for name, places in free.items() if places} | by_hand
    if not columns.keys() >= _NEEDED or len(set(columns.values())) < len(columns):
        message = _(
            "It is not clear which column has the codes and which the prices. Head them code and price, or choose them."
        )
        raise Refusal(UNCLEAR_COLUMNS, message)
    _check_currency(header.cell(columns["price"]), options.currency)
    return Layout(sheet, header, columns)


def header_of(sheet: Sheet, options: ImportOptions) -> Row:
    if options.header_row is not None:
        return next((row for row in sheet.rows if row.number == options.header_row), Row(options.header_row, ()))
    if known := _known_header(sheet):
        return known
    # Else it is the last full row before the first that has a price or a code. A title fills one cell only.
    header, catalog = _NO_HEADER, current_catalog()
    for row in sheet.rows[:HEAD_ROWS]:
        if sum(cell != "" for cell in row.cells) > 1:
            if any(split_money(text)[0] or price_code(text, catalog) for text in map(cell_text, row.cells)):
                break
            header = row
    return header


def _known_header(sheet: Sheet) -> Row | None:
    return next((row for row in sheet.rows[:HEAD_ROWS] if _headed_columns(row).keys() >= _NEEDED), None)


def _headed_columns(header: Row) -> dict[str, list[int]]:
    ranked = defaultdict(list)
    for place, cell in enumerate(header.cells):
        if known := _KNOWN.get(fold_heading(_without_currency(cell)[0])):
            name, rank = known
            # An order code goes before a designation, but between two prices nobody can choose for the user.
            ranked[name].append((rank if name == "code" else 0, place))
    return {name: [place for rank, place in found if rank == min(found)[0]] for name, found in ranked.items()}


def _without_currency(heading: Cell) -> tuple[str, str]:
    """`Price (EUR)`, `Preis in €` and `price_eur` each give their word for price and their sign."""
    words, unit = split_heading(heading)
    if unit:
        return (words, unit.upper()) if currency_of(unit.upper()) else (cell_text(heading), "")
    match = re.fullmatch(r"(.+?)(?: in)?[ _/]+(\S+)", words)
    return (match[1], match[2].upper()) if match and currency_of(match[2].upper()) else (words, "")


def _check_currency(heading: Cell, currency: str) -> None:
    sign = _without_currency(heading)[1]
    if sign and not can_mean(sign, currency):
        message = _("The column “%(heading)s” is not in %(currency)s, and prices are not converted.")
        raise Refusal("wrong_currency", message % {"heading": heading, "currency": currency})


def _column_called(text: str, header: Row) -> int:
    if text.upper() in _LETTERS and len(text) == 1:
        return _LETTERS[text.upper()]
    if places := [
        place for place, cell in enumerate(header.cells) if cell and fold_heading(cell) == fold_heading(text)
    ]:
        return _only(places, header)
    if text.upper() in _LETTERS:
        return _LETTERS[text.upper()]
    raise Refusal(UNCLEAR_COLUMNS, _("The sheet has no column called “%(name)s”.") % {"name": text})


def _only(places: list[int], header: Row) -> int:
    if len(places) > 1:
        names = ", ".join(f"{xl_col_to_name(place)} ({header.cell(place)})" for place in places)
        message = _("These columns look alike: %(columns)s. Choose the one to read.") % {"columns": names}
        raise Refusal(UNCLEAR_COLUMNS, message)
    return places[0]
