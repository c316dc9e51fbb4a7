from django.urls import URLPattern, path

from calculations.registry import SELECTORS
from configurator.selection import views
from configurator.selection.api import selection_api

pages: list[URLPattern] = [
    path("select/<slug:kind>/", views.select, name="select"),
    path("select/<slug:kind>/compare/", views.compare, name="compare"),
    path("select/<slug:kind>/data-sheet.pdf", views.data_sheet_file, name="data-sheet"),
    path("select/<slug:kind>/drawing.svg", views.drawing_file, name="drawing"),
]
api: list[URLPattern] = [
    path(f"selections/{kind}/", selection_api(selector).as_view(), name=f"select-{kind}")
    for kind, selector in SELECTORS.items()
]
