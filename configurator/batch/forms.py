from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from configurator.accounts.models import Company, User
from configurator.batch.blanks import kind_titles
from configurator.quotes.limits import LONGEST_REFERENCE
from configurator.sheets.uploads import SheetField


class BatchForm(forms.Form):
    kind = forms.ChoiceField(label=_("Each row is"), choices=lambda: list(kind_titles().items()))
    file = SheetField(label=_("File"), required=False, help_text=_("XLSX, XLS, ODS, CSV or TSV, up to 10,000 rows."))
    text = forms.CharField(
        label=_("Or paste the rows"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6, "placeholder": "RE010040 2\n5 x BN 30x30", "spellcheck": "false"}),
        help_text=_(
            "A code and a quantity on each line, or cells copied from a spreadsheet. Duties need their header."
        ),
    )
    reference = forms.CharField(
        label=_("Your reference"), required=False, max_length=LONGEST_REFERENCE, help_text=_("Goes on the draft quote.")
    )
    company = forms.ModelChoiceField(
        Company.objects.all(), label=_("Customer"), required=False, empty_label=_("None yet (list prices)")
    )

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not user.is_sales:
            del self.fields["company"]
