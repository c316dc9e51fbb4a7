"""JSON in and out."""

import json
from collections.abc import Iterable, Mapping
from typing import IO, Any

import orjson
from django.utils.translation import gettext as _
from rest_framework.exceptions import ParseError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

DEEPEST_JSON = 12


class JsonRenderer(BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self, data: Any, accepted_media_type: str | None = None, renderer_context: Mapping[str, Any] | None = None
    ) -> bytes:
        # `str` serves Decimal, which is money, and lazy translations.
        return b"" if data is None else orjson.dumps(data, default=str, option=orjson.OPT_NON_STR_KEYS)


class OneAnswerType(DefaultContentNegotiation):
    """A route answers with JSON or with a file, and an error is JSON, so `Accept` has nothing to choose from."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class JsonParser(BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        too_deep = _("JSON may nest %(levels)s levels deep at most.") % {"levels": DEEPEST_JSON}
        try:
            # The standard parser lets NaN through, so that the field that holds it can be named.
            data = json.loads(stream.read())
            if _is_deeper(data, DEEPEST_JSON):
                raise ParseError(too_deep, "too_deep")
        except RecursionError:
            raise ParseError(too_deep, "too_deep") from None
        except ValueError as error:
            raise ParseError(_("The body is not valid JSON: %(reason)s") % {"reason": error}) from None
        return data


def _is_deeper(data: object, levels: int) -> bool:
    if isinstance(data, str):
        data.encode()  # half of a surrogate pair can be neither stored nor sent back
    if not isinstance(data, dict | list):
        return False
    inner = [*data, *data.values()] if isinstance(data, dict) else data
    return levels == 0 or any(_is_deeper(each, levels - 1) for each in inner)
