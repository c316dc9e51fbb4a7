"""A quote for programs: fit for JSON, with money as strings."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from configurator.pricing.money import unit_price
from configurator.quotes.lines import totals_for
from configurator.quotes.models import Line, Quote

Content = dict[str, Any]


def working_content(quote: Quote, lines: Sequence[Line]) -> Content:
    totals = totals_for(lines)
    return {
        "number": quote.number or None,
        "valid_until": quote.valid_until and quote.valid_until.isoformat(),
        "language": quote.language,
        "units": quote.units,
        "customer": customer_content(quote),
        "reference": quote.reference,
        "note": quote.note,
        "currency": quote.currency,
        "demo": quote.demo,
        "lines": [_line_content(line) for line in lines],
        "net": money_text(quote.net),
        "taxes": [
            {"vat_pct": percent_text(row.pct), "net": money_text(row.net), "tax": money_text(row.tax)}
            for row in (totals.vat_rows if totals else ())
        ],
        "tax": money_text(quote.tax),
        "total": money_text(quote.total),
        "vat_note": quote.vat_note,
    }


def without_totals(content: Content, *, with_prices: bool) -> Content:
    """As a customer sees what is not yet an offer. A part that fails a check has no price until staff give it one."""
    unpriced = {"unit_price": None, "discount": "", "net": None}
    lines = [line if with_prices and not line["failed_checks"] else line | unpriced for line in content["lines"]]
    demo = content["demo"] and any(line["net"] for line in lines)
    return content | {"lines": lines, "demo": demo, "net": None, "taxes": [], "tax": None, "total": None}


def customer_content(quote: Quote) -> dict[str, str]:
    return {
        "name": quote.customer_name,
        "email": quote.customer_email,
        "company": quote.customer_company,
        "address": quote.customer_address,
    }


def money_text(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{unit_price(amount):f}"


def percent_text(rate: Decimal) -> str:
    return f"{rate.normalize():f}"


def _line_content(line: Line) -> Content:
    return {
        "position": line.position,
        "kind": _kind_of(line),
        "code": line.code,
        "designation": line.designation,
        "description": line.description,
        "order_as": line.wanted["code"],
        "selection": line.wanted["selection"],
        "parts": line.parts,
        "not_included": line.not_included,
        "verdict": line.verdict or None,
        "failed_checks": line.failed_checks,
        "open_points": line.open_points,
        "reason": line.wanted["reason"] if line.failed_checks else "",
        "quantity": line.quantity,
        "unit_price": money_text(line.unit_price),
        "discount": line.discount,
        "vat_pct": percent_text(line.vat_pct),
        "net": money_text(line.net),
    }


def _kind_of(line: Line) -> str:
    if line.wanted["selection"]:
        return "selection"
    if line.wanted["code"]:
        return "article"
    return "freight" if line.wanted["freight"] else "text"
