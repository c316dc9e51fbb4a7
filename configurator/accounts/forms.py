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


class UserForm(forms.ModelForm):  # type: ignore[type-arg]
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


class CompanyForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Company
        fields = ("name", "address", "language", "discount", "vat_number", "vat_treatment", "vat_note")
        widgets = {"address": forms.Textarea(attrs={"rows": 3})}
