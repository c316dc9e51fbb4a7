"""How a service says no. Pages show the message; the API turns it into its one error shape."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _


class FieldError(NamedTuple):
    code: str
    message: str


class Refusal(Exception):
    """A request that cannot be carried out.

    `code` is stable, for programs. `message` is in the active language. `fields` is keyed by dotted paths into
    the request, such as `lines.0.quantity`.
    """

    status = 400

    def __init__(self, code: str, message: str, fields: Mapping[str, Sequence[FieldError]] | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.message = message
        self.fields = fields or {}


class NotAllowed(Refusal):
    status = 403


class Conflict(Refusal):
    """Somebody else got there first, or the thing is no longer in a state that allows this."""

    status = 409


class TooLarge(Refusal):
    status = 413


def invalid_fields(fields: Mapping[str, Sequence[FieldError]]) -> Refusal:
    return Refusal("invalid", _("Some fields need attention."), fields)
