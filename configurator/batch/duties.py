"""A sheet of duties: each row runs one selector, and takes its best candidate."""

import re

from django.utils.translation import gettext as _

from calculations.inputs import Input, Kind
from calculations.quantities import write_number
from calculations.registry import SELECTORS
from catalog.current import current_catalog
from configurator.batch.columns import QUANTITY, REFERENCE, duty_columns, in_every_language, inputs_named_in
from configurator.batch.rows import NOTHING_FITS, Pick, quantity_in
from configurator.batch.tables import Table
from configurator.errors import Refusal
from configurator.quotes.items import selected_item
from configurator.quotes.wanted import WantedLine
from configurator.selection.service import Selection, run_selection, selection_url
from configurator.selection.sheet import open_points
from configurator.sheets import Cell, DateText, Row, Sheet
from configurator.sheets.limits import HEAD_ROWS
from configurator.wording import active_wording

_BARE_NUMBER = re.compile(r"[-+−\d\s.,'’/]*\d([eE][-+]?\d+)?")


class Duties(Table):
    def __init__(self, sheets: list[Sheet], kind: str) -> None:
        sheet, header = _sheet_and_header(sheets, kind)
        columns = duty_columns(header, kind)
        places = {name: column.place for name, column in columns.items()}
        super().__init__(sheet, header, places.values(), places.get(REFERENCE))
        self._kind, self._inputs, self._places = kind, SELECTORS[kind].inputs, places
        self._columns = {name: column for name, column in columns.items() if name in self._inputs}
        self._options = {name: _options_by_label(self._inputs[name]) for name in self._columns}

    def pick(self, row: Row) -> Pick:
        self.sheet.refuse_spill(row, self.header)
        quantity, selection = quantity_in(row.cell(self._places.get(QUANTITY))), self._select(row)
        wording, inputs = active_wording(), selection.inputs
        advice = [wording.say(each) for each in selection.result.advice]
        if not selection.result.candidates:
            return Pick(NOTHING_FITS, notes=advice, url=selection_url(self._kind, inputs))
        best = selection.result.candidates[0]
        return Pick(
            best.verdict.value,
            selected_item(WantedLine(quantity=quantity), selection, best),
            open_points(best, wording),
            advice,
            url=selection_url(self._kind, inputs, best.id),
        )

    def _select(self, row: Row) -> Selection:
        given = {name: self._value(name, row.cell(column.place)) for name, column in self._columns.items()}
        try:
            return run_selection(self._kind, given)
        except Refusal as refusal:
            problems = [
                f"{self._title(name)}: {each.message}" for name, found in refusal.fields.items() for each in found
            ]
            raise Refusal(refusal.code, "\n".join(problems)) from refusal

    def _value(self, name: str, cell: Cell) -> object:
        if isinstance(cell, DateText):
            message = _("%(column)s: the spreadsheet has turned this into a date. Enter it again.")
            raise Refusal("invalid", message % {"column": self._title(name)})
        unit = self._columns[name].unit
        if isinstance(cell, float):
            return f"{write_number(cell)} {unit}" if unit else cell
        return (
            f"{cell} {unit}"
            if unit and _BARE_NUMBER.fullmatch(cell)
            else self._options[name].get(cell.casefold(), cell)
        )

    def _title(self, name: str) -> str:
        if name in self._places:
            return self.heading(self._places[name])
        return active_wording().say(self._inputs[name].label) if name in self._inputs else name


def _sheet_and_header(sheets: list[Sheet], kind: str) -> tuple[Sheet, Row]:
    for sheet in sheets:
        counted = [(inputs_named_in(row, kind), -row.number, row) for row in sheet.rows[:HEAD_ROWS]]
        count, _earliest, header = max(counted)
        if count:
            return sheet, header
    message = _("No column is headed like an input of “%(selector)s”. Start from its template.")
    raise Refusal("unclear_columns", message % {"selector": active_wording().say(SELECTORS[kind].title)})


def _options_by_label(field: Input) -> dict[str, object]:
    if field.kind is not Kind.CHOICE:
        return {}
    options = field.options_in(current_catalog())
    labelled = {each.casefold(): value for value, label in options.items() for each in in_every_language(label)}
    return labelled | {str(value).casefold(): value for value in options}
