"""What still stands between a draft and its issue."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from calculations.result import Verdict
from configurator.errors import FieldError
from configurator.quotes.limits import MOST_SELECTIONS_WITHOUT_STAFF
from configurator.quotes.models import Line, Quote
from configurator.seller.current import current_seller


def obstacles(quote: Quote, lines: Sequence[Line]) -> dict[str, list[FieldError]]:
    """By the path of the field that would mend each."""
    found = [*_in_head(quote, lines)]
    for place, line in enumerate(lines):
        found.extend((f"lines.{place}.{name}", code, message) for name, code, message in _in_line(line))
    return {path: [FieldError(code, message)] for path, code, message in found}


def needs_a_person(lines: Sequence[Line]) -> bool:
    return has_many_selections(lines) or any(any(_in_line(line)) for line in lines)


def has_many_selections(lines: Sequence[Line]) -> bool:
    return sum(1 for line in lines if line.verdict) > MOST_SELECTIONS_WITHOUT_STAFF


def _in_head(quote: Quote, lines: Sequence[Line]) -> Iterator[tuple[str, str, str]]:
    if not quote.customer_name:
        yield "customer.name", "required", _("Give the customer's name.")
    if not quote.customer_email:
        yield "customer.email", "required", _("Give the customer's e-mail address.")
    if quote.valid_until and quote.valid_until < current_seller().today():
        yield "valid_until", "out_of_range", _("The last day of validity has passed.")
    if not lines:
        yield "lines", "required", _("Add at least one line.")


def _in_line(line: Line) -> Iterator[tuple[str, str, str]]:
    names = {"position": line.position, "name": line.designation}
    if line.withdrawn:
        yield "code", "withdrawn", _("Line %(position)s: the catalogue no longer offers %(name)s.") % names
    elif line.net is None:
        yield "net_price", "no_price", _("Line %(position)s: %(name)s needs a price.") % names
    if line.verdict == Verdict.REJECTED and not line.wanted["reason"]:
        message = _("Line %(position)s: %(name)s fails a check. Record why it is quoted all the same.")
        yield "reason", "rejected", message % names
