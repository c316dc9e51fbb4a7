"""Quotes as a spreadsheet, with a row for each quote or for each line."""

from collections.abc import Iterator, Sequence

from django.db.models import QuerySet
from django.http import FileResponse
from django.utils.translation import gettext as _

from configurator.errors import Refusal
from configurator.quotes.limits import MOST_EXPORTED_ROWS
from configurator.quotes.models import Line, Quote
from configurator.sheets import Column, Tab, download, write_csv, write_workbook
from configurator.sheets.writing import MONEY_FORMAT, Value


def export_quotes(quotes: QuerySet[Quote], *, by_line: bool, as_csv: bool, name: str = "quotes") -> FileResponse:
    found = list(quotes[: MOST_EXPORTED_ROWS + 1])
    _require_few(found)
    tab = _line_tab(found) if by_line else _quote_tab(found)
    return download(write_csv(tab), f"{name}.csv") if as_csv else download(write_workbook(tab), f"{name}.xlsx")


def _require_few(rows: Sequence[object]) -> None:
    if len(rows) > MOST_EXPORTED_ROWS:
        message = _("An export has %(most)s rows at most. Narrow it down, by date for instance.")
        raise Refusal("too_many_rows", message % {"most": MOST_EXPORTED_ROWS})


def _quote_columns() -> list[Column]:
    return [
        Column(_("Quote"), 18),
        Column(_("Status"), 12),
        Column(_("Date"), 12, "yyyy-mm-dd"),
        Column(_("Company"), 28),
        Column(_("Contact's name"), 22),
        Column(_("Reference"), 22),
        Column(_("Currency"), 10),
        Column(_("Demo price"), 12),
    ]


def _quote_cells(quote: Quote) -> list[Value]:
    return [
        str(quote),
        str(quote.state.label),
        quote.created_on,
        quote.customer_company,
        quote.customer_name,
        quote.reference,
        quote.currency,
        _("Yes") if quote.demo else "",
    ]


def _quote_tab(quotes: Sequence[Quote]) -> Tab:
    columns = [
        *_quote_columns(),
        *(Column(title, 14, MONEY_FORMAT) for title in (_("Net"), _("VAT"), _("Total"))),
        Column(_("Valid until"), 12, "yyyy-mm-dd"),
        Column(_("E-mail address"), 28),
        Column(_("Order reference"), 20),
    ]
    rows = (
        [
            *_quote_cells(each),
            each.net,
            each.tax,
            each.total,
            each.valid_until,
            each.customer_email,
            each.order_reference,
        ]
        for each in quotes
    )
    return Tab(_("Quotes"), columns, rows)


def _line_tab(quotes: Sequence[Quote]) -> Tab:
    columns = [
        *_quote_columns(),
        Column(_("No."), 6),
        Column(_("Order code"), 24),
        Column(_("Designation"), 36),
        Column(_("Quantity"), 10),
        Column(_("Unit price"), 14, MONEY_FORMAT),
        Column(_("Discount, %"), 12),
        Column(_("Net"), 14, MONEY_FORMAT),
        Column(_("VAT, %"), 8),
    ]
    ordered = Line.objects.filter(quote__in=quotes).order_by("-quote_id", "position")
    lines = list(ordered.defer("wanted", "description")[: MOST_EXPORTED_ROWS + 1])
    _require_few(lines)
    return Tab(_("Lines"), columns, _line_rows(quotes, lines))


def _line_rows(quotes: Sequence[Quote], lines: Sequence[Line]) -> Iterator[list[Value]]:
    cells = {quote.pk: _quote_cells(quote) for quote in quotes}
    for line in lines:
        codes = " + ".join(
            part["code"] if part["quantity"] == 1 else f"{part['quantity']} × {part['code']}" for part in line.parts
        )
        figures = (line.quantity, line.unit_price, line.discount, line.net, line.vat_pct)
        yield [*cells[line.quote_id], line.position, codes, line.designation, *figures]
