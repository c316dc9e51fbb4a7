"""The one reader of uploads. It goes by a file's content, since names lie."""

from django.utils.translation import gettext as _

from configurator.errors import Refusal
from configurator.sheets.cells import Sheet
from configurator.sheets.delimited import read_delimited
from configurator.sheets.limits import MOST_ROWS, check_size
from configurator.sheets.workbooks import is_workbook, read_workbook


def read_sheets(data: bytes, *, most_rows: int = MOST_ROWS) -> list[Sheet]:
    """Every visible sheet that has something in it, and at least one. Raise a Refusal that names the cause."""
    check_size(len(data))
    sheets = read_workbook(data, most_rows) if is_workbook(data) else [read_delimited(data, most_rows)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise Refusal("empty_file", _("The file has no rows."))


def read_sheet(data: bytes, *, most_rows: int = MOST_ROWS) -> Sheet:
    return read_sheets(data, most_rows=most_rows)[0]
