"""The filter form of a family's page."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from calculations.articles import Article
from calculations.quantities import write_number
from catalog.models.columns import unit_of
from configurator.browse.facts import shown_value
from configurator.browse.families import LISTINGS
from configurator.browse.fields import QuantityField
from configurator.browse.filters import FILTERS, LARGEST_NUMBER, Filter
from configurator.wording import Wording


class FilterForm(forms.Form):
    def __init__(self, data: Any, family: str, articles: Sequence[Article], wording: Wording) -> None:
        super().__init__(data)
        for name in LISTINGS[family].filters:
            each = FILTERS[name]
            if each.at_least:
                self.fields[name] = QuantityField(unit_of(name), 0, LARGEST_NUMBER, label=each.label, required=False)
            else:
                self.fields[name] = forms.TypedChoiceField(
                    label=each.label,
                    required=False,
                    choices=[("", _("Any")), *_choices(each, articles, wording)],
                    coerce=str if isinstance(each.example, str) else float,
                )


def _choices(each: Filter, articles: Sequence[Article], wording: Wording) -> list[tuple[str, str]]:
    examples = {value: article for article in articles for value in each.values_of(article)}
    choices = []
    for value, article in sorted(examples.items()):
        column = each.column_of(article)
        label = shown_value(article.spec, column, value, wording) if column else value
        choices.append((value if isinstance(value, str) else write_number(value), label))
    return choices
