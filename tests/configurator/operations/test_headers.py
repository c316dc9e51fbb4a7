import pytest
from django.test import Client
from django.urls import reverse

pytestmark = pytest.mark.django_db


def test_pages_may_run_and_load_only_our_own_files(client):
    answer = client.get("/")
    policy = dict(directive.split(" ", 1) for directive in answer["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["script-src"] == policy["style-src"] == policy["form-action"] == "'self'"
    assert policy["frame-ancestors"] == policy["base-uri"] == policy["object-src"] == "'none'"
    assert answer["X-Content-Type-Options"] == "nosniff"


def test_a_form_without_its_csrf_token_is_refused():
    assert (
        Client(enforce_csrf_checks=True).post(reverse("password-reset"), {"email": "a@example.com"}).status_code == 403
    )


@pytest.mark.parametrize(
    ("origin", "route", "allowed"),
    [
        ("https://shop.example.com", "/api/v1/quotes/", True),
        ("https://other.example.com", "/api/v1/quotes/", False),
        ("https://shop.example.com", "/", False),
    ],
)
def test_listed_origins_may_call_the_api_without_cookies(client, settings, origin, route, allowed):
    settings.CORS_ALLOWED_ORIGINS = ["https://shop.example.com"]
    answer = client.options(route, headers={"Origin": origin, "Access-Control-Request-Method": "POST"})
    assert answer.get("Access-Control-Allow-Origin") == (origin if allowed else None)
    assert ("idempotency-key" in answer.get("Access-Control-Allow-Headers", "")) is allowed
    assert "Access-Control-Allow-Credentials" not in answer


def test_a_post_without_the_trailing_slash_is_sent_on_as_a_post(client):
    response = client.post("/api/v1/selections/gearmotor", {}, content_type="application/json")
    assert (response.status_code, response["Location"]) == (308, "/api/v1/selections/gearmotor/")
