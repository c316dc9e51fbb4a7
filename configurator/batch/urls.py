from django.urls import path

from configurator.batch import views
from configurator.batch.api import BatchApi, BatchTemplateApi

pages = [
    path("batch/", views.batch, name="batch"),
    path("batch/templates/<slug:kind>/", views.template, name="batch-template"),
    path("batch/<uuid:pk>/", views.result, name="batch-result"),
]
api = [
    path("batches/", BatchApi.as_view(), name="batches"),
    path("batches/templates/<slug:kind>/", BatchTemplateApi.as_view(), name="batch-template"),
]
