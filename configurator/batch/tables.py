"""What a sheet of duties and a sheet of codes have in common."""

from abc import ABC, abstractmethod
from collections.abc import Collection

from django.utils.translation import gettext as _
from xlsxwriter.utility import xl_col_to_name

from configurator.batch.rows import MOST_ROWS, Pick
from configurator.errors import Refusal
from configurator.sheets import Row, Sheet, cell_text
from configurator.sheets.limits import too_many_rows

_SHOWN_CHARACTERS = 200


class Table(ABC):
    def __init__(self, sheet: Sheet, header: Row, read: Collection[int], reference_place: int | None) -> None:
        self.sheet, self.header = sheet, header
        self.rows = sheet.rows_below(header)
        if len(self.rows) > MOST_ROWS:
            raise too_many_rows(MOST_ROWS)
        if not self.rows:
            raise Refusal("empty_file", _("The sheet has no rows below its header."))
        self._read, self._reference_place = read, reference_place

    @abstractmethod
    def pick(self, row: Row) -> Pick:
        """Raise a Refusal that says what is wrong with the row."""

    def reference(self, row: Row) -> str:
        return cell_text(row.cell(self._reference_place))[:_SHOWN_CHARACTERS]

    def heading(self, place: int) -> str:
        return cell_text(self.header.cell(place))[:_SHOWN_CHARACTERS] or xl_col_to_name(place)

    def unread_in(self, row: Row) -> list[str]:
        return [self.heading(place) for place, cell in enumerate(row.cells) if cell != "" and place not in self._read]
