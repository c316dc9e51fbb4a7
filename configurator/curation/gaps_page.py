"""The staff page of data gaps."""

from collections import Counter
from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculations.articles import fold_name
from catalog.current import current_catalog
from catalog.models import MODELS
from configurator.accounts.roles import is_manager, sales_required
from configurator.browse.facts import shown
from configurator.curation.gaps import KINDS, Gap, all_gaps
from configurator.curation.links import edit_url
from configurator.wording import Wording, wording_for

GAPS_A_PAGE = 50


class GapFilterForm(forms.Form):
    def __init__(self, data: Any) -> None:
        super().__init__(data)
        tables = {"": _("Any"), **{name: capfirst(model._meta.verbose_name_plural) for name, model in MODELS.items()}}
        self.fields = {
            "table": forms.ChoiceField(label=_("Table"), required=False, choices=tables),
            "kind": forms.ChoiceField(label=_("Kind of gap"), required=False, choices={"": _("Any"), **KINDS}),
            "row": forms.CharField(label=_("Model or designation"), required=False, max_length=60),
        }

    def lets_through(self, gap: Gap) -> bool:
        wanted = self.cleaned_data
        return (
            wanted["table"] in ("", gap.model.table().name)
            and wanted["kind"] in ("", gap.kind)
            and (not wanted["row"] or fold_name(gap.model.name_of(gap.row)).startswith(fold_name(wanted["row"])))
        )


@sales_required
@require_safe
def data_gaps(request: HttpRequest) -> HttpResponse:
    gaps, form, wording = all_gaps(current_catalog()), GapFilterForm(request.GET), wording_for(request)
    wanted = list(filter(form.lets_through, gaps)) if form.is_valid() else []
    page = Paginator(wanted, GAPS_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "form": form,
        "kinds": KINDS,
        "tables": _summary(gaps),
        "page": page,
        "lines": [_line(gap, wording) for gap in page],
        "may_edit": is_manager(request.user),
    }
    return render(request, "curation/gaps.html", context)


def _summary(gaps: list[Gap]) -> list[dict[str, Any]]:
    tables = []
    for name, model in MODELS.items():
        own = [gap for gap in gaps if gap.model is model]
        counts = Counter(gap.kind for gap in own)
        tables.append(
            {
                "name": name,
                "label": capfirst(model._meta.verbose_name_plural),
                "has_gaps": bool(own),
                "counts": [(kind, label, counts[kind]) for kind, label in KINDS.items()],
                "weakens": list(dict.fromkeys(str(gap.weakens) for gap in own if gap.weakens)),
            }
        )
    return tables


def _line(gap: Gap, wording: Wording) -> dict[str, Any]:
    return {
        "gap": gap,
        "table": capfirst(gap.model._meta.verbose_name),
        "name": " · ".join(_key_part(gap, column, wording) for column in gap.model.table().key),
        "figure": gap.model.label(gap.column) if gap.column else "",
        "value": shown(gap.row, gap.column, wording) if gap.column and gap.kind != "missing" else "",
        "kind": KINDS[gap.kind],
        "url": edit_url(gap.row),
    }


def _key_part(gap: Gap, column: str, wording: Wording) -> str:
    return ("i = " if column == "ratio" else "") + shown(gap.row, column, wording)
