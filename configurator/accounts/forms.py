import hashlib
import json
from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.utils.translation import gettext_lazy as _

from configurator.accounts.models import Company, Role, User
from configurator.errors import Refusal


def show_refusal(form: forms.BaseForm, refusal: Refusal) -> None:
    for name, errors in refusal.fields.items():
        for error in errors:
            form.add_error(name if name in form.fields else None, error.message)
    if not refusal.fields:
        form.add_error(None, refusal.message)


class SharedRowForm(forms.ModelForm):  # type: ignore[type-arg]
    """For a row that several people edit: a page that was opened before another's change cannot undo it."""

    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            stored = json.dumps(self.stored_values(), sort_keys=True, default=str)
            self.initial["seen"] = hashlib.sha256(stored.encode()).hexdigest()

    def stored_values(self) -> object:
        return self.initial

    def clean(self) -> None:
        super().clean()
        # The second half of a double click is out of date too, but changes nothing.
        if self.cleaned_data.pop("seen", "") and "seen" in self.changed_data and len(self.changed_data) > 1:
            raise forms.ValidationError(
                _("Somebody else has changed this meanwhile, so nothing was saved. Open the page again."), "changed"
            )


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The e-mail address or the password is not right."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs["inputmode"] = "email"


class ResetForm(forms.Form):
    email = forms.EmailField(
        label=_("E-mail address"), max_length=254, widget=forms.EmailInput(attrs={"autocomplete": "email"})
    )


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What the token is for"), max_length=80, help_text=_("For example: our ERP."))


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ("name", "language")
        labels = {"language": _("Language of mail")}
        widgets = {"name": forms.TextInput(attrs={"autocomplete": "name"})}


class UserForm(SharedRowForm):
    class Meta:
        model = User
        fields = ("email", "name", "role", "company", "language", "is_active")
        labels = {"language": _("Language of mail")}
        help_texts = {
            "role": _("Sales staff work on all quotes. Managers also set prices, approve discounts and manage staff."),
            "company": _("A customer sees the prices and quotes of this company."),
        }

    def __init__(self, *args: Any, by: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk is None:
            del self.fields["is_active"]
        if not by.is_manager:
            self.fields["role"] = forms.CharField(widget=forms.HiddenInput, initial=Role.CUSTOMER)

    def _post_clean(self) -> None:
        """The service checks the user as a whole, and says better what is wrong."""


class CompanyForm(SharedRowForm):
    class Meta:
        model = Company
        fields = ("name", "address", "language", "discount", "vat_number", "vat_treatment", "vat_note")
        widgets = {"address": forms.Textarea(attrs={"rows": 3})}
