"""Sentences that are put into a language and a system of units only when somebody reads them."""

from typing import NamedTuple, TypeAlias


class Amount(NamedTuple):
    """A value in one of the base units of `calculations.units`."""

    value: float
    unit: str
    decimals: int | None = None  # where every digit counts, as in a machining limit


class Text:
    """An English template and the values of its `{fields}`. The template is a literal, so that it gets translated."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: "Value") -> None:
        self.template = template
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.template, self.values) == (other.template, other.values)

    def __hash__(self) -> int:
        return hash(self.template)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.template!r}, **{self.values!r})"

    def __str__(self) -> str:
        """Plain English, for logs and tests."""
        return self.template.format_map({name: _plain(value) for name, value in self.values.items()})


class Fixed(Text):
    """A text with values that is made once and read often, as in a catalogue's index. It keeps its renderings."""

    __slots__ = ("renderings",)

    def __init__(self, template: str, /, **values: "Value") -> None:
        super().__init__(template, **values)
        self.renderings: dict[object, str] = {}


class Formula(Text):
    """Symbols and numbers only, so nothing to translate. Always metric: its constants hold for those units alone."""

    __slots__ = ()


# A plain tuple is read out as a list.
Value: TypeAlias = "str | int | float | Amount | Text | tuple[Value, ...]"


def _plain(value: object) -> str:
    if isinstance(value, Amount):
        return f"{_plain(value.value)} {value.unit}".strip()
    if isinstance(value, tuple):
        return ", ".join(map(_plain, value))
    if isinstance(value, float):
        return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return str(value)
