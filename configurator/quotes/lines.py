"""Pricing a quote's lines. The arithmetic is in `configurator.pricing.money`."""

from collections.abc import Sequence
from decimal import Decimal

from django.utils import translation

from calculations.checks import Outcome
from configurator.pricing.money import NO_DISCOUNT, Discount, Totals, line_net, totals_of, unit_price
from configurator.pricing.offer import Pricing, pricing_for_company
from configurator.quotes.items import Item
from configurator.quotes.models import Approval, Line, Quote
from configurator.selection.sheet import open_points, part_row, reasons
from configurator.seller.current import current_seller
from configurator.wording import Wording, wording_in


def price_quote(quote: Quote, items: Sequence[Item]) -> list[Line]:
    """Lines at today's prices, not saved. Sets the quote's VAT and totals, and whether it needs approval anew."""
    pricing, list_prices = pricing_for_company(quote.company), pricing_for_company(None)
    with translation.override(quote.language):
        quote.vat_note = quote.company.printed_vat_note if quote.company else ""
    quote.vat_pct = Decimal(0) if quote.vat_note else current_seller().vat_pct
    quote.currency = pricing.currency
    wording = wording_in(quote.language, quote.units)
    lines = [_described(position, item, pricing, wording) for position, item in enumerate(items, 1)]
    for line, item in zip(lines, items, strict=True):
        _set_price(line, item, pricing)
        _compare_with_list(line, item, pricing if _bears_companys_name(quote) else list_prices, list_prices)
        line.vat_pct = quote.vat_pct if quote.vat_note or item.wanted.vat_pct is None else item.wanted.vat_pct
    totals = totals_for(lines)
    quote.net, quote.tax, quote.total = totals[:3] if totals else (None, None, None)
    quote.demo = pricing.demo and any(line.net is not None and line.wanted["net_price"] is None for line in lines)
    quote.approval = Approval.NEEDED if any(line.below_limit for line in lines) else Approval.NOT_NEEDED
    return lines


def totals_for(lines: Sequence[Line]) -> Totals | None:
    """None unless every line has a price: a sum that leaves one out would pass for the whole."""
    priced = [(line.net, line.vat_pct) for line in lines if line.net is not None]
    return totals_of(priced) if lines and len(priced) == len(lines) else None


def _bears_companys_name(quote: Quote) -> bool:
    """Otherwise one company's terms could be lent to anybody, past the limit."""
    return quote.company is not None and quote.customer_company == quote.company.name


def _described(position: int, item: Item, pricing: Pricing, wording: Wording) -> Line:
    left_out = pricing.not_included(item.parts, item.wanted.quantity)
    supplied = [part for part in item.parts if part not in left_out]
    line = Line(
        position=position,
        wanted=item.wanted.to_json(),
        code=supplied[0].code if [part.quantity for part in supplied] == [1] else "",
        designation=item.designation,
        description=wording.say(item.description),
        parts=[part_row(part, wording) for part in supplied],
        not_included=[part_row(part, wording) for part in left_out],
        open_points=[wording.say(point) for point in item.open_points],
        withdrawn=item.withdrawn,
        quantity=item.wanted.quantity,
    )
    if item.proof:
        _selection, candidate = item.proof
        line.verdict = candidate.verdict.value
        line.failed_checks = reasons(candidate, Outcome.FAIL, wording)
        line.open_points = open_points(candidate, wording)
    return line


def _set_price(line: Line, item: Item, pricing: Pricing) -> None:
    wanted = item.wanted
    if wanted.net_price is not None:
        line.unit_price = unit_price(wanted.net_price)
        line.net = line_net(line.unit_price, wanted.quantity)
    elif price := pricing.line(
        item.parts, wanted.quantity, Discount.read(wanted.discount) if wanted.discount else None
    ):
        line.unit_price, line.discount, line.net = price.unit_price, str(price.discount), price.net


def _compare_with_list(line: Line, item: Item, own: Pricing, list_prices: Pricing) -> None:
    """What the customer gets anyway, by their standing discount or agreed prices, needs nobody's approval."""
    listed = list_prices.line(item.parts, line.quantity, NO_DISCOUNT)
    line.list_price = listed.unit_price if listed else None
    limit = Discount((current_seller().discount_limit_pct,))
    lowest = min(list_prices.least_net(item.parts, line.quantity, limit), own.least_net(item.parts, line.quantity))
    line.below_limit = line.net is not None and line.net < lowest
