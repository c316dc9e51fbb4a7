"""Who may do what. Every function takes a guest as well as a user."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils.cache import add_never_cache_headers
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from configurator.accounts.models import Company, User

View = Callable[..., HttpResponseBase]


def is_sales(user: object) -> bool:
    """True for managers too."""
    return isinstance(user, User) and user.is_sales


def is_manager(user: object) -> bool:
    return isinstance(user, User) and user.is_manager


def company_of(user: object) -> Company | None:
    return user.company if isinstance(user, User) else None


def user_of(request: HttpRequest | Request) -> User:
    """The user of a request that a guest cannot make."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def _page_for(allowed: Callable[[object], bool]) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not allowed(request.user):
                raise PermissionDenied
            response = view(request, *args, **kwargs)
            add_never_cache_headers(response)
            return response

        return guarded

    return decorate


# Guests are sent to sign in, other users get a 403, and the page is never cached.
user_required = _page_for(lambda user: True)
sales_required = _page_for(is_sales)
manager_required = _page_for(is_manager)


class IsSales(BasePermission):
    def has_permission(self, request: Request, view: object) -> bool:
        return is_sales(request.user)


class IsManager(BasePermission):
    def has_permission(self, request: Request, view: object) -> bool:
        return is_manager(request.user)
