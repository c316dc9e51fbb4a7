"""Runs a selector on the current catalogue. Pages, the API, quotes and batches all come through here."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import urlencode

from django.urls import reverse
from django.utils.translation import gettext as _

from calculations.inputs import Kind, values_of
from calculations.problems import InputError
from calculations.quantities import write_number
from calculations.registry import SELECTORS
from calculations.result import Result
from calculations.selector import Selector
from catalog.current import current_catalog
from configurator.errors import FieldError, Refusal, invalid_fields
from configurator.wording import active_wording


class Selection(NamedTuple):
    selector: Selector
    result: Result

    @property
    def inputs(self) -> dict[str, object]:
        """As understood, fit for JSON. Selecting with them again gives the same result."""
        return values_of(self.result.inputs)


def run_selection(kind: str, given: Mapping[str, object]) -> Selection:
    """Raise a Refusal that names every bad field."""
    selector = SELECTORS.get(kind)
    if selector is None:
        message = _("Choose one of: %(options)s.") % {"options": ", ".join(SELECTORS)}
        raise Refusal("invalid", _("There is no such selector."), {"kind": [FieldError("invalid_choice", message)]})
    try:
        return Selection(selector, selector.run(given, current_catalog()))
    except InputError as error:
        # Metric whatever the reader's units, because a bare number in a field is metric.
        wording = active_wording()
        fields: dict[str, list[FieldError]] = {}
        for problem in error.problems:
            fields.setdefault(problem.field, []).append(FieldError(problem.code, wording.say(problem.message)))
        raise invalid_fields(fields) from error


def selection_query(kind: str, inputs: Mapping[str, object]) -> str:
    """`inputs` as a query string that reads the same in every language."""
    declared = SELECTORS[kind].inputs
    pairs: list[tuple[str, str]] = []
    for name, value in inputs.items():
        if value is None or (value is False and name in declared and declared[name].kind is Kind.FLAG):
            continue
        pairs.extend((name, _typed(each)) for each in (value if isinstance(value, list | tuple) else [value]))
    return urlencode(pairs)


def selection_url(kind: str, inputs: Mapping[str, object], candidate: str = "") -> str:
    """The page that shows this selection, with `candidate` opened."""
    query = selection_query(kind, inputs) + (f"&{urlencode({'candidate': candidate})}" if candidate else "")
    return f"{reverse('select', args=[kind])}?{query}"


def _typed(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return write_number(value) if isinstance(value, int | float) else str(value)
