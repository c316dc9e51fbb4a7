from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from xlsxwriter.utility import xl_col_to_name

from configurator.accounts.models import Company
from configurator.pricing.imports.options import LONGEST_NAME, NO_COLUMN
from configurator.sheets.uploads import SheetField

_FIND_IT = ("", _("Find it from the file"))


class UploadForm(forms.Form):
    file = SheetField(label=_("Price file"), help_text=_("XLSX, XLS, ODS, CSV or TSV, up to 20 MB and 200,000 rows."))
    name = forms.CharField(
        label=_("Name"), max_length=LONGEST_NAME, required=False, help_text=_("Left empty, the file's name is used.")
    )
    company = forms.ModelChoiceField(
        Company.objects.all(),
        label=_("For"),
        required=False,
        empty_label=_("Everybody (list prices)"),
        help_text=_("With a company, these are its agreed net prices. They take no further discount."),
    )


class LayoutForm(forms.Form):
    """How to read the file, with the choices that its first rows give."""

    sheet = forms.ChoiceField(label=_("Sheet"), required=False)
    header_row = forms.TypedChoiceField(label=_("Header"), required=False, coerce=int, empty_value=None)
    code_column = forms.ChoiceField(label=_("Codes"), required=False)
    price_column = forms.ChoiceField(label=_("Prices"), required=False)
    quantity_column = forms.ChoiceField(label=_("From quantity"), required=False)
    decimal_mark = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[_FIND_IT, (",", _("Comma: 1,250 is one and a quarter")), (".", _("Point: 1,250 is over a thousand"))],
    )

    def __init__(self, preview: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        columns = column_choices(preview)
        rows = [(row["row"], gettext("Row %(row)s") % row) for row in preview["sample"]]
        choices: dict[str, list[Any]] = {
            "sheet": [(name, name) for name in preview["sheets"]],
            "header_row": [(0, gettext("There is none")), *rows],
            "code_column": columns,
            "price_column": columns,
            "quantity_column": [(NO_COLUMN, gettext("There is none")), *columns],
        }
        for name, listed in choices.items():
            self.fields[name].choices = [_FIND_IT, *listed]  # type: ignore[attr-defined]
        if len(preview["sheets"]) == 1:
            del self.fields["sheet"]


def column_choices(preview: dict[str, Any]) -> list[tuple[str, str]]:
    headings = next(
        (dict(enumerate(row["cells"])) for row in preview["sample"] if row["row"] == preview["header_row"]), {}
    )
    letters = map(xl_col_to_name, range(max(len(row["cells"]) for row in preview["sample"])))
    return [
        (letter, f"{letter}: {headings[place]}" if headings.get(place) else letter)
        for place, letter in enumerate(letters)
    ]
