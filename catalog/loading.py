"""Brings the bundled tables into the database, leaving alone every row that staff changed, added or deleted."""

import hashlib
import json
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from catalog.bundled import file_of, read_table
from catalog.current import catalog_changed
from catalog.models import MODELS, CatalogRow, LoadedTable
from catalog.specs import Table

Values = dict[str, Any]


@dataclass
class Loaded:
    added: int = 0
    corrected: int = 0
    withdrawn: int = 0
    left_to_staff: int = 0  # bundled changes that were not applied


def load_catalog() -> Loaded:
    """Safe to repeat, and a single query when no bundled file has changed."""
    loaded = Loaded()
    digests = dict(LoadedTable.objects.values_list("name", "digest"))
    stale = [model for name, model in MODELS.items() if digests.get(name) != _digest(model.table())]
    if stale:
        with transaction.atomic():
            catalog_changed()  # first, because its row lock makes a second loader wait
            for model in stale:
                _load_table(model, loaded)
    return loaded


def _load_table(model: type[CatalogRow], loaded: Loaded) -> None:
    table, columns = model.table(), model.columns()
    record = LoadedTable.objects.filter(name=table.name).first()
    before = _by_key(table, record.rows if record else [])
    bundled = _by_key(table, _as_json([{name: getattr(row, name) for name in columns} for row in read_table(table)]))
    stored = _by_key(table, list(model.objects.select_for_update().values("pk", *columns)))

    new, corrected, withdrawn = [], [], {}
    for key in bundled | before:
        old, wanted, row = before.get(key), bundled.get(key), stored.get(key)
        if old == wanted:
            continue
        if not _is_untouched(row, old):
            loaded.left_to_staff += 1
        elif wanted is None:
            withdrawn[key] = stored[key]["pk"]
        elif row is None:
            new.append(model(**wanted))
        else:
            corrected.append(model(**row | wanted))

    model.objects.filter(pk__in=withdrawn.values()).delete()
    model.objects.bulk_update(corrected, columns, batch_size=50)
    model.objects.bulk_create(new)
    remembered = [row for key, row in (before | bundled).items() if key not in withdrawn]
    LoadedTable(name=table.name, digest=_digest(table), rows=remembered).save()
    loaded.added += len(new)
    loaded.corrected += len(corrected)
    loaded.withdrawn += len(withdrawn)


def _is_untouched(row: Values | None, as_loaded: Values | None) -> bool:
    if row is None or as_loaded is None:
        return row is as_loaded
    # A column that a later release has added or dropped says nothing about staff.
    return all(row[column] == as_loaded[column] for column in row.keys() & as_loaded.keys())


def _by_key(table: Table, rows: list[Values]) -> dict[tuple[Any, ...], Values]:
    return {tuple(row[column] for column in table.key): row for row in rows}


def _as_json(rows: list[Values]) -> list[Values]:
    """With lists for tuples, as the database gives them back."""
    return list(json.loads(json.dumps(rows)))


def _digest(table: Table) -> str:
    return hashlib.sha256(file_of(table).read_bytes()).hexdigest()
