"""The OpenAPI schema: what holds for every operation."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

import orjson
from django.conf import settings
from django.utils import translation
from drf_spectacular.drainage import get_override
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import extend_schema
from rest_framework.serializers import ModelSerializer

from configurator.api.errors import ErrorSerializer
from configurator.api.schema_fields import complete_fields
from configurator.api.serializers import GrowingChoiceField, StrictSerializer

View = TypeVar("View", bound=Callable[..., Any])

_ERRORS = {
    "400": "The request cannot be used; `fields` names each cause.",
    "401": "The token is missing, wrong or revoked.",
    "403": "The caller may not do this.",
    "404": "There is no such thing, or it is not the caller's.",
    "409": "Its present state does not allow this; `code` says why.",
    "413": "The body is too large.",
    "415": "The body's type is not one that this route takes.",
    "429": "Too many requests.",
    "503": "The database is down.",
}
_ON_EVERY_ROUTE = ("400", "401", "403", "429", "503")
_WITH_A_BODY = ("413", "415")
_RETRY_AFTER = {"description": "Seconds to wait.", "schema": {"type": "integer", "minimum": 1, "example": 5}}


def described(
    tag: str, operation_id: str, summary: str, answers: dict[Any, Any], *errors: int, **more: Any
) -> Callable[[View], View]:
    """`errors` are the statuses that not every route has: 404 and 409."""
    responses = answers | dict.fromkeys(errors, ErrorSerializer)
    return extend_schema(tags=[tag], operation_id=operation_id, summary=summary, responses=responses, **more)


@cache
def schema_json() -> bytes:
    """In English, whoever asks first."""
    with translation.override("en"):
        schema = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
        return orjson.dumps(schema, default=str, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


class ExactSchema(AutoSchema):
    """Says what the serializers really take and give."""

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> dict[str, Any]:
        schema: dict[str, Any] = super()._map_basic_serializer(serializer, direction)  # type: ignore[no-untyped-call]
        serializer = serializer() if isinstance(serializer, type) else serializer
        examples = {
            name: value
            for example in get_override(serializer, "examples", [])
            for name, value in example.value.items()
            if value is not None
        }
        for name, field in schema.get("properties", {}).items():
            field.pop("x-spec-enum-id", None)
            if name in examples:
                field["example"] = examples[name]
            if direction == "response" and isinstance(serializer.fields[name], GrowingChoiceField):
                field["x-extensible-enum"] = field.pop("enum")
        if direction == "response" and isinstance(serializer, ModelSerializer):
            schema["required"] = sorted(schema["properties"])
        if direction == "request" and isinstance(serializer, StrictSerializer):
            schema["additionalProperties"] = False
            if serializer.partial and not isinstance(serializer, ModelSerializer):
                # Only a model's serializer is really used as partial: a change to a draft needs its `version`.
                schema["required"] = [name for name, field in serializer.fields.items() if field.required]
        return schema


def add_common_parts(result: dict[str, Any], **_: object) -> dict[str, Any]:
    language = {
        "in": "header",
        "name": "Accept-Language",
        "description": f"The language of messages: {', '.join(dict(settings.LANGUAGES))}.",
        "schema": {"type": "string", "example": "it"},
    }
    result["components"]["responses"] = {f"Error{status}": _error(status) for status in _ERRORS}
    for operations in result["paths"].values():
        for method, operation in operations.items():
            operation.setdefault("parameters", []).append(language)
            own = [status for status in operation["responses"] if status in _ERRORS]
            for status in sorted({*own, *_ON_EVERY_ROUTE, *(() if method == "get" else _WITH_A_BODY)}):
                operation["responses"].pop(status, None)
                operation["responses"][status] = {"$ref": f"#/components/responses/Error{status}"}
            for answer in operation["responses"].values():
                if answer.get("description") == "":
                    answer["description"] = "Done."
    complete_fields(result)
    return result


def _error(status: str) -> dict[str, Any]:
    content = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
    headers = {"headers": {"Retry-After": _RETRY_AFTER}} if status in ("429", "503") else {}
    return {"description": _ERRORS[status], "content": content, **headers}
