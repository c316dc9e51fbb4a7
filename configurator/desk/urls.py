from django.urls import URLPattern, path

from configurator.desk import privacy_views, views
from configurator.desk.api import privacy as privacy_api
from configurator.desk.api import views as api_views

pages: list[URLPattern] = [
    path("desk/", views.inbox, name="desk"),
    path("desk/quotes/", views.quote_list, name="desk-quotes"),
    path("desk/quotes/new/", views.new_draft, name="desk-new"),
    path("desk/quotes/export/", views.export, name="desk-export"),
    path("desk/quotes/<int:pk>/", views.quote_page, name="desk-quote"),
    path("desk/quotes/<int:pk>/pdf/", views.quote_pdf, name="desk-pdf"),
    path("desk/quotes/<int:pk>/export/", views.export_one, name="desk-export-one"),
    path("desk/quotes/<int:pk>/act/", views.act, name="desk-act"),
    path("desk/personal-data/", privacy_views.person, name="desk-person"),
    path("desk/personal-data/erase/", privacy_views.erase, name="desk-erase"),
]
api: list[URLPattern] = [
    path("desk/quotes/", api_views.DraftsApi.as_view(), name="desk-quotes"),
    path("desk/quotes/export/", api_views.ExportApi.as_view(), name="desk-export"),
    path("desk/quotes/<int:pk>/", api_views.DeskQuoteApi.as_view(), name="desk-quote"),
    path("desk/quotes/<int:pk>/pdf/", api_views.PdfApi.as_view(), name="desk-pdf"),
    *(
        path(f"desk/quotes/<int:pk>/{name}/", view.as_view(), name=f"desk-{name}")
        for name, view in api_views.ACTIONS.items()
    ),
    path("desk/personal-data/export/", privacy_api.ExportApi.as_view(), name="personal-data-export"),
    path("desk/personal-data/erase/", privacy_api.EraseApi.as_view(), name="personal-data-erase"),
]
