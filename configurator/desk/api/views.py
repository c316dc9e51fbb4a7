from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from configurator.accounts.roles import IsSales, user_of
from configurator.api.schema import described
from configurator.api.serializers import checked
from configurator.desk.api import serializers
from configurator.desk.api.serializers import DeskQuoteSerializer, VersionSerializer, desk_answer
from configurator.desk.export import export_quotes
from configurator.downloads import download
from configurator.quotes import answers, approvals, drafts, issuing
from configurator.quotes.api.requests import IDEMPOTENCY_KEY, head_from
from configurator.quotes.api.views import PrivateApi, attempt_of
from configurator.quotes.copies import pdf_for_staff
from configurator.quotes.listing import Filters, find_quotes
from configurator.quotes.models import Quote

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_EXAMPLE = {
    "customer": {"name": "Test Buyer", "email": "buyer@example.com"},
    "lines": [
        {"code": "RE010040", "quantity": 2, "discount": "10"},
        {"text": "Freight", "freight": True, "net_price": "18.00"},
    ],
}


_described = partial(described, "desk")


class DeskApi(PrivateApi):
    permission_classes = (IsSales,)


class DraftsApi(DeskApi):
    @_described(
        "create_draft",
        "Make a draft",
        {201: DeskQuoteSerializer},
        409,
        parameters=[IDEMPOTENCY_KEY],
        request=serializers.DraftSerializer,
        examples=[OpenApiExample("With a discount and freight", _EXAMPLE, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        given = checked(serializers.DraftSerializer, request.data)
        quote = drafts.create_draft(user_of(request), head_from(given), given.get("lines", []), attempt_of(request))
        return Response(desk_answer(request, quote), status=201)


class DeskQuoteApi(DeskApi):
    @_described("get_desk_quote", "Read a quote as staff see it", {200: DeskQuoteSerializer}, 404)
    def get(self, request: Request, pk: int) -> Response:
        return Response(desk_answer(request, get_object_or_404(Quote, pk=pk)))

    @_described(
        "update_draft",
        "Change a draft or a request",
        {200: DeskQuoteSerializer},
        404,
        409,
        description="What is left out stays. The lines are priced again, and an approval is void.",
        request=serializers.DraftChangeSerializer,
    )
    def patch(self, request: Request, pk: int) -> Response:
        quote, given = get_object_or_404(Quote, pk=pk), checked(serializers.DraftChangeSerializer, request.data)
        quote = drafts.edit_draft(
            quote, by=user_of(request), version=given["version"], head=head_from(given), wanted=given.get("lines")
        )
        return Response(desk_answer(request, quote))


class PdfApi(DeskApi):
    @_described(
        "download_desk_pdf",
        "Download the issued PDF, or a preview of a draft",
        {(200, "application/pdf"): OpenApiTypes.BINARY},
        404,
    )
    def get(self, request: Request, pk: int) -> HttpResponse:
        quote = get_object_or_404(Quote, pk=pk)
        return download(pdf_for_staff(quote), quote.file_name, "application/pdf")


class ExportApi(DeskApi):
    @_described(
        "export_quotes",
        "Export quotes as a sheet",
        {(200, _XLSX): OpenApiTypes.BINARY, (200, "text/csv"): OpenApiTypes.BINARY},
        parameters=[serializers.ExportSerializer],
    )
    def get(self, request: Request) -> FileResponse:
        given = checked(serializers.ExportSerializer, request.query_params)
        by_line, as_csv = given.pop("rows") == "lines", given.pop("file_type") == "csv"
        return export_quotes(find_quotes(user_of(request), Filters(**given)), by_line=by_line, as_csv=as_csv)


def _action(
    service: Callable[..., Quote],
    operation_id: str,
    summary: str,
    body: type[Serializer[Any]] | None = VersionSerializer,
    status: int = 200,
) -> type[DeskApi]:
    """A route that hands its body's fields to `service`, and answers with the quote that comes back."""

    class ActionApi(DeskApi):
        @_described(operation_id, summary, {status: DeskQuoteSerializer}, 404, 409, request=body)
        def post(self, request: Request, pk: int) -> Response:
            quote = get_object_or_404(Quote, pk=pk)
            quote = service(quote, by=user_of(request), **(checked(body, request.data) if body else {}))
            return Response(desk_answer(request, quote), status=status)

    return ActionApi


ACTIONS = {
    "ask-approval": _action(approvals.ask_approval, "ask_approval", "Ask the managers for approval"),
    "approve": _action(approvals.approve, "approve_quote", "Approve the prices, as a manager"),
    "issue": _action(issuing.issue, "issue_quote", "Issue a draft or a request", serializers.IssueSerializer),
    "send": _action(issuing.mail_again, "send_quote", "Mail an issued quote to the customer", None),
    "decline": _action(
        answers.close, "decline_desk_quote", "Turn a request down, or withdraw an offer", serializers.ClosingSerializer
    ),
    "discard": _action(drafts.discard, "discard_draft", "Discard a draft"),
    "duplicate": _action(drafts.duplicate, "duplicate_quote", "Copy it to a draft, at today's prices", None, 201),
    "revise": _action(drafts.revise, "revise_quote", "Begin a revision, or get the one that is begun", None, 201),
}
