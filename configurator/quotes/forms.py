from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from configurator.api.serializers import HIGHEST_ID
from configurator.quotes import limits
from configurator.quotes.items import Item


def errors_of(form: forms.Form) -> str:
    """For a form that is not shown again."""
    return " ".join(f"{form[name].label}: {error}" for name, errors in form.errors.items() for error in errors)


class LongText(forms.CharField):
    def __init__(self, *, rows: int, **options: Any) -> None:
        super().__init__(required=False, widget=forms.Textarea({"rows": rows}), **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")


class Quantity(forms.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=1, max_value=limits.MOST_QUANTITY, **{"label": _("Quantity"), **options})


class AddForm(forms.Form):
    """What a selection or an article's page posts."""

    code = forms.CharField(required=False, max_length=limits.LONGEST_CODE)
    kind = forms.CharField(required=False, max_length=limits.LONGEST_CODE)
    query = forms.CharField(required=False, max_length=limits.LONGEST_NOTE)
    candidate = forms.CharField(required=False, max_length=limits.LONGEST_TEXT)
    quantity = Quantity(required=False)


class BasketForm(forms.Form):
    code = forms.CharField(
        label=_("Add by order code or designation"),
        help_text=_("Such as RE010040, RO 40-5 S, or a whole gearbox designation."),
        required=False,
        max_length=limits.LONGEST_CODE,
    )

    def __init__(self, data: Any, items: Mapping[str, Item]) -> None:
        super().__init__(data)
        self._line_ids = list(items)
        for line_id, item in items.items():
            label = gettext("Quantity of %(name)s") % {"name": item.designation}
            self.fields[f"quantity-{line_id}"] = Quantity(label=label, initial=item.wanted.quantity, required=False)

    def quantities(self) -> dict[str, int]:
        """Those that could be read."""
        typed = {line_id: self.cleaned_data.get(f"quantity-{line_id}") for line_id in self._line_ids}
        return {line_id: quantity for line_id, quantity in typed.items() if quantity}


class ContactForm(forms.Form):
    # The form's other buttons must work before these are filled in.
    use_required_attribute = False

    customer_name = forms.CharField(
        label=_("Your name"), max_length=limits.LONGEST_NAME, widget=forms.TextInput({"autocomplete": "name"})
    )
    customer_email = forms.EmailField(
        label=_("E-mail address"), max_length=254, widget=forms.EmailInput({"autocomplete": "email"})
    )
    customer_company = forms.CharField(
        label=_("Company (optional)"),
        required=False,
        max_length=limits.LONGEST_NAME,
        widget=forms.TextInput({"autocomplete": "organization"}),
    )
    reference = forms.CharField(
        label=_("Your reference (optional)"), required=False, max_length=limits.LONGEST_REFERENCE
    )
    message = LongText(
        label=_("Message to our sales staff (optional)"),
        help_text=_("With a message, they look at your request first and then send the quote."),
        max_length=limits.LONGEST_NOTE,
        rows=2,
    )


class AcceptForm(forms.Form):
    name = forms.CharField(
        label=_("Your name"), max_length=limits.LONGEST_NAME, widget=forms.TextInput({"autocomplete": "name"})
    )
    order_reference = forms.CharField(
        label=_("Your order reference"),
        help_text=_("Your purchase order's number, or any words that you will know it by."),
        max_length=limits.LONGEST_REFERENCE,
    )


class DeclineForm(forms.Form):
    reason = forms.CharField(label=_("Reason (optional)"), required=False, max_length=limits.LONGEST_TEXT)


class SearchForm(forms.Form):
    search = forms.CharField(
        label=_("Search"),
        required=False,
        max_length=limits.LONGEST_TEXT,
        widget=forms.SearchInput({"placeholder": _("Number, name, e-mail, reference or order code")}),
    )
    before = forms.IntegerField(required=False, min_value=1, max_value=HIGHEST_ID, widget=forms.HiddenInput)
