"""Every route and method against every role. The table itself is in `tests/support/access_table.py`."""

import copy
import re
from dataclasses import replace

import pytest
from django.contrib import admin
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, reverse
from rest_framework.test import APIClient

from catalog.models import MODELS
from configurator.accounts.tokens import create_token
from tests.support.access_table import table
from tests.support.access_world import FIRST_WORKS, ROLES, SECRETS, build_world

METHODS = {"GET", "POST", "PUT", "PATCH", "DELETE"}
# Those who are kept out of most, and the one who is let in everywhere.
TRY_OTHER_METHODS = ("guest", "other_customer", "manager")
# A session holds the visitor's own basket and messages.
_WRITE = re.compile(r'(?:INSERT .*?INTO|UPDATE|DELETE FROM) "(?!django_session)(\w+)"')


class Visitor:
    """Opens pages with a session and the API with a token. Whatever a request changes is undone."""

    def __init__(self, role, signed_in):
        self.role, self.cookies, self.headers = role, signed_in.cookies, {}
        if signed_in.user:
            self.headers = {"Authorization": f"Bearer {create_token(signed_in.user, 'Test')[1]}"}
            signed_in.get(reverse("api:account"), headers=self.headers)  # a token's first use is recorded
        self.client = APIClient()

    def send(self, row):
        is_api = row.route.startswith("api:")
        self.client.cookies = type(self.cookies)() if is_api else copy.deepcopy(self.cookies)
        options = {"headers": self.headers} if is_api else {"follow": row.follow and self.role != "guest"}
        if is_api and row.method != "GET" and not callable(row.data):
            options["format"] = "json"
        data = row.data() if callable(row.data) else row.data
        with transaction.atomic(), CaptureQueriesContext(connection) as queries:
            response = getattr(self.client, row.method.lower())(reverse(row.route, args=row.args), data, **options)
            response.words = f"{response.headers} {response.getvalue().decode(errors='ignore')}"
            response.written = {found[1] for query in queries if (found := _WRITE.match(query["sql"]))}
            transaction.set_rollback(True)
        return response

    def faults(self, row):
        response, allowed = self.send(row), self.role in row.allowed
        if allowed and (response.status_code != row.status or _asks_to_sign_in(response, row)):
            yield f"should be {row.status}, is {response.status_code} {response.get('Location', '')}"
        if not allowed and not self._is_refused(response, row):
            yield f"should be refused, is {response.status_code}"
        if bool(response.written) != (allowed and row.changes):
            yield f"changes {response.written or 'nothing'}"
        yield from self._leaks(response, row)
        if allowed:
            yield from (f"lacks {each}" for each in row.shows if self._may_read(each) and each not in response.words)

    def faults_of_another_method(self, row, let_in):
        """A page may answer as it does to GET, or say 405. The API does not answer."""
        response = self.send(row)
        may_answer = let_in and not row.route.startswith("api:")
        if not (response.status_code == 405 or self._is_refused(response, row) or may_answer):
            yield f"is not in the table, but answers {response.status_code}"
        if response.written:
            yield f"is not in the table, but changes {response.written}"
        yield from self._leaks(response, row)

    def _is_refused(self, response, row):
        if self.role in row.looks_absent:
            return response.status_code == 404
        if row.route.startswith("admin:") or (self.role == "guest" and not row.route.startswith("api:")):
            return _asks_to_sign_in(response, row)
        return response.status_code == (401 if self.role == "guest" else 403)

    def _leaks(self, response, row):
        kept_from_me = [each for each in SECRETS if not self._may_read(each) and each not in row.opens]
        return (f"shows {each}" for each in kept_from_me if each in response.words)

    def _may_read(self, secret):
        return self.role in SECRETS[secret]


def _asks_to_sign_in(response, row):
    login = reverse("admin:login" if row.route.startswith("admin:") else "login")
    return response.status_code == 302 and response["Location"].startswith(f"{login}?next=")


def _routes(resolver, prefix=""):
    for each in resolver.url_patterns:
        if isinstance(each, URLResolver):
            yield from _routes(each, f"{prefix}{each.namespace}:" if each.namespace else prefix)
        else:
            yield f"{prefix}{each.name}"


def _other_methods(rows, role):
    """A row for each method that a route lacks in the table, and whether the role may use that route at all."""
    for route in dict.fromkeys(row.route for row in rows):
        listed = [row for row in rows if row.route == route]
        for method in sorted(METHODS - {row.method for row in listed}):
            yield replace(listed[0], method=method, data=None), any(role in row.allowed for row in listed)


def test_nobody_reads_or_changes_what_is_not_theirs(stocked, client_as, user_as, work_off, subtests):
    """In one test, since the objects take seconds to make."""
    clients = {role: client_as(role) for role in ROLES}
    rows = table(build_world(client_as, user_as, work_off))
    with subtests.test("no route is missing from the table"):
        routes = {name for name in _routes(get_resolver()) if not name.startswith("admin:")}
        assert routes == {row.route for row in rows if not row.route.startswith("admin:")}
    for role, client in clients.items():
        with subtests.test(role):
            visitor = Visitor(role, client)
            faults = [(row, fault) for row in rows for fault in visitor.faults(row)]
            for row, let_in in _other_methods(rows, role) if role in TRY_OTHER_METHODS else ():
                faults += [(row, fault) for fault in visitor.faults_of_another_method(row, let_in)]
            assert not faults, "\n".join(f"{row.method} {row.route}{row.args}: {fault}" for row, fault in faults)
            price = client.get(reverse("api:article", args=["re-40"])).json()["price"]["net"]
            assert price == ("77.13" if role in FIRST_WORKS else "100.00")


@pytest.mark.parametrize("role", ROLES[:-1])
def test_all_of_the_admin_is_for_managers(client_as, role):
    client, login = client_as(role), reverse("admin:login")
    for model in MODELS.values():
        path = reverse(f"admin:catalog_{model._meta.model_name}_changelist")
        assert client.post(f"{path}add/")["Location"].startswith(login)
    for rest in ("", "1/change/", "1/delete/", "1/history/", "1/history/1/", "find/", "elsewhere/"):
        assert client.get(f"{path}{rest}")["Location"].startswith(login)


def test_the_admin_holds_the_catalogue_alone():
    assert set(admin.site._registry) == set(MODELS.values())
