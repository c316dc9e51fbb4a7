from typing import Any

from django import forms

from configurator.errors import Refusal
from configurator.sheets.limits import check_size


class SheetField(forms.FileField):
    widget = forms.FileInput(attrs={"accept": ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt"})

    def validate(self, value: Any) -> None:
        super().validate(value)
        try:
            check_size(value.size if value else 0)
        except Refusal as refusal:
            raise forms.ValidationError(refusal.message, refusal.code) from refusal
