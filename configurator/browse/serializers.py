"""The shapes of the article routes."""

import math
from typing import Any

from django.utils.text import format_lazy
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from calculations.articles import FAMILIES
from catalog.models.columns import unit_of
from catalog.specs import Basis
from configurator.api.paging import PageQuerySerializer, page_serializer
from configurator.api.serializers import GrowingChoiceField, PriceSerializer, serializer_of, texts
from configurator.browse.filters import FILTERS, LARGEST_NUMBER, Filter
from configurator.browse.search import LONGEST_SEARCH

SLUG = OpenApiParameter("slug", str, "path", description="From the list, such as `re-40`.")


class _Number(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        number = super().to_internal_value(data)
        if math.isnan(number):
            self.fail("invalid")
        return number


def _filter_field(name: str, each: Filter) -> serializers.Field[Any, Any, Any, Any]:
    unit = f", in {unit_of(name)}" if unit_of(name) else ""
    help_text = format_lazy("{}{}, such as `{}`.", each.label, unit, each.example)
    if isinstance(each.example, str):
        return serializers.CharField(required=False, allow_blank=True, max_length=32, help_text=help_text)
    if not unit:
        return serializers.IntegerField(required=False, min_value=0, max_value=LARGEST_NUMBER, help_text=help_text)
    return _Number(required=False, min_value=0, max_value=LARGEST_NUMBER, help_text=help_text)


class ArticleQuerySerializer(PageQuerySerializer):
    search = serializers.CharField(
        required=False,
        allow_blank=True,
        max_length=LONGEST_SEARCH,
        help_text="A code, a designation, a bearing number or some words, such as `RO 40-5S`.",
    )
    family = serializers.ChoiceField(list(FAMILIES), required=False, help_text="One family, such as `rings`.")
    orderable = serializers.BooleanField(required=False, help_text="`true` for those that have an order code.")

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {name: _filter_field(name, each) for name, each in FILTERS.items()}


def _summary_fields() -> dict[str, Any]:
    return {
        "slug": serializers.CharField(help_text="Unique, unlike the code, such as `re-40`."),
        "code": serializers.CharField(allow_null=True, help_text="Its code in price lists, such as `RE010040`."),
        "designation": serializers.CharField(help_text="The maker's name for it, such as `RE 40`."),
        "description": serializers.CharField(help_text="What it is, such as `Rubber-spring tensioner element`."),
        "family": GrowingChoiceField(list(FAMILIES), help_text="Its family, such as `elements`."),
        "orderable": serializers.BooleanField(help_text="False where no order code is known."),
        "order_as": serializers.CharField(
            allow_null=True,
            help_text="The `code` to send in a quote line, such as `RE010040`, or else the designation.",
        ),
        "price": PriceSerializer(allow_null=True, help_text="For one piece; null where it is on request."),
        "figures": serializers.DictField(
            help_text='By name and unit, such as `{"force_a_n": 870}`. Null: unknown or not applicable.'
        ),
        "missing": texts("The figures that apply but are not known, such as `torque_nm`."),
        "suspect": texts("The figures that are printed but look wrong, such as `torque_nm`."),
        "basis": GrowingChoiceField(
            [basis.value for basis in Basis], help_text="How far the weakest figure can be trusted."
        ),
        "source": serializers.CharField(help_text="The catalogue that the figures come from, such as `CRESA`."),
        "url": serializers.URLField(help_text="Its detail route."),
        "page_url": serializers.URLField(help_text="Its page, for people."),
    }


ArticleSerializer = serializer_of("Article", **_summary_fields())

BreakSerializer = serializer_of(
    "PriceBreak",
    min_quantity=serializers.IntegerField(min_value=1, help_text="From this many pieces, such as `10`."),
    price=PriceSerializer(help_text="For one piece at that quantity."),
)

ArticleDetailSerializer = serializer_of(
    "ArticleDetail",
    **_summary_fields(),
    dimensions=serializers.DictField(
        child=serializers.CharField(),
        help_text='Sizes in mm, or threads, by the letter on the drawing, such as `{"A": "130"}`.',
    ),
    breaks=BreakSerializer(many=True, help_text="Its price by quantity, rising; empty where it is on request."),
    note=serializers.CharField(
        allow_blank=True, help_text="About its figures, in English, such as `The weight is not printed.`"
    ),
    fits=texts("The slugs of the articles that fit it, such as `ro-40-5-s`."),
)

ConfigurationSerializer = serializer_of(
    "Configuration",
    designation=serializers.CharField(help_text="For a quote line's `code`, such as `RCV 552 P 30.55 100B5 B3`."),
    description=serializers.CharField(help_text="What it is, such as `Helical gearbox with motor`."),
    price=PriceSerializer(allow_null=True, help_text="For one unit; null where it is on request."),
    open_points=texts("What the maker has to confirm, such as `The motor is made on request.`"),
)

ArticlePageSerializer = page_serializer(
    "Article",
    ArticleSerializer(many=True, help_text="Best match first, or else family by family."),
    configuration=ConfigurationSerializer(
        allow_null=True, help_text="Where `search` is a whole gear unit designation; `results` are then its parts."
    ),
    problem=serializers.CharField(
        allow_null=True, help_text="Why `search` is no gear unit that is built, such as `There is no such ratio.`"
    ),
    suggestions=texts("Designations close to a `search` that found nothing, such as `RE 40`."),
)
