"""A quote as it is printed: every text final and fit for JSON. An empty text or list is left out."""

from typing import Literal, TypedDict

from django.utils import translation
from django.utils.translation import gettext as _

from configurator.documents.datasheet import sheet_labels
from configurator.documents.letterhead import Party
from configurator.documents.typesetting import Pdf, typeset
from configurator.selection.sheet import DataSheet, LabelledValue


class LinePart(TypedDict):
    code: str
    designation: str
    quantity: str  # in one unit of the line


class DocumentLine(TypedDict):
    position: str
    code: str
    designation: str
    description: str
    parts: list[LinePart]  # of a line that is more than one article
    not_included: list[str]
    warnings: list[str]  # failed checks and the reason for quoting all the same
    notes: list[str]  # open points and remarks
    quantity: str
    unit_price: str  # before the discount
    discount: str
    net: str  # or the words for "on request"


class LineSheet(TypedDict):
    position: str
    sheet: DataSheet


class QuoteDocument(TypedDict):
    kind: Literal["quote", "request", "draft"]
    language: str
    number: str
    demo: bool  # any price is from the demo list
    seller: Party
    customer: Party
    facts: list[LabelledValue]  # date, validity, reference
    notices: list[str]  # above the lines, such as why a request has no totals
    lines: list[DocumentLine]
    totals: list[LabelledValue]  # net, VAT for each rate, and last the total
    vat_note: str
    note: str
    terms: list[LabelledValue]
    url: str  # where the customer accepts it
    sheets: list[LineSheet]


def render_quote(document: QuoteDocument, logo: bytes = b"") -> Pdf:
    with translation.override(document["language"]):
        labels = {**sheet_labels(), **_quote_labels(document["kind"])}
    return typeset("quote.typ", {**document, "labels": labels}, logo)


def _quote_labels(kind: str) -> dict[str, str]:
    return {
        "title": {"quote": _("Quote"), "request": _("Request for a quote"), "draft": _("Draft quote")}[kind],
        "draft": _("Draft: not an offer"),
        "demo": _("Demo prices: made up, and not an offer"),
        "customer": _("Customer"),
        "position": _("No."),
        "unit_price": _("Unit price"),
        "discount": _("Discount"),
        "net": _("Net"),
        "not_included": _("Not included:"),
        "note": _("Note"),
        "terms": _("Terms"),
        "online": _("View and accept this quote online") if kind == "quote" else _("View this online"),
        "sheet_for": _("Data sheet for line {position}"),
    }
