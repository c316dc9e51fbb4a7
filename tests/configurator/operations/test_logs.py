import logging
import re

import pytest
from django.test import Client
from django.urls import include, path

from configurator.operations.logs import RequestFormatter

TOKEN = "k3Jx9-pQ_7mZt2VbN8cLw4Ry"


def fail(request, token):
    raise LookupError(f"nothing under {token} for {request.headers['Authorization']} at {request.get_full_path()}")


urlpatterns = [path("private/<token>/", fail), path("", include("configurator.urls"))]


@pytest.fixture
def log(settings, caplog):
    settings.ROOT_URLCONF = type("Routes", (), {"urlpatterns": urlpatterns})
    caplog.set_level(logging.INFO, "drivewright.requests")
    caplog.handler.setFormatter(RequestFormatter(settings.LOGGING["formatters"]["line"]["format"]))
    return caplog


def test_a_failure_is_logged_under_the_request_id_without_any_token(log):
    answer = Client(raise_request_exception=False).get(
        f"/private/{TOKEN}/?next=query-{TOKEN[::-1]}", headers={"Authorization": f"Bearer {TOKEN.upper()}"}
    )
    request_id = answer["X-Request-ID"]
    assert f"ERROR [{request_id}] django.request: Internal Server Error: /private/<token>/" in log.text
    assert f"INFO [{request_id}] drivewright.requests: GET /private/<token>/ 500" in log.text
    assert "LookupError: nothing under ***" in log.text
    assert not any(secret in log.text for secret in (TOKEN, TOKEN[::-1], TOKEN.upper()))


def test_a_csrf_refusal_is_logged_without_the_token(log):
    Client(enforce_csrf_checks=True).post(f"/private/{TOKEN}/")
    assert "Forbidden (CSRF cookie not set.): /private/<token>/" in log.text
    assert TOKEN not in log.text


def test_a_proxy_s_request_id_is_kept_if_it_is_plain(client):
    def id_for(given):
        return client.get("/api/v1/", headers={"X-Request-ID": given})["X-Request-ID"]

    assert id_for("7f3c2a9e-proxy") == "7f3c2a9e-proxy"
    assert re.fullmatch("[0-9a-f]{16}", id_for("] ERROR [made up"))
