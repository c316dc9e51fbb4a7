"""A selector's inputs, declared once as the fields of a frozen dataclass.

Its form, its REST schema and its batch columns all come from that declaration. A field without a default is required.
"""

import dataclasses
from collections.abc import Callable, Mapping
from dataclasses import MISSING, dataclass
from enum import StrEnum
from functools import cache
from typing import Any, TypeAlias, TypedDict, Unpack

from calculations.text import Text
from catalog.specs import Catalog

Options: TypeAlias = Mapping[Any, Text | str]


class Kind(StrEnum):
    NUMBER = "number"
    INTEGER = "integer"
    CHOICE = "choice"
    CHOICES = "choices"
    FLAG = "flag"
    TEXT = "text"


class Extras(TypedDict, total=False):
    group: Text  # the heading that it folds away under; the few inputs that matter most have none
    symbol: str  # its name in the sketch and the formulas
    when: tuple[str, tuple[object, ...]]  # it applies only when that other input has one of these values


@dataclass(frozen=True, slots=True, kw_only=True)
class Input:
    kind: Kind
    label: Text
    help: Text
    name: str = ""
    required: bool = False
    default: Any = None
    example: Any = None
    unit: str = ""
    low: float = 0
    high: float = 0  # for text, its greatest length
    options: Options | Callable[[Catalog], Options] | None = None
    group: Text | None = None
    symbol: str = ""
    when: tuple[str, tuple[object, ...]] | None = None

    def options_in(self, catalog: Catalog) -> Options:
        return self.options(catalog) if callable(self.options) else self.options or {}

    def applies(self, values: Mapping[str, object]) -> bool:
        return self.when is None or values.get(self.when[0]) in self.when[1]


def number(
    label: Text,
    *,
    help: Text,
    low: float,
    high: float,
    example: float,
    unit: str = "",
    default: Any = MISSING,
    **extras: Unpack[Extras],
) -> Any:
    declared = Input(kind=Kind.NUMBER, label=label, help=help, unit=unit, low=low, high=high, example=example, **extras)
    return _field(declared, default)


def integer(
    label: Text, *, help: Text, low: int, high: int, example: int, default: Any = MISSING, **extras: Unpack[Extras]
) -> Any:
    return _field(
        Input(kind=Kind.INTEGER, label=label, help=help, low=low, high=high, example=example, **extras), default
    )


def choice(
    label: Text,
    *,
    help: Text,
    options: Options | Callable[[Catalog], Options],
    default: Any = MISSING,
    **extras: Unpack[Extras],
) -> Any:
    """One of `options`: texts or whole numbers, each with its label."""
    return _field(Input(kind=Kind.CHOICE, label=label, help=help, options=options, **extras), default)


def choices(
    label: Text, *, help: Text, options: Options | Callable[[Catalog], Options], **extras: Unpack[Extras]
) -> Any:
    """Any of `options`, as a tuple."""
    return _field(Input(kind=Kind.CHOICES, label=label, help=help, options=options, **extras), ())


def flag(label: Text, *, help: Text, **extras: Unpack[Extras]) -> Any:
    """Always off by default, because a form does not send an unticked box."""
    return _field(Input(kind=Kind.FLAG, label=label, help=help, **extras), False)


def text(
    label: Text, *, help: Text, example: str, longest: int = 40, default: Any = MISSING, **extras: Unpack[Extras]
) -> Any:
    return _field(Input(kind=Kind.TEXT, label=label, help=help, example=example, high=longest, **extras), default)


def same_as(other: type, name: str, *, default: Any = MISSING, **changes: Any) -> Any:
    """An input of another selector, with some of its declaration changed."""
    declared = inputs_of(other)[name]
    kept_default = MISSING if declared.required else declared.default
    return _field(dataclasses.replace(declared, **changes), kept_default if default is MISSING else default)


def _field(declared: Input, default: Any) -> Any:
    return dataclasses.field(default=default, metadata={"input": declared})


def inputs_of(inputs_class: type) -> dict[str, Input]:
    return _declared(inputs_class)


@cache
def _declared(inputs_class: type) -> dict[str, Input]:
    return {
        field.name: dataclasses.replace(
            field.metadata["input"],
            name=field.name,
            required=field.default is MISSING,
            default=None if field.default is MISSING else field.default,
        )
        for field in dataclasses.fields(inputs_class)
    }


def values_of(inputs: object) -> dict[str, Any]:
    """The inputs that have a value and apply. Reading them again gives the same result."""
    declared = inputs_of(inputs.__class__)
    values = {name: value for name in declared if (value := getattr(inputs, name)) is not None}
    return {name: value for name, value in values.items() if declared[name].applies(values)}
