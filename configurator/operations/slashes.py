from django.http import HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware


class _KeepingTheMethod(HttpResponsePermanentRedirect):
    status_code = 308


class TrailingSlashMiddleware(CommonMiddleware):
    """After Django's 301, a client repeats a POST as a GET and its body is lost."""

    response_redirect_class = _KeepingTheMethod
