import ast

import pytest
from django.db import OperationalError
from django.test import Client

from configurator.api.errors import OUR_CODES
from configurator.api.index import IndexApi
from tests.support.error_codes import documented_codes
from tests.support.processes import ROOT

KNOB = "/api/v1/selections/knob/"
JSON = "application/json"
# The calls that make an error, and the place of its code among their arguments.
MAKERS = {
    **dict.fromkeys(("Refusal", "Conflict", "NotAllowed", "TooLarge", "FieldError", "Unreadable", "_failure"), 0),
    **dict.fromkeys(("Problem", "BadRow", "ParseError", "ValidationError", "refusal_at", "_invalid"), 1),
    **dict.fromkeys(("error_response", "try_later"), 2),
}
ONLY_ON_PAGES = {
    *("csrf_failed", "invalid_image", "too_many_tokens", "not_invited"),
    *("missing_column", "unknown_column", "repeated_column", "changed_since", "no_preview"),
}


def assert_error(answer, status, code):
    error = answer.json()
    assert (answer.status_code, error["code"], answer["Content-Type"]) == (status, code, JSON)
    assert set(error) == {"code", "message", "fields"}
    assert error["message"]
    assert code in documented_codes()


@pytest.mark.parametrize(
    ("role", "method", "path", "body", "media_type", "status", "code"),
    [
        ("guest", "POST", "/api/v1/quotes/", "{}", JSON, 400, "invalid"),
        ("guest", "POST", KNOB, "{", JSON, 400, "parse_error"),
        ("guest", "GET", "/api/v1/users/", "", JSON, 401, "not_authenticated"),
        ("customer", "GET", "/api/v1/users/", "", JSON, 403, "permission_denied"),
        ("guest", "GET", "/api/v1/nowhere/", "", JSON, 404, "not_found"),
        ("guest", "POST", "/api/v1/selections/nothing/", "{}", JSON, 404, "not_found"),
        ("sales", "GET", f"/api/v1/users/{10**30}/", "", JSON, 404, "not_found"),
        ("sales", "GET", "/api/v1/users/?page=9", "", JSON, 404, "not_found"),
        ("guest", "GET", KNOB, "", JSON, 405, "method_not_allowed"),
        ("guest", "DELETE", "/api/v1/quotes/", "", JSON, 405, "method_not_allowed"),
        ("guest", "POST", "/api/schema/", "", JSON, 405, "method_not_allowed"),
        pytest.param("guest", "POST", KNOB, " " * 2**21, JSON, 413, "too_large", id="too large"),
        ("guest", "POST", KNOB, "a=1", "application/x-www-form-urlencoded", 415, "unsupported_media_type"),
        ("manager", "POST", "/api/v1/price-imports/", "{}", JSON, 415, "unsupported_media_type"),
    ],
)
def test_every_error_has_the_one_shape(client_as, role, method, path, body, media_type, status, code):
    answer = client_as(role).generic(method, path, body, media_type, headers={"Accept": "text/html"})
    assert_error(answer, status, code)


def test_a_wrong_token_is_an_error_on_an_open_route_too(client, db):
    answer = client.get("/api/v1/articles/", headers={"Authorization": "Bearer wrong"})
    assert_error(answer, 401, "authentication_failed")


def test_too_many_requests(settings):
    settings.RATE_LIMITS, settings.READS_PER_MINUTE, settings.REDIS_URL = True, 0, ""
    answer = Client().get("/api/v1/")
    assert_error(answer, 429, "throttled")
    assert 1 <= int(answer["Retry-After"]) <= 60


@pytest.mark.parametrize(
    ("fault", "status", "code"), [(OperationalError, 503, "unavailable"), (KeyError, 500, "server_error")]
)
def test_a_fault_of_ours_has_the_shape_and_no_details(monkeypatch, fault, status, code):
    def fail(*_):
        raise fault("inner details")

    monkeypatch.setattr(IndexApi, "get", fail)
    answer = Client(raise_request_exception=False).get("/api/v1/")
    assert_error(answer, status, code)
    assert "inner details" not in answer.text


@pytest.mark.parametrize("path", ["articles", "quotes", "companies", "users", "price-lists", "account/tokens"])
@pytest.mark.parametrize(("query", "code"), [({"page_size": 201}, "out_of_range"), ({"sort": "x"}, "unknown_field")])
def test_every_list_refuses_a_bad_query(client_as, path, query, code):
    fields = client_as("manager").get(f"/api/v1/{path}/", query).json()["fields"]
    assert {name: errors[0]["code"] for name, errors in fields.items()} == dict.fromkeys(query, code)


def test_a_download_may_ask_for_its_own_type(client_as, stocked):
    answer = client_as("customer").get(
        "/api/v1/batches/templates/codes/", headers={"Accept": "application/vnd.ms-excel"}
    )
    assert answer.getvalue().startswith(b"PK")


def test_the_docs_list_every_code_in_the_source():
    written = set(OUR_CODES.values())
    for file in (*ROOT.glob("configurator/**/*.py"), *ROOT.glob("calculations/**/*.py")):
        written.update(_codes_in(ast.parse(file.read_text())))
    assert len(written) > 60
    assert written - ONLY_ON_PAGES - documented_codes() == set()


def _codes_in(module):
    constants = {
        node.targets[0].id: node.value
        for node in module.body
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)
    }
    for node in ast.walk(module):
        found = []
        if isinstance(node, ast.Call):
            name = ast.unparse(node.func).rpartition(".")[2]
            found = node.args[MAKERS[name] :][:1] if name in MAKERS else []
            found += [each.value for each in node.keywords if each.arg == "code" and name == "at"]
        elif isinstance(node, ast.Yield) and isinstance(node.value, ast.Tuple) and len(node.value.elts) == 3:
            found = node.value.elts[1:2]  # an obstacle: its field, code and message
        for each in found:
            code = constants.get(each.id) if isinstance(each, ast.Name) else each
            if isinstance(code, ast.Constant) and isinstance(code.value, str):
                yield code.value
