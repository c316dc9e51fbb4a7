"""What holds for every operation in the OpenAPI schema."""

from typing import Any

from django.conf import settings

_ERROR = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
_EVERYWHERE = {
    "400": "The request cannot be used; `fields` names each cause.",
    "401": "The token is missing, wrong or revoked.",
    "403": "The caller may not do this.",
    "406": "`Accept` does not allow the answer's type.",
    "413": "The body is too large.",
    "415": "The body's type is not one that this route takes.",
    "429": "Too many requests; `Retry-After` says how long to wait.",
    "503": "The database is down; try again.",
}


def add_common_parts(result: dict[str, Any], **_: object) -> dict[str, Any]:
    language = {
        "in": "header",
        "name": "Accept-Language",
        "description": f"The language of messages: {', '.join(dict(settings.LANGUAGES))}.",
        "schema": {"type": "string", "example": "it"},
    }
    result["components"]["responses"] = {
        f"Error{status}": {"description": meaning, "content": _ERROR} for status, meaning in _EVERYWHERE.items()
    }
    for operations in result["paths"].values():
        for operation in operations.values():
            operation.setdefault("parameters", []).append(language)
            for status in _EVERYWHERE:
                operation["responses"].setdefault(status, {"$ref": f"#/components/responses/Error{status}"})
    return result
