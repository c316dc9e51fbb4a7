from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema_serializer
from rest_framework import serializers

from catalog.prices.models import PriceList
from configurator.accounts.serializers import company_field
from configurator.api.serializers import StrictSerializer, file_type_field, id_field
from configurator.pricing.amounts import DECIMAL_MARKS
from configurator.pricing.imports.options import LONGEST_NAME
from configurator.sheets.limits import MOST_ROWS

_LIST_EXAMPLE = {
    "id": 3,
    "name": "List 2027",
    "company": None,
    "currency": "EUR",
    "current": True,
    "demo": False,
    "price_count": 2481,
    "created_at": "2027-01-04T08:30:00Z",
    "created_by": "manager@example.com",
}
_IMPORT_EXAMPLE = {
    "file": "prices.xlsx",
    "name": "List 2027",
    "preview": True,
    "price_column": "D",
    "decimal_mark": ",",
}


@extend_schema_serializer(examples=[OpenApiExample("The current list", _LIST_EXAMPLE)])
class PriceListSerializer(serializers.ModelSerializer[PriceList]):
    name = serializers.CharField(source="__str__", help_text="As given at its import.")
    current = serializers.BooleanField(source="is_current", help_text="True while it is the one in use.")
    demo = serializers.BooleanField(source="is_demo", help_text="True for the made-up list.")
    company = id_field(
        "Whose agreed net prices these are, such as `1`; null for list prices.", source="company_id", allow_null=True
    )
    price_count = serializers.IntegerField(min_value=0, help_text="One for each code and quantity break.")

    class Meta:
        model = PriceList
        fields = tuple(_LIST_EXAMPLE)
        extra_kwargs: dict[str, dict[str, Any]] = {
            "id": {"help_text": "Rises with each version."},
            "currency": {"help_text": "ISO 4217. A list that is not in the seller's currency prices nothing."},
            "created_at": {"help_text": "When it was imported."},
            "created_by": {"help_text": "Who imported it; empty for the command line."},
        }


class PriceListExportSerializer(StrictSerializer):
    file_type = file_type_field()


def _optional_text(help_text: str) -> serializers.CharField:
    return serializers.CharField(required=False, max_length=LONGEST_NAME, help_text=help_text)


@extend_schema_serializer(examples=[OpenApiExample("A preview", _IMPORT_EXAMPLE, media_type="multipart/form-data")])
class PriceImportSerializer(StrictSerializer):
    file = serializers.FileField(help_text="XLSX, XLS, ODS, CSV or TSV, up to 20 MB and 200,000 rows.")
    preview = serializers.BooleanField(default=False, help_text="Report what would change, and change nothing.")
    name = _optional_text("The list's name; by default the file's.")
    company = company_field("The id of the company whose agreed net prices these are, such as `1`.")
    sheet = _optional_text("The sheet to read, such as `Prices`; by default the first with a known header.")
    header_row = serializers.IntegerField(
        required=False,
        min_value=0,
        max_value=MOST_ROWS,
        help_text="The header's row number, such as `1`, or 0 for none.",
    )
    code_column = _optional_text("A letter or a heading, such as `A`; by default found from the header.")
    price_column = _optional_text("A letter or a heading; by default found from the header.")
    quantity_column = _optional_text("A letter or a heading, such as `C`, or `none`; by default found from the header.")
    decimal_mark = serializers.ChoiceField(
        DECIMAL_MARKS, required=False, help_text="Settles a price such as `1,250` where the file does not."
    )
