"""The language and unit switches: plain links that set a cookie and come back to the same page."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.encoding import escape_uri_path
from django.utils.http import escape_leading_slashes

from configurator.wording import UNIT_SYSTEMS, UNITS_COOKIE

_YEAR_S = 365 * 24 * 3600


def remember_switches(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    switches = {
        "set-language": (settings.LANGUAGE_COOKIE_NAME, tuple(dict(settings.LANGUAGES))),
        "set-units": (UNITS_COOKIE, UNIT_SYSTEMS),
    }

    def middleware(request: HttpRequest) -> HttpResponse:
        if "set-" not in request.META.get("QUERY_STRING", "") or request.method != "GET":
            return get_response(request)
        query = request.GET.copy()
        chosen = {name: query.pop(name)[-1] for name in switches if name in query}
        if not chosen:
            return get_response(request)
        path = escape_leading_slashes(escape_uri_path(request.path))
        response = HttpResponseRedirect(f"{path}?{query.urlencode()}" if query else path)
        for name, value in chosen.items():
            cookie, allowed = switches[name]
            if value in allowed:
                response.set_cookie(cookie, value, _YEAR_S, secure=request.is_secure(), httponly=True, samesite="Lax")
        return response

    return middleware
