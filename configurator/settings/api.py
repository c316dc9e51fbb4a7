"""The REST API."""

from typing import Any

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "configurator.accounts.tokens.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    # A route is closed until it says who may use it.
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["configurator.api.json_format.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["configurator.api.json_format.JsonRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "configurator.api.json_format.OneAnswerType",
    "DEFAULT_SCHEMA_CLASS": "configurator.api.schema.ExactSchema",
    "EXCEPTION_HANDLER": "configurator.api.errors.answer_error",
}

_TAGS = {
    "selections": "From a duty to the parts that hold it. Open to all; nothing is stored.",
    "articles": "The catalogue, with the caller's prices.",
    "quotes": "Get, read and answer quotes.",
    "desk": "A quote's whole life, for staff.",
    "prices": "Price lists and their import, for staff.",
    "batches": "A whole sheet of duties or codes.",
    "jobs": "Follow an import or a batch.",
    "accounts": "Companies, users and API tokens.",
    "seller": "The seller's settings, for staff.",
    "index": "The list of routes.",
}

SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Drivewright",
    "DESCRIPTION": "Select power-transmission parts, with the proof that they hold, and quote them. A field's unit is "
    "its `x-unit`, where `1` is a plain number. Money is a decimal string.",
    "VERSION": "1",
    "TAGS": [{"name": name, "description": description} for name, description in _TAGS.items()],
    "AUTHENTICATION_WHITELIST": ["configurator.accounts.tokens.TokenAuthentication"],
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": ["configurator.api.schema.add_common_parts"],
}
