"""A table as a workbook, and back. The headings are the column names, so a file reads the same in every language."""

from django.utils.translation import gettext as _

from catalog.models import CatalogRow
from catalog.models.columns import range_of
from configurator.curation.changes import SheetRow, sheet_columns
from configurator.curation.fields import cell_of
from configurator.errors import Refusal
from configurator.sheets import Cell, Column, Row, Sheet, Tab, cell_text, read_sheet, write_workbook
from configurator.sheets.headings import fold_heading
from configurator.sheets.limits import HEAD_ROWS, too_many_rows
from configurator.sheets.writing import TEXT_FORMAT

MOST_ROWS = 5000
_WIDE_COLUMNS = {"note": 60, "dimensions": 60, "source": 24}


def export_table(model: type[CatalogRow]) -> bytes:
    names, table = sheet_columns(model), model.table()
    columns = [
        Column(
            name,
            width=_WIDE_COLUMNS.get(name, max(12, len(name) + 4)),
            number_format="" if range_of(model.column(name)) else TEXT_FORMAT,
            help=str(model.heading(name)),
        )
        for name in names
    ]
    rows = model.objects.order_by("pk").values_list(*names)
    return write_workbook(Tab(table.name, columns, ([cell_of(value) for value in row] for row in rows)))


def read_rows(model: type[CatalogRow], data: bytes) -> list[SheetRow]:
    sheet = read_sheet(data, most_rows=MOST_ROWS)
    header = _header(model, sheet)
    places = _places(model, header)
    rows = sheet.rows_below(header)
    if len(rows) > MOST_ROWS:
        raise too_many_rows(MOST_ROWS)
    for row in rows:
        try:
            sheet.refuse_spill(row, header)
        except Refusal as spill:
            message = _("Row %(number)s: %(reason)s") % {"number": row.number, "reason": spill.message}
            raise Refusal(spill.code, message) from spill
    return [
        SheetRow(row.number, {name: _typed(model, name, row.cell(place)) for name, place in places.items()})
        for row in rows
    ]


def _header(model: type[CatalogRow], sheet: Sheet) -> Row:
    key = model.table().key
    for row in sheet.rows[:HEAD_ROWS]:
        if {*map(fold_heading, key)} <= {*map(fold_heading, row.cells)}:
            return row
    message = _("The sheet needs these headings: %(names)s. Start from this table's export.")
    raise Refusal("missing_column", message % {"names": ", ".join(key)})


def _places(model: type[CatalogRow], header: Row) -> dict[str, int]:
    known, places = {fold_heading(name): name for name in sheet_columns(model)}, {}
    for place, heading in enumerate(header.cells):
        name = known.get(fold_heading(heading))
        if name is None:
            message = _("This table has no column “%(heading)s”. It has: %(names)s.")
            raise Refusal(
                "unknown_column", message % {"heading": cell_text(heading)[:60], "names": ", ".join(known.values())}
            )
        if name in places:
            raise Refusal("repeated_column", _("The column “%(heading)s” is there twice.") % {"heading": name})
        places[name] = place
    return places


def _typed(model: type[CatalogRow], column: str, cell: Cell) -> Cell:
    """A workbook may hold model 552 as a number."""
    return cell if range_of(model.column(column)) else cell_text(cell)
