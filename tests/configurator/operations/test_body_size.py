import http.client
import json

import pytest
import requests
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import HttpResponse
from django.urls import include, path
from django.views import View

from configurator.operations.body_size import accepts_uploads

MB = 1024**2
SELECTION = "/api/v1/selections/tolerance-ring/"
JSON = {"Content-Type": "application/json"}


def weigh(request):
    return HttpResponse(str(request.FILES["file"].size))


@accepts_uploads
class Weigh(View):
    def post(self, request):
        return weigh(request)


urlpatterns = [
    path("plain/", weigh),
    path("function/", accepts_uploads(lambda request: weigh(request))),
    path("class/", Weigh.as_view()),
    path("", include("configurator.urls")),
]


@pytest.mark.parametrize(
    ("route", "size", "status", "text"),
    [
        ("/plain/", MB - 1000, 200, str(MB - 1000)),
        ("/plain/", MB, 413, "A request may be 1 MB at most."),
        ("/function/", 20 * MB, 200, str(20 * MB)),
        ("/class/", 2 * MB, 200, str(2 * MB)),
        ("/class/", 21 * MB, 413, "A file may be 20 MB at most."),
    ],
)
def test_only_upload_routes_take_large_bodies(client, settings, route, size, status, text):
    settings.ROOT_URLCONF = type("Routes", (), {"urlpatterns": urlpatterns})
    answer = client.post(route, {"file": SimpleUploadedFile("prices.csv", b"x" * size)})
    assert answer.status_code == status
    assert text in answer.text


def test_a_declared_size_is_refused_before_the_body_is_sent(server):
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)
    connection.request("POST", SELECTION, headers={**JSON, "Content-Length": str(10_000 * MB)})
    answer = connection.getresponse()
    assert (answer.status, json.load(answer)["code"]) == (413, "too_large")
    connection.close()


def test_a_body_without_a_length_is_read_up_to_the_limit(server):
    def post(padding):
        chunks = iter([b'{"torque_nm": 50,', b" " * padding, b'"diameter_mm": 30}'])
        return requests.post(server.url + SELECTION, data=chunks, headers=JSON)

    assert post(MB - 100).json()["inputs"]["diameter_mm"] == 30
    refused = post(MB)
    assert (refused.status_code, refused.json()["code"]) == (413, "too_large")
