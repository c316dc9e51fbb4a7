"""Who a document is from."""

from typing import TypedDict

from django.utils.translation import gettext as _

from configurator.seller.current import Seller


class Party(TypedDict):
    name: str
    lines: list[str]  # contact, address, VAT number


def seller_party(seller: Seller) -> Party:
    """In the active language."""
    lines = [
        *seller.address.splitlines(),
        " · ".join(filter(None, [seller.sales_email, seller.phone])),
        seller.vat_number and _("VAT number %(number)s") % {"number": seller.vat_number},
        _("A demonstration, not a real company") if seller.is_demo else "",
    ]
    return Party(name=seller.name, lines=[line for line in lines if line.strip()])
