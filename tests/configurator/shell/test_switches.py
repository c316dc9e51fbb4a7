import pytest

pytestmark = pytest.mark.django_db


def test_a_switch_sets_its_cookie_and_comes_back(client):
    response = client.get("/select/gearmotor/?output_torque_nm=2%2C5&set-language=de")
    assert response.url == "/select/gearmotor/?output_torque_nm=2%2C5"
    assert b'<html lang="de">' in client.get("/").content


def test_an_unknown_language_changes_nothing(client):
    response = client.get("/?set-language=xx")
    assert response.url == "/"
    assert not response.cookies


def test_a_switch_never_leads_to_another_site(client):
    response = client.get("/", PATH_INFO="//elsewhere.example/", QUERY_STRING="set-units=us")
    assert response.url == "/%2Felsewhere.example/"
