import sys
import tempfile
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from configurator.operations.backups.schema import BackupError
from configurator.operations.backups.writing import write_backup


class Command(BaseCommand):
    help = "Write the whole database to one file. The service can go on running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="a new file, such as backup.jsonl.gz, or - for standard output")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        try:
            if file == "-":
                write_backup(sys.stdout.buffer)
            else:
                self.stdout.write(f"Wrote {_write_file(Path(file))} rows to {file}.")
        except (BackupError, OperationalError, OSError) as error:
            raise CommandError(f"No backup was made. {error}") from None


def _write_file(path: Path) -> int:
    """The file appears whole or not at all, and only its owner can read it."""
    if path.exists():
        raise BackupError(f"{path} exists already. Choose another name.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.touch(mode=0o600)
        with draft.open("wb") as target:
            rows = write_backup(target)
        draft.rename(path)
    return rows
