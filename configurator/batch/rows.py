"""A request for quotation, row by row: what was asked, and what came of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.result import Part, Verdict
from configurator.pricing.amounts import read_count
from configurator.pricing.offer import LinePrice
from configurator.quotes.items import Item
from configurator.quotes.limits import MOST_QUANTITY
from configurator.sheets import Cell, Row, cell_text

CODES = "codes"
MOST_ROWS = 10_000

# Beside a selection's own verdicts.
FOUND, NOTHING_FITS, ERROR = "found", "nothing_fits", "error"
VERDICTS = (Verdict.OK.value, Verdict.CONFIRM.value, FOUND, NOTHING_FITS, ERROR)


class Pick(NamedTuple):
    verdict: str
    item: Item | None = None  # for the draft quote
    open_points: Sequence[str] = ()
    notes: Sequence[str] = ()
    error: str = ""
    url: str = ""  # the selection's page

    @property
    def designation(self) -> str:
        return self.item.designation if self.item else ""

    @property
    def parts(self) -> Sequence[Part]:
        return self.item.parts if self.item else ()


@dataclass
class Answer:
    row: Row
    reference: str
    pick: Pick
    price: LinePrice | None = None
    not_included: Sequence[Part] = ()
    quote_line: str = ""

    @property
    def quantity(self) -> int | None:
        return self.pick.item.wanted.quantity if self.pick.item else None

    def drop_proof(self) -> None:
        """Ten thousand whole selections would not fit in a worker."""
        self.pick = self.pick._replace(item=self.pick.item and replace(self.pick.item, proof=None))


def quantity_in(cell: Cell) -> int:
    """An empty cell asks for one."""
    mark = "." if isinstance(cell, float) else ""
    return 1 if cell == "" else read_count(cell_text(cell), most=MOST_QUANTITY, decimal_mark=mark)
