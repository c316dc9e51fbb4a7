from typing import Any

from django.conf import settings
from drf_spectacular.utils import OpenApiExample, extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.accounts.roles import IsSales, user_of
from configurator.api.schema import described
from configurator.api.serializers import StrictSerializer, checked, text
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
            topic: text(f"On {topic}, such as `As agreed.`", required=False, max_length=LONGEST_TERM)
            for topic in TOPICS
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


class SellerApi(APIView):
    """For staff. Currency, VAT, the discount limit, hiding prices and retention need a manager."""

    permission_classes = [IsSales]

    @described("seller", "get_seller", "Read the seller's settings", {200: SellerSerializer})
    def get(self, request: Request) -> Response:
        return Response(SellerSerializer(stored_settings()).data)

    @described(
        "seller", "update_seller", "Change the seller's settings", {200: SellerSerializer}, request=SellerSerializer
    )
    def patch(self, request: Request) -> Response:
        save_settings(checked(SellerSerializer, request.data, partial=True), by=user_of(request))
        return self.get(request)
