"""A new web worker's resident memory under a mix of selections, pages and quotes."""

import subprocess
from itertools import cycle
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from tests.benchmarks.duties import DUTIES, select
from tests.benchmarks.report import Row
from tests.benchmarks.timing import Caller
from tests.support.processes import children_of
from tests.support.product import Server
from tests.support.quoting import quote_request

REQUESTS = 20_000


def measure():
    with TemporaryDirectory() as folder, Server(folder) as server:
        (worker,) = children_of(server.popen.pid)
        caller = Caller(server)
        _send(caller, REQUESTS // 2)
        halfway_mb = _resident_mb(worker)
        _send(caller, REQUESTS // 2)
        finally_mb = _resident_mb(worker)
        typesetter_mb = sum(map(_resident_mb, children_of(worker)))
    return [
        Row(f"A web worker's memory after {REQUESTS:,} requests", finally_mb, 200, "MB"),
        Row("Its growth over the second half of them", finally_mb - halfway_mb, 5, "MB"),
        Row("The child process that typesets its PDFs", typesetter_mb, None, "MB"),
    ]


def _send(caller, count):
    kinds = cycle(kind for kind in DUTIES if kind != "drive-train")
    for place in range(count):
        kind = "drive-train" if place % 100 == 1 else next(kinds)
        if place % 100 == 0:
            caller.ask("/api/v1/quotes/", quote_request(quantity=place + 1))
        elif place % 7 == 0:
            caller.ask(f"/select/{kind}/?{urlencode(DUTIES[kind]())}")
        else:
            select(caller, kind)


def _resident_mb(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1024 / 1e6
