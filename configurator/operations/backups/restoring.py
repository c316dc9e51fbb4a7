import gzip
import json
import zlib
from collections.abc import Collection, Iterator
from typing import IO, Any

from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor

from configurator.operations.backups.schema import FORMAT, BackupError, Migration, stored_fields, tables_after

FILLED_BY_MIGRATE = {"django_migrations", "django_content_type", "auth_permission"}


def restore_backup(source: IO[bytes]) -> int:
    """Build the tables as the backup knew them, fill them wholly or not at all, then migrate. Return the rows read."""
    lines = _lines(source)
    heading = next(lines, None)
    if not isinstance(heading, dict) or heading.get("format") != FORMAT:
        raise BackupError("This is not a Drivewright backup.")
    migrations = {(app, name) for app, name in heading["migrations"]}
    tables = tables_after(migrations)
    _require_empty_database()
    _migrate_to(migrations)
    with transaction.atomic(), connection.cursor() as cursor:
        for table in tables.values():
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table._meta.db_table)}")
        rows = _insert_all(lines, tables)
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
    call_command("migrate", interactive=False, verbosity=0)
    return rows


def _lines(source: IO[bytes]) -> Iterator[Any]:
    try:
        with gzip.open(source) as lines:
            yield from map(json.loads, lines)
    except (gzip.BadGzipFile, EOFError, zlib.error, ValueError) as error:
        raise BackupError(f"The file is damaged, or is not a Drivewright backup: {error}") from None


def _require_empty_database() -> None:
    with connection.cursor() as cursor:
        for name in sorted(set(connection.introspection.table_names()) - FILLED_BY_MIGRATE):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(name)} LIMIT 1")
            if cursor.fetchone():
                raise BackupError(f"The database is not empty: {name} has rows. Restore into a new database.")


def _migrate_to(migrations: Collection[Migration]) -> None:
    executor = MigrationExecutor(connection)
    applied = executor.loader.applied_migrations.keys()
    if not applied <= set(migrations):
        raise BackupError("The database's tables are newer than the backup. Restore into a database with no tables.")
    missing = sorted(set(migrations) - applied)
    executor.migrate(missing, plan=[(executor.loader.graph.nodes[key], False) for key in missing])


def _insert_all(lines: Iterator[Any], tables: dict[str, type[models.Model]]) -> int:
    rows, filler = 0, None
    for line in lines:
        if filler and isinstance(line, list):
            filler.insert(line)
            rows += 1
        elif "table" in line:
            filler = _Filler(tables[line["table"]], line["fields"])
        elif line == {"rows": rows} and next(lines, None) is None:  # reading to the end checks the checksum
            return rows
    raise BackupError("The backup is incomplete.")


class _Filler:
    """Plain SQL, since saving a model would stamp it with the present time."""

    def __init__(self, table: type[models.Model], names: list[str]) -> None:
        self._table = table._meta.db_table
        self._fields = [stored_fields(table)[name] for name in names]
        quote = connection.ops.quote_name
        columns = ", ".join(quote(str(field.column)) for field in self._fields)
        self._statement = f"INSERT INTO {quote(self._table)} ({columns}) VALUES ({', '.join(['%s'] * len(names))})"

    def insert(self, row: list[Any]) -> None:
        values = [
            field.get_db_prep_save(field.to_python(value), connection)
            for field, value in zip(self._fields, row, strict=True)
        ]
        try:
            with connection.cursor() as cursor:
                cursor.execute(self._statement, values)
        except (DataError, IntegrityError) as error:
            raise BackupError(f"The database refused row {row[0]!r} of {self._table}: {error}") from None
