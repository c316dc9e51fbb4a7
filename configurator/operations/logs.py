"""Log lines that carry a request id, and never the token in a private link."""

import logging
import re
import secrets
import time
from collections.abc import Callable
from contextvars import ContextVar

from django.http import HttpRequest, HttpResponse
from django.utils.encoding import escape_uri_path

logger = logging.getLogger("drivewright.requests")

PLAIN_ID = re.compile(r"[A-Za-z0-9-]{8,64}")
SHORTEST_TOKEN = 16

_request: ContextVar[HttpRequest | None] = ContextVar("logged_request", default=None)


def log_requests(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Give each request an id, or keep the proxy's, and log one line for it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        given = request.META.get("HTTP_X_REQUEST_ID", "")
        request_id = given if PLAIN_ID.fullmatch(given) else secrets.token_hex(8)
        request.id = request_id  # type: ignore[attr-defined]
        started = time.perf_counter()
        held = _request.set(request)
        try:
            response = get_response(request)
            response["X-Request-ID"] = request_id
            elapsed_ms = (time.perf_counter() - started) * 1000
            logger.info("%s %s %d %.0f ms", request.method, _route(request), response.status_code, elapsed_ms)
        finally:
            _request.reset(held)
        return response

    return middleware


class RequestFormatter(logging.Formatter):
    """Libraries log a request's path. Wherever it stands, tracebacks included, its route takes its place."""

    def format(self, record: logging.LogRecord) -> str:
        # Django logs some answers after the last middleware has returned, and names the request in the record.
        request = _request.get() or getattr(record, "request", None)
        if not isinstance(request, HttpRequest):
            record.request_id = "-"
            return super().format(record)
        record.request_id = getattr(request, "id", "-")
        return _without_tokens(super().format(record), request)


def _route(request: HttpRequest) -> str:
    """The pattern, such as /articles/<slug>/. A path that matched none may be a private link with a slip in it."""
    return f"/{request.resolver_match.route}" if request.resolver_match else "(no route)"


def _without_tokens(line: str, request: HttpRequest) -> str:
    if len(request.path) >= SHORTEST_TOKEN:
        for path in (request.path, escape_uri_path(request.path), request.path.encode("unicode_escape").decode()):
            line = line.replace(path, _route(request))
    captured = request.resolver_match.kwargs.values() if request.resolver_match else ()
    credentials = request.META.get("HTTP_AUTHORIZATION", "").rpartition(" ")[2]
    for private in (request.META.get("QUERY_STRING", ""), credentials, *map(str, captured)):
        if len(private) >= SHORTEST_TOKEN:
            line = line.replace(private, "***")
    return line
