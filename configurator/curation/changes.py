"""Compares a sheet's rows with a table, and applies the differences wholly or not at all."""

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from calculations.articles import fold_name
from catalog.models import CatalogRow
from catalog.models.row import DOUBT_LISTS
from catalog.specs import Basis
from configurator.accounts.models import User
from configurator.curation.fields import cell_of, text_of
from configurator.curation.forms import RowForm, SheetRowForm, row_form
from configurator.errors import Conflict

LONGEST_REASON = 100  # the width of the history's column

Cells = Mapping[str, Any]


class SheetRow(NamedTuple):
    number: int
    cells: Cells


class Difference(NamedTuple):
    label: str
    old: str
    new: str


class Change(NamedTuple):
    sheet_row: SheetRow
    row: CatalogRow  # as it would be saved
    before: dict[str, Any] | None  # None for a new row
    differences: list[Difference]


class BadRow(NamedTuple):
    number: int
    messages: list[str]


@dataclass
class Plan:
    changes: list[Change] = field(default_factory=list)
    bad_rows: list[BadRow] = field(default_factory=list)
    unchanged: int = 0


def sheet_columns(model: type[CatalogRow]) -> list[str]:
    """The lists of doubts keep themselves, and an older sheet would bring cleared ones back."""
    return [column for column in model.columns() if column not in DOUBT_LISTS]


def plan_changes(model: type[CatalogRow], rows: Iterable[SheetRow]) -> Plan:
    """Rows and columns that the sheet leaves out stay as they are."""
    form_class, key_columns, plan = row_form(model, SheetRowForm), model.table().key, Plan()
    stored = {tuple(getattr(row, column) for column in key_columns): row for row in model.objects.all()}
    first_rows: dict[tuple[Any, ...], int] = {}
    first_names: dict[str, int] = {}
    for sheet_row in rows:
        key = _key_of(sheet_row.cells, form_class, key_columns)
        if key and first_rows.setdefault(key, sheet_row.number) != sheet_row.number:
            message = _("This row repeats the key of row %(number)s.") % {"number": first_rows[key]}
            plan.bad_rows.append(BadRow(sheet_row.number, [message]))
            continue
        old = stored.get(key)
        form = form_class(_as_posted(sheet_row.cells, old), instance=copy.copy(old))
        if old and not form.has_changed():
            plan.unchanged += 1
        elif messages := _messages(form) or _repeated_names(form, sheet_row.number, first_names):
            plan.bad_rows.append(BadRow(sheet_row.number, messages))
        else:
            plan.changes.append(_change(sheet_row, form.instance, old))
    return plan


def apply_changes(model: type[CatalogRow], previewed: list[tuple[SheetRow, Any]], user: User, reason: str) -> int:
    """`previewed` holds each changed row with its `before`. Anything that moved since is a Conflict."""
    moved_on = Conflict(
        "changed_since", _("This table has changed since the preview, so nothing was imported. Upload the sheet again.")
    )
    try:
        with transaction.atomic():
            list(model.objects.select_for_update().values_list("pk"))
            plan = plan_changes(model, [sheet_row for sheet_row, _before in previewed])
            if [(change.sheet_row, change.before) for change in plan.changes] != previewed:
                raise moved_on
            model.save_edits([change.row for change in plan.changes], user, reason[:LONGEST_REASON])
    except IntegrityError as error:
        raise moved_on from error
    return len(plan.changes)


def _key_of(cells: Cells, form_class: type[RowForm], key_columns: Iterable[str]) -> tuple[Any, ...]:
    """Empty where it cannot be read; the form then says why."""
    try:
        return tuple(form_class.base_fields[column].clean(cells[column]) for column in key_columns)
    except ValidationError:
        return ()


def _as_posted(cells: Cells, old: CatalogRow | None) -> dict[str, Any]:
    kept = _cells_of(old) if old else {"basis": Basis.STAFF.value}
    # A sheet can confirm a row, but any other basis in it is only what the export wrote.
    confirmed = str(cells.get("basis", "")).strip().lower() == Basis.STAFF
    return {**kept, **cells, "basis": Basis.STAFF.value if confirmed else kept["basis"]}


def _cells_of(row: CatalogRow) -> dict[str, Any]:
    return {column: cell_of(getattr(row, column)) for column in row.columns()}


def _change(sheet_row: SheetRow, row: CatalogRow, old: CatalogRow | None) -> Change:
    shown = copy.copy(row)
    if old:
        shown.settle_basis(old)
    texts = [(column, text_of(getattr(old, column, "")), text_of(getattr(shown, column))) for column in row.columns()]
    differences = [Difference(row.heading(column), was, now) for column, was, now in texts if was != now]
    return Change(sheet_row, row, _cells_of(old) if old else None, differences)


def _repeated_names(form: RowForm, number: int, first_names: dict[str, int]) -> list[str]:
    """The form compares a new name with the catalogue, but cannot see the sheet's other rows."""
    earlier = {first_names.setdefault(fold_name(name), number) for name in form.new_names().values()} - {number}
    return [_("This row repeats a name from row %(number)s.") % {"number": each} for each in earlier]


def _messages(form: RowForm) -> list[str]:
    return [
        f"{column}: {message}" if column in form.fields else str(message)
        for column, messages in form.errors.items()
        for message in messages
    ]
