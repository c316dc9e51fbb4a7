"""Immutable per-process copies of slow-changing data, all kept fresh by one query a request."""

import threading
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Generic, TypeVar

from django.db import connection
from django.http import HttpRequest, HttpResponse

from catalog.models.revision import Revision

T = TypeVar("T")

_seen: ContextVar[list[dict[str, str]] | None] = ContextVar("revisions_seen", default=None)


class ProcessCopy(Generic[T]):
    """The result of `build`, rebuilt after any process has called `changed`."""

    def __init__(self, name: str, build: Callable[[], T]) -> None:
        self._name = name
        self._build = build
        self._held: tuple[str, T] | None = None
        self._building = threading.Lock()

    def get(self) -> T:
        # The mark is read before the data, so a change in between costs a rebuild and is never missed.
        mark = _marks().get(self._name, "")
        held = self._held
        if held is None or held[0] != mark:
            with self._building:
                held = self._held
                if held is None or held[0] != mark:
                    held = self._held = (mark, self._build())
        return held[1]

    def changed(self) -> None:
        """Call inside the transaction that changes the data."""
        Revision.objects.bulk_create(
            [Revision(name=self._name, mark=uuid.uuid4().hex)],
            update_conflicts=True,
            update_fields=["mark"],
            unique_fields=["name"],
        )
        if seen := _seen.get():
            seen.clear()


@contextmanager
def one_look() -> Iterator[None]:
    """Read the revisions at most once within this block."""
    token = _seen.set([])
    try:
        yield
    finally:
        _seen.reset(token)


def one_look_per_request(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        with one_look():
            return get_response(request)

    return middleware


def _marks() -> dict[str, str]:
    seen = _seen.get()
    if seen:
        return seen[0]
    # Plain SQL: this runs on every selection, and compiling a queryset costs more than the query.
    with connection.cursor() as cursor:
        cursor.execute("SELECT name, mark FROM catalog_revision")
        marks: dict[str, str] = dict(cursor.fetchall())
    if seen is not None:
        seen.append(marks)
    return marks
