"""Selections over REST and as pages, against what the framework alone costs."""

import gzip
import json
import re
from functools import partial
from urllib.parse import urlencode

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from tests.benchmarks.duties import DUTIES, select
from tests.benchmarks.report import Row
from tests.benchmarks.timing import Caller, medians_ms

TIMES_THE_BASELINE = {"chain-tensioner": 3, "belt-tensioner": 3, "variator": 3, "tolerance-ring": 3, "gearmotor": 4}


def measure(server):
    caller = Caller(server)
    for kind, target in TIMES_THE_BASELINE.items():
        _require_priced_answers(caller, kind)
        yield _against_baseline(f"{kind} over REST, priced", caller, partial(select, caller, kind), target)
    for kind in TIMES_THE_BASELINE:
        yield _against_baseline(f"{kind} results page", caller, partial(_page, caller, kind), 10)
    heaviest = max(_first_load_bytes(caller, kind) for kind in DUTIES)
    yield Row("First load of the heaviest results page, compressed", heaviest / 1000, 150, "KB")
    yield Row("SQL queries in a guest's selection", max(map(guest_queries, DUTIES)), 2, "queries")
    _require_priced_answers(caller, "drive-train")
    (search_ms,) = medians_ms(partial(select, caller, "drive-train"), rounds=100)
    yield Row("Drive-train search over REST, priced", search_ms, 150, "ms")


def guest_queries(kind):
    """Counted in this process, on the server's database."""
    ask = partial(Client().post, f"/api/v1/selections/{kind}/", content_type="application/json", HTTP_HOST="localhost")
    ask(DUTIES[kind]())
    with CaptureQueriesContext(connection) as queries:
        assert ask(DUTIES[kind]()).status_code == 200
    return len(queries)


def _require_priced_answers(caller, kind):
    """A run in which nothing fits would measure the wrong work."""
    answers = [json.loads(select(caller, kind)) for _ in range(20)]
    priced = sum(any(candidate["price"] for candidate in answer["candidates"]) for answer in answers)
    assert priced >= 15, f"Only {priced} of 20 {kind} duties got a priced candidate."


def _against_baseline(name, caller, work, target):
    baseline_ms, work_ms = medians_ms(caller.baseline, work)
    return Row(name, work_ms / baseline_ms, target, "x", f"{work_ms:.2f} ms against {baseline_ms:.2f} ms")


def _page(caller, kind):
    return caller.ask(f"/select/{kind}/?{urlencode(DUTIES[kind]())}")


def _first_load_bytes(caller, kind):
    page = _page(caller, kind)
    assets = set(re.findall(r'"(/static/[^"]+)"', gzip.decompress(page).decode()))
    return len(page) + sum(len(caller.ask(asset)) for asset in assets)
