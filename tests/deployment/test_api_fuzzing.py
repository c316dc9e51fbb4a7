"""Schemathesis against the running product. For a deeper run, set API_FUZZ_CASES (per operation) and API_FUZZ_SEED."""

import os
from contextlib import ExitStack

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.errors import FailureGroup
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.support.error_codes import documented_codes
from tests.support.product import Server, environment
from tests.support.real_requests import RealRequests
from tests.support.services import PostgreSQL

pytestmark = pytest.mark.standalone

CASES = int(os.environ.get("API_FUZZ_CASES", 12))
SEED = int(os.environ.get("API_FUZZ_SEED", 1))
CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
]


@pytest.fixture(scope="module")
def product(tmp_path_factory):
    """On PostgreSQL where it is installed, since it refuses more than SQLite does."""
    folder = tmp_path_factory.mktemp("fuzzing")
    with ExitStack() as running:
        try:
            database = {"DATABASE_URL": running.enter_context(PostgreSQL()).url()}
        except pytest.skip.Exception:
            database = {}
        yield running.enter_context(Server(folder, env=environment(folder, **database)))


@pytest.fixture(scope="module")
def real(product):
    return RealRequests(product)


@pytest.fixture(scope="module")
def operations(product):
    """In the order of their tags, which leaves the prices and the seller as they are until the quotes are done."""
    schema = schemathesis.openapi.from_url(f"{product.url}/api/schema/", timeout=120)
    tags = [tag["name"] for tag in schema.raw_schema["tags"]]
    return sorted((each.ok() for each in schema.get_all_operations()), key=lambda each: tags.index(each.tags[0]))


class Caller:
    def __init__(self, real, headers):
        self.real, self.headers, self.faults = real, headers, []
        self.codes = documented_codes()

    def try_real(self, operation):
        path, body = self.real.make(_id_of(operation))
        sent = {"body": body, "media_type": next(iter(operation.body)).media_type} if operation.body else {}
        return self.send(operation.Case(path_parameters=path, **sent))

    def try_generated(self, operation, cases):
        @seed(SEED)
        @settings(
            max_examples=cases, phases=[Phase.generate], derandomize=False, suppress_health_check=list(HealthCheck)
        )
        @given(_cases(operation), st.sampled_from([1, 2, 4, None]), st.integers(0, 100))
        def collect(case, mixed_fields, first):
            generated.append((case, mixed_fields, first))

        generated = []
        collect()
        for case, mixed_fields, first in generated:
            self.send(case if mixed_fields is None else self._mixed(case, mixed_fields, first))

    def _mixed(self, case, count, first):
        """A real request with a few generated fields, which gets past the checks that stop a wholly random one."""
        case.path_parameters, body = self.real.make(_id_of(case.operation))
        if isinstance(case.body, dict) and body is not None:
            fields = [each for each in case.body.items() if each[0] != "version"]  # any other is a 409
            case.body = body | dict((fields * 2)[first % (len(fields) or 1) :][:count])
        return case

    def send(self, case):
        case.headers = {name: value for name, value in (case.headers or {}).items() if name.lower() != "authorization"}
        answer = case.call(headers=self.headers, timeout=120, allow_redirects=False)
        where = f"{case.operation.label} {case.path_parameters} {case.query} {case.body!r:.600}: {answer.status_code}"
        try:
            case.validate_response(answer, checks=CHECKS)
        except FailureGroup as failures:
            self.faults += [f"{where} {each.title} {each.message:.600}" for each in failures.exceptions]
        else:
            if answer.status_code >= 400 and (unlisted := _codes_in(answer.json()) - self.codes):
                self.faults.append(f"{where} docs/api.md lacks {unlisted}")
        return answer


def _cases(operation):
    return st.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode])


def _id_of(operation):
    return operation.definition.raw["operationId"]


def _codes_in(error):
    return {error["code"], *(each["code"] for errors in error["fields"].values() for each in errors)}


def test_a_guest_gets_no_answer_outside_the_schema(operations, real):
    guest = Caller(real, headers={})
    for operation in operations:
        is_open = {} in operation.definition.raw["security"]
        answer = guest.try_real(operation)
        assert answer.status_code < 300 if is_open else answer.status_code == 401, (operation.label, answer.text)
        if is_open:
            guest.try_generated(operation, CASES)
    assert not guest.faults, "\n".join(guest.faults)


def test_a_manager_gets_no_answer_outside_the_schema(operations, real):
    manager = Caller(real, real.headers)
    for operation in operations:
        answer = manager.try_real(operation)
        assert answer.status_code < 300, (operation.label, answer.text)
        # A token changes only the prices of a selection, which the guest has tried at length.
        manager.try_generated(operation, 2 if operation.tags == ["selections"] else CASES)
    assert not manager.faults, "\n".join(manager.faults)
