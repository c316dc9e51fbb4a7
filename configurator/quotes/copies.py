"""The copy that a quote keeps of all that it shows, and the preview of one."""

from collections.abc import Sequence

from configurator.documents.quote import LineSheet, render_quote
from configurator.quotes.content import without_totals, working_content
from configurator.quotes.document import Kind, document_of
from configurator.quotes.items import Item, items_again
from configurator.quotes.models import Copy, Line, Quote, Status
from configurator.selection.sheet import data_sheet
from configurator.seller.current import current_seller
from configurator.wording import wording_in

_KINDS: dict[str, Kind] = {Status.ISSUED: "quote", Status.REQUESTED: "request", Status.DRAFT: "draft"}


def data_sheets(quote: Quote, items: Sequence[Item]) -> list[LineSheet]:
    wording = wording_in(quote.language, quote.units)
    return [
        LineSheet(position=str(position), sheet=data_sheet(*item.proof, wording))
        for position, item in enumerate(items, 1)
        if item.proof
    ]


def make_copy(
    quote: Quote, lines: Sequence[Line], sheets: list[LineSheet], *, with_prices: bool = True
) -> tuple[Copy, Sequence[str]]:
    """What the customer is to be shown, not saved, and the warnings of its PDF."""
    seller = current_seller()
    content = working_content(quote, lines) | {
        "seller": {"name": seller.name, "address": seller.address, "vat_number": seller.vat_number},
        "terms": [term._asdict() for term in seller.terms_in(quote.language)],
    }
    if quote.status != Status.ISSUED:
        content = without_totals(content, with_prices=with_prices)
    document = document_of(quote, content, sheets, _KINDS[quote.status])
    pdf = render_quote(document, seller.logo)
    return Copy(quote_id=quote.pk, content=content, document=document, pdf=pdf.content), pdf.warnings


def pdf_for_staff(quote: Quote) -> bytes:
    """The issued PDF, or else a preview of the work so far."""
    if quote.issued_at:
        return bytes(quote.copy.pdf)
    lines = list(quote.lines.all())
    document = document_of(quote, working_content(quote, lines), data_sheets(quote, items_again(lines)), "draft")
    return render_quote(document, current_seller().logo).content
