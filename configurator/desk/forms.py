from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from configurator.accounts.models import Company, language_choices
from configurator.quotes import limits
from configurator.quotes.forms import DeclineForm, LongText, SearchForm
from configurator.quotes.listing import Filters
from configurator.quotes.models import Status


class Day(forms.DateField):
    def __init__(self, **options: Any) -> None:
        widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
        super().__init__(required=False, validators=limits.DAY_RANGE, widget=widget, **options)


class FilterForm(SearchForm):
    status = forms.ChoiceField(label=_("Status"), required=False, choices=[("", _("Any")), *Status.choices])
    company = forms.ModelChoiceField(Company.objects.all(), label=_("Company"), required=False, empty_label=_("Any"))
    created_from = Day(label=_("From"))
    created_to = Day(label=_("To"))
    mine = forms.BooleanField(label=_("Only mine"), required=False)
    awaiting_approval = forms.BooleanField(label=_("Waiting for approval"), required=False)

    def filters(self) -> Filters:
        company = self.cleaned_data["company"]
        return Filters(**self.cleaned_data | {"company": company and company.pk})


class HeadForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)
    company = forms.ModelChoiceField(
        Company.objects.all(),
        label=_("Customer account"),
        help_text=_("Brings its address, discount and VAT. Its users can read the quote once it is issued."),
        required=False,
        empty_label=_("None: list prices"),
    )
    customer_company = forms.CharField(label=_("Company name"), required=False, max_length=limits.LONGEST_NAME)
    customer_name = forms.CharField(label=_("Contact's name"), required=False, max_length=limits.LONGEST_NAME)
    customer_email = forms.EmailField(label=_("E-mail address"), required=False, max_length=254)
    customer_address = LongText(label=_("Address"), max_length=limits.LONGEST_TEXT, rows=2)
    reference = forms.CharField(label=_("Customer's reference"), required=False, max_length=limits.LONGEST_REFERENCE)
    valid_until = Day(label=_("Valid until"), help_text=_("Left empty, the usual validity counts from the issue."))
    language = forms.ChoiceField(label=_("Language of the quote"), choices=language_choices)
    units = forms.ChoiceField(label=_("Units of the data sheets"), choices=[("metric", _("Metric")), ("us", _("US"))])
    note = LongText(label=_("Note to the customer"), max_length=limits.LONGEST_NOTE, rows=3)
    send_mail = forms.BooleanField(
        label=_("Mail it to the customer"), required=False, initial=True, widget=forms.CheckboxInput({"form": "editor"})
    )


class VersionForm(DeclineForm):
    version = forms.IntegerField(widget=forms.HiddenInput)


class PersonForm(forms.Form):
    email = forms.EmailField(label=_("The customer's e-mail address"), max_length=254)


class ErasureForm(PersonForm):
    confirmed = forms.BooleanField(label=_("I know that this cannot be undone"))
