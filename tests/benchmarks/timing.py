"""Times requests over one kept-alive loopback connection, with a client that adds next to nothing."""

import http.client
import json
import time
from statistics import median

IN_A_ROW = 20
LONGEST_S = 20


class Caller:
    def __init__(self, server, headers=None):
        self._connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
        self._headers = {"Accept-Encoding": "gzip", "Content-Type": "application/json", **(headers or {})}

    def ask(self, path, body=None):
        """GET, or POST where there is a body. Return the answer's bytes as they were sent."""
        self._connection.request("POST" if body else "GET", path, body and json.dumps(body).encode(), self._headers)
        answer = self._connection.getresponse()
        content = answer.read()
        assert answer.status in (200, 201), f"{path} {body}: {answer.status} {content[:200]}"
        return content

    def baseline(self):
        return self.ask("/api/v1/")


def medians_ms(*works, rounds=300):
    """The works take turns, so that a busy moment weighs on all of them alike.

    Each runs several times in a row: straight after heavy work a light one is slower, which would flatter the ratio.
    """
    samples = [[] for _ in works]
    deadline = time.monotonic() + LONGEST_S
    for turn in range(1 + max(1, rounds // IN_A_ROW)):
        for work, times in zip(works, samples, strict=True):
            for _ in range(IN_A_ROW):
                started = time.perf_counter()
                work()
                times.append((time.perf_counter() - started) * 1000)
        if turn and time.monotonic() > deadline:
            break
    return [median(times[IN_A_ROW:]) for times in samples]  # the first turn warms up
