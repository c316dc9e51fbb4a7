"""Gives each field of the schema the unit, range and example that follow from its name, type and help text."""

import json
import re
from typing import Any

from catalog.models.columns import unit_of
from configurator.api.serializers import HIGHEST_ID

_SUCH_AS = re.compile(r"[Ss]uch as `([^`]+)`")
_MORE_UNITS = {"pct": "%", "days": "d", "years": "year", "price": "currency"}
_EXAMPLES_BY_FORMAT = {
    "date": "2027-03-31",
    "date-time": "2027-03-01T09:30:00.123456Z",
    "uri": "https://drives.example.com/api/v1/",
    "uuid": "0b1e5c1e-7f0a-4c55-9d55-3f3a5b1c2d4e",
}


def complete_fields(schema: dict[str, Any]) -> None:
    for component in schema["components"]["schemas"].values():
        for name, field in component.get("properties", {}).items():
            _complete(name, field, field.get("description", ""))
    for operations in schema["paths"].values():
        for operation in operations.values():
            for parameter in operation["parameters"]:
                if parameter["in"] == "path" and parameter["name"] == "id":
                    parameter["description"] = "The `id` from an earlier answer."
                _complete(parameter["name"], parameter["schema"], parameter.get("description", ""))


def _complete(name: str, field: dict[str, Any], help_text: str) -> None:
    if "allOf" in field or "$ref" in field.get("items", {}):
        return  # its own fields say it all
    if field.get("type") == "integer" and name == "id":
        field |= {"minimum": 1, "maximum": HIGHEST_ID, "example": 1}
    is_number = field.get("type") in ("number", "integer") or field.get("format") == "decimal"
    if is_number and (unit := unit_of(name) or _MORE_UNITS.get(name.rpartition("_")[2])):
        field.setdefault("x-unit", unit)
    if field.get("format") == "decimal":
        field["pattern"] = field["pattern"].replace("^-?", "^")  # no amount or rate here is negative
    if "example" not in field and (example := _example(field, help_text)) is not None:
        field["example"] = example


def _example(field: dict[str, Any], help_text: str) -> Any:
    kind = field.get("type", "string")
    if found := _SUCH_AS.search(help_text):
        if kind == "array":
            return [_example(field["items"], help_text)]
        return found[1] if kind == "string" else json.loads(found[1])
    if "default" in field:
        return field["default"]
    if choices := field.get("enum") or field.get("x-extensible-enum"):
        return choices[0]
    return False if kind == "boolean" else _EXAMPLES_BY_FORMAT.get(field.get("format", ""))
