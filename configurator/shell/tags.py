"""Tags that every template has without loading them."""

import datetime
from collections.abc import Hashable
from decimal import Decimal
from functools import lru_cache
from typing import Any

from django import template
from django.forms import BoundField
from django.template.context import RequestContext
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from calculations.text import Value
from configurator.pricing.offer import Pricing
from configurator.seller.current import current_seller
from configurator.shell.menus import menus_for
from configurator.wording import Wording, active_wording, wording_for

register = template.Library()


def _wording(context: RequestContext) -> Wording:
    request = getattr(context, "request", None)
    return wording_for(request) if request else active_wording()


@register.simple_tag(takes_context=True)
def say(context: RequestContext, text: Value) -> str:
    return _wording(context).say(text)


@register.simple_tag(takes_context=True)
def quantity(context: RequestContext, value: float | None, unit: str = "", decimals: int | None = None) -> str:
    return "–" if value is None else _wording(context).quantity(value, unit, decimals)


@register.simple_tag(takes_context=True)
def menus(context: RequestContext) -> dict[str, Any]:
    return menus_for(context.request)


register.simple_tag(current_seller, name="seller")


@register.simple_tag
def fragment(name: str, **values: Hashable) -> SafeString:
    """Like `include`, for a small template that depends on nothing but these values and the language."""
    return _rendered(name, get_language(), **values)


@lru_cache(maxsize=4096)
def _rendered(name: str, language: str, /, **values: Hashable) -> SafeString:
    return render_to_string(name, values)


@register.simple_tag
def price(net: Decimal | None, pricing: Pricing) -> SafeString:
    return fragment("shell/price.html", net=net, currency=pricing.currency, demo=pricing.demo)


@register.filter
def money(amount: Decimal | str, currency: str) -> str:
    return active_wording().money(Decimal(amount), currency)


@register.filter
def day(value: datetime.date) -> str:
    return active_wording().date(value)


@register.inclusion_tag("shell/field.html")
def field(bound: BoundField) -> dict[str, object]:
    """A Django form field with its label, help and errors."""
    widget_type = bound.widget_type
    css = {"checkbox": "form-check-input", "select": "form-select", "radioselect": "", "checkboxselectmultiple": ""}
    classes = css.get(widget_type, "form-control") + (" is-invalid" if bound.errors else "")
    return {"field": bound, "widget": bound.as_widget(attrs={"class": classes})}
