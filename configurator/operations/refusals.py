"""Answers given before a view runs, or when it cannot. They read no database."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from configurator.api.errors import error_body


def refusal(request: HttpRequest, status: int, code: str, message: str, retry_after_s: int = 0) -> HttpResponse:
    """Answer in the API's error shape on its routes, and with a page elsewhere."""
    if request.path.startswith(("/api/", "/healthz")):
        response: HttpResponse = JsonResponse(error_body(code, message), status=status)
    else:
        page = render_to_string("operations/refused.html", {"status": status, "message": message})
        response = HttpResponse(page, status=status)
    response["Cache-Control"] = "no-store"
    if retry_after_s:
        response["Retry-After"] = retry_after_s
    return response
