"""What introduces a selector: its one-click examples and its sketch."""

from functools import cache
from typing import NamedTuple

from django.contrib.staticfiles import finders

from calculations.registry import SELECTORS
from configurator.selection.service import selection_url
from configurator.wording import Wording


class ExampleLink(NamedTuple):
    title: str
    url: str


@cache
def example_links(kind: str, wording: Wording) -> tuple[ExampleLink, ...]:
    examples = SELECTORS[kind].examples
    return tuple(ExampleLink(wording.say(title), selection_url(kind, inputs)) for title, inputs in examples)


@cache
def sketch_of(kind: str) -> str:
    """The static file that names this selector's inputs, if it has one."""
    name = f"sketches/{kind}.svg"
    return name if finders.find(name) else ""
