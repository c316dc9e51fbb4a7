"""Shapes that several routes share."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses a field that it does not know, so that a misspelt one is not silently dropped."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            known = ", ".join(name for name, field in self.fields.items() if not field.read_only)
            detail = ErrorDetail(_("There is no such field. There are: %(names)s.") % {"names": known}, "unknown_field")
            raise serializers.ValidationError({name: [detail] for name in unknown})
        return super().to_internal_value(data)


class PriceSerializer(serializers.Serializer[Any]):
    net = serializers.CharField(help_text="Before VAT, as a decimal string such as `84.20`.")
    currency = serializers.CharField(help_text="ISO 4217, such as `EUR`.")
    demo = serializers.BooleanField(help_text="True for a made-up price from the demo list.")


def serializer_of(name: str, /, **fields: Any) -> type[serializers.Serializer[Any]]:
    """A serializer whose fields may be called `source`, `label` or `required`, which a class body keeps for itself."""
    return type(f"{name}Serializer", (serializers.Serializer,), fields)
