from typing import Any

from django.conf import settings
from drf_spectacular.utils import OpenApiExample, extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.accounts.roles import IsSales, user_of
from configurator.api.serializers import StrictSerializer
from configurator.seller.current import stored_settings
from configurator.seller.models import SellerSettings
from configurator.seller.services import save_settings
from configurator.seller.terms import LONGEST_TERM, TOPICS

_EXAMPLE = {
    "name": "Example Drives",
    "address": "1 Example Street\n00000 Example Town",
    "vat_number": "",
    "phone": "",
    "sales_email": "sales@example.com",
    "currency": "EUR",
    "time_zone": "Europe/Rome",
    "vat_pct": "22.00",
    "validity_days": 30,
    "discount_limit_pct": "20.00",
    "hide_prices_from_guests": False,
    "retention_years": 10,
    "terms": {"en": {"payment": "30 days net."}},
}


class TermsSerializer(StrictSerializer):
    def get_fields(self) -> dict[str, Any]:
        return {
            topic: serializers.CharField(required=False, allow_blank=True, max_length=LONGEST_TERM, help_text=label)
            for topic, label in TOPICS.items()
        }


class TermsByLanguageSerializer(StrictSerializer):
    def get_fields(self) -> dict[str, Any]:
        return {code: TermsSerializer(required=False, help_text=name) for code, name in settings.LANGUAGES}


@extend_schema_serializer(examples=[OpenApiExample("A seller", _EXAMPLE)])
class SellerSerializer(StrictSerializer, serializers.ModelSerializer[Any]):
    terms = TermsByLanguageSerializer(help_text="The terms that staff have written, by language. Replaced as a whole.")

    class Meta:
        model = SellerSettings
        fields = tuple(_EXAMPLE)
        extra_kwargs = {
            "name": {"help_text": "As printed on quotes."},
            "address": {"help_text": "As printed on quotes, with line breaks."},
            "vat_number": {"help_text": "As printed on quotes."},
            "phone": {"help_text": "As printed on quotes."},
            "vat_pct": {"help_text": "The standard rate, from 0 to 100 per cent."},
            "validity_days": {"help_text": "How many days a new quote is valid."},
        }


@extend_schema(tags=["accounts"], responses=SellerSerializer)
class SellerApi(APIView):
    """For staff. Currency, VAT, the discount limit, hiding prices and retention need a manager."""

    permission_classes = [IsSales]

    @extend_schema(summary="Read the seller's settings")
    def get(self, request: Request) -> Response:
        return Response(SellerSerializer(stored_settings()).data)

    @extend_schema(summary="Change the seller's settings", request=SellerSerializer)
    def patch(self, request: Request) -> Response:
        given = SellerSerializer(data=request.data, partial=True)
        given.is_valid(raise_exception=True)
        save_settings(given.validated_data, by=user_of(request))
        return self.get(request)
