"""What django-axes asks of us."""

from collections.abc import Mapping

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def login_tried(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """In one spelling, so that changing the case buys no further tries."""
    given = credentials or request.POST
    return str(given.get("username") or given.get("email") or "").lower()


def locked_out(request: HttpRequest, response: HttpResponse, credentials: object) -> HttpResponse:
    wait_s = int(settings.AXES_COOLOFF_TIME.total_seconds())
    page = render(request, "accounts/locked_out.html", {"minutes": wait_s // 60}, status=429)
    page["Retry-After"] = wait_s
    return page
