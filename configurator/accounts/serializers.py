from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema_serializer
from rest_framework import serializers

from configurator.accounts.models import ApiToken, Company, User
from configurator.api.paging import PageQuerySerializer
from configurator.api.serializers import StrictSerializer, id_field, text

_COMPANY = {
    "name": "Example Works",
    "address": "1 Example Street\n00000 Example Town",
    "language": "en",
    "discount": "10+5",
    "vat_number": "",
    "vat_treatment": "standard",
    "vat_note": "",
}
_USER = {"email": "buyer@example.com", "name": "Purchasing", "role": "customer", "company": 1, "language": "en"}
_TOKEN = {"id": 1, "name": "ERP", "prefix": "dw_Ab3xYz", "created_at": "2027-03-01T09:00:00Z", "last_used_at": None}


def company_field(help_text: str, **options: Any) -> "serializers.PrimaryKeyRelatedField[Company]":
    return serializers.PrimaryKeyRelatedField(
        queryset=Company.objects.all(), pk_field=id_field(help_text), required=False, help_text=help_text, **options
    )


class SearchSerializer(PageQuerySerializer):
    search = text("A piece of a name, an e-mail address or a VAT number, such as `Works`.", max_length=254, default="")


@extend_schema_serializer(
    examples=[
        OpenApiExample("A new company", _COMPANY, request_only=True),
        OpenApiExample("A company", {"id": 1, **_COMPANY}, response_only=True),
    ]
)
class CompanySerializer(StrictSerializer, serializers.ModelSerializer[Any]):
    class Meta:
        model = Company
        fields = ("id", *_COMPANY)
        extra_kwargs = {
            "id": {"help_text": "Names the company in other routes."},
            "name": {"help_text": "As printed on quotes."},
            "address": {"help_text": "As printed on quotes, with line breaks."},
            "language": {"help_text": "The language that its quotes and users start with."},
            "vat_number": {"help_text": "As printed on quotes."},
            "vat_treatment": {"help_text": "Only `standard` is charged the seller's VAT."},
        }


@extend_schema_serializer(
    examples=[
        OpenApiExample("An invitation", _USER, request_only=True),
        OpenApiExample("A user", {"id": 2, **_USER, "active": True, "invited": True}, response_only=True),
    ]
)
class UserSerializer(StrictSerializer, serializers.ModelSerializer[Any]):
    company = company_field("The `id` of a customer's company; null for staff.", allow_null=True)
    active = serializers.BooleanField(
        source="is_active", required=False, help_text="False shuts the user out and revokes their tokens."
    )
    invited = serializers.BooleanField(source="is_invited", read_only=True, help_text="True until a password is set.")

    class Meta:
        model = User
        fields = ("id", *_USER, "active", "invited")
        extra_kwargs = {
            "id": {"help_text": "Names the user in other routes."},
            "email": {"help_text": "The login, kept in lower case."},
            "name": {"help_text": "As shown in a quote's timeline."},
            "role": {"help_text": "Only a manager can give a role other than `customer`, which is the default."},
            "language": {"help_text": "The language of mail to the user; by default the company's."},
        }


@extend_schema_serializer(examples=[OpenApiExample("A token", _TOKEN)])
class TokenSerializer(serializers.ModelSerializer[Any]):
    class Meta:
        model = ApiToken
        fields = tuple(_TOKEN)
        extra_kwargs = {
            "id": {"help_text": "Names the token when it is revoked."},
            "name": {"help_text": "What it is for."},
            "prefix": {"help_text": "Its first characters. The rest is not stored."},
            "created_at": {"help_text": "When it was made."},
            "last_used_at": {"help_text": "When it was last used, to within five minutes."},
        }
