"""The tables as they stood after a given set of migrations."""

from collections.abc import Collection
from typing import Any

from django.db import models
from django.db.migrations.loader import MigrationLoader

FORMAT = "drivewright-backup-1"

Migration = tuple[str, str]


class BackupError(Exception):
    """Its text says what is wrong and what to do."""


def tables_after(migrations: Collection[Migration]) -> dict[str, type[models.Model]]:
    """By label, with the link tables of many-to-many fields."""
    loader = MigrationLoader(None)
    if unknown := sorted(set(migrations) - loader.graph.nodes.keys()):
        raise BackupError(
            f"This data is from a newer release: the migration {'.'.join(unknown[0])} is unknown here. Upgrade first."
        )
    apps = loader.graph.make_state(list(migrations)).apps
    return {
        model._meta.label_lower: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    }


def stored_fields(table: type[models.Model]) -> dict[str, "models.Field[Any, Any]"]:
    return {
        field.attname: field
        for field in table._meta.concrete_fields
        if field.model is table and not isinstance(field, models.GeneratedField)
    }
