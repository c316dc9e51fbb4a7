from django.utils.decorators import method_decorator
from drf_spectacular.utils import OpenApiExample, OpenApiParameter
from rest_framework.permissions import AllowAny, BasePermission, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from configurator.accounts.roles import user_of
from configurator.api.schema import described
from configurator.api.serializers import checked
from configurator.quotes import answers
from configurator.quotes.api import requests
from configurator.quotes.api.shapes import QuotePageSerializer, QuoteSerializer, quote_answer, summary
from configurator.quotes.issuing import submit
from configurator.quotes.listing import page_of
from configurator.quotes.private import private, shared_quote, visitor_of
from configurator.quotes.repeats import Attempt, caller_of
from configurator.quotes.wanted import WantedLine

_TOKEN = OpenApiParameter(
    "token", location=OpenApiParameter.PATH, description=f"The secret in the quote's `url`, such as `{'x' * 32}`."
)
_EXAMPLE = {
    "customer": {"name": "Test Buyer", "email": "buyer@example.com"},
    "reference": "Conveyor 4",
    "lines": [{"code": "RE010040", "quantity": 2}],
}


def attempt_of(request: Request) -> Attempt:
    key = request.headers.get("Idempotency-Key", "")
    return Attempt.of_request(request, key=key, body=[request.path, request.data])


@method_decorator(private, name="dispatch")
class PrivateApi(APIView):
    permission_classes: tuple[type[BasePermission], ...] = (AllowAny,)


class QuotesApi(PrivateApi):
    def get_permissions(self) -> list[BasePermission]:
        return [IsAuthenticated() if self.request.method in ("GET", "HEAD") else AllowAny()]

    @described(
        "quotes",
        "list_quotes",
        "List quotes",
        {200: QuotePageSerializer},
        description="Newest first. Staff see all of them, and a customer sees their company's.",
        parameters=[requests.PagedFiltersSerializer],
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

    @described(
        "quotes",
        "create_quote",
        "Get a quote",
        {201: QuoteSerializer},
        409,
        description="The server runs each selection again and prices it. With a line that has no price or is "
        "rejected, or where prices are hidden from guests, `status` is `requested` and the totals are null.",
        parameters=[requests.IDEMPOTENCY_KEY],
        request=requests.NewQuoteSerializer,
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
    @described(
        "quotes",
        "get_quote",
        "Read a quote by its private link",
        {200: QuoteSerializer},
        404,
        parameters=[_TOKEN],
    )
    def get(self, request: Request, token: str) -> Response:
        return Response(quote_answer(request, shared_quote(token)))


class AcceptApi(PrivateApi):
    @described(
        "quotes",
        "accept_quote",
        "Accept a quote",
        {200: QuoteSerializer},
        404,
        409,
        description="Safe to repeat. A 409 says why it is no longer open.",
        parameters=[_TOKEN],
        request=requests.AcceptanceSerializer,
    )
    def post(self, request: Request, token: str) -> Response:
        quote = shared_quote(token)
        quote = answers.accept(quote, by=visitor_of(request), **checked(requests.AcceptanceSerializer, request.data))
        return Response(quote_answer(request, quote))


class DeclineApi(PrivateApi):
    @described(
        "quotes",
        "decline_quote",
        "Decline a quote",
        {200: QuoteSerializer},
        404,
        409,
        parameters=[_TOKEN],
        request=requests.DeclineSerializer,
    )
    def post(self, request: Request, token: str) -> Response:
        quote = shared_quote(token)
        quote = answers.decline(quote, by=visitor_of(request), **checked(requests.DeclineSerializer, request.data))
        return Response(quote_answer(request, quote))
