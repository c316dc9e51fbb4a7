"""What the database itself refuses."""

from typing import Any, TypeVar

from django.db.models import BaseConstraint, CheckConstraint, F, Q, UniqueConstraint
from django.utils.translation import gettext_lazy as _

from catalog.models.columns import range_of
from catalog.models.row import CatalogRow

M = TypeVar("M", bound=CatalogRow)


def constrained(model: type[M]) -> type[M]:
    """Give a model a unique constraint on its table's key, and a check constraint on its columns' own rules."""
    table, options = model.table(), model._meta
    rules = Q(*(Q((f"{column}__gt", "")) for column in table.key if model.column(column).max_length))
    for field in map(model.column, model.columns()):
        if allowed := range_of(field):
            rules &= Q((f"{field.name}__range", tuple(allowed)))
        elif field.choices:
            rules &= Q((f"{field.name}__in", [str(value) for value, _label in field.flatchoices]))
    options.constraints = options.original_attrs["constraints"] = [
        *options.constraints,
        UniqueConstraint(fields=table.key, name=f"{table.name}_key"),
        CheckConstraint(
            condition=rules, name=f"{table.name}_values", violation_error_message=_("A value is out of its range.")
        ),
    ]
    return model


def rules_between_columns(model: type[CatalogRow]) -> list[BaseConstraint]:
    """The model's own constraints, without the two that `constrained` adds."""
    added = {f"{model.table().name}_key", f"{model.table().name}_values"}
    return [constraint for constraint in model._meta.constraints if constraint.name not in added]


def ordered(low: str, high: str, message: Any, *, strictly: bool = False) -> CheckConstraint:
    """`low` may not exceed `high`. As always in SQL, an unknown figure passes."""
    return CheckConstraint(
        condition=Q((f"{low}__{'lt' if strictly else 'lte'}", F(high))),
        name=f"%(class)s_{low}_{high}",
        violation_error_message=message,
    )
