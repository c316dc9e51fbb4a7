import pytest
from django.urls import reverse
from rest_framework.test import APIClient

from configurator.accounts.models import ApiToken
from configurator.accounts.tokens import MOST_TOKENS, create_token


def whoami(header):
    return APIClient().get(reverse("api:account"), HTTP_AUTHORIZATION=header)


def test_a_token_is_shown_once_and_stored_nowhere(client_as):
    client = client_as("customer")
    page = client.post(reverse("token-add"), {"token-name": "ERP"})
    secret = page.context["secret"]
    assert secret in page.text
    assert "no-store" in page["Cache-Control"]
    assert whoami(f"Bearer {secret}").data["email"] == client.user.email
    later = [client.get(reverse(name)).text for name in ("account", "api:tokens")]
    assert secret[9:] not in str([*later, list(ApiToken.objects.values()), dict(client.session)])
    assert ApiToken.objects.get().last_used_at is not None


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer dw_wrong", "Bearer é \0", "Basic YTpi"])
def test_a_missing_or_wrong_token_is_a_401(db, header):
    answer = whoami(header)
    assert (answer.status_code, answer["WWW-Authenticate"]) == (401, "Bearer")


@pytest.mark.parametrize(("method", "route"), [("post", "token-revoke"), ("delete", "api:token")])
def test_only_its_owner_revokes_a_token(client_as, user_as, method, route):
    token, secret = create_token(user_as("customer"), "ERP")
    url = reverse(route, args=[token.pk])
    assert client_as("colleague").generic(method, url).status_code == 404
    assert whoami(f"bearer {secret}").status_code == 200
    client_as("customer").generic(method, url)
    assert whoami(f"Bearer {secret}").status_code == 401


def test_a_token_needs_no_csrf_token_but_a_session_does(user_as):
    client, url = APIClient(enforce_csrf_checks=True), reverse("api:companies")
    header = f"Bearer {create_token(user_as('sales'), 'ERP')[1]}"
    assert client.post(url, {"name": "Works"}, format="json", HTTP_AUTHORIZATION=header).status_code == 201
    client.force_login(user_as("sales"))
    assert client.post(url, {"name": "Works"}, format="json").status_code == 403


def test_tokens_are_limited_in_number(client_as):
    client = client_as("customer")
    for _ in range(MOST_TOKENS):
        create_token(client.user, "ERP")
    assert "Revoke one first" in client.post(reverse("token-add"), {"token-name": "More"}).text
    assert ApiToken.objects.count() == MOST_TOKENS
