"""Shapes that several routes share.

The schema takes a field's example from its help text, where it follows "such as" in backticks, or else from the
serializer's own example.
"""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail

from configurator.pricing.offer import Pricing

HIGHEST_ID = 2**53 - 1  # the largest whole number that every JSON reader holds exactly


# Refuses a field that it does not know, so that a misspelt one is not silently dropped. A docstring would become the
# schema's description of every subclass.
class StrictSerializer(serializers.Serializer[Any]):
    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            known = ", ".join(name for name, field in self.fields.items() if not field.read_only)
            detail = ErrorDetail(_("There is no such field. There are: %(names)s.") % {"names": known}, "unknown_field")
            raise serializers.ValidationError({name: [detail] for name in unknown})
        return super().to_internal_value(data)


def checked(serializer_class: type[serializers.Serializer[Any]], data: Any, **options: Any) -> dict[str, Any]:
    serializer = serializer_class(data=data, **options)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def serializer_of(name: str, /, **fields: Any) -> type[serializers.Serializer[Any]]:
    """A serializer whose fields may be called `source`, `label` or `required`, which a class body keeps for itself."""
    return type(f"{name}Serializer", (serializers.Serializer,), fields)


def id_field(help_text: str, **options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=HIGHEST_ID, help_text=help_text, **options)


def text(help_text: str, **options: Any) -> serializers.CharField:
    return serializers.CharField(help_text=help_text, allow_blank=True, **options)


def texts(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text)


def file_type_field() -> serializers.ChoiceField:
    return serializers.ChoiceField(["xlsx", "csv"], default="xlsx", help_text="The kind of file.")


class GrowingChoiceField(serializers.ChoiceField):
    """A list that later releases add to, so an answer does not promise to stay within it."""


@extend_schema_field({"type": "string", "format": "decimal", "pattern": r"^\d+\.\d{2,4}$", "x-unit": "currency"})
class MoneyField(serializers.CharField):
    """An amount in an answer."""


class PriceSerializer(serializers.Serializer[Any]):
    net = MoneyField(help_text="Before VAT, such as `84.20`.")
    currency = serializers.CharField(help_text="ISO 4217, such as `EUR`.")
    demo = serializers.BooleanField(help_text="True for a made-up price from the demo list.")


def price_answer(net: Decimal | None, pricing: Pricing) -> dict[str, Any] | None:
    return None if net is None else {"net": str(net), "currency": pricing.currency, "demo": pricing.demo}
