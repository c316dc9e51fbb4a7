"""What introduces a selector: its one-click examples and its sketch."""

from functools import cache
from typing import NamedTuple

from django.contrib.staticfiles import finders

from calculations.selector import Selector
from configurator.selection.service import selection_url
from configurator.wording import Wording


class ExampleLink(NamedTuple):
    title: str
    url: str


def example_links(selector: Selector, wording: Wording) -> list[ExampleLink]:
    return [
        ExampleLink(wording.say(title), selection_url(selector.kind, inputs)) for title, inputs in selector.examples
    ]


@cache
def sketch_of(kind: str) -> str:
    """The static file that names this selector's inputs, if it has one."""
    name = f"sketches/{kind}.svg"
    return name if finders.find(name) else ""
