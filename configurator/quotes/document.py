"""A quote for people. Page and PDF both show this, and it is made from what the API answers, so all three agree."""

import datetime
from decimal import Decimal
from typing import Literal

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from configurator.documents.letterhead import Party, seller_party
from configurator.documents.quote import DocumentLine, LinePart, LineSheet, QuoteDocument
from configurator.quotes.content import Content
from configurator.quotes.models import Quote
from configurator.selection.sheet import LabelledValue
from configurator.seller.current import current_seller
from configurator.wording import Wording, wording_in

Kind = Literal["quote", "request", "draft"]


def document_of(quote: Quote, content: Content, sheets: list[LineSheet], kind: Kind) -> QuoteDocument:
    seller, wording = current_seller(), wording_in(quote.language, quote.units)
    with translation.override(quote.language):
        return QuoteDocument(
            kind=kind,
            language=quote.language,
            number=quote.number,
            demo=content["demo"],
            seller=seller_party(seller),
            customer=_customer(quote),
            facts=_facts(quote, seller.today(), wording),
            notices=_notices(content, kind),
            lines=document_lines(content, wording),
            totals=total_rows(content, wording),
            vat_note=quote.vat_note,
            note=quote.note,
            terms=[
                LabelledValue(label=term.label, value=term.text)
                for term in seller.terms_in(quote.language)
                if kind != "request"
            ],
            url="" if kind == "draft" else settings.SITE_URL + quote.get_absolute_url(),
            sheets=sheets,
        )


def document_lines(content: Content, wording: Wording) -> list[DocumentLine]:
    several_rates = len(content["taxes"]) > 1
    return [_line(line, content["currency"], several_rates, wording) for line in content["lines"]]


def total_rows(content: Content, wording: Wording) -> list[LabelledValue]:
    if content["total"] is None:
        return []

    def money(amount: str) -> str:
        return wording.money(Decimal(amount), content["currency"])

    label = _("VAT %(rate)s on %(net)s") if len(content["taxes"]) > 1 else _("VAT %(rate)s")
    taxes = [
        (label % {"rate": _percent(row["vat_pct"], wording), "net": money(row["net"])}, row["tax"])
        for row in content["taxes"]
    ]
    rows = [(_("Net total"), content["net"]), *taxes, (_("Total"), content["total"])]
    return [LabelledValue(label=label, value=money(amount)) for label, amount in rows]


def _customer(quote: Quote) -> Party:
    vat_number = quote.company.vat_number if quote.company else ""
    lines = [
        quote.customer_name if quote.customer_company else "",
        *quote.customer_address.splitlines(),
        quote.customer_email,
        vat_number and _("VAT number %(number)s") % {"number": vat_number},
    ]
    return Party(name=quote.customer_company or quote.customer_name, lines=[line for line in lines if line.strip()])


def _facts(quote: Quote, today: datetime.date, wording: Wording) -> list[LabelledValue]:
    facts = {
        _("Date"): wording.date(today),
        _("Valid until"): wording.date(quote.valid_until) if quote.valid_until else "",
        _("Your reference"): quote.reference,
        _("Replaces"): quote.revises.number if quote.revises else "",
        _("Your contact"): str(quote.owner or ""),
    }
    return [LabelledValue(label=label, value=value) for label, value in facts.items() if value]


def _notices(content: Content, kind: Kind) -> list[str]:
    if kind == "request":
        return [_("This is a request, not yet an offer. Our sales staff will look at it and send you the quote.")]
    if any(line["failed_checks"] for line in content["lines"]):
        return [_("A part on this quote fails a check for the duty that was given. See the warning at its line.")]
    return []


def _line(line: Content, currency: str, with_rate: bool, wording: Wording) -> DocumentLine:
    is_one_article = [part["quantity"] for part in line["parts"]] == [1] and line["code"]
    return DocumentLine(
        position=str(line["position"]),
        code=line["code"],
        designation=line["designation"],
        description=line["description"],
        parts=[
            LinePart(code=part["code"], designation=part["designation"], quantity=str(part["quantity"]))
            for part in ([] if is_one_article else line["parts"])
        ],
        not_included=[
            f"{part['quantity']} × {part['designation']} ({part['description']})" for part in line["not_included"]
        ],
        warnings=[
            *(_("Failed check. %(check)s") % {"check": check} for check in line["failed_checks"]),
            *([_("Quoted all the same: %(reason)s") % {"reason": line["reason"]}] if line["reason"] else []),
        ],
        notes=[
            *(_("To confirm. %(point)s") % {"point": point} for point in line["open_points"]),
            *([_("VAT %(rate)s") % {"rate": _percent(line["vat_pct"], wording)}] if with_rate else []),
        ],
        quantity=wording.number(line["quantity"]),
        unit_price="" if line["unit_price"] is None else wording.money(Decimal(line["unit_price"]), currency),
        discount=line["discount"] and _percent(line["discount"], wording),
        net=_("On request") if line["net"] is None else wording.money(Decimal(line["net"]), currency),
    )


def _percent(chain: str, wording: Wording) -> str:
    return "+".join(wording.number(float(step)) for step in chain.split("+")) + "\N{NO-BREAK SPACE}%"
