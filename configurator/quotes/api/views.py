from django.utils.decorators import method_decorator
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.permissions import AllowAny, BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from configurator.accounts.roles import user_of
from configurator.api.errors import ErrorSerializer
from configurator.quotes import answers
from configurator.quotes.api import requests
from configurator.quotes.api.requests import checked
from configurator.quotes.api.shapes import QuotePageSerializer, QuoteSerializer, quote_answer, summary
from configurator.quotes.issuing import submit
from configurator.quotes.listing import page_of
from configurator.quotes.private import private, shared_quote, visitor_of
from configurator.quotes.repeats import Attempt, caller_of
from configurator.quotes.wanted import WantedLine

_TOKEN = OpenApiParameter("token", location=OpenApiParameter.PATH, description="The secret in the quote's `url`.")
_ANSWERED = {200: QuoteSerializer, 404: ErrorSerializer, 409: ErrorSerializer}
_EXAMPLE = {
    "customer": {"name": "Test Buyer", "email": "buyer@example.com"},
    "reference": "Conveyor 4",
    "lines": [{"code": "RE010040", "quantity": 2}],
}


def attempt_of(request: Request) -> Attempt:
    key = request.headers.get("Idempotency-Key", "")
    return Attempt.of(caller=caller_of(request), key=key, body=[request.path, request.data])


class PostOrSignedIn(BasePermission):
    def has_permission(self, request: Request, view: object) -> bool:
        return request.method == "POST" or request.user.is_authenticated


@method_decorator(private, name="dispatch")
class PrivateApi(APIView):
    permission_classes: tuple[type[BasePermission], ...] = (AllowAny,)


class QuotesApi(PrivateApi):
    permission_classes = (PostOrSignedIn,)

    @extend_schema(
        operation_id="list_quotes",
        tags=["quotes"],
        summary="List quotes",
        description="Newest first. Staff see all of them, and a customer sees their company's.",
        parameters=[requests.PagedFiltersSerializer],
        responses=QuotePageSerializer,
    )
    def get(self, request: Request) -> Response:
        user, given = user_of(request), checked(requests.PagedFiltersSerializer, request.query_params)
        quotes, step = page_of(user, requests.filters_from(given), given["page_size"])
        return Response(
            {
                "next": step and replace_query_param(request.build_absolute_uri(), *step),
                "results": [summary(request, quote, for_staff=user.is_sales) for quote in quotes],
            }
        )

    @extend_schema(
        operation_id="create_quote",
        tags=["quotes"],
        summary="Get a quote",
        description="The server runs each selection again and prices it. With a line that has no price or is "
        "rejected, or where prices are hidden from guests, `status` is `requested` and the totals are null.",
        parameters=[requests.IDEMPOTENCY_KEY],
        request=requests.NewQuoteSerializer,
        responses={201: QuoteSerializer, 409: ErrorSerializer},
        examples=[OpenApiExample("Two tensioner elements", _EXAMPLE, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        given = checked(requests.NewQuoteSerializer, request.data)
        quote = submit(
            visitor_of(request),
            requests.head_from(given),
            [WantedLine(**line) for line in given["lines"]],
            caller=caller_of(request),
            message=given.get("message", ""),
            attempt=attempt_of(request),
        )
        answer = quote_answer(request, quote)
        return Response(answer, status=201, headers={"Location": answer["url"]})


class QuoteApi(PrivateApi):
    @extend_schema(
        operation_id="get_quote",
        tags=["quotes"],
        summary="Read a quote by its private link",
        parameters=[_TOKEN],
        responses={200: QuoteSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, token: str) -> Response:
        return Response(quote_answer(request, shared_quote(token)))


class AcceptApi(PrivateApi):
    @extend_schema(
        operation_id="accept_quote",
        tags=["quotes"],
        summary="Accept a quote",
        description="Safe to repeat. A 409 says why it is no longer open.",
        parameters=[_TOKEN],
        request=requests.AcceptanceSerializer,
        responses=_ANSWERED,
    )
    def post(self, request: Request, token: str) -> Response:
        quote = shared_quote(token)
        quote = answers.accept(quote, by=visitor_of(request), **checked(requests.AcceptanceSerializer, request.data))
        return Response(quote_answer(request, quote))


class DeclineApi(PrivateApi):
    @extend_schema(
        operation_id="decline_quote",
        tags=["quotes"],
        summary="Decline a quote",
        parameters=[_TOKEN],
        request=requests.DeclineSerializer,
        responses=_ANSWERED,
    )
    def post(self, request: Request, token: str) -> Response:
        quote = shared_quote(token)
        quote = answers.decline(quote, by=visitor_of(request), **checked(requests.DeclineSerializer, request.data))
        return Response(quote_answer(request, quote))
