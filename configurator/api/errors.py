"""The API's one error shape: {"code", "message", "fields": {dotted.path: [{"code", "message"}]}}."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404
from drf_spectacular.utils import extend_schema_serializer
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import exception_handler

from configurator.errors import FieldError, Refusal, invalid_fields

# The framework's codes, as the selectors and services say them.
OUR_CODES = {
    **dict.fromkeys(("blank", "null", "empty", "min_length"), "required"),
    **dict.fromkeys(("min_value", "max_value", "max_digits", "max_whole_digits", "overflow"), "out_of_range"),
    **dict.fromkeys(("max_length", "max_string_length"), "too_long"),
    **dict.fromkeys(("not_a_list", "not_a_dict", "incorrect_type", "no_name", "date", "datetime"), "invalid"),
    **dict.fromkeys(("make_aware", "null_characters_not_allowed", "surrogate_characters_not_allowed"), "invalid"),
    "max_decimal_places": "too_many_decimals",
}


@extend_schema_serializer(component_name="FieldError")
class FieldErrorSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="Stable, such as `required`, `out_of_range` or `wrong_unit`.")
    message = serializers.CharField(help_text="What is wrong and what is allowed, such as `This is needed.`")


@extend_schema_serializer(component_name="Error")
class ErrorSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return {
            "code": serializers.CharField(help_text="Stable, such as `invalid`, `not_found` or `throttled`."),
            "message": serializers.CharField(help_text="For people, such as `Some fields need attention.`"),
            "fields": serializers.DictField(
                child=FieldErrorSerializer(many=True),
                help_text='By dotted path, such as `{"lines.0.code": [{"code": "required", "message": "Needed."}]}`.',
            ),
        }


def error_body(code: str, message: str, fields: Mapping[str, Sequence[FieldError]] | None = None) -> dict[str, Any]:
    return {
        "code": code,
        "message": message,
        "fields": {name: [error._asdict() for error in errors] for name, errors in (fields or {}).items()},
    }


def answer_error(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        return Response(error_body(error.code, error.message, error.fields), status=error.status)
    if isinstance(error, Http404):
        error = exceptions.NotFound()
    elif isinstance(error, PermissionDenied):
        error = exceptions.PermissionDenied()
    response = exception_handler(error, context)
    if response is None or not isinstance(error, exceptions.APIException):
        return response
    if isinstance(error, exceptions.ValidationError):
        fields: dict[str, list[FieldError]] = {}
        for path, detail in _flattened(error.detail, ()):
            code = detail.code or "invalid"
            fields.setdefault(".".join(path) or "body", []).append(FieldError(OUR_CODES.get(code, code), str(detail)))
        refusal = invalid_fields(fields)
        response.data = error_body(refusal.code, refusal.message, refusal.fields)
    else:
        response.data = error_body(getattr(error.detail, "code", None) or error.default_code, str(error.detail))
    return response


def _flattened(detail: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], exceptions.ErrorDetail]]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _flattened(inner, path if name == "non_field_errors" else (*path, str(name)))
    elif isinstance(detail, list):
        for place, inner in enumerate(detail):
            yield from _flattened(inner, path if isinstance(inner, str) else (*path, str(place)))
    else:
        yield path, detail
