"""Workbooks and CSV files in which text stays text."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

from django.http import FileResponse
from xlsxwriter import Workbook

Value: TypeAlias = str | int | float | Decimal | datetime.date | None

TEXT_FORMAT = "@"
MONEY_FORMAT = "#,##0.00##"

_LAST_ROW = 1_048_575
_LONGEST_CELL = 32_000
_LONGEST_HELP = 255
_LONGEST_HELP_TITLE = 32
_CONTENT_TYPES = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
}


class Column(NamedTuple):
    title: str
    width: int = 16  # in characters
    number_format: str = ""  # TEXT_FORMAT keeps a spreadsheet from turning what is typed into a date or a number
    help: str = ""  # shown while one of its cells is selected
    options: Sequence[str] = ()  # for a drop-down list


class Tab(NamedTuple):
    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Value]] = ()


def write_workbook(*tabs: Tab) -> bytes:
    """XLSX. Rows are written as they come, so a long iterator takes little memory."""
    file = io.BytesIO()
    with Workbook(file, {"constant_memory": True, "default_date_format": "yyyy-mm-dd"}) as workbook:
        sheets = [workbook.add_worksheet(_sheet_name(tab.name)) for tab in tabs]
        options = _OptionLists(workbook)
        for sheet, tab in zip(sheets, tabs, strict=True):
            _write_head(workbook, sheet, tab.columns, options)
            last = 0
            for last, values in enumerate(tab.rows, start=1):
                for place, value in enumerate(values):
                    _write_cell(sheet, last, place, value)
            if last:
                sheet.autofilter(0, 0, last, len(tab.columns) - 1)
    return file.getvalue()


def write_csv(tab: Tab) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow([_inert(column.title) for column in tab.columns])
    writer.writerows([_inert(value) for value in values] for values in tab.rows)
    return file.getvalue().encode("utf-8-sig")


def download(content: bytes, file_name: str) -> FileResponse:
    """`file_name` ends with .xlsx or .csv."""
    content_type = _CONTENT_TYPES[file_name.rpartition(".")[2]]
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=file_name, content_type=content_type)


class _OptionLists:
    """Drop-down lists stand on a hidden sheet: written into the rule itself, one may have only 255 characters."""

    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._sheet: Any = None
        self._count = 0

    def add(self, options: Sequence[str]) -> str:
        if self._sheet is None:
            self._sheet = self._workbook.add_worksheet("lists")
            self._sheet.hide()
        for place, option in enumerate(options):
            self._sheet.write_string(self._count + place, 0, option)
        first, self._count = self._count + 1, self._count + len(options)
        return f"=lists!$A${first}:$A${self._count}"


def _write_head(workbook: Any, sheet: Any, columns: Sequence[Column], options: _OptionLists) -> None:
    head = workbook.add_format({"bold": True, "bg_color": "#E8EDF2", "bottom": 1, "text_wrap": True, "valign": "top"})
    sheet.freeze_panes(1, 0)
    for place, column in enumerate(columns):
        style = {"num_format": column.number_format or "General", "valign": "top", "text_wrap": column.width >= 40}
        sheet.set_column(place, place, column.width, workbook.add_format(style))
        sheet.write_string(0, place, column.title, head)
        if column.help or column.options:
            rule = (
                {"validate": "list", "source": options.add(column.options)} if column.options else {"validate": "any"}
            )
            hint = {"input_title": column.title[:_LONGEST_HELP_TITLE], "input_message": column.help[:_LONGEST_HELP]}
            sheet.data_validation(1, place, _LAST_ROW, place, rule | hint)


def _write_cell(sheet: Any, row: int, column: int, value: Value) -> None:
    if isinstance(value, str):
        if value:
            sheet.write_string(row, column, value[:_LONGEST_CELL])
    elif isinstance(value, datetime.date):
        sheet.write_datetime(row, column, value, None)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif value is not None:
        sheet.write_number(row, column, value)


def _sheet_name(name: str) -> str:
    return re.sub(r"[\[\]:*?/\\]", " ", name)[:31].strip("' ")


def _inert(value: Value) -> Value:
    """A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first."""
    return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")) else value
