"""The lines of the editor."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django import forms
from django.core import signing
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from configurator.desk.fields import DiscountField, PriceField
from configurator.quotes import limits
from configurator.quotes.forms import Quantity
from configurator.quotes.models import Line
from configurator.quotes.wanted import WantedLine

_signer = signing.Signer(salt="configurator.desk.line")


class LineForm(forms.Form):
    """Carries its own item, so that what was typed stays with its line even if the draft has changed meanwhile."""

    item = forms.CharField(widget=forms.HiddenInput)
    text = forms.CharField(label=_("Text"), max_length=limits.LONGEST_TEXT)
    quantity = Quantity()
    discount = DiscountField(label=_("Discount, %"), required=False)
    net_price = PriceField(label=_("Agreed net price"))
    vat_pct = forms.DecimalField(
        label=_("VAT, %"), required=False, min_value=0, max_value=100, decimal_places=2, localize=True
    )
    reason = forms.CharField(
        label=_("Why it is quoted all the same (printed on the quote)"), required=False, max_length=limits.LONGEST_TEXT
    )
    remove = forms.BooleanField(label=_("Remove"), required=False)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        try:
            stored, self.designation = _signer.unsign_object(self["item"].value() or "")
        except signing.BadSignature:
            stored, self.designation = {}, ""
        self.original = WantedLine.from_json(stored)
        if self.original.is_free_text:
            del self.fields["discount"]
            self.fields["net_price"].label = _("Net price")
        else:
            del self.fields["text"]

    def clean(self) -> None:
        if not self.designation:
            raise forms.ValidationError(gettext("This line cannot be read. Load the page again."))

    def wanted(self) -> WantedLine:
        typed = {name: value for name, value in self.cleaned_data.items() if name not in ("item", "remove")}
        return replace(self.original, **typed)


def initial_of(line: Line) -> dict[str, Any]:
    wanted = line.as_wanted()
    return vars(wanted) | {"item": _signer.sign_object([line.wanted, line.designation])}


LineForms = forms.formset_factory(LineForm, extra=0, max_num=limits.MOST_LINES, absolute_max=limits.MOST_LINES)


class NewLinesForm(forms.Form):
    prefix = "new"

    code = forms.CharField(label=_("Order code or designation"), required=False, max_length=limits.LONGEST_CODE)
    quantity = Quantity(required=False, widget=forms.NumberInput({"placeholder": "1"}))
    text = forms.CharField(label=_("Free text, such as a service"), required=False, max_length=limits.LONGEST_TEXT)
    price = PriceField(label=_("Its net price"))
    freight = PriceField(label=_("Freight, net"))

    def clean(self) -> None:
        if self.cleaned_data.get("price") is not None and not self.cleaned_data.get("text"):
            self.add_error("text", gettext("Say what this price is for."))

    def wanted(self, freight_text: str) -> list[WantedLine]:
        """The line with a code comes first."""
        typed = self.cleaned_data
        freight: Decimal | None = typed["freight"]
        lines = [
            typed["code"] and WantedLine(code=typed["code"], quantity=typed["quantity"] or 1),
            typed["text"] and WantedLine(text=typed["text"], net_price=typed["price"]),
            freight is not None and WantedLine(text=freight_text, freight=True, net_price=freight),
        ]
        return [line for line in lines if line]
