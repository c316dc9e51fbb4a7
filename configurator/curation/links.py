"""Addresses in the admin."""

from typing import Any

from django.urls import reverse

from calculations.quantities import write_number
from catalog.models import CatalogRow, model_of
from catalog.specs import Row


def admin_url(model: type[CatalogRow], view: str, /, **query: Any) -> str:
    return reverse(f"admin:catalog_{model._meta.model_name}_{view}", query=query)


def edit_url(row: Row) -> str:
    """By its key, because the catalogue in memory knows no database ids."""
    model = model_of(row)
    key = {
        column: write_number(value) if isinstance(value, float) else value
        for column in model.table().key
        if (value := getattr(row, column)) is not None
    }
    return admin_url(model, "find", **key)
