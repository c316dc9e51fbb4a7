"""What the views behind a private link share."""

from functools import wraps
from typing import Any

from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers

from configurator.accounts.models import User
from configurator.accounts.roles import View
from configurator.quotes.models import Quote


def private(view: View) -> View:
    @wraps(view)
    def guarded(*args: Any, **kwargs: Any) -> HttpResponseBase:
        response = view(*args, **kwargs)
        add_never_cache_headers(response)
        response["X-Robots-Tag"] = "noindex, nofollow, noarchive"
        # Not no-referrer: under it a browser posts with `Origin: null`, which the CSRF check refuses.
        response["Referrer-Policy"] = "same-origin"
        return response

    return guarded


def shared_quote(token: str) -> Quote:
    return get_object_or_404(Quote, token=token, shared=True)


def visitor_of(request: HttpRequest) -> User | None:
    return request.user if isinstance(request.user, User) else None
