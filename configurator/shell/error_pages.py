"""What a request that cannot be served gets: the API's error shape, or a page that leads somewhere."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from configurator.api.errors import error_body


def error_response(request: HttpRequest, status: int, code: str, title: str, message: str) -> HttpResponse:
    """Reads no database, which may be the very thing that failed."""
    if request.path.startswith("/api/"):
        return JsonResponse(error_body(code, message), status=status)
    context = {"status": status, "title": title, "message": message, "request_id": getattr(request, "id", "")}
    return HttpResponse(render_to_string("shell/error.html", context), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _(
        "The request could not be read. It may be too large, or sent to a name that this site does not answer to."
    )
    return error_response(request, 400, "bad_request", _("That did not come through"), message)


def not_allowed(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _("Your account may not open this. Sign in with another one, or ask a manager.")
    return error_response(request, 403, "permission_denied", _("Not allowed"), message)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = _(
        "Nothing was changed. Go back, reload the page and send it again. This site needs its cookies for that."
    )
    return error_response(request, 403, "csrf_failed", _("The form has expired"), message)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _("There is nothing at this address. If it came from a mail, check that the whole link was copied.")
    return error_response(request, 404, "not_found", _("Not found"), message)


def server_error(request: HttpRequest) -> HttpResponse:
    message = _("The fault is ours, and it has been logged. Try again in a moment.")
    return error_response(request, 500, "server_error", _("Something went wrong"), message)
