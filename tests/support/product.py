"""The product as people run it: its commands, its web server and its Celery worker, each in its own process."""

import os
import re
import subprocess
import sys
from email import message_from_bytes, policy
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import requests

from tests.support.processes import ROOT, Process, free_port

MANAGE = [sys.executable, ROOT / "manage.py"]
CELERY = [sys.executable, "-m", "celery", "--app", "configurator.celery"]


def bare_environment():
    """This process's environment, less everything that configures the product."""
    ours = ("DRIVEWRIGHT_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL", "CELERY_")
    return {name: value for name, value in os.environ.items() if not name.startswith(ours)}


def environment(folder, **settings):
    """A scratch data folder, SQLite and no rate limits, unless `settings` say otherwise."""
    return {
        **bare_environment(),
        "DRIVEWRIGHT_DATA_DIR": str(Path(folder, "data")),
        "DRIVEWRIGHT_STATIC_DIR": _static_folder().name,
        "DRIVEWRIGHT_RATE_LIMITS": "off",
        **settings,
    }


@cache
def _static_folder():
    """Shared between servers, since collecting takes seconds."""
    return TemporaryDirectory(prefix="drivewright-static-")


def manage(env, *arguments, check=True):
    done = subprocess.run([*MANAGE, *arguments], env=env, capture_output=True, text=True, timeout=600)
    assert not (check and done.returncode), done.stdout + done.stderr
    return done


def shell(env, code):
    """Run Python code on the database that `env` names, and return what it prints."""
    return manage(env, "shell", "--verbosity", "0", "--command", code).stdout


class Server(Process):
    """`serve` on a free port. `launcher` is the command that stands before the word `serve`."""

    def __init__(self, folder, *options, env=None, launcher=MANAGE, **popen_options):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = env or environment(folder)
        self.mail_folder = Path(folder, "data", "mail")
        command = [*launcher, "serve", "--port", self.port, *options]
        super().__init__(command, Path(folder, "server.log"), env=self.env, **popen_options)

    def is_ready(self):
        try:
            return requests.get(f"{self.url}/healthz", timeout=30).ok
        except requests.RequestException:
            return False

    @property
    def staff_login(self):
        """The name and password that the first start printed."""
        return re.search(r"Sign in as: +(\S+)\n +Password: +(\S+)", self.log).groups()

    def mails(self):
        files = sorted(self.mail_folder.glob("*"))
        return [message_from_bytes(file.read_bytes(), policy=policy.default) for file in files]

    def manage(self, *arguments, check=True):
        return manage(self.env, *arguments, check=check)


class CeleryWorker(Process):
    """Pass "--beat" to have it run the schedule too."""

    def __init__(self, folder, *options, env):
        Path(folder).mkdir(parents=True, exist_ok=True)
        command = [*CELERY, "worker", "--concurrency=1", "--loglevel=INFO", "--without-mingle", *options]
        super().__init__(command, Path(folder, "worker.log"), env={**env, "PYTHONPATH": str(ROOT)}, cwd=folder)

    def start(self):
        self.log_path.unlink(missing_ok=True)
        return super().start()

    def is_ready(self):
        return " ready." in self.log
