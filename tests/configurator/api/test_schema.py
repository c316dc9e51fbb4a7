import json
import re

import pytest
from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.validation import validate_schema
from jsonschema import Draft4Validator

from configurator.api.schema import schema_json
from tests.support.committed_schema import COMMITTED, rewrite
from tests.support.schema_changes import breaking_changes

UNITS_BY_ENDING = {
    "_mm": "mm",
    "_nm": "Nm",
    "_kw": "kW",
    "_rpm": "rpm",
    "_n": "N",
    "_kg": "kg",
    "_c": "°C",
    "_pct": "%",
}
MONEY = ("net", "tax", "total", "unit_price", "net_price")
# Whatever a check compares: their unit is in the field `unit` beside them, and so they have no range of their own.
IN_THEIR_OWN_UNIT = ("Check.required", "Check.available", "Step.value")


@pytest.fixture(scope="module")
def schema():
    schema_json.cache_clear()
    GENERATOR_STATS.reset()
    generated = json.loads(schema_json())
    assert not GENERATOR_STATS, "The generator warned: see the captured output."
    return generated


@pytest.fixture(scope="module")
def operations(schema):
    return [(path, operation) for path, methods in schema["paths"].items() for operation in methods.values()]


@pytest.fixture(scope="module")
def fields(schema, operations):
    """Every property and parameter, by where it is."""
    found = {
        f"{component}.{name}": field
        for component, shape in schema["components"]["schemas"].items()
        for name, field in shape["properties"].items()
    }
    for _path, operation in operations:
        for each in operation["parameters"]:
            found[f"{operation['operationId']}.{each['name']}"] = {
                **each["schema"],
                "description": each.get("description"),
            }
    return found


@pytest.fixture(scope="module")
def plain_fields(fields):
    return {
        where: field for where, field in fields.items() if "allOf" not in field and "$ref" not in field.get("items", {})
    }


def as_number(field):
    return next((form for form in field.get("oneOf", [field]) if form.get("type") in ("number", "integer")), None)


def test_the_schema_is_valid_openapi(schema):
    validate_schema(schema)


def test_every_field_is_described(fields):
    assert len(fields) > 500
    assert [where for where, field in fields.items() if not field.get("description")] == []


def test_every_field_has_an_example_that_it_allows(schema, plain_fields):
    def has_one(field):
        checker = Draft4Validator({**field, "components": schema["components"]})
        return "example" in field and checker.is_valid(field["example"])

    assert [where for where, field in plain_fields.items() if not has_one(field)] == []


def test_every_quantity_has_its_unit(plain_fields):
    lacking = []
    for where, field in plain_fields.items():
        is_count = (as_number(field) or {}).get("type") == "integer"
        if (as_number(field) or field.get("format") == "decimal") and where not in IN_THEIR_OWN_UNIT:
            named = next((unit for ending, unit in UNITS_BY_ENDING.items() if where.endswith(ending)), None)
            if not (field.get("x-unit") == named if named else is_count or field.get("x-unit")):
                lacking.append(where)
    assert lacking == []


def test_every_number_has_its_range(plain_fields):
    lacking = []
    for where, field in plain_fields.items():
        is_sent = "Request." in where or where[0].islower()
        if (number := as_number(field)) and "enum" not in number and where not in IN_THEIR_OWN_UNIT:
            lacking += [f"{where} {limit}" for limit in ("minimum", "maximum")[: 1 + is_sent] if limit not in number]
    assert lacking == []


def test_money_is_a_decimal_string_everywhere(fields):
    money = [field for where, field in fields.items() if where.partition(".")[2] in MONEY]
    assert {(field["type"], field["format"], field["x-unit"]) for field in money} == {("string", "decimal", "currency")}


def test_names_have_one_style(schema, operations, fields):
    tags = {tag["name"] for tag in schema["tags"]}
    assert {tag for _path, operation in operations for tag in operation["tags"]} == tags
    for path, operation in operations:
        assert re.fullmatch(r"/api/v1/(([a-z-]+|\{(id|token|slug|kind)\})/)*", path)
        assert re.fullmatch(r"[a-z]+(_[a-z]+)+", operation["operationId"])
        assert not operation["operationId"].endswith(("_retrieve", "_create", "_update", "_destroy")), "Name it."
        assert operation["summary"]
    names = {where.partition(".")[2] for where in fields}
    assert {name for name in names if not re.fullmatch(r"[a-z][a-z0-9_]*", name)} == {
        "Accept-Language",
        "Idempotency-Key",
    }


def test_lists_are_paged_alike(schema, operations, fields):
    lists = [each for path, each in operations if each["operationId"].startswith("list_") and path != "/api/v1/"]
    assert len(lists) >= 6
    for operation in lists:
        page = operation["responses"]["200"]["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
        assert {"next", "results"} <= set(schema["components"]["schemas"][page]["required"])
        size = fields[f"{operation['operationId']}.page_size"]
        assert (size["default"], size["maximum"]) == (50, 200)


def test_the_schema_is_served_as_json_in_english_without_the_database(client, schema):
    schema_json.cache_clear()
    assert client.get("/api/schema/", headers={"Accept-Language": "it"}).json() == schema


def test_the_index_lists_the_schemas_paths(client, schema):
    assert set(client.get("/api/v1/").json()["routes"].values()) == set(schema["paths"])


def test_no_client_of_the_committed_schema_is_broken(schema):
    assert breaking_changes(json.loads(COMMITTED.read_bytes()), schema) == []


def test_the_committed_schema_is_current(schema):
    is_current = json.loads(COMMITTED.read_bytes()) == schema
    assert is_current, "Run `make schema` and commit docs/openapi.json."


def test_rewriting_takes_an_addition_and_refuses_a_removal(schema, tmp_path):
    file, whole = tmp_path / "openapi.json", schema_json()
    without_quotes = {path: methods for path, methods in schema["paths"].items() if path != "/api/v1/quotes/"}
    smaller = json.dumps({**schema, "paths": without_quotes}).encode()
    file.write_bytes(smaller)
    rewrite(file, whole)
    with pytest.raises(SystemExit, match="POST /api/v1/quotes/: removed"):
        rewrite(file, smaller)
    assert file.read_bytes() == whole
