import os
import socket
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import OperationalError, connection
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from configurator.accounts.users import create_first_manager
from configurator.operations.preparation import prepare_database
from configurator.operations.static_files import collect_static_files

THREADS_PER_WORKER = 4


class Command(BaseCommand):
    help = "Bring the database and the static files up to date, then serve the pages and the API."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: loopback)")
        parser.add_argument("--workers", type=int, default=1, help="web processes (default: 1)")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        _require_free_port(host, port)
        if "DRIVEWRIGHT_SITE_URL" not in os.environ:
            # Workers are forked on some systems and started afresh on others.
            settings.SITE_URL = os.environ["DRIVEWRIGHT_SITE_URL"] = f"http://127.0.0.1:{port}"
        collect_static_files()
        try:
            prepare_database()
        except OperationalError as error:
            raise CommandError(f"The database cannot be used. Check DATABASE_URL. {error}") from None
        if not settings.PRODUCTION:
            self._show_first_login()
        _leave_database()
        self.stdout.write(f"Drivewright is at {settings.SITE_URL}/ (Ctrl-C stops it)")
        self.stdout.flush()
        Granian(
            "configurator.wsgi:application",
            address=host,
            port=port,
            interface=Interfaces.WSGI,
            http=HTTPModes.http1,
            workers=workers,
            blocking_threads=THREADS_PER_WORKER,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            log_level=LogLevels.error,
        ).serve()

    def _show_first_login(self) -> None:
        if login := create_first_manager():
            self.stdout.write("A staff account was made. Keep its password: it is shown only this once.")
            self.stdout.write("  Sign in as: {}\n  Password:   {}".format(*login))


def _require_free_port(host: str, port: int) -> None:
    """granian would share the port with another Drivewright, and each would get half of the requests."""
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, OverflowError) as error:
        reason = os.strerror(error.errno).lower() if isinstance(error, OSError) and error.errno else error
        raise CommandError(
            f"Cannot listen on port {port} of {host}: {reason}. "
            "Choose another port, with `make run PORT=8001` or `drivewright serve --port 8001`."
        ) from None


def _leave_database() -> None:
    """Forked workers must not inherit a connection."""
    connection.close()
    if hasattr(connection, "close_pool"):
        connection.close_pool()
