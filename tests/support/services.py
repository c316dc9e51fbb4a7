"""Redis, PostgreSQL and an SMTP server of a test's own. Each skips the test where it is not installed."""

import os
import shutil
import signal
import subprocess
import tempfile
from email import message_from_bytes, policy
from pathlib import Path

import psycopg
from aiosmtpd.controller import Controller

from tests.support.processes import Process, free_port, listens, program_or_skip


class Redis(Process):
    """Keeps nothing on disk, so a restart loses every queued task."""

    def __init__(self, folder):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        program = program_or_skip("Redis", "redis-server")
        options = ["--bind", "127.0.0.1", "--port", self.port, "--save", "", "--dir", folder]
        super().__init__([program, *options], Path(folder, "redis.log"))

    def is_ready(self):
        return listens(self.port)


class PostgreSQL(Process):
    """A new cluster. `stop` is a fast shutdown, which cuts every connection; `crash` makes the next start recover."""

    stop_signal = signal.SIGINT

    def __init__(self):
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)
        initdb = Path(program_or_skip("PostgreSQL", "initdb", *debian)).resolve()
        self.port = free_port()
        self.folder = Path(tempfile.mkdtemp(prefix="drivewright-postgresql-"))
        options = {"cwd": self.folder}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            shutil.chown(self.folder, "nobody")
            options["user"] = "nobody"
        cluster = self.folder / "cluster"
        create = [initdb, "-D", cluster, "-U", "drivewright", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8", "-N"]
        subprocess.run(create, check=True, capture_output=True, **options)
        serve = [initdb.with_name("postgres"), "-D", cluster, "-h", "127.0.0.1", "-p", self.port, "-k", "", "-F"]
        super().__init__(serve, self.folder / "postgresql.log", **options)

    def url(self, database="postgres"):
        return f"postgres://drivewright@127.0.0.1:{self.port}/{database}"

    def create_database(self, name):
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f'CREATE DATABASE "{name}"')
        return self.url(name)

    def is_ready(self):
        try:
            psycopg.connect(self.url()).close()
        except psycopg.OperationalError:
            return False
        return True

    def crash(self):
        self.popen.send_signal(signal.SIGQUIT)
        self.popen.wait(30)
        self.kill()

    def __exit__(self, *exception):
        self.stop()
        shutil.rmtree(self.folder)


class Smtp:
    """Collects what it is sent in `messages`. It can be stopped and started again on the same port."""

    def __init__(self):
        self.port = free_port()
        self.url = f"smtp://127.0.0.1:{self.port}"
        self.messages = []
        self._controller = None

    async def handle_DATA(self, server, session, envelope):
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"

    def start(self):
        self._controller = Controller(
            self, hostname="127.0.0.1", port=self.port, server_hostname="localhost", ready_timeout=30
        )
        self._controller.start()
        return self

    def stop(self):
        if self._controller:
            self._controller.stop()
            self._controller = None

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.stop()
