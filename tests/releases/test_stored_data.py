"""Each release's backup is restored and migrated, and must read as it did on the day that it was made."""

import json
from pathlib import Path

import pytest

from tests.support.product import environment, manage, shell

pytestmark = pytest.mark.standalone

BACKUPS = sorted(Path(__file__).parent.glob("*.jsonl.gz"))


def narrowed_to(then, now):
    """`now` without the fields that later releases have added."""
    if isinstance(then, dict) and isinstance(now, dict):
        return {name: narrowed_to(then[name], now[name]) for name in then if name in now}
    if isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        return [narrowed_to(*pair) for pair in zip(then, now, strict=True)]
    return now


@pytest.fixture
def sqlite(tmp_path):
    return environment(tmp_path)


@pytest.fixture
def postgresql(tmp_path, request):
    return environment(tmp_path, DATABASE_URL=request.getfixturevalue("postgresql_server").create_database("restored"))


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
@pytest.mark.parametrize("backup", BACKUPS, ids=lambda backup: backup.name)
def test_a_stored_release_opens_whole(request, backup, database):
    env = request.getfixturevalue(database)
    then = json.loads(backup.with_suffix("").with_suffix(".json").read_text(encoding="utf-8"))
    manage(env, "restore", backup)
    now = json.loads(shell(env, f"from tests.releases.stories import read; read({list(then['answers'])!r})"))

    assert narrowed_to(then, now) == then
    assert now["edits"]["password"]
    assert now["edits"]["thermal_rating"][:2] == [3.5, "staff"]
    assert not now["edits"]["deleted_knob_is_back"]
    assert [each["price"]["net"] for each in now["edits"]["breaks"]] == ["42.00", "38.00", "33.00"]
