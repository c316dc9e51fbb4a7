"""Every catalogue table in the admin, with its history."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.utils.translation import gettext_lazy as _
from simple_history.admin import SimpleHistoryAdmin

from catalog.models import MODELS, CatalogRow
from catalog.models.row import DOUBT_LISTS, REMARKS
from configurator.curation.fields import text_of
from configurator.curation.forms import row_form
from configurator.curation.links import admin_url

MOST_LISTED_COLUMNS = 9
_GROUPING_COLUMNS = ("series", "model", "section", "shaft", "poles", "input_speed_rpm", "load_class")


class RowAdmin(SimpleHistoryAdmin):  # type: ignore[misc]
    model: type[CatalogRow]
    change_list_template = "curation/change_list.html"
    object_history_list_template = "curation/history.html"  # the library's own has an inline style
    save_on_top = True

    def __init__(self, model: type[CatalogRow], site: admin.AdminSite) -> None:
        super().__init__(model, site)
        columns = model.columns()
        listed = [column for column in columns if column not in {*REMARKS, *DOUBT_LISTS, "dimensions"}]
        self.list_display = [*(_listed(model, column) for column in listed[:MOST_LISTED_COLUMNS]), "basis"]
        self.list_filter = ["basis", *(column for column in _GROUPING_COLUMNS if column in columns)]
        self.search_fields = [*model.table().key, *({"code", "designation"} & {*columns})]
        self.ordering = model.table().key
        self.fields = columns

    def get_form(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        return row_form(self.model)

    def get_urls(self) -> list[Any]:
        name = f"catalog_{self.model._meta.model_name}_find"
        return [path("find/", self.admin_site.admin_view(self.find_view), name=name), *super().get_urls()]

    def find_view(self, request: HttpRequest) -> HttpResponse:
        """Opens the row that has the given key, or a form to add it."""
        fields, key = row_form(self.model).base_fields, self.model.table().key
        typed = {column: request.GET.get(column, "") for column in key}
        try:
            row = self.model.objects.filter(**{column: fields[column].clean(typed[column]) for column in key}).first()
        except ValidationError:
            row = None
        if row is None:
            return redirect(admin_url(self.model, "add", **typed))
        return redirect(f"admin:catalog_{self.model._meta.model_name}_change", row.pk)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> Any:
        return super().history_view(request, _numeric(object_id), extra_context)

    def history_form_view(
        self, request: HttpRequest, object_id: str, version_id: str, extra_context: Any = None
    ) -> Any:
        return super().history_form_view(request, _numeric(object_id), _numeric(version_id), extra_context)

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest) -> bool:
        # PostgreSQL refuses a NUL even in a comparison.
        return "\0" not in value and bool(super().lookup_allowed(lookup, value, request))

    def delete_model(self, request: HttpRequest, obj: CatalogRow) -> None:
        vars(obj)["_history_user"] = request.user
        obj.delete()

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: Iterable[CatalogRow]) -> None:
        for row in queryset:
            self.delete_model(request, row)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return super().changelist_view(request, {"table_name": self.model.table().name})


def _numeric(typed_id: str) -> str:
    """The history's views take an id from the address unchecked."""
    if not re.fullmatch(r"[0-9]{1,18}", typed_id):
        raise Http404
    return typed_id


def _listed(model: type[CatalogRow], column: str) -> Callable[[CatalogRow], str]:
    @admin.display(description=model.heading(column), ordering=column)
    def cell(row: CatalogRow) -> str:
        return text_of(getattr(row, column)) or "–"

    cell.__name__ = column
    return cell


admin.site.register(MODELS.values(), RowAdmin)
admin.site.site_header = admin.site.site_title = "Drivewright"
admin.site.enable_nav_sidebar = False  # the tables need the width
admin.site.index_title = _("Catalogue tables")
