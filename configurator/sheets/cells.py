"""A sheet as it was read, whatever its file format."""

import re
import unicodedata
from typing import NamedTuple, TypeAlias

from django.utils.translation import gettext as _

from configurator.errors import Refusal

# Text is trimmed, and empty for an empty cell. Only a workbook has numbers.
Cell: TypeAlias = str | float

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


class DateText(str):
    """A cell that the workbook holds as a date or a time, in ISO form."""


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1
    cells: tuple[Cell, ...]  # from column A to its last filled cell

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str  # empty for a text file
    rows: list[Row]  # without the empty ones
    delimiter: str = ""  # of a text file

    def rows_below(self, header: Row) -> list[Row]:
        """Without the header itself, which a printed list repeats on every page."""
        return [row for row in self.rows if row.number > header.number and row.cells != header.cells]

    def refuse_spill(self, row: Row, header: Row) -> None:
        """In a comma-separated file, `87,5` without quotes is two cells, and must not be read as 87."""
        if self.delimiter == "," and len(row.cells) > len(header.cells) > 0:
            raise Refusal(
                "too_many_cells", _("It has more cells than the header. Put a number with a comma in quotes.")
            )


def cell_text(cell: Cell) -> str:
    """A number has the 15 digits that a spreadsheet shows, so 0.1 + 0.2 is 0.3 and 4.0 is 4."""
    return f"{cell:.15g}" if isinstance(cell, float) else cell


def clean_text(text: str) -> str:
    return (text if text.isascii() and text.isprintable() else _composed(text)).strip()


def filled_row(number: int, cells: list[Cell]) -> Row | None:
    while cells and cells[-1] == "":
        cells.pop()
    return Row(number, tuple(cells)) if cells else None


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
