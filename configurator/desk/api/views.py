from collections.abc import Callable
from typing import Any, TypeVar

from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from configurator.accounts.roles import IsSales, user_of
from configurator.api.errors import ErrorSerializer
from configurator.desk.api import serializers
from configurator.desk.api.serializers import DeskQuoteSerializer, desk_answer
from configurator.desk.export import export_quotes
from configurator.quotes import answers, approvals, drafts, issuing
from configurator.quotes.api.requests import IDEMPOTENCY_KEY, checked, head_from
from configurator.quotes.api.views import PrivateApi, attempt_of
from configurator.quotes.copies import pdf_for_staff
from configurator.quotes.listing import Filters, find_quotes
from configurator.quotes.models import Quote
from configurator.quotes.private import download

Method = TypeVar("Method", bound=Callable[..., Any])

_ID = OpenApiParameter("id", int, OpenApiParameter.PATH, description="The quote's `id`, such as 17.")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_REFUSED = {404: ErrorSerializer, 409: ErrorSerializer}
_EXAMPLE = {
    "customer": {"name": "Test Buyer", "email": "buyer@example.com"},
    "lines": [
        {"code": "RE010040", "quantity": 2, "discount": "10"},
        {"text": "Freight", "freight": True, "net_price": "18.00"},
    ],
}


def _described(operation_id: str, summary: str, **details: Any) -> Callable[[Method], Method]:
    return extend_schema(operation_id=operation_id, tags=["desk"], summary=summary, **details)


class DeskApi(PrivateApi):
    permission_classes = (IsSales,)


class FileApi(DeskApi):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """`Accept` names the file's type, and an error is JSON all the same."""
        return super().perform_content_negotiation(request, force=True)


class DraftsApi(DeskApi):
    @_described(
        "create_draft",
        "Make a draft",
        parameters=[IDEMPOTENCY_KEY],
        request=serializers.DraftSerializer,
        responses={201: DeskQuoteSerializer, 409: ErrorSerializer},
        examples=[OpenApiExample("With a discount and freight", _EXAMPLE, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        given = checked(serializers.DraftSerializer, request.data)
        quote = drafts.create_draft(user_of(request), head_from(given), given.get("lines", []), attempt_of(request))
        return Response(desk_answer(request, quote), status=201)


class DeskQuoteApi(DeskApi):
    @_described(
        "get_desk_quote",
        "Read a quote as staff see it",
        parameters=[_ID],
        responses={200: DeskQuoteSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, id: int) -> Response:
        return Response(desk_answer(request, get_object_or_404(Quote, pk=id)))

    @_described(
        "edit_draft",
        "Change a draft or a request",
        description="What is left out stays. The lines are priced again, and an approval is void.",
        parameters=[_ID],
        request=serializers.DraftChangeSerializer,
        responses={200: DeskQuoteSerializer, **_REFUSED},
    )
    def patch(self, request: Request, id: int) -> Response:
        quote, given = get_object_or_404(Quote, pk=id), checked(serializers.DraftChangeSerializer, request.data)
        quote = drafts.edit_draft(
            quote, by=user_of(request), version=given["version"], head=head_from(given), wanted=given.get("lines")
        )
        return Response(desk_answer(request, quote))


class PdfApi(FileApi):
    @_described(
        "get_desk_pdf",
        "Download the issued PDF, or a preview of a draft",
        parameters=[_ID],
        responses={(200, "application/pdf"): OpenApiTypes.BINARY, 404: ErrorSerializer},
    )
    def get(self, request: Request, id: int) -> HttpResponse:
        quote = get_object_or_404(Quote, pk=id)
        return download(pdf_for_staff(quote), quote.file_name, "application/pdf")


class ExportApi(FileApi):
    @_described(
        "export_quotes",
        "Export quotes as a sheet",
        parameters=[serializers.ExportSerializer],
        responses={(200, _XLSX): OpenApiTypes.BINARY, (200, "text/csv"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request) -> FileResponse:
        given = checked(serializers.ExportSerializer, request.query_params)
        by_line, as_csv = given.pop("rows") == "lines", given.pop("file_type") == "csv"
        return export_quotes(find_quotes(user_of(request), Filters(**given)), by_line=by_line, as_csv=as_csv)


def _action(
    service: Callable[..., Quote], summary: str, body: type[Serializer[Any]] | None = None, status: int = 200
) -> type[DeskApi]:
    """A route that hands its body's fields to `service`, and answers with the quote that comes back."""

    class ActionApi(DeskApi):
        def post(self, request: Request, id: int) -> Response:
            quote = get_object_or_404(Quote, pk=id)
            quote = service(quote, by=user_of(request), **(checked(body, request.data) if body else {}))
            return Response(desk_answer(request, quote), status=status)

    described = _described(
        f"desk_{service.__name__}",
        summary,
        parameters=[_ID],
        request=body,
        responses={status: DeskQuoteSerializer, **_REFUSED},
    )
    return extend_schema_view(post=described)(ActionApi)


ACTIONS = {
    "ask-approval": _action(approvals.ask_approval, "Ask the managers for approval", serializers.VersionSerializer),
    "approve": _action(approvals.approve, "Approve the prices, as a manager", serializers.VersionSerializer),
    "issue": _action(issuing.issue, "Issue a draft or a request", serializers.IssueSerializer),
    "send": _action(issuing.mail_again, "Mail an issued quote to the customer"),
    "decline": _action(answers.close, "Turn a request down, or withdraw an offer", serializers.ClosingSerializer),
    "discard": _action(drafts.discard, "Discard a draft", serializers.VersionSerializer),
    "duplicate": _action(drafts.duplicate, "Make a new draft like this quote, at today's prices", status=201),
    "revise": _action(drafts.revise, "Begin a revision, or get the one that is begun", status=201),
}
