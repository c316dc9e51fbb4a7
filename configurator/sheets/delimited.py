"""CSV and TSV, in the encodings and dialects that spreadsheets save."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import groupby, islice

from django.utils.translation import gettext as _

from configurator.errors import Refusal
from configurator.sheets.cells import Cell, Row, Sheet, clean_text, filled_row
from configurator.sheets.limits import MOST_COLUMNS, too_many_cells, within_limits

# The comma comes last, and loses a tie, because it is also a decimal mark.
_DELIMITERS = "\t;|,"
_SAMPLE_LINES = 200
_MOST_EMPTY_COLUMNS = 16_384
# UTF-32 first: its little-endian mark starts like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_delimited(data: bytes, most_rows: int) -> Sheet:
    text = _decoded(data).lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text or re.match(r"\s*(%PDF|<(\?xml|!doctype|html|table)|\{\\rtf)", text, re.IGNORECASE):
        raise not_a_sheet()
    if declared := re.match(r'"?sep=([^\r\n"])"?(\r\n|\r|\n)', text, re.IGNORECASE):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = _likeliest_delimiter(text)
    return Sheet("", within_limits(_rows(text, delimiter), most_rows), delimiter)


def not_a_sheet() -> Refusal:
    message = _("The file cannot be read as a sheet. Save it as XLSX, XLS, ODS or CSV, without a password.")
    return Refusal("not_a_sheet", message)


def _decoded(data: bytes) -> str:
    """A damaged byte becomes �, so it spoils its own cell and no other."""
    if wide := _wide_encoding(data):
        return data.decode(wide, errors="replace")
    text = data.decode(errors="replace")
    damaged = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - damaged
    return text if sound >= damaged else data.decode("cp1252", errors="replace")


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(start) // 4:
            return encoding
    return ""


def _likeliest_delimiter(text: str) -> str:
    """The one that splits the longest run of lines: a title or a decimal comma splits only some."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in islice(_lines(text[:200_000]), _SAMPLE_LINES) if line.strip()]

    def longest_run(delimiter: str) -> int:
        return max((len(list(run)) for has, run in groupby(delimiter in line for line in lines) if has), default=0)

    return max(_DELIMITERS, key=longest_run)


def _lines(text: str) -> Iterator[str]:
    return io.StringIO(text, newline="")


def _rows(text: str, delimiter: str) -> Iterator[Row | None]:
    record: list[str] = []

    def lines() -> Iterator[str]:
        for line in _lines(text):
            if len(line) > MOST_COLUMNS and line.count(delimiter) > _MOST_EMPTY_COLUMNS:
                raise too_many_cells()
            record.append(line)
            yield line

    number = 0
    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if len(record) > 1:
                # A stray quotation mark swallows the rows after it; only the strict reader notices.
                next(csv.reader(record, delimiter=delimiter, skipinitialspace=True, strict=True))
            record.clear()
            number += 1
            if any(cells):
                yield filled_row(number, [_cell(each) for each in cells])
    except csv.Error as error:
        message = _("Row %(row)s has a quotation mark that is never closed, or a cell that is far too long.")
        raise Refusal("not_a_sheet", message % {"row": number + 1}) from error


def _cell(text: str) -> Cell:
    text = clean_text(text)
    # ="0123" is how exporters keep a spreadsheet from dropping the zero.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text
