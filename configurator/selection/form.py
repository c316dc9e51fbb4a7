"""A selector's form: what the address holds, and the controls that show it again exactly as typed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.http import QueryDict
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.inputs import Input, Kind
from calculations.problems import Unreadable
from calculations.quantities import write_number
from calculations.reading import is_blank, read_value
from calculations.selector import Selector
from catalog.specs import Catalog, per_catalog
from configurator.errors import FieldError
from configurator.wording import Wording

# What a link may carry besides the inputs.
PAGE_PARAMETERS = ("candidate", "compare", "drawing", "plate")
_TRACKING_PREFIXES = ("utm_", "gclid", "fbclid", "msclkid", "mc_")

Typed = dict[str, str | list[str]]


class Option(NamedTuple):
    value: str
    label: str
    chosen: bool


class Section(NamedTuple):
    title: str  # empty for the inputs that are always in view
    controls: list[SafeString]
    opened: bool


def typed_inputs(selector: Selector, query: QueryDict) -> Typed:
    """The inputs that `query` fills in. A form also sends its blanks and its defaults, which say nothing."""
    typed: Typed = {}
    for name, field in selector.inputs.items():
        raw = [each for each in query.getlist(name) if each.strip()]
        if raw and not (field.kind is Kind.CHOICE and raw[-1] == str(field.default)):
            typed[name] = raw if field.kind is Kind.CHOICES and len(raw) > 1 else raw[-1]
    return typed


def stray_names(selector: Selector, query: QueryDict) -> list[str]:
    """Names in the address that are no input. A misspelt one must not pass for having been checked."""
    known = selector.inputs
    return [
        name
        for name in query
        if name not in known and name not in PAGE_PARAMETERS and not name.startswith(_TRACKING_PREFIXES)
    ]


def error_text(errors: Mapping[str, Sequence[FieldError]], name: str) -> str:
    return " ".join(error.message for error in errors.get(name, ()))


def form_sections(
    selector: Selector, typed: Typed, errors: Mapping[str, Sequence[FieldError]], catalog: Catalog, wording: Wording
) -> list[Section]:
    declared = selector.inputs
    values = {name: _understood(field, typed.get(name), catalog) for name, field in declared.items()}
    untouched = _untouched_controls(catalog)
    grouped: dict[str, list[SafeString]] = {"": []}
    opened = set()
    for name, field in declared.items():
        title = wording.say(field.group)
        shown = field.applies(values) or name in errors
        if name in typed or name in errors:
            opened.add(title)
            html = _control(field, typed.get(name, ""), values[name], error_text(errors, name), shown, catalog, wording)
        elif not (html := untouched.get(key := (selector.kind, name, shown, wording), SafeString())):
            html = untouched[key] = _control(field, "", field.default, "", shown, catalog, wording)
        grouped.setdefault(title, []).append(html)
    return [Section(title, controls, title in opened) for title, controls in grouped.items()]


@per_catalog
def _untouched_controls(catalog: Catalog) -> dict[object, SafeString]:
    """Most of a form is left as it is, and rendering that part anew took a third of the page's time."""
    return {}


def _control(
    field: Input, raw: str | list[str], value: object, error: str, shown: bool, catalog: Catalog, wording: Wording
) -> SafeString:
    depends_on, shown_for = field.when or ("", ())
    default = field.default
    control = {
        "name": field.name,
        "kind": field.kind.value,
        "label": wording.say(field.label),
        "symbol": field.symbol,
        "help": wording.say(field.help),
        "unit": wording.unit(field.unit),
        "placeholder": "" if default is None or field.kind in (Kind.FLAG, Kind.CHOICES) else wording.say(default),
        "value": _text_in_field(raw, value, wording),
        "options": _options(field, raw, value, catalog, wording),
        "error": error,
        "shown": shown,
        "depends_on": depends_on,
        "shown_for": "|".join("" if each is None else str(each).lower() for each in shown_for),
    }
    return render_to_string("selection/control.html", control)


def _text_in_field(raw: str | list[str], value: object, wording: Wording) -> str:
    """As typed, except that a link's plain number gets the reader's decimal mark."""
    if not isinstance(raw, str):
        return ", ".join(raw)
    return wording.with_decimal_mark(raw) if isinstance(value, float) and raw == write_number(value) else raw


def _understood(field: Input, raw: str | list[str] | None, catalog: Catalog) -> object:
    if is_blank(raw):
        return field.default
    try:
        return read_value(field, raw, catalog)
    except Unreadable:
        return None


def _options(
    field: Input, raw: str | list[str], value: object, catalog: Catalog, wording: Wording
) -> tuple[Option, ...]:
    if field.kind is Kind.FLAG:
        return (Option("true", "", value is True),)
    if not field.options:
        return ()
    chosen = value if isinstance(value, tuple) else (value,)
    options = [Option(str(key), wording.say(label), key in chosen) for key, label in field.options_in(catalog).items()]
    if field.kind is Kind.CHOICE and field.default is None:
        options.insert(0, Option("", "–", not raw))
    if raw and value is None:
        # Not on the list, but it stays in view beside its message.
        options.extend(Option(each, each, True) for each in ([raw] if isinstance(raw, str) else raw))
    return tuple(options)
