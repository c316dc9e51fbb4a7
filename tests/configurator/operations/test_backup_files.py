import gzip
import io
import json
import threading

import pytest
from django.db import connection

from catalog.models import Revision
from configurator.operations.backups import writing
from configurator.operations.backups.restoring import restore_backup
from configurator.operations.backups.schema import FORMAT, BackupError


def packed(value):
    return gzip.compress(json.dumps(value).encode())


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "not a Drivewright backup"),
        (b"code;price\n", "not a Drivewright backup"),
        (packed([1, 2]), "not a Drivewright backup"),
        (packed({"format": FORMAT, "migrations": [["quotes", "9999_later"]]}), "newer release.*quotes.9999_later"),
    ],
    ids=["empty", "a sheet", "other JSON", "newer release"],
)
def test_what_cannot_be_restored_is_refused_before_the_database_is_touched(content, reason):
    with pytest.raises(BackupError, match=reason):
        restore_backup(io.BytesIO(content))


@pytest.mark.django_db(transaction=True)
def test_a_backup_is_of_one_instant_and_holds_up_no_writer(monkeypatch):
    Revision.objects.create(name="before-the-backup", mark="1")
    tables_after = writing.tables_after

    def write():
        Revision.objects.create(name="during-the-backup", mark="2")
        connection.close()

    def tables_after_a_write(migrations):
        writer = threading.Thread(target=write)
        writer.start()
        writer.join()
        return tables_after(migrations)

    monkeypatch.setattr(writing, "tables_after", tables_after_a_write)
    writing.write_backup(backup := io.BytesIO())
    written = gzip.decompress(backup.getvalue())
    assert b"before-the-backup" in written
    assert b"during-the-backup" not in written
    assert Revision.objects.filter(name="during-the-backup").exists()
