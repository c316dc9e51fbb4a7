"""The header's links, by who is looking."""

from functools import cache
from typing import Any, NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from configurator.accounts.roles import is_manager, is_sales
from configurator.browse.search import LONGEST_SEARCH
from configurator.quotes.basket import basket_size
from configurator.wording import wording_for

_path_of = cache(reverse)


class Link(NamedTuple):
    label: str
    url: str
    current: bool
    badge: int


def menus_for(request: HttpRequest) -> dict[str, Any]:
    def link(label: str, name: str, badge: int = 0) -> Link:
        url = _path_of(name)
        return Link(label, url, url == request.path, badge)

    user = request.user
    main = [link(_("Select"), "home"), link(_("Catalogue"), "catalogue")]
    own = [link(_("Your quote"), "basket", basket_size(request))]
    staff = []
    if user.is_authenticated:
        main.append(link(_("Batch"), "batch"))
        if not is_sales(user):
            own.append(link(_("Past quotes"), "my-quotes"))
        own.append(link(_("Account"), "account"))
    else:
        own.append(link(_("Sign in"), "login"))
    if is_sales(user):
        staff += [
            link(_("Inbox"), "desk"),
            link(_("Quotes"), "desk-quotes"),
            link(_("Customers"), "companies"),
            link(_("Price lists"), "price-lists"),
            link(_("Data gaps"), "data-gaps"),
            link(_("Users"), "users"),
            link(_("Seller"), "seller-settings"),
            link(_("Unsent mail"), "outbox"),
        ]
    if is_manager(user):
        staff.append(link(_("Admin"), "admin:index"))
    return {
        "main": tuple(main),
        "own": tuple(own),
        "staff": tuple(staff),
        "searched": request.GET.get("q", "")[:LONGEST_SEARCH],
        "switches": _switches(request),
    }


def _switches(request: HttpRequest) -> list[dict[str, Any]]:
    wording = wording_for(request)
    query = f"{request.GET.urlencode()}&" if request.GET else ""
    languages = [(code, code.upper(), name) for code, name in settings.LANGUAGES]
    units = [("metric", _("Metric"), ""), ("us", _("US"), "")]
    return [
        {
            "name": name,
            "choices": [
                {
                    "value": value,
                    "label": label,
                    "title": title,
                    "current": value == now,
                    "url": f"?{query}{name}={value}",
                }
                for value, label, title in choices
            ],
        }
        for name, now, choices in (("set-language", wording.language, languages), ("set-units", wording.units, units))
    ]
