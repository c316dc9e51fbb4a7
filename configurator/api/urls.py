from django.urls import URLPattern, path
from django.views.generic import TemplateView

from configurator.api.index import IndexApi, SchemaApi

pages: list[URLPattern] = [
    path("api/schema/", SchemaApi.as_view(), name="api-schema"),
    # The library's own page has an inline style, which the content security policy refuses.
    path("api/docs/", TemplateView.as_view(template_name="api/docs.html"), name="api-docs"),
]
api: list[URLPattern] = [path("", IndexApi.as_view(), name="index")]
