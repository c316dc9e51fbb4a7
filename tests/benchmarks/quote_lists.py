"""The desk's list and search on PostgreSQL, with few quotes and with many."""

import json
import random
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.report import Row
from tests.benchmarks.timing import Caller, medians_ms
from tests.support.product import Server, environment, shell
from tests.support.services import PostgreSQL

FEW, MANY = 1000, 100_000
SEED = """
from django.test import Client
from configurator.accounts.models import User
from tests.support.quotes import seed_quotes

seed_quotes({total})
client = Client()
client.force_login(User.objects.get(), "django.contrib.auth.backends.ModelBackend")
print(client.session.session_key)
"""
_random = random.Random(1)
# Each finds quotes among the few as among the many.
QUERIES = {
    "list": lambda: f"before={_random.randrange(100, FEW)}",
    "list, first page": lambda: "",
    "list by status": lambda: f"status={_random.choice(['issued', 'accepted', 'declined'])}",
    "search for a customer": lambda: f"search=buyer{_random.randrange(1, 50)}@example.com",
    "search for a number": lambda: f"search=Q-2000-{_random.randrange(1, FEW):06}",
    "search for a part": lambda: f"search=RE0100{_random.randrange(1, 7)}0",
    "search that all match": lambda: "search=buyer",
}


def measure():
    with ExitStack() as started:
        postgresql = started.enter_context(PostgreSQL())
        callers = [_desk_with(total, postgresql, started) for total in (FEW, MANY)]
        for name, query in QUERIES.items():
            assert all(json.loads(caller.ask(f"/api/v1/quotes/?{query()}"))["results"] for caller in callers)
            yield _compared(f"Quote {name}", callers, "/api/v1/quotes/", query)
        yield _compared("Quote search page", callers, "/desk/quotes/", QUERIES["search for a customer"])


def _desk_with(total, postgresql, started):
    folder = Path(started.enter_context(TemporaryDirectory()))
    env = environment(folder, DATABASE_URL=postgresql.create_database(f"quotes_{total}"))
    server = started.enter_context(Server(folder, env=env))
    return Caller(server, {"Cookie": f"sessionid={shell(env, SEED.format(total=total)).strip()}"})


def _compared(name, callers, route, query):
    few_ms, many_ms = medians_ms(*(lambda each=each: each.ask(f"{route}?{query()}") for each in callers), rounds=60)
    return Row(
        f"{name}, {MANY:,} against {FEW:,}", many_ms / few_ms, 2, "x", f"{many_ms:.1f} ms against {few_ms:.1f} ms"
    )
