import secrets
from urllib.parse import urlsplit

import pytest
import requests

from tests.support.product import Server, environment, manage

pytestmark = pytest.mark.standalone

PRODUCTION = {
    "DRIVEWRIGHT_PRODUCTION": "true",
    "DRIVEWRIGHT_SECRET_KEY": secrets.token_urlsafe(50),
    "DRIVEWRIGHT_SITE_URL": "https://drives.example.com",
}
FROM_THE_PROXY = {"Host": "drives.example.com", "X-Forwarded-Proto": "https"}


@pytest.fixture(scope="module")
def production(tmp_path_factory):
    folder = tmp_path_factory.mktemp("production")
    with Server(folder, env=environment(folder, **PRODUCTION)) as server:
        yield server


def get(server, path, headers=FROM_THE_PROXY):
    return requests.get(server.url + path, headers=headers, allow_redirects=False)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DRIVEWRIGHT_SECRET_KEY", ""),
        ("DRIVEWRIGHT_SECRET_KEY", "change-me"),
        ("DRIVEWRIGHT_SITE_URL", ""),
        ("DRIVEWRIGHT_SITE_URL", "http://drives.example.com"),
        ("DRIVEWRIGHT_TRUSTED_PROXIES", "the-proxy"),
    ],
)
def test_production_refuses_to_start_and_names_the_setting(tmp_path, name, value):
    refused = manage(environment(tmp_path, **{**PRODUCTION, name: value}), "check", check=False)
    assert refused.returncode == 1
    assert name in refused.stderr
    assert "Traceback" not in refused.stderr


def test_deployment_checks_are_clean(production):
    assert "no issues (0 silenced)" in production.manage("check", "--deploy", "--fail-level", "WARNING").stdout


def test_production_makes_no_account_and_no_demo_prices(production):
    assert "Password" not in production.log
    (article,) = get(production, "/api/v1/articles/?search=RE010040").json()["results"]
    assert article["price"] is None


def test_browsers_are_held_to_https(production):
    plain = get(production, "/", {"Host": "drives.example.com"})
    assert (plain.status_code, plain.headers["Location"]) == (301, "https://drives.example.com/")
    login = get(production, urlsplit(get(production, "/account/").headers["Location"]).path)
    assert "max-age=31536000" in login.headers["Strict-Transport-Security"]
    assert "Secure" in login.headers["Set-Cookie"]


def test_another_host_name_is_refused(production):
    assert get(production, "/", {**FROM_THE_PROXY, "Host": "other.example.com"}).status_code == 400


def test_each_request_is_logged_with_its_id_and_without_its_token(production):
    token = secrets.token_urlsafe(24)
    answer = get(production, f"/mistyped/{token}/?next={token}")
    assert f"[{answer.headers['X-Request-ID']}] drivewright.requests: GET (no route) 404" in production.log
    assert token not in production.log
