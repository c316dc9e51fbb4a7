"""A sheet or a pasted list of codes and quantities, with or without a header."""

import re
from contextlib import suppress
from dataclasses import replace

from django.utils.translation import gettext as _

from calculations.registry import SELECTORS
from catalog.current import current_catalog
from configurator.batch.columns import QUANTITY, REFERENCE, inputs_named_in, own_spellings
from configurator.batch.rows import FOUND, Pick, quantity_in
from configurator.batch.tables import Table
from configurator.errors import Refusal
from configurator.quotes.items import Item, find_item
from configurator.quotes.limits import LONGEST_CODE
from configurator.quotes.wanted import WantedLine
from configurator.sheets import Cell, DateText, Row, Sheet, cell_text
from configurator.sheets.codes import damage_to
from configurator.sheets.headings import CODE_HEADINGS, fold_heading, ranked_headings, split_heading
from configurator.sheets.limits import HEAD_ROWS
from configurator.wording import active_wording

_CODE = "code"
_TITLE_ROWS = 5
_PIECES = r"(?:[x×]|pcs\.?|pz\.?|stk\.?|stück)"
_QUANTITY_LAST = re.compile(rf"(?P<code>.+?)[\s,;:]+(?:[x×]\s*)?(?P<quantity>\d[\d.,]*)\s*{_PIECES}?", re.IGNORECASE)
_QUANTITY_FIRST = re.compile(rf"(?P<quantity>\d[\d.,]*?)(?:\s*{_PIECES}\s*|[\s,;]+)(?P<code>\w.+)", re.IGNORECASE)


class Codes(Table):
    def __init__(self, sheets: list[Sheet]) -> None:
        known = ranked_headings({_CODE: CODE_HEADINGS, **own_spellings()})
        headed = ((sheet, row, _places_in(row, known)) for sheet in sheets for row in sheet.rows[:HEAD_ROWS])
        without_header = (sheets[0], Row(0, ()), {_CODE: 0, QUANTITY: 1, REFERENCE: 2})
        sheet, header, self._places = next((each for each in headed if _CODE in each[2]), without_header)
        if not header.cells:
            _refuse_duties(sheet)
        if sheet.delimiter == "," and not header.cells:
            # The commas may be decimal ones, in a gearbox's designation: each line is read whole.
            sheet = sheet._replace(rows=[Row(row.number, (",".join(map(str, row.cells)),)) for row in sheet.rows])
        super().__init__(sheet, header, self._places.values(), self._places.get(REFERENCE))

    def pick(self, row: Row) -> Pick:
        item = self._item_in(row)
        points = [active_wording().say(each) for each in item.open_points]
        return Pick(FOUND, item, points)

    def _item_in(self, row: Row) -> Item:
        code, quantity = row.cell(self._places[_CODE]), row.cell(self._places.get(QUANTITY))
        if self.header.cells:
            self.sheet.refuse_spill(row, self.header)
        elif len(row.cells) == 1:
            return _item_in_line(code)
        elif len(row.cells) == 2 and cell_text(code).isdecimal():
            with suppress(Refusal):
                return _item(code=quantity, quantity=code)
        return _item(code, quantity)


def _refuse_duties(sheet: Sheet) -> None:
    if any(inputs_named_in(row, kind) > 1 for row in sheet.rows[:_TITLE_ROWS] for kind in SELECTORS):
        raise Refusal("unclear_columns", _("These rows look like duties, not codes. Choose their selector."))


def _places_in(row: Row, known: dict[str, tuple[str, int]]) -> dict[str, int]:
    """Where two columns could be the same thing, the surer heading wins. A row with a quantity is no header."""
    if any(cell_text(cell).isdecimal() for cell in row.cells):
        return {}
    headings = (known.get(fold_heading(split_heading(cell)[0])) for cell in row.cells)
    found = sorted(((heading, place) for place, heading in enumerate(headings) if heading), reverse=True)
    return {name: place for (name, _rank), place in found}


def _item_in_line(line: Cell) -> Item:
    """`RE 40`, `RE 40 2` or `2 x RE 40`. A designation may end with a number, so every reading is tried."""
    text = cell_text(line)[: LONGEST_CODE + 1]
    splits = filter(None, (pattern.fullmatch(text) for pattern in (_QUANTITY_LAST, _QUANTITY_FIRST)))
    items, refusals = [], []
    for code, quantity in [(line, ""), *((split["code"], split["quantity"]) for split in splits)]:
        try:
            items.append(_item(code, quantity))
        except Refusal as refusal:
            refusals.append(refusal)
    if len(items) > 1:
        first, second = (f"{item.wanted.quantity} × {item.designation}" for item in items[:2])
        message = _("This could mean %(first)s or %(second)s. Put the quantity first, as in 2 x RE 40.")
        raise Refusal("ambiguous_line", message % {"first": first, "second": second})
    if not items:
        raise next((each for each in refusals if each.code != "unknown_code"), refusals[0])
    return items[0]


def _item(code: Cell, quantity: Cell) -> Item:
    if code == "":
        raise Refusal("required", _("The code is missing."))
    text = "" if isinstance(code, DateText) else cell_text(code)[: LONGEST_CODE + 1]
    try:
        item = find_item(WantedLine(code=text))
    except Refusal as refusal:
        reason = refusal.fields["code"][0]
        raise damage_to(code, current_catalog()) or Refusal(reason.code, reason.message) from refusal
    return replace(item, wanted=replace(item.wanted, quantity=quantity_in(quantity)))
