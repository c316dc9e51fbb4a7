import pytest
from django.test import Client

from configurator.shell import views


def test_a_missing_page_leads_somewhere_without_the_database(client):
    response = client.get("/no/such/page/")
    assert response.status_code == 404
    assert 'role="search"' in response.text
    assert 'href="/catalogue/"' in response.text


def test_a_missing_route_answers_in_the_error_shape(client):
    response = client.post("/api/v1/selections/flywheel/")
    assert response.status_code == 404
    assert response.json().keys() == {"code", "message", "fields"}


def test_a_fault_shows_a_page_and_no_detail(monkeypatch):
    monkeypatch.setattr(views, "example_links", lambda *_: 1 / 0)
    response = Client(raise_request_exception=False).get("/")
    assert response.status_code == 500
    assert "Something went wrong" in response.text
    assert "ZeroDivisionError" not in response.text


@pytest.mark.django_db
def test_a_form_without_its_token_says_what_to_do():
    response = Client(enforce_csrf_checks=True).post("/admin/login/")
    assert response.status_code == 403
    assert "reload the page" in response.text
