import base64
import gzip
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from django.db import connection, models
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from configurator.operations.backups.schema import FORMAT, BackupError, stored_fields, tables_after

# Not `atomic`, which on SQLite would make every writer wait for the backup.
BEGIN_SNAPSHOT = {"sqlite": "BEGIN DEFERRED", "postgresql": "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"}


def write_backup(target: IO[bytes]) -> int:
    """Write the database as it is at one instant, while the service goes on. Return the number of rows."""
    rows = 0
    with _snapshot(), gzip.open(target, "wt", compresslevel=4, encoding="ascii") as lines:
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        if not migrations:
            raise BackupError("There is nothing to back up here. Check DATABASE_URL and DRIVEWRIGHT_DATA_DIR.")
        lines.write(_line({"format": FORMAT, "made_at": timezone.now(), "migrations": migrations}))
        for label, table in tables_after(migrations).items():
            fields = stored_fields(table)
            lines.write(_line({"table": label, "fields": list(fields)}))
            holds_files = any(isinstance(field, models.BinaryField) for field in fields.values())
            for row in table._base_manager.order_by("pk").values_list(*fields).iterator(10 if holds_files else 1000):
                lines.write(_line(row))
                rows += 1
        lines.write(_line({"rows": rows}))
    return rows


@contextmanager
def _snapshot() -> Iterator[None]:
    with connection.cursor() as cursor:
        cursor.execute(BEGIN_SNAPSHOT[connection.vendor])
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _line(value: object) -> str:
    return json.dumps(value, default=_as_text, separators=(",", ":")) + "\n"


def _as_text(value: object) -> str:
    """What the field's `to_python` reads back whole. Django's own JSON encoder would cut the microseconds short."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)
