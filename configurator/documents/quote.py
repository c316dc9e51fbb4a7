"""A quote as it is printed: every text final and fit for JSON. An empty text or list is left out."""

from typing import Literal, TypedDict

from configurator.selection.sheet import DataSheet, LabelledValue


class Party(TypedDict):
    name: str
    lines: list[str]  # contact, address, VAT number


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
