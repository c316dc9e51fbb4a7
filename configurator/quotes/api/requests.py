"""What callers send."""

from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from calculations.registry import SELECTORS
from configurator.api.paging import PageSizeSerializer
from configurator.api.serializers import GrowingChoiceField, StrictSerializer, id_field, text
from configurator.quotes import limits
from configurator.quotes.listing import Filters
from configurator.quotes.models import Status
from configurator.wording import UNIT_SYSTEMS

IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    location=OpenApiParameter.HEADER,
    description="New for each quote, such as `order-4711`. The same key with the same body answers with "
    "the same quote, also from another address. Another body is a 409 from the same user or, without a token, the "
    "same network.",
)


def optional_text(most: int, help_text: str) -> serializers.CharField:
    return text(help_text, max_length=most, required=False)


class CustomerSerializer(StrictSerializer):
    name = serializers.CharField(max_length=limits.LONGEST_NAME, help_text="The person, such as `Test Buyer`.")
    email = serializers.EmailField(max_length=254, help_text="Such as `buyer@example.com`.")
    company = optional_text(limits.LONGEST_NAME, "The company's name, such as `Example Works`.")
    address = optional_text(limits.LONGEST_TEXT, "The postal address, with line breaks, such as `1 Example Street`.")


class ChosenCandidateSerializer(StrictSerializer):
    kind = GrowingChoiceField(list(SELECTORS), help_text="The selector, such as `gearmotor`.")
    inputs = serializers.DictField(
        help_text='As for its selection, such as `{"output_torque_nm": 500, "output_speed_rpm": 50}`.'
    )
    candidate = serializers.CharField(
        max_length=limits.LONGEST_TEXT, help_text="An `id` from that answer, such as `rcv-552-30.55-100lb4`."
    )


class WantedLineSerializer(StrictSerializer):
    """Either `code` or `selection`."""

    naming_fields: tuple[str, ...] = ("code", "selection")

    code = serializers.CharField(
        max_length=limits.LONGEST_CODE,
        required=False,
        help_text="An order code such as `RE010040`, a designation such as `RE 40`, or a whole gearbox designation.",
    )
    selection = ChosenCandidateSerializer(required=False, help_text="The server runs it again.")
    quantity = serializers.IntegerField(
        min_value=1, max_value=limits.MOST_QUANTITY, default=1, help_text="Pieces or sets, such as `2`."
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if sum(name in attrs for name in self.naming_fields) != 1:
            message = _("Give exactly one of: %(names)s.") % {"names": ", ".join(self.naming_fields)}
            raise serializers.ValidationError(message, "conflict")
        return attrs


class QuoteHeadSerializer(StrictSerializer):
    reference = optional_text(limits.LONGEST_REFERENCE, "The customer's own, such as `Conveyor 4`.")
    language = GrowingChoiceField(
        list(dict(settings.LANGUAGES)), required=False, help_text="Such as `it`. By default from `Accept-Language`."
    )
    units = serializers.ChoiceField(UNIT_SYSTEMS, required=False, help_text="Of the data sheets; `metric` by default.")


class NewQuoteSerializer(QuoteHeadSerializer):
    customer = CustomerSerializer(help_text="Who it is for.")
    message = optional_text(
        limits.LONGEST_NOTE, "To the sales staff, such as `Can you deliver in May?` With one, the answer is a request."
    )
    lines = serializers.ListField(
        child=WantedLineSerializer(), min_length=1, max_length=limits.MOST_LINES, help_text="In the order to print."
    )


class AcceptanceSerializer(StrictSerializer):
    name = serializers.CharField(max_length=limits.LONGEST_NAME, help_text="Who accepts, such as `Test Buyer`.")
    order_reference = serializers.CharField(max_length=limits.LONGEST_REFERENCE, help_text="Such as `PO 4711`.")


class DeclineSerializer(StrictSerializer):
    reason = optional_text(limits.LONGEST_TEXT, "Such as `The project is on hold`.")


class FiltersSerializer(StrictSerializer):
    search = optional_text(
        limits.LONGEST_TEXT, "A number, name, e-mail address, reference or order code, such as `RE010040`."
    )
    status = serializers.ChoiceField(Status.values, required=False, help_text="Such as `accepted`.")
    company = id_field("A company's id, such as `1`.", required=False)
    mine = serializers.BooleanField(required=False, help_text="Only those that the caller looks after or has made.")
    awaiting_approval = serializers.BooleanField(required=False, help_text="Only those that wait for a manager.")
    created_from = serializers.DateField(
        required=False, validators=limits.DAY_RANGE, help_text="In the seller's time zone, such as `2027-03-01`."
    )
    created_to = serializers.DateField(required=False, validators=limits.DAY_RANGE, help_text="The last day, included.")
    updated_since = serializers.DateTimeField(
        required=False,
        help_text="Only those changed later, oldest change first. Give the last `updated_at` that you have read, such "
        "as `2027-03-01T09:30:00.123456Z`, and no change is missed.",
    )


class PagedFiltersSerializer(FiltersSerializer, PageSizeSerializer):
    before = id_field("Only ids below this, such as `5000`; `next` sets it.", required=False)


def filters_from(given: dict[str, Any]) -> Filters:
    return Filters(**{name: value for name, value in given.items() if name != "page_size"})


def head_from(given: dict[str, Any]) -> dict[str, Any]:
    return given | {f"customer_{name}": value for name, value in given.get("customer", {}).items()}
