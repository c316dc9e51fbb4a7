import copy

import pytest

from tests.support.schema_changes import breaking_changes


def _body(name):
    return {"content": {"application/json": {"schema": {"$ref": f"#/components/schemas/{name}"}}}}


SCHEMA = {
    "paths": {
        "/kits/": {
            "post": {
                "parameters": [{"name": "page", "in": "query", "schema": {"type": "integer"}}],
                "requestBody": _body("Asked"),
                "responses": {"200": _body("Answered")},
                "security": [{"token": []}, {}],
            }
        }
    },
    "components": {
        "schemas": {
            "Asked": {
                "type": "object",
                "properties": {
                    "power_kw": {"oneOf": [{"type": "number", "maximum": 100}, {"type": "string"}], "default": 1},
                    "belt": {"type": "string", "enum": ["v", "flat"]},
                },
                "required": ["belt"],
            },
            "Answered": {
                "type": "object",
                "properties": {"net": {"type": "string"}, "verdict": {"type": "string", "enum": ["ok", "confirm"]}},
                "required": ["net"],
            },
        }
    },
}


def changes_after(change):
    new = copy.deepcopy(SCHEMA)
    change(new["paths"]["/kits/"], *new["components"]["schemas"].values())
    return breaking_changes(SCHEMA, new)


@pytest.mark.parametrize(
    ("change", "reported"),
    [
        (lambda route, asked, answered: route.clear(), "POST /kits/: removed"),
        (lambda route, asked, answered: route["post"]["security"].pop(), "now needs a login"),
        (lambda route, asked, answered: route["post"]["parameters"].clear(), "page: removed"),
        (lambda route, asked, answered: asked["properties"].pop("power_kw"), "power_kw: removed"),
        (lambda route, asked, answered: asked["required"].append("power_kw"), "required changed: power_kw"),
        (lambda route, asked, answered: asked["properties"]["belt"]["enum"].pop(), "belt: choices changed"),
        (lambda route, asked, answered: asked["properties"]["power_kw"]["oneOf"][0].update(maximum=50), "forms"),
        (lambda route, asked, answered: asked["properties"]["power_kw"].update(default=2), "default changed"),
        (lambda route, asked, answered: answered["properties"]["net"].update(type="number"), "net: type changed"),
        (lambda route, asked, answered: answered["properties"]["net"].update(nullable=True), "net: null changed"),
        (lambda route, asked, answered: answered["required"].clear(), "required changed: net"),
        (lambda route, asked, answered: answered["properties"]["verdict"]["enum"].append("new"), "choices changed"),
    ],
)
def test_a_break_is_reported(change, reported):
    [found] = changes_after(change)
    assert reported in found


@pytest.mark.parametrize(
    "change",
    [
        lambda route, asked, answered: route.update(get={"responses": {}}),
        lambda route, asked, answered: asked["properties"].update(teeth={"type": "integer"}),
        lambda route, asked, answered: asked["properties"]["belt"]["enum"].append("round"),
        lambda route, asked, answered: asked["properties"]["power_kw"]["oneOf"][0].update(maximum=500),
        lambda route, asked, answered: asked["required"].clear(),
        lambda route, asked, answered: answered["properties"].update(tax={"type": "string"}),
    ],
)
def test_an_addition_is_no_break(change):
    assert changes_after(change) == []
