from django.urls import URLPattern, path
from django.views.generic import TemplateView

pages: list[URLPattern] = [path("select/<slug:kind>/", TemplateView.as_view(template_name="base.html"), name="select")]
api: list[URLPattern] = []
