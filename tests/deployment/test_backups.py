import json
import stat
import subprocess
from urllib.parse import urlsplit

import pytest
import requests

from tests.support.processes import wait_until
from tests.support.product import MANAGE, Server, environment, manage, shell
from tests.support.quoting import issue_quote

pytestmark = pytest.mark.standalone

# Reads every table through the models, and so shares no code with the backup.
DESCRIBE = """
import hashlib, json
from django.apps import apps

def plain(value):
    if isinstance(value, bytes | memoryview):
        return hashlib.sha256(value).hexdigest()
    return repr(value)

print(json.dumps({
    model._meta.label: sorted(json.dumps(row, default=plain, sort_keys=True) for row in model._base_manager.values())
    for model in apps.get_models(include_auto_created=True)
}))
"""
STAFF_EDITS = """
from catalog.models import ThermalRating
from configurator.seller.current import change_seller

change_seller(name="Łożyska Żuraw & Syn")
rating = ThermalRating.objects.filter(power_kw=None).first()
rating.power_kw = 4.1
rating.save()
"""


def contents(env):
    return json.loads(shell(env, DESCRIBE))


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    """A trial on SQLite with a quote and staff edits, backed up while it runs."""
    folder = tmp_path_factory.mktemp("trial")
    with Server(folder) as server:
        shell(server.env, STAFF_EDITS)
        server.quote = issue_quote(server.url)
        server.pdf = requests.get(server.quote["pdf_url"]).content
        wait_until(server.mails, "the quote's mail")
        server.backup = folder / "backup.jsonl.gz"
        server.contents = contents(server.env)
        server.manage("backup", server.backup)
    return server


def test_a_backup_is_private_and_replaces_nothing(trial):
    assert stat.S_IMODE(trial.backup.stat().st_mode) == 0o600
    assert "exists already" in trial.manage("backup", trial.backup, check=False).stderr


def test_a_trial_moves_to_postgresql_and_carries_on(trial, tmp_path, postgresql_server):
    env = environment(tmp_path, DATABASE_URL=postgresql_server.create_database("production"))
    manage(env, "restore", trial.backup)
    assert contents(env) == trial.contents

    again = {**env, "DATABASE_URL": postgresql_server.create_database("again")}
    piped = subprocess.run([*MANAGE, "backup", "-"], env=env, capture_output=True, check=True).stdout
    subprocess.run([*MANAGE, "restore", "-"], env=again, input=piped, capture_output=True, check=True)
    assert contents(again) == trial.contents

    with Server(tmp_path, env=again) as server:
        assert "Password" not in server.log
        assert requests.get(server.url + urlsplit(trial.quote["pdf_url"]).path).content == trial.pdf
        assert issue_quote(server.url)["number"] == trial.quote["number"].removesuffix("1") + "2"


def test_a_damaged_backup_restores_nothing_and_a_sound_one_only_once(trial, tmp_path):
    env = environment(tmp_path)
    cut_short = tmp_path / "cut-short.gz"
    cut_short.write_bytes(trial.backup.read_bytes()[:-4])
    assert "damaged" in manage(env, "restore", cut_short, check=False).stderr

    manage(env, "restore", trial.backup)
    refused = manage(env, "restore", trial.backup, check=False)
    assert (refused.returncode, "The database is not empty" in refused.stderr) == (1, True)
    assert contents(env) == trial.contents


def test_an_older_release_s_backup_is_migrated(tmp_path):
    old, new = environment(tmp_path / "old"), environment(tmp_path / "new")
    # At this migration content types still had a name, and none of our own tables existed.
    manage(old, "migrate", "contenttypes", "0001")
    insert = "INSERT INTO django_content_type (id, name, app_label, model) VALUES (700, 'gone', 'old', 'kept')"
    shell(old, f"from django.db import connection; connection.cursor().execute({insert!r})")
    manage(old, "backup", tmp_path / "old.gz")
    manage(new, "restore", tmp_path / "old.gz")
    restored = contents(new)
    assert '{"app_label": "old", "id": 700, "model": "kept"}' in restored["contenttypes.ContentType"]
    assert restored["quotes.Quote"] == []
