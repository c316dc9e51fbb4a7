"""What one visitor pays. Pages, the API and quotes all ask here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from calculations.result import Part
from catalog.prices.book import NO_PRICES, CurrentList, PriceBook, current_list
from configurator.accounts.models import Company, User
from configurator.accounts.roles import company_of
from configurator.pricing.money import NO_DISCOUNT, Discount, line_net, unit_price
from configurator.seller.current import current_seller


class LinePrice(NamedTuple):
    """As it is printed: `net` is always the quantity at `unit_price` less `discount`, rounded once."""

    unit_price: Decimal  # of one set of parts; with an agreed net price among them, the others' discount is in it
    discount: Discount
    net: Decimal


class PriceBreak(NamedTuple):
    min_quantity: int
    net: Decimal  # for one piece, with up to four decimals


@dataclass(frozen=True)
class Pricing:
    currency: str = "EUR"
    demo: bool = False
    visible: bool = True
    discount: Discount = NO_DISCOUNT
    listed: PriceBook = NO_PRICES
    agreed: PriceBook = NO_PRICES

    def line(self, parts: Iterable[Part], quantity: int = 1, discount: Discount | None = None) -> LinePrice | None:
        """`quantity` sets of `parts`, or None where it is on request. `discount` replaces the standing one."""
        discount = self.discount if discount is None else discount
        listed = agreed = Decimal(0)
        for part, pieces in _with_pieces(parts, quantity):
            if price := self.agreed.price(part.code, pieces):
                agreed += price * part.quantity
            elif price := self.listed.price(part.code, pieces):
                listed += price * part.quantity
            elif not part.bought_in:
                return None
        if agreed:
            each, discount = unit_price(agreed + listed * discount.factor), NO_DISCOUNT
        elif listed:
            each = unit_price(listed)
        else:
            return None
        return LinePrice(each, discount, line_net(each, quantity, discount))

    def net(self, parts: Iterable[Part], quantity: int = 1) -> Decimal | None:
        """The price of `quantity` sets of `parts`, or None where it is on request or hidden."""
        line = self.line(parts, quantity)
        return line.net if line else None

    def least_net(self, parts: Sequence[Part], quantity: int, discount: Discount | None = None) -> Decimal:
        """The line's net or, where that is on request, what the parts that have any price come to.

        A part below its first break counts at that break's price.
        """
        if line := self.line(parts, quantity, discount):
            return line.net
        pricing, each = self if discount is None else replace(self, discount=discount), Decimal(0)
        for part, pieces in _with_pieces(parts, quantity):
            if breaks := pricing.breaks(part.code):
                reached = [step for step in breaks if step.min_quantity <= pieces] or breaks[:1]
                each += reached[-1].net * part.quantity
        return line_net(each, quantity)

    def not_included(self, parts: Iterable[Part], quantity: int = 1) -> list[Part]:
        """The bought-in parts that have no price, and are left out of `net`."""
        return [
            part
            for part, pieces in _with_pieces(parts, quantity)
            if part.bought_in and self._piece_net(part.code, pieces) is None
        ]

    def breaks(self, code: str) -> list[PriceBreak]:
        """Each quantity from which this visitor's price changes, rising."""
        found: list[PriceBreak] = []
        for quantity in sorted(
            {each.min_quantity for book in (self.listed, self.agreed) for each in book.breaks(code)}
        ):
            net = self._piece_net(code, quantity)
            if net is not None and not (found and found[-1].net == net):
                found.append(PriceBreak(quantity, net))
        return found

    def _piece_net(self, code: str, pieces: int) -> Decimal | None:
        if agreed := self.agreed.price(code, pieces):
            return unit_price(agreed)
        listed = self.listed.price(code, pieces)
        return None if listed is None else unit_price(listed * self.discount.factor)


def pricing_for(user: object) -> Pricing:
    seller = current_seller()
    if seller.hide_prices_from_guests and not isinstance(user, User):
        return Pricing(currency=seller.currency, visible=False)
    return pricing_for_company(company_of(user))


def pricing_for_company(company: Company | None) -> Pricing:
    """With no company, the plain list prices."""
    currency = current_seller().currency
    listed = _usable(current_list(), currency)
    agreed = _usable(current_list(company.pk), currency) if company else None
    return Pricing(
        currency=currency,
        demo=listed is not None and listed.is_demo,
        discount=Discount.read(company.discount) if company else NO_DISCOUNT,
        listed=listed.book if listed else NO_PRICES,
        agreed=agreed.book if agreed else NO_PRICES,
    )


def _usable(price_list: CurrentList | None, currency: str) -> CurrentList | None:
    """A list in another currency prices nothing: its figures are neither converted nor relabelled."""
    return price_list if price_list and price_list.currency == currency else None


def _with_pieces(parts: Iterable[Part], quantity: int) -> list[tuple[Part, int]]:
    """Each part with the pieces of its code in the whole line, which is what its break is judged on."""
    parts = list(parts)
    return [(part, quantity * sum(each.quantity for each in parts if each.code == part.code)) for part in parts]
