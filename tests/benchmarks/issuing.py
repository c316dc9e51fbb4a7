"""A long quote, from the request to its downloaded PDF."""

import json
from urllib.parse import urlsplit

from tests.benchmarks.duties import DUTIES, one_of
from tests.benchmarks.report import Row
from tests.benchmarks.timing import IN_A_ROW, Caller, medians_ms
from tests.support.quoting import quote_request

LINES = 40
ROUNDS = IN_A_ROW


def measure(server):
    caller = Caller(server)
    articles = json.loads(caller.ask("/api/v1/articles/?search=RE0100&page_size=100"))["results"]
    codes = [article["code"] for article in articles if article["price"]]
    for selected, target in ((0, 300), (2, 300), (LINES, None)):
        bodies = [_request(caller, codes, selected) for _ in range(IN_A_ROW + ROUNDS)]
        (issuing_ms,) = medians_ms(lambda bodies=bodies: _issue(caller, bodies.pop()), rounds=ROUNDS)
        yield Row(f"Issuing {LINES} lines with the PDF, {selected} with a data sheet", issuing_ms, target, "ms")


def _request(caller, codes, selected):
    lines = [_selection(caller) for _ in range(selected)] + [{"code": one_of(*codes)} for _ in range(LINES - selected)]
    return {**quote_request(), "lines": [{**line, "quantity": one_of(*range(1, 60))} for line in lines]}


def _selection(caller):
    for _ in range(50):
        inputs = DUTIES["gearmotor"]()
        candidates = json.loads(caller.ask("/api/v1/selections/gearmotor/", inputs))["candidates"]
        if candidates and candidates[0]["price"]:
            return {"selection": {"kind": "gearmotor", "inputs": inputs, "candidate": candidates[0]["id"]}}
    raise AssertionError("No gearmotor has a price.")


def _issue(caller, body):
    quote = json.loads(caller.ask("/api/v1/quotes/", body))
    assert (quote["status"], len(quote["lines"])) == ("issued", LINES)
    assert caller.ask(urlsplit(quote["pdf_url"]).path).startswith(b"%PDF")
