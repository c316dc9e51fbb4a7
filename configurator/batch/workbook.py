"""The answers to a batch, with each row's own cells beside them."""

from collections.abc import Iterable, Sequence

from django.utils.translation import gettext as _

from calculations.result import Part
from calculations.text import Text
from configurator.batch.rows import ERROR, FOUND, NOTHING_FITS, Answer
from configurator.batch.tables import Table
from configurator.pricing.offer import Pricing
from configurator.selection.sheet import VERDICT_LABELS
from configurator.sheets import Column, Tab, write_workbook
from configurator.sheets.writing import MONEY_FORMAT, Value
from configurator.wording import active_wording

LABELS: dict[str, Text] = {
    **{verdict.value: label for verdict, label in VERDICT_LABELS.items()},
    FOUND: Text("In the catalogue"),
    NOTHING_FITS: Text("Nothing fits"),
    ERROR: Text("Error"),
}


def answers_workbook(table: Table, answers: Sequence[Answer], pricing: Pricing, site: str) -> bytes:
    columns = [
        Column(_("Row"), 7),
        Column(_("Your reference")),
        Column(_("Verdict"), 26),
        Column(_("Pick"), 34),
        Column(_("Quantity"), 10),
        Column(_("Unit price (%(currency)s)") % {"currency": pricing.currency}, 12, MONEY_FORMAT),
        Column(_("Discount (%)"), 10),
        Column(_("Net (%(currency)s)") % {"currency": pricing.currency}, 12, MONEY_FORMAT),
        Column(_("Price note")),
        Column(_("Error"), 40),
        Column(_("Open points"), 60),
        Column(_("Parts"), 40),
        Column(_("Not included"), 24),
        Column(_("Advice"), 70),
        Column(_("Quote line"), 20),
        Column(_("Working"), 20),
    ]
    given = [Column(table.heading(place)) for place in range(max(len(answer.row.cells) for answer in answers))]
    rows = ([*_cells(answer, pricing, site), *answer.row.cells] for answer in answers)
    return write_workbook(Tab(_("Results"), [*columns, *given], rows))


def _cells(answer: Answer, pricing: Pricing, site: str) -> list[Value]:
    pick, price = answer.pick, answer.price
    return [
        answer.row.number,
        answer.reference,
        active_wording().say(LABELS[pick.verdict]),
        pick.designation,
        answer.quantity,
        *((price.unit_price, str(price.discount), price.net) if price else (None, None, None)),
        _price_note(answer, pricing),
        pick.error,
        "\n".join(pick.open_points),
        _listed(part for part in pick.parts if part not in answer.not_included),
        _listed(answer.not_included),
        "\n".join(pick.notes),
        answer.quote_line,
        site + pick.url if pick.url else "",
    ]


def _price_note(answer: Answer, pricing: Pricing) -> str:
    if answer.price:
        return _("Demo price") if pricing.demo else ""
    return _("Price on request") if answer.quantity else ""


def _listed(parts: Iterable[Part]) -> str:
    return ", ".join(f"{part.quantity} × {part.code or part.designation}" for part in parts)
