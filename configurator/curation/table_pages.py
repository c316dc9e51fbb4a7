"""Export a table, and import it again after a preview."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.models import MODELS, CatalogRow
from configurator.accounts.forms import show_refusal
from configurator.accounts.roles import manager_required, sales_required, user_of
from configurator.curation.changes import Plan, SheetRow, apply_changes, plan_changes
from configurator.curation.links import admin_url
from configurator.curation.spreadsheets import export_table, read_rows
from configurator.errors import Refusal
from configurator.operations.body_size import accepts_uploads
from configurator.sheets import download
from configurator.sheets.uploads import SheetField


class UploadForm(forms.Form):
    file = SheetField(label=gettext_lazy("The edited sheet"), help_text=gettext_lazy("XLSX, XLS, ODS or CSV."))


@sales_required
@require_safe
def table_export(request: HttpRequest, name: str) -> HttpResponseBase:
    return download(export_table(_model(name)), f"{name}.xlsx")


@accepts_uploads
@manager_required
@require_http_methods(["GET", "HEAD", "POST"])
def table_import(request: HttpRequest, name: str) -> HttpResponse:
    model = _model(name)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    context: dict[str, Any] = {
        "name": name,
        "label": capfirst(model._meta.verbose_name_plural),
        "key": ", ".join(model.table().key),
        "admin_url": admin_url(model, "changelist"),
        "form": form,
    }
    if form.is_valid():
        upload = form.cleaned_data["file"]
        try:
            plan = plan_changes(model, read_rows(model, upload.read()))
        except Refusal as refusal:
            show_refusal(form, refusal)
        else:
            context |= {"plan": plan, "file_name": upload.name, "previewed": _sealed(name, plan, upload.name)}
    return render(request, "curation/import.html", context)


@manager_required
@require_POST
def table_apply(request: HttpRequest, name: str) -> HttpResponse:
    model = _model(name)
    try:
        file_name, previewed = _unsealed(name, request.POST.get("previewed", ""))
        count = apply_changes(model, previewed, user_of(request), _("Imported from %(file)s") % {"file": file_name})
    except Refusal as refusal:
        messages.error(request, refusal.message)
    else:
        done = ngettext("%(count)s row is imported.", "%(count)s rows are imported.", count)
        messages.success(request, done % {"count": count})
    return redirect("table-import", name)


def _model(name: str) -> type[CatalogRow]:
    if name not in MODELS:
        raise Http404
    return MODELS[name]


def _sealed(name: str, plan: Plan, file_name: str) -> str:
    """The preview travels in the form, so that exactly what was shown is applied and nothing waits on the server."""
    if plan.bad_rows or not plan.changes:
        return ""
    changes = [(*change.sheet_row, change.before) for change in plan.changes]
    return signing.dumps([file_name, changes], salt=f"table-import:{name}", compress=True)


def _unsealed(name: str, sealed: str) -> tuple[str, list[tuple[SheetRow, Any]]]:
    try:
        file_name, changes = signing.loads(sealed, salt=f"table-import:{name}")
    except signing.BadSignature:
        raise Refusal("no_preview", _("There is no preview to apply. Upload the sheet again.")) from None
    return file_name, [(SheetRow(number, cells), before) for number, cells, before in changes]
