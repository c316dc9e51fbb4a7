"""Answers given before a view runs, or when it cannot."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from configurator.shell.error_pages import error_response


def too_large(request: HttpRequest, message: str) -> HttpResponse:
    return error_response(request, 413, "too_large", _("That is too much to send"), message)


def try_later(request: HttpRequest, status: int, code: str, message: str, wait_s: int) -> HttpResponse:
    response = error_response(request, status, code, _("Please try again shortly"), message)
    response["Retry-After"] = wait_s
    response["Cache-Control"] = "no-store"
    return response
