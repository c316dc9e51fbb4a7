"""What happens before the first request. Every step can be repeated, and loses nothing."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection

from catalog.loading import load_catalog
from catalog.prices.demo import load_demo_prices

PREPARATION_LOCK = 0x44524956


def prepare_database() -> None:
    with _one_server_at_a_time():
        call_command("migrate", interactive=False, verbosity=0)
        load_catalog()
        if not settings.PRODUCTION:
            load_demo_prices()


@contextmanager
def _one_server_at_a_time() -> Iterator[None]:
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [PREPARATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [PREPARATION_LOCK])
