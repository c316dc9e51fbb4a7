from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from configurator.accounts.roles import IsManager, user_of
from configurator.api.schema import described
from configurator.api.serializers import StrictSerializer, checked
from configurator.desk.api.views import DeskApi
from configurator.quotes.api.views import PrivateApi
from configurator.quotes.privacy import erase_personal_data, personal_data


class PersonSerializer(StrictSerializer):
    email = serializers.EmailField(max_length=254, help_text="The customer's, such as `buyer@example.com`.")


class PersonalDataSerializer(PersonSerializer):
    account = serializers.DictField(
        allow_null=True,
        help_text='The user, such as `{"name": "Test Buyer"}`, with company, language and last sign-in.',
    )
    quotes = serializers.ListField(
        child=serializers.DictField(),
        help_text='Each with its lines and timeline, such as `{"number": "Q-2027-00042"}`.',
    )
    mail = serializers.ListField(
        child=serializers.DictField(), help_text='What the outbox still holds, such as `{"subject": "Your quote"}`.'
    )


class ErasureSerializer(serializers.Serializer[Any]):
    erased_quotes = serializers.IntegerField(min_value=0, help_text="How many drafts and requests, such as `2`.")
    erased_account = serializers.BooleanField(help_text="Whether there was one.")
    kept_quotes = serializers.IntegerField(
        min_value=0, help_text="How many issued quotes stay for the retention period, such as `1`."
    )
    kept_until = serializers.DateField(allow_null=True, help_text="When the last of them is deleted.")


class ExportApi(DeskApi):
    @described(
        "desk",
        "export_personal_data",
        "Export all that is held about a customer",
        {200: PersonalDataSerializer},
        description="By POST, so that the address stays out of logs. It changes nothing.",
        request=PersonSerializer,
    )
    def post(self, request: Request) -> Response:
        return Response(personal_data(**checked(PersonSerializer, request.data)))


class EraseApi(PrivateApi):
    permission_classes = (IsManager,)

    @described(
        "desk",
        "erase_personal_data",
        "Erase a customer's personal data, as a manager",
        {200: ErasureSerializer},
        request=PersonSerializer,
    )
    def post(self, request: Request) -> Response:
        return Response(erase_personal_data(by=user_of(request), **checked(PersonSerializer, request.data))._asdict())
