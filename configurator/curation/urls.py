from django.urls import URLPattern, path

from configurator.curation.gaps_page import data_gaps
from configurator.curation.table_pages import table_apply, table_export, table_import

pages = [
    path("data/gaps/", data_gaps, name="data-gaps"),
    path("data/tables/<slug:name>.xlsx", table_export, name="table-export"),
    path("data/tables/<slug:name>/", table_import, name="table-import"),
    path("data/tables/<slug:name>/apply/", table_apply, name="table-apply"),
]
api: list[URLPattern] = []
