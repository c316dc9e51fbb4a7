"""From a form, JSON or a sheet row to a selector's typed inputs."""

import difflib
import re
from collections.abc import Mapping
from typing import Any, TypeVar

from calculations.inputs import Input, Kind, Options, inputs_of
from calculations.problems import InputError, Problem, Unreadable
from calculations.quantities import read_quantity
from calculations.text import Amount, Text
from catalog.specs import Catalog

InputsT = TypeVar("InputsT")

_YES = {"true", "yes", "y", "1", "on", "x", "si", "sì", "vero", "ja", "wahr"}
_NO = {"false", "no", "n", "0", "off", "falso", "nein", "falsch"}


def read_inputs(
    inputs_class: type[InputsT], given: Mapping[str, object], catalog: Catalog
) -> tuple[InputsT, list[Input]]:
    """Return the inputs, and those that were given but do not apply. Raise InputError with every bad field."""
    declared = inputs_of(inputs_class)
    problems = [_unknown_field(name, declared) for name in given if name not in declared]
    values: dict[str, Any] = {}
    unused = []
    # Unconditional inputs first: the others depend on them.
    for field in sorted(declared.values(), key=lambda field: field.when is not None):
        raw = given.get(field.name)
        values[field.name] = field.default
        if is_blank(raw):
            if field.required:
                problems.append(Problem(field.name, "required", _required(field)))
        elif not field.applies(values):
            unused.append(field)
        else:
            try:
                values[field.name] = read_value(field, raw, catalog)
            except Unreadable as error:
                problems.append(Problem(field.name, error.code, error.message))
    if problems:
        raise InputError(*problems)
    return inputs_class(**values), unused


def is_blank(raw: object) -> bool:
    return raw is None or raw == [] or (isinstance(raw, str) and not raw.strip())


def read_value(field: Input, raw: object, catalog: Catalog) -> Any:
    match field.kind:
        case Kind.NUMBER:
            return read_quantity(raw, field.unit, field.low, field.high)
        case Kind.INTEGER:
            value = read_quantity(raw, "", field.low, field.high)
            if not value.is_integer():
                message = Text("Enter a whole number from {low} to {high}.", low=field.low, high=field.high)
                raise Unreadable("not_a_number", message)
            return int(value)
        case Kind.CHOICE:
            return _read_choice(raw, field.options_in(catalog))
        case Kind.CHOICES:
            options = field.options_in(catalog)
            items = re.findall(r"[^\s,;+]+", raw) if isinstance(raw, str) else raw
            chosen = {_read_choice(item, options) for item in (items if isinstance(items, list | tuple) else [items])}
            return tuple(option for option in options if option in chosen)
        case Kind.FLAG:
            word = _folded(raw)
            if word not in _YES and word not in _NO:
                raise Unreadable("invalid", Text("Enter true or false."))
            return word in _YES
        case Kind.TEXT:
            word = _as_text(raw).strip()
            if not word or len(word) > field.high or not word.isprintable():
                raise Unreadable("invalid", Text("Enter one line of at most {count} characters.", count=field.high))
            return word


def _read_choice(raw: object, options: Options) -> Any:
    if isinstance(raw, str) and raw in options:
        return raw
    word = _folded(raw)
    for option in options:
        if _folded(option) == word:
            return option
    raise Unreadable("invalid_choice", Text("Choose one of: {options}.", options=tuple(map(str, options))))


def _as_text(raw: object) -> str:
    if isinstance(raw, float):
        return f"{raw:.15g}"  # a spreadsheet holds 4 as 4.0
    return str(raw) if isinstance(raw, str | int) else ""


def _folded(raw: object) -> str:
    return re.sub(r"(?<=\S)[\s_-]+", "", _as_text(raw).strip()).casefold()


def _required(field: Input) -> Text:
    if field.kind in (Kind.NUMBER, Kind.INTEGER):
        low, high = Amount(field.low, field.unit), Amount(field.high, field.unit)
        return Text("This is needed: enter a number from {low} to {high}.", low=low, high=high)
    return Text("This is needed.")


def _unknown_field(name: str, declared: Mapping[str, Input]) -> Problem:
    if close := difflib.get_close_matches(name[:60], declared, n=1):
        return Problem(name, "unknown_field", Text("There is no such input. Did you mean {name}?", name=close[0]))
    return Problem(name, "unknown_field", Text("There is no such input. There are: {names}.", names=tuple(declared)))
