import sys
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from configurator.operations.backups.restoring import restore_backup
from configurator.operations.backups.schema import BackupError


class Command(BaseCommand):
    help = "Fill an empty database from a backup of this or an earlier release, made on SQLite or PostgreSQL."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="what `backup` wrote, or - for standard input")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        try:
            with sys.stdin.buffer if file == "-" else open(file, "rb") as source:
                rows = restore_backup(source)
        except (BackupError, OperationalError, OSError) as error:
            raise CommandError(f"The restore failed. {error}") from None
        self.stdout.write(f"Restored {rows} rows.")
