from functools import partial
from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework.permissions import BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from configurator.accounts.companies import delete_company, save_company
from configurator.accounts.models import Company
from configurator.accounts.roles import IsManager, IsSales, user_of
from configurator.accounts.searching import COMPANY_FIELDS, USER_FIELDS, matching
from configurator.accounts.serializers import CompanySerializer, SearchSerializer, TokenSerializer, UserSerializer
from configurator.accounts.users import change_user, invite_user, users_managed_by
from configurator.api.paging import PageQuerySerializer, page_answer, page_serializer
from configurator.api.schema import described
from configurator.api.serializers import checked

_described = partial(described, "accounts")


def _a_page(name: str, row: type[Serializer[Any]]) -> dict[int, Any]:
    return {200: page_serializer(name, row(many=True, help_text="Those on this page."))}


class CompaniesApi(APIView):
    """For staff. Only a manager can set a standing discount above the seller's limit."""

    permission_classes = [IsSales]

    @_described(
        "list_companies",
        "List customer companies",
        _a_page("Company", CompanySerializer),
        404,
        parameters=[SearchSerializer],
    )
    def get(self, request: Request) -> Response:
        query = checked(SearchSerializer, request.query_params)
        found = matching(Company.objects.all(), query["search"], COMPANY_FIELDS)
        return Response(page_answer(request, found, query, CompanySerializer().to_representation))

    @_described("create_company", "Add a company", {201: CompanySerializer}, request=CompanySerializer)
    def post(self, request: Request) -> Response:
        company = save_company(None, checked(CompanySerializer, request.data), by=user_of(request))
        return Response(CompanySerializer(company).data, status=201)


class CompanyApi(APIView):
    """For staff. Deleting, and a standing discount above the seller's limit, need a manager."""

    def get_permissions(self) -> list[BasePermission]:
        return [IsManager() if self.request.method == "DELETE" else IsSales()]

    @_described("get_company", "Read a company", {200: CompanySerializer}, 404)
    def get(self, request: Request, pk: int) -> Response:
        return Response(CompanySerializer(get_object_or_404(Company, pk=pk)).data)

    @_described("update_company", "Change a company", {200: CompanySerializer}, 404, request=CompanySerializer)
    def patch(self, request: Request, pk: int) -> Response:
        changes = checked(CompanySerializer, request.data, instance=get_object_or_404(Company, pk=pk), partial=True)
        return Response(CompanySerializer(save_company(pk, changes, by=user_of(request))).data)

    @_described("delete_company", "Delete a company that is not in use", {204: None}, 404, 409)
    def delete(self, request: Request, pk: int) -> Response:
        delete_company(get_object_or_404(Company, pk=pk))
        return Response(status=204)


class UsersApi(APIView):
    """Sales staff see and invite customers; managers, staff too."""

    permission_classes = [IsSales]

    @_described("list_users", "List users", _a_page("User", UserSerializer), 404, parameters=[SearchSerializer])
    def get(self, request: Request) -> Response:
        query = checked(SearchSerializer, request.query_params)
        found = matching(users_managed_by(user_of(request)), query["search"], USER_FIELDS)
        return Response(page_answer(request, found, query, UserSerializer().to_representation))

    @_described("invite_user", "Invite a user by mail", {201: UserSerializer}, request=UserSerializer)
    def post(self, request: Request) -> Response:
        user = invite_user(checked(UserSerializer, request.data), by=user_of(request))
        return Response(UserSerializer(user).data, status=201)


class UserApi(APIView):
    """Sales staff manage customers; managers, staff too. Nobody changes their own role."""

    permission_classes = [IsSales]

    @_described("get_user", "Read a user", {200: UserSerializer}, 404)
    def get(self, request: Request, pk: int) -> Response:
        return Response(UserSerializer(get_object_or_404(users_managed_by(user_of(request)), pk=pk)).data)

    @_described("update_user", "Change a user", {200: UserSerializer}, 404, request=UserSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        staff = user_of(request)
        person = get_object_or_404(users_managed_by(staff), pk=pk)
        changes = checked(UserSerializer, request.data, instance=person, partial=True)
        return Response(UserSerializer(change_user(pk, changes, by=staff)).data)


class AccountApi(APIView):
    @_described("get_account", "Read whose token or session this is", {200: UserSerializer})
    def get(self, request: Request) -> Response:
        return Response(UserSerializer(user_of(request)).data)


class TokensApi(APIView):
    """Tokens are made on the account page alone, so that a leaked one cannot make more."""

    @_described(
        "list_tokens", "List your API tokens", _a_page("Token", TokenSerializer), 404, parameters=[PageQuerySerializer]
    )
    def get(self, request: Request) -> Response:
        query = checked(PageQuerySerializer, request.query_params)
        return Response(page_answer(request, user_of(request).tokens.all(), query, TokenSerializer().to_representation))


class TokenApi(APIView):
    @_described("revoke_token", "Revoke one of your API tokens", {204: None}, 404)
    def delete(self, request: Request, pk: int) -> Response:
        get_object_or_404(user_of(request).tokens, pk=pk).delete()
        return Response(status=204)
