from decimal import Decimal

from catalog.prices.book import Break
from catalog.prices.versions import add_price_list


def set_prices(prices, *, company=None, currency="EUR", name="Test list"):
    """Make a current list from `{"RE010040": "42"}` or, with breaks, `{"RE010040": {1: "42", 10: "38"}}`."""
    breaks = [
        Break(code, quantity, Decimal(amount))
        for code, price in prices.items()
        for quantity, amount in (price if isinstance(price, dict) else {1: price}).items()
    ]
    return add_price_list(breaks, name=name, currency=currency, company=company)
