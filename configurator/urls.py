"""Every package lists its own routes, as `pages` and as `api`."""

from importlib import import_module

from django.contrib import admin
from django.urls import include, path

PACKAGES = (
    "selection",
    "api",
    "shell",
    "browse",
    "quotes",
    "desk",
    "batch",
    "pricing",
    "curation",
    "accounts",
    "seller",
    "jobs",
    "operations",
)
_routes = [import_module(f"configurator.{package}.urls") for package in PACKAGES]
api_routes = [route for routes in _routes for route in routes.api]

urlpatterns = [
    path("api/v1/", include((api_routes, "api"))),
    *(route for routes in _routes for route in routes.pages),
    path("admin/", admin.site.urls),
]

handler400 = "configurator.shell.error_pages.bad_request"
handler403 = "configurator.shell.error_pages.not_allowed"
handler404 = "configurator.shell.error_pages.not_found"
handler500 = "configurator.shell.error_pages.server_error"
