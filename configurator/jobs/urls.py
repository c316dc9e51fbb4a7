from django.urls import path

from configurator.jobs import views
from configurator.jobs.api import JobApi, JobFileApi
from configurator.mail.views import outbox

pages = [
    path("jobs/", views.job_list, name="jobs"),
    path("jobs/<uuid:pk>/", views.job_page, name="job"),
    path("jobs/<uuid:pk>/file/", views.job_file, name="job-file"),
    path("outbox/", outbox, name="outbox"),
]
api = [
    path("jobs/<uuid:pk>/", JobApi.as_view(), name="job"),
    path("jobs/<uuid:pk>/file/", JobFileApi.as_view(), name="job-file"),
]
