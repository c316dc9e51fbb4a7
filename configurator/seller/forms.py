from collections.abc import Iterator
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from configurator.accounts.forms import SharedRowForm
from configurator.accounts.models import User
from configurator.seller.logo import clean_logo
from configurator.seller.models import SellerSettings
from configurator.seller.services import MANAGERS_SETTINGS
from configurator.seller.terms import LONGEST_TERM, TOPICS, terms_in
from configurator.seller.validators import time_zones

LETTERHEAD_FIELDS = ("name", "address", "vat_number", "phone", "sales_email")
QUOTING_FIELDS = ("time_zone", "validity_days", *MANAGERS_SETTINGS)


class SellerForm(SharedRowForm):
    new_logo = forms.FileField(
        label=_("Logo"),
        required=False,
        help_text=_("PNG, JPEG, WebP or GIF. A wide picture fits a letterhead best."),
        widget=forms.FileInput(attrs={"accept": "image/png,image/jpeg,image/webp,image/gif"}),
    )
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)

    class Meta:
        model = SellerSettings
        fields = (*LETTERHEAD_FIELDS, *QUOTING_FIELDS)
        widgets = {"address": forms.Textarea(attrs={"rows": 3})}

    def __init__(self, *args: Any, by: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["time_zone"].widget = forms.Select(choices=[(name, name) for name in time_zones()])
        for name in MANAGERS_SETTINGS:
            self.fields[name].disabled = not by.is_manager
        for language, _name in settings.LANGUAGES:
            self._add_terms(language)

    def stored_values(self) -> object:
        return [self.initial, self.instance.terms]

    def _add_terms(self, language: str) -> None:
        printed = {term.topic: term.text for term in terms_in(language, self.instance.terms)}
        for topic, label in TOPICS.items():
            self.fields[f"{topic}_{language}"] = forms.CharField(
                label=label,
                required=False,
                max_length=LONGEST_TERM,
                initial=self.instance.terms.get(language, {}).get(topic, ""),
                widget=forms.Textarea(attrs={"rows": 2, "lang": language, "placeholder": printed.get(topic, "")}),
            )

    def clean_new_logo(self) -> bytes:
        upload = self.cleaned_data["new_logo"]
        return clean_logo(upload.read()) if upload else b""

    def letterhead(self) -> list[forms.BoundField]:
        return [self[name] for name in LETTERHEAD_FIELDS]

    def quoting(self) -> list[forms.BoundField]:
        return [self[name] for name in QUOTING_FIELDS]

    def terms_by_language(self) -> Iterator[tuple[str, list[forms.BoundField]]]:
        for language, name in settings.LANGUAGES:
            yield name, [self[f"{topic}_{language}"] for topic in TOPICS]

    def changes(self) -> dict[str, Any]:
        given = self.cleaned_data
        changes = {name: given[name] for name in self.Meta.fields}
        changes["terms"] = {
            language: {topic: text for topic in TOPICS if (text := given[f"{topic}_{language}"])}
            for language, _name in settings.LANGUAGES
        }
        if given["new_logo"] or given["remove_logo"]:
            changes["logo"] = given["new_logo"]
        return changes
