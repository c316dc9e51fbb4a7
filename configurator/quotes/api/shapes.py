"""What the quote routes answer. The serializers only describe it, for the schema."""

import datetime
from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request

from calculations.result import Verdict
from configurator.api.serializers import MoneyField, serializer_of, text, texts
from configurator.quotes.api.requests import ChosenCandidateSerializer
from configurator.quotes.content import Content, customer_content, money_text
from configurator.quotes.models import Copy, Quote, Status
from configurator.wording import UNIT_SYSTEMS


def _vat_rate() -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=5, decimal_places=2, help_text="From 0 to 100 per cent, such as `22`.")


class QuoteCustomerSerializer(serializers.Serializer[Any]):
    name = text("The person, such as `Test Buyer`.")
    email = text("Such as `buyer@example.com`.")
    company = text("Such as `Example Works`.")
    address = text("With line breaks, such as `1 Example Street`.")


class QuoteSellerSerializer(serializers.Serializer[Any]):
    name = text("As at the time of issue, such as `Example Drives`.")
    address = text("With line breaks, such as `1 Example Street`.")
    vat_number = text("May be empty, or such as `IT00000000000`.")


class QuotePartSerializer(serializers.Serializer[Any]):
    code = text("Such as `RE010040`; empty where it is made on request.")
    designation = text("Such as `RE 40`.")
    description = text("In the quote's language, such as `Rubber-spring tensioner element`.")
    quantity = serializers.IntegerField(min_value=1, help_text="In one unit of the line, such as `1`.")
    bought_in = serializers.BooleanField(help_text="Supplied only if the price list has it.")


class QuoteLineSerializer(serializers.Serializer[Any]):
    position = serializers.IntegerField(min_value=1, help_text="Its place in the quote, such as `1`.")
    kind = serializers.ChoiceField(["article", "selection", "text", "freight"], help_text="Such as `article`.")
    code = text("Such as `RE010040`; empty for a set of several parts.")
    designation = text("Such as `RE 40`.")
    description = text("In the quote's language, such as `Rubber-spring tensioner element`.")
    order_as = text("Send this as `code` to get the article again, such as `RE010040`; empty for other lines.")
    selection = ChosenCandidateSerializer(allow_null=True, help_text="With its inputs as they were understood.")
    parts = QuotePartSerializer(many=True, help_text="What is supplied.")
    not_included = QuotePartSerializer(many=True, help_text="Specified, but neither supplied nor in the price.")
    verdict = serializers.ChoiceField(
        [each.value for each in Verdict], allow_null=True, help_text="Null without a selection."
    )
    failed_checks = texts("Each as a sentence, such as `The torque is above the rating.`")
    open_points = texts("What the maker has to confirm, such as `The thermal rating is not known.`")
    reason = text("Why staff quoted a rejected part, such as `It runs an hour a day.`")
    quantity = serializers.IntegerField(min_value=1, help_text="Pieces or sets, such as `2`.")
    unit_price = MoneyField(help_text="Before the discount, such as `42.10`; null if on request.", allow_null=True)
    discount = text("In per cent, such as `30+5`; empty for none.")
    vat_pct = _vat_rate()
    net = MoneyField(help_text="Of the whole line, such as `84.20`; null if on request.", allow_null=True)


class QuoteTaxSerializer(serializers.Serializer[Any]):
    vat_pct = _vat_rate()
    net = MoneyField(help_text="The sum of the lines at this rate, such as `84.20`.")
    tax = MoneyField(help_text="Such as `18.52`.")


QuoteTermSerializer = serializer_of(
    "QuoteTerm",
    topic=text("Such as `payment`."),
    label=text("Its heading, such as `Payment`."),
    text=text("In the quote's language, such as `30 days net.`"),
)


class QuoteSummarySerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(min_value=1, help_text="For the desk's routes, such as `17`.")
    number = text("Such as `Q-2027-00042`; null for a draft.", allow_null=True)
    status = serializers.ChoiceField(Status.values, help_text="Such as `issued`.")
    customer = QuoteCustomerSerializer(help_text="Who it is for.")
    reference = text("The customer's own, such as `Conveyor 4`.")
    valid_until = serializers.DateField(allow_null=True, help_text="Its last day, in the seller's time zone.")
    currency = text("ISO 4217, such as `EUR`.")
    demo = serializers.BooleanField(help_text="True if any price is a made-up one from the demo list.")
    net = MoneyField(help_text="Such as `84.20`; null for a request.", allow_null=True)
    tax = MoneyField(help_text="Such as `18.52`; null for a request.", allow_null=True)
    total = MoneyField(help_text="Such as `102.72`; null for a request.", allow_null=True)
    created_at = serializers.DateTimeField(help_text="In UTC.")
    updated_at = serializers.DateTimeField(help_text="In UTC. No two changes share one.")
    issued_at = serializers.DateTimeField(allow_null=True, help_text="In UTC.")
    accepted_by = text("The name that was given on acceptance, such as `Test Buyer`.")
    order_reference = text("Given on acceptance, such as `PO 4711`.")
    url = serializers.URLField(allow_null=True, help_text="As JSON, with no login. Null for the staff's drafts.")
    pdf_url = serializers.URLField(allow_null=True, help_text="As a PDF, with no login.")
    page_url = serializers.URLField(allow_null=True, help_text="As a page, with no login.")


class QuoteBodySerializer(QuoteSummarySerializer):
    language = text("Such as `en`.")
    units = serializers.ChoiceField(UNIT_SYSTEMS, help_text="Of the data sheets.")
    note = text("From the seller, such as `Delivery in May.`")
    lines = QuoteLineSerializer(many=True, help_text="In the printed order.")
    taxes = QuoteTaxSerializer(many=True, help_text="One for each rate.")
    vat_note = text("Why no VAT is charged, such as `Reverse charge.`")


class QuoteSerializer(QuoteBodySerializer):
    seller = QuoteSellerSerializer(help_text="Who offers it.")
    terms = QuoteTermSerializer(many=True, help_text="As at the time of issue.")


@extend_schema_serializer(many=False)
class QuotePageSerializer(serializers.Serializer[Any]):
    next = serializers.URLField(allow_null=True, help_text="The next page; null on the last.")
    results = QuoteSummarySerializer(many=True, help_text="Without their lines.")


def quote_answer(request: Request, quote: Quote) -> Content:
    """As the customer sees it."""
    content: Content = Copy.objects.values_list("content", flat=True).get(quote=quote)
    return standing(request, quote) | content


def summary(request: Request, quote: Quote, *, for_staff: bool) -> Content:
    figures_shown = for_staff or quote.issued_at is not None
    return standing(request, quote) | {
        "number": quote.number or None,
        "customer": customer_content(quote),
        "reference": quote.reference,
        "valid_until": quote.valid_until if figures_shown else None,
        "currency": quote.currency,
        "demo": quote.demo,
        **{name: money_text(getattr(quote, name)) if figures_shown else None for name in ("net", "tax", "total")},
    }


def standing(request: Request, quote: Quote) -> Content:
    """What is true of a quote today, and is therefore not in its copy."""
    routes = {"url": "api:quote", "pdf_url": "quote-pdf", "page_url": "quote"}
    return {
        "id": quote.pk,
        "status": quote.state.value,
        **{name: moment(getattr(quote, name)) for name in ("created_at", "updated_at", "issued_at")},
        "accepted_by": quote.accepted_by,
        "order_reference": quote.order_reference,
        **{
            name: request.build_absolute_uri(reverse(route, args=[quote.token])) if quote.shared else None
            for name, route in routes.items()
        },
    }


def moment(at: datetime.datetime | None) -> str | None:
    # With a Z: a plus sign would not survive being pasted into a query.
    return None if at is None else f"{at.astimezone(datetime.UTC):%Y-%m-%dT%H:%M:%S.%f}Z"
