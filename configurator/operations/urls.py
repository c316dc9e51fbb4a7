from django.urls import URLPattern, path

from configurator.operations.health import healthz

pages = [path("healthz", healthz, name="healthz")]
api: list[URLPattern] = []
