"""What a product family declares to get its page, REST route, data sheet and batch template."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calculations.inputs import Input, inputs_of
from calculations.reading import read_inputs
from calculations.result import Result
from calculations.text import Text
from catalog.specs import Catalog


class Example(NamedTuple):
    title: Text
    inputs: Mapping[str, object]


@dataclass(frozen=True, kw_only=True)
class Selector:
    kind: str
    title: Text
    summary: Text
    inputs_class: type[Any]
    select: Callable[[Any, Catalog], Result]  # raises InputError for fields that contradict each other
    examples: tuple[Example, ...]
    headline: tuple[str, ...]  # keys of the three or four candidate figures that tell candidates apart
    not_checked: tuple[Text, ...] = ()  # what the method leaves to the user
    side_by_side: tuple[str, ...] = ()  # keys of the figures to compare unasked, where candidates differ much

    @property
    def inputs(self) -> dict[str, Input]:
        return inputs_of(self.inputs_class)

    def run(self, given: Mapping[str, object], catalog: Catalog) -> Result:
        inputs, unused = read_inputs(self.inputs_class, given, catalog)
        result = self.select(inputs, catalog)
        if not unused:
            return result
        unused_note = Text(
            "Left out, as it does not apply here: {inputs}.", inputs=tuple(each.label for each in unused)
        )
        return replace(result, advice=[*result.advice, unused_note])
