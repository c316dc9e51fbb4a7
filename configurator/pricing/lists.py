"""The stored price lists, and switching between them."""

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from catalog.prices.models import PriceList
from catalog.prices.versions import make_current, withdraw
from configurator.errors import Conflict
from configurator.seller.current import current_seller


def all_lists() -> QuerySet[PriceList]:
    """Those in use first, then the newest."""
    return PriceList.objects.select_related("company").order_by("-is_current", "-pk")


def set_current(price_list: PriceList, current: bool) -> None:
    currency = current_seller().currency
    if not current:
        withdraw(price_list)
    elif price_list.currency == currency:
        make_current(price_list)
    else:
        message = _("This list is in %(listed)s, and the seller quotes in %(currency)s. Prices are not converted.")
        raise Conflict("wrong_currency", message % {"listed": price_list.currency, "currency": currency})
