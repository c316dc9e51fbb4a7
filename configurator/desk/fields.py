"""Money and discounts as staff type them."""

from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from configurator.errors import Refusal
from configurator.pricing.amounts import read_money
from configurator.pricing.money import Discount
from configurator.seller.current import current_seller
from configurator.wording import active_wording


def checked_discount(typed: str) -> str:
    """As `WantedLine.discount` holds it: empty stays empty, and no discount is `0`."""
    try:
        return typed and (str(Discount.read(typed)) or "0")
    except Refusal as refusal:
        raise ValidationError(refusal.message, refusal.code) from refusal


class DiscountField(forms.CharField):
    def clean(self, value: Any) -> str:
        return checked_discount(super().clean(value))


class PriceField(forms.Field):
    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput({"inputmode": "decimal"})
        super().__init__(required=False, widget=widget, **options)

    def to_python(self, value: Any) -> Decimal | None:
        if not value or not value.strip():
            return None
        try:
            return read_money(value, currency=current_seller().currency)
        except Refusal as refusal:
            raise ValidationError(refusal.message, refusal.code) from refusal

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        # Never three decimals, which could be read as thousands.
        return active_wording().number(float(value), 2 if value == round(value, 2) else 4)
