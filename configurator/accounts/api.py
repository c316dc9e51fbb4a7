from collections.abc import Callable
from typing import Any, TypeVar

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import generics
from rest_framework.permissions import BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.accounts import services
from configurator.accounts.models import ApiToken, Company, User
from configurator.accounts.roles import IsManager, IsSales, user_of
from configurator.accounts.searching import COMPANY_FIELDS, USER_FIELDS, matching
from configurator.accounts.serializers import CompanySerializer, TokenSerializer, UserSerializer
from configurator.api.errors import ErrorSerializer

View = TypeVar("View", bound=Callable[..., Any])

_SEARCH = OpenApiParameter("search", str, description="A piece of a name, an e-mail address or a VAT number.")
_NO_PUT = ["get", "patch", "delete", "head", "options"]


def _described(summary: str, answers: dict[int, Any], *errors: int, **more: Any) -> Callable[[View], View]:
    responses = answers | dict.fromkeys(errors, ErrorSerializer)
    return extend_schema(summary=summary, responses=responses, tags=["accounts"], **more)


@extend_schema_view(
    get=_described("List customer companies", {200: CompanySerializer(many=True)}, 404, parameters=[_SEARCH]),
    post=_described("Add a company", {201: CompanySerializer}),
)
class CompanyList(generics.ListCreateAPIView[Company]):
    """For staff. Only a manager can set a standing discount above the seller's limit."""

    permission_classes = [IsSales]
    serializer_class = CompanySerializer

    def get_queryset(self) -> QuerySet[Company]:
        return matching(Company.objects.all(), self.request.query_params.get("search", ""), COMPANY_FIELDS)

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = services.save_company(None, serializer.validated_data, by=user_of(self.request))


@extend_schema_view(
    get=_described("Read a company", {200: CompanySerializer}, 404),
    patch=_described("Change a company", {200: CompanySerializer}, 404),
    delete=_described("Delete a company that is not in use", {204: None}, 404, 409),
)
class CompanyDetail(generics.RetrieveUpdateDestroyAPIView[Company]):
    """For staff. Deleting, and a standing discount above the seller's limit, need a manager."""

    http_method_names = _NO_PUT
    queryset = Company.objects.all()
    serializer_class = CompanySerializer

    def get_permissions(self) -> list[BasePermission]:
        return [IsManager() if self.request.method == "DELETE" else IsSales()]

    def perform_update(self, serializer: Any) -> None:
        company_id = serializer.instance.pk
        serializer.instance = services.save_company(company_id, serializer.validated_data, by=user_of(self.request))

    def perform_destroy(self, instance: Company) -> None:
        services.delete_company(instance)


@extend_schema_view(
    get=_described("List users", {200: UserSerializer(many=True)}, 404, parameters=[_SEARCH]),
    post=_described("Invite a user by mail", {201: UserSerializer}),
)
class UserList(generics.ListCreateAPIView[User]):
    """Sales staff see and invite customers; managers, staff too."""

    permission_classes = [IsSales]
    queryset = User.objects.none()
    serializer_class = UserSerializer

    def get_queryset(self) -> QuerySet[User]:
        users = services.users_managed_by(user_of(self.request))
        return matching(users, self.request.query_params.get("search", ""), USER_FIELDS)

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = services.invite_user(serializer.validated_data, by=user_of(self.request))


@extend_schema_view(
    get=_described("Read a user", {200: UserSerializer}, 404),
    patch=_described("Change a user", {200: UserSerializer}, 404),
)
class UserDetail(generics.RetrieveUpdateAPIView[User]):
    """Sales staff manage customers; managers, staff too. Nobody changes their own role."""

    http_method_names = _NO_PUT
    permission_classes = [IsSales]
    queryset = User.objects.none()
    serializer_class = UserSerializer

    def get_queryset(self) -> QuerySet[User]:
        return services.users_managed_by(user_of(self.request))

    def perform_update(self, serializer: Any) -> None:
        user_id = serializer.instance.pk
        serializer.instance = services.change_user(user_id, serializer.validated_data, by=user_of(self.request))


class OwnAccount(APIView):
    @_described("Read whose token or session this is", {200: UserSerializer})
    def get(self, request: Request) -> Response:
        return Response(UserSerializer(user_of(request)).data)


@extend_schema_view(get=_described("List your API tokens", {200: TokenSerializer(many=True)}, 404))
class TokenList(generics.ListAPIView[ApiToken]):
    """Tokens are made on the account page alone, so that a leaked one cannot make more."""

    queryset = ApiToken.objects.none()
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[ApiToken]:
        return user_of(self.request).tokens.all()


class TokenDetail(APIView):
    @_described("Revoke one of your API tokens", {204: None}, 404)
    def delete(self, request: Request, pk: int) -> Response:
        get_object_or_404(user_of(request).tokens, pk=pk).delete()
        return Response(status=204)
