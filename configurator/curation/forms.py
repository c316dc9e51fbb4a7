"""The one form through which staff change a row, in the admin or from a sheet."""

from typing import Any

from django import forms
from django.forms.models import construct_instance
from django.utils.translation import gettext as _

from calculations.articles import all_articles, find_articles
from calculations.result import candidate_id
from catalog.current import current_catalog
from catalog.models import CatalogRow, GearRating
from catalog.models.constraints import rules_between_columns
from catalog.models.row import BASES
from catalog.specs import Basis
from configurator.curation.fields import field_for

_NAME_COLUMNS = ("designation", "code")


class RowForm(forms.ModelForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        bases = [Basis(self.instance.basis), Basis.STAFF]
        if isinstance(self.instance, GearRating):
            bases.append(Basis.LOWER_BOUND)
        self.fields["basis"] = forms.ChoiceField(
            label=self.instance.label("basis"),
            initial=Basis.STAFF.value,
            choices={basis.value: BASES[basis] for basis in bases},
            help_text=_(
                "It changes by itself when you change a rating. Set it yourself to confirm the figures as they are."
            ),
        )

    def clean(self) -> None:
        """A second article of the same name would hide the first, or take its price."""
        catalog = current_catalog()
        own = {getattr(self.instance, column, None) for column in _NAME_COLUMNS}
        for column, name in self.new_names().items():
            namesakes = [*find_articles(name, catalog), all_articles(catalog).get(candidate_id(name))]
            if others := [each.part.designation for each in namesakes if each and each.part.designation not in own]:
                self.add_error(column, _("This already names %(article)s.") % {"article": others[0]})

    def new_names(self) -> dict[str, str]:
        changed = self.changed_data if self.instance.pk else self.fields
        return {
            column: name for column in _NAME_COLUMNS if column in changed and (name := self.cleaned_data.get(column))
        }


class SheetRowForm(RowForm):
    def _post_clean(self) -> None:
        """Django asks the database about key, ranges and references, which for a whole table takes many seconds.

        A stored row was found by its key, and its fields check their ranges themselves.
        """
        row = self.instance
        if row.pk is None or self.errors or not row.references.keys().isdisjoint(self.changed_data):
            super()._post_clean()  # type: ignore[misc]
            return
        construct_instance(self, row)
        try:
            row.clean_fields()
            for rule in rules_between_columns(type(row)):
                rule.validate(type(row), row)
        except forms.ValidationError as error:
            self.add_error(None, error)


def row_form(model: type[CatalogRow], base: type[RowForm] = RowForm) -> type[RowForm]:
    """Made for each request, because its fields' words are in the active language."""
    declared = {column: field for column in model.columns() if (field := field_for(model, column))}
    meta = type("Meta", (), {"model": model, "fields": model.columns()})
    return type(f"{model.__name__}Form", (base,), {**declared, "Meta": meta})
