from django.urls import path

from configurator.pricing import api as rest
from configurator.pricing import views

pages = [
    path("prices/", views.price_lists, name="price-lists"),
    path("prices/<int:pk>/", views.price_list, name="price-list"),
    path("prices/<int:pk>/export/<slug:file_format>/", views.export, name="price-list-file"),
    path("prices/<int:pk>/use/", views.switch, {"current": True}, name="price-list-use"),
    path("prices/<int:pk>/withdraw/", views.switch, {"current": False}, name="price-list-withdraw"),
    path("prices/imports/", views.upload, name="price-upload"),
    path("prices/imports/<uuid:pk>/", views.preview, name="price-preview"),
    path("prices/imports/<uuid:pk>/apply/", views.apply, name="price-apply"),
]
api = [
    path("price-lists/", rest.PriceListsApi.as_view(), name="price-lists"),
    path("price-lists/<int:pk>/export/", rest.PriceListExportApi.as_view(), name="price-list-export"),
    path("price-lists/<int:pk>/current/", rest.CurrentPriceListApi.as_view(), name="price-list-current"),
    path("price-imports/", rest.PriceImportApi.as_view(), name="price-imports"),
    path("price-imports/<uuid:pk>/apply/", rest.ApplyPreviewApi.as_view(), name="price-import-apply"),
]
