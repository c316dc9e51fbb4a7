"""What every catalogue table shares: a basis, a history, and a signal when anything in it changes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import fields
from typing import Any, ClassVar, Self, cast

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.dispatch import Signal
from django.utils.text import capfirst, format_lazy
from django.utils.translation import gettext_lazy as _
from simple_history.models import HistoricalRecords

from catalog.models.columns import Chars, unit_of
from catalog.specs import TABLES, Basis, Row, Table

BASES = {
    Basis.PRINTED: _("Printed"),
    Basis.CITED: _("Cited"),
    Basis.CORRECTED: _("Corrected"),
    Basis.INFERRED: _("Inferred"),
    Basis.DERIVED: _("Derived"),
    Basis.LOWER_BOUND: _("Lower bound"),
    Basis.MISSING: _("Missing"),
    Basis.STAFF: _("Entered by staff"),
}
DOUBTFUL_BASES = (Basis.MISSING, Basis.LOWER_BOUND, Basis.INFERRED, Basis.DERIVED)
REMARKS = ("basis", "source", "note")
DOUBT_LISTS = ("not_as_printed", "suspect")  # they name other columns of their row

_TABLES = {table.spec.__name__: table for table in TABLES}

changed_in_bulk = Signal()


class RowQuerySet(models.QuerySet[Any]):
    """Django sends no signal for these two, and a change that nobody hears of would leave every process stale."""

    @transaction.atomic
    def update(self, **values: Any) -> int:
        changed_in_bulk.send(self.model)
        return super().update(**values)

    @transaction.atomic
    def bulk_create(self, *args: Any, **kwargs: Any) -> list[Any]:
        changed_in_bulk.send(self.model)
        return super().bulk_create(*args, **kwargs)


class CatalogRow(models.Model):
    """Each model has the name and the fields of its spec. `save` is a staff edit; the loader writes in bulk."""

    # Columns that name a row of another model. They are no foreign keys, so that any row can be deleted.
    references: ClassVar[Mapping[str, str]] = {}
    # What a list may hold, where it is not free.
    list_choices: ClassVar[Mapping[str, Mapping[str, Any]]] = {}

    basis = Chars(
        _("basis"), max_length=12, default=Basis.STAFF.value, choices={key.value: BASES[key] for key in BASES}
    )
    source = Chars(_("source"), max_length=80, help_text=_("The catalogue or maker that checks cite."))
    note = Chars(_("note"), max_length=500, blank=True, help_text=_("Customers can read this."))

    history = HistoricalRecords(inherit=True)
    objects = RowQuerySet.as_manager()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name_of(self)

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        if stored := type(self).objects.filter(pk=self.pk).first():
            self.settle_basis(stored)
            self._begin_histories([stored])
            if kwargs.get("update_fields"):
                kwargs["update_fields"] = {
                    *kwargs["update_fields"],
                    *self.changes_from(stored) & {"basis", *DOUBT_LISTS},
                }
        super().save(*args, **kwargs)

    @classmethod
    @transaction.atomic
    def save_edits(cls, rows: Sequence[Self], user: models.Model, reason: str) -> None:
        """As `save` on each, in a few queries. No row's key may have changed."""
        edited, new = [row for row in rows if row.pk], [row for row in rows if not row.pk]
        stored = cls.objects.in_bulk([row.pk for row in edited])
        for row in edited:
            row.settle_basis(stored[row.pk])
        cls._begin_histories(stored.values())
        cls.objects.bulk_create(edited, update_conflicts=True, update_fields=cls.columns(), unique_fields=["pk"])
        cls.objects.bulk_create(new)
        for group, update in ((edited, True), (new, False)):
            cls.history.bulk_history_create(group, update=update, default_user=user, default_change_reason=reason)

    @classmethod
    def _begin_histories(cls, stored: Collection[Self]) -> None:
        """The load writes no history, so the first edit would have nothing to be compared with."""
        begun = set(cls.history.filter(id__in=[row.pk for row in stored]).values_list("id", flat=True))
        first = [row for row in stored if row.pk not in begun]
        cls.history.bulk_history_create(first, default_change_reason="As bundled")

    def clean(self) -> None:
        for column, model_name in self.references.items():
            target = cast("type[CatalogRow]", apps.get_model("catalog", model_name))
            *shared, last = target.table().key
            lookup = {**{name: getattr(self, name) for name in shared}, last: getattr(self, column)}
            if all(lookup.values()) and not target.objects.filter(**lookup).exists():
                message = _("The table “%(table)s” has no such row. Add it there first.")
                raise ValidationError({column: message % {"table": target._meta.verbose_name_plural}})

    @classmethod
    def table(cls) -> Table:
        return _TABLES[cls.__name__]

    @classmethod
    def columns(cls) -> list[str]:
        """The table's own columns, then the remarks."""
        return [*(field.name for field in fields(cls.table().spec) if field.name not in REMARKS), *REMARKS]

    @classmethod
    def column(cls, name: str) -> "models.Field[Any, Any]":
        return cast("models.Field[Any, Any]", cls._meta.get_field(name))

    @classmethod
    def label(cls, column: str) -> str:
        return str(capfirst(cls.column(column).verbose_name))

    @classmethod
    def heading(cls, column: str) -> Any:
        """Its label with its unit, in whichever language is active when it is read."""
        label = capfirst(cls.column(column).verbose_name)
        return format_lazy("{} ({})", label, unit) if (unit := unit_of(column)) else label

    @classmethod
    def name_of(cls, row: "Row | CatalogRow") -> str:
        key = (getattr(row, column) for column in cls.table().key)
        return " / ".join(f"{part:g}" if isinstance(part, float) else str(part) for part in key if part is not None)

    @classmethod
    def ratings(cls) -> set[str]:
        """The columns that a doubtful basis is about."""
        aside = {*REMARKS, *cls.table().key, *DOUBT_LISTS, "dimensions"}
        return {column for column in cls.columns() if column not in aside and not column.startswith("weight")}

    def changes_from(self, stored: Self) -> set[str]:
        return {column for column in self.columns() if getattr(self, column) != getattr(stored, column)}

    def settle_basis(self, stored: Self) -> None:
        """A changed figure makes the row the staff's own, but only a changed rating lifts a doubt about it."""
        changed = self.changes_from(stored)
        telling = changed & self.ratings() if stored.basis in DOUBTFUL_BASES else changed - {*REMARKS}
        if telling and "basis" not in changed:
            self.basis = Basis.STAFF.value
