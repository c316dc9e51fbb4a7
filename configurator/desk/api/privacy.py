from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from configurator.accounts.roles import IsManager, user_of
from configurator.api.serializers import StrictSerializer
from configurator.desk.api.views import DeskApi
from configurator.quotes.api.requests import checked
from configurator.quotes.api.views import PrivateApi
from configurator.quotes.privacy import erase_personal_data, personal_data


class PersonSerializer(StrictSerializer):
    email = serializers.EmailField(max_length=254, help_text="The customer's, such as `buyer@example.com`.")


class PersonalDataSerializer(PersonSerializer):
    account = serializers.DictField(allow_null=True, help_text="Name, company, language and last sign-in.")
    quotes = serializers.ListField(child=serializers.DictField(), help_text="Each with its lines and timeline.")
    mail = serializers.ListField(child=serializers.DictField(), help_text="What the outbox still holds.")


class ErasureSerializer(serializers.Serializer[Any]):
    erased_quotes = serializers.IntegerField(help_text="How many drafts and requests, such as 2.")
    erased_account = serializers.BooleanField(help_text="Whether there was one.")
    kept_quotes = serializers.IntegerField(help_text="How many issued quotes stay for the retention period.")
    kept_until = serializers.DateField(allow_null=True, help_text="When the last of them is deleted.")


class ExportApi(DeskApi):
    @extend_schema(
        operation_id="export_personal_data",
        tags=["desk"],
        summary="Export all that is held about a customer",
        description="By POST, so that the address stays out of logs. It changes nothing.",
        request=PersonSerializer,
        responses=PersonalDataSerializer,
    )
    def post(self, request: Request) -> Response:
        return Response(personal_data(**checked(PersonSerializer, request.data)))


class EraseApi(PrivateApi):
    permission_classes = (IsManager,)

    @extend_schema(
        operation_id="erase_personal_data",
        tags=["desk"],
        summary="Erase a customer's personal data, as a manager",
        request=PersonSerializer,
        responses=ErasureSerializer,
    )
    def post(self, request: Request) -> Response:
        return Response(erase_personal_data(by=user_of(request), **checked(PersonSerializer, request.data))._asdict())
