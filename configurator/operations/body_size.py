"""The limit on a request's body."""

from collections.abc import Callable
from io import BytesIO
from typing import Any, TypeVar

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from configurator.operations.refusals import too_large

View = TypeVar("View")


def accepts_uploads(view: View) -> View:
    """Give a view, or a view class, the larger limit."""
    view.accepts_uploads = True  # type: ignore[attr-defined]
    return view


class BodySizeMiddleware(MiddlewareMixin):
    """Must stand before the CSRF middleware, which reads the body."""

    def process_view(self, request: HttpRequest, view: Callable[..., Any], *arguments: Any) -> HttpResponse | None:
        if request.method in ("GET", "HEAD"):
            return None
        uploads = any(hasattr(marked, "accepts_uploads") for marked in (view, getattr(view, "view_class", None)))
        file_bytes = settings.LARGEST_FILE_BYTES if uploads else 0
        limit = settings.LARGEST_BODY_BYTES + file_bytes
        if _body_bytes(request, limit) <= limit:
            return None
        message = _("A file may be %(size)s MB at most.") if uploads else _("A request may be %(size)s MB at most.")
        return too_large(request, message % {"size": (file_bytes or limit) // 1024**2})


def _body_bytes(request: HttpRequest, limit: int) -> int:
    declared = str(request.META.get("CONTENT_LENGTH", ""))
    if declared.isdecimal():
        return int(declared)
    if not request.META.get("wsgi.input_terminated"):
        return 0
    # Django takes a chunked body for an empty one, so it is read here, no further than the limit.
    body = BytesIO()
    while body.tell() <= limit and (chunk := request.META["wsgi.input"].read(64 * 1024)):
        body.write(chunk)
    size = body.tell()
    body.seek(0)
    request.META["CONTENT_LENGTH"] = str(size)
    request._stream = body
    return size
