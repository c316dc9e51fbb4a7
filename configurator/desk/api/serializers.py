from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from configurator.accounts.serializers import company_field
from configurator.api.errors import FieldErrorSerializer
from configurator.api.serializers import (
    HIGHEST_ID,
    GrowingChoiceField,
    StrictSerializer,
    file_type_field,
    id_field,
    text,
)
from configurator.desk.fields import checked_discount
from configurator.quotes import limits
from configurator.quotes.api import requests
from configurator.quotes.api.requests import optional_text
from configurator.quotes.api.shapes import QuoteBodySerializer, moment, standing
from configurator.quotes.content import Content, working_content
from configurator.quotes.models import Action, Approval, Quote
from configurator.quotes.obstacles import obstacles
from configurator.quotes.wanted import WantedLine


class DraftLineSerializer(requests.WantedLineSerializer):
    """One of `code`, `selection` or `text`."""

    naming_fields = ("code", "selection", "text")

    text = serializers.CharField(
        max_length=limits.LONGEST_TEXT, required=False, help_text="A free-text line, such as `Commissioning`."
    )
    freight = serializers.BooleanField(required=False, help_text="Marks a free-text line as freight.")
    discount = optional_text(40, "In per cent, such as `30+5`. By default the company's own; `0` for none.")
    net_price = serializers.DecimalField(
        max_digits=11,
        decimal_places=4,
        min_value=0,
        required=False,
        help_text="Agreed for one, such as `38.50`. It takes no discount.",
    )
    vat_pct = serializers.DecimalField(
        max_digits=5,
        decimal_places=2,
        min_value=0,
        max_value=100,
        required=False,
        help_text="In per cent, such as `10`. By default the seller's rate.",
    )
    reason = optional_text(
        limits.LONGEST_TEXT, "Why a rejected part is quoted, such as `It runs an hour a day.` It is printed."
    )

    def validate_discount(self, typed: str) -> str:
        return checked_discount(typed)


class DraftCustomerSerializer(requests.CustomerSerializer):
    name = optional_text(limits.LONGEST_NAME, "The person, such as `Test Buyer`. Needed for the issue.")
    email = serializers.EmailField(
        max_length=254, required=False, allow_blank=True, help_text="Such as `buyer@example.com`. Needed for the issue."
    )


class DraftSerializer(requests.QuoteHeadSerializer):
    company = company_field(
        "A company's id, such as `1`. It brings its address, discount, VAT and language.", allow_null=True
    )
    customer = DraftCustomerSerializer(required=False, help_text="Who it is for.")
    note = optional_text(limits.LONGEST_NOTE, "Printed below the totals, such as `Delivery in May.`")
    valid_until = serializers.DateField(
        required=False,
        allow_null=True,
        validators=limits.DAY_RANGE,
        help_text="Such as `2027-03-31`. By default the seller's validity counts from the issue.",
    )
    lines = serializers.ListField(
        child=DraftLineSerializer(), required=False, max_length=limits.MOST_LINES, help_text="Replaces all the lines."
    )

    def validate_lines(self, lines: list[dict[str, Any]]) -> list[WantedLine]:
        return [WantedLine(**line) for line in lines]


class VersionSerializer(StrictSerializer):
    version = serializers.IntegerField(
        min_value=0, max_value=HIGHEST_ID, help_text="The one that you have read, such as `3`. Any other is a 409."
    )


class DraftChangeSerializer(VersionSerializer, DraftSerializer):
    pass


class IssueSerializer(VersionSerializer):
    send_mail = serializers.BooleanField(default=True, help_text="Mail the PDF to the customer.")


class ClosingSerializer(VersionSerializer, requests.DeclineSerializer):
    pass


class ExportSerializer(requests.FiltersSerializer):
    file_type = file_type_field()
    rows = serializers.ChoiceField(["quotes", "lines"], default="quotes", help_text="What each row stands for.")


class EventSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField(help_text="In UTC.")
    actor = text("A person's name, such as `Test Buyer`; empty for the system.")
    action = GrowingChoiceField(Action.values, help_text="Such as `issued`.")
    detail = text("More about it, such as `The project is on hold`.")


class DeskQuoteSerializer(QuoteBodySerializer):
    version = serializers.IntegerField(min_value=0, help_text="Send it with a change, such as `3`.")
    company = id_field("The id of the customer's company, such as `1`.", allow_null=True)
    owner = text("The e-mail address of who looks after it, such as `sales@example.com`.", allow_null=True)
    approval = serializers.ChoiceField(Approval.values, help_text="Such as `needed`.")
    revises = id_field("The id of the quote that this one replaces, such as `16`.", allow_null=True)
    entered_lines = DraftLineSerializer(many=True, help_text="The lines as to send them back in a change.")
    obstacles = serializers.DictField(
        child=FieldErrorSerializer(many=True),
        help_text='What stops the issue, such as `{"lines": [{"code": "required", "message": "Add a line."}]}`.',
    )
    timeline = EventSerializer(many=True, help_text="Oldest first.")


def desk_answer(request: Request, quote: Quote) -> Content:
    lines = list(quote.lines.all())
    found = obstacles(quote, lines) if quote.editable else {}
    return {
        **standing(request, quote),
        **working_content(quote, lines),
        "version": quote.version,
        "company": quote.company_id,
        "owner": quote.owner and quote.owner.email,
        "approval": quote.approval,
        "revises": quote.revises_id,
        "entered_lines": [{name: value for name, value in line.wanted.items() if value} for line in lines],
        "obstacles": {path: [error._asdict() for error in errors] for path, errors in found.items()},
        "timeline": [
            {"at": moment(event.at), "actor": event.actor, "action": event.action, "detail": event.detail}
            for event in quote.events.all()
        ],
    }
