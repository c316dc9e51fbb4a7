"""Finds the drawing for the plain data that a candidate carries."""

import pkgutil
from functools import cache, singledispatch
from importlib import import_module
from pathlib import Path

from calculations.result import Candidate
from configurator.drawings.canvas import Drawing
from configurator.wording import Wording


@singledispatch
def draw(subject: object, wording: Wording) -> Drawing:
    """A module of this package adds a drawing with `@draw.register`."""
    raise TypeError(f"Nothing draws a {type(subject).__name__}.")


def drawings_of(candidate: Candidate, wording: Wording) -> list[Drawing]:
    _import_drawings()
    return [draw(subject, wording) for subject in candidate.drawings()]


@cache
def _import_drawings() -> None:
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        import_module(f"{__package__}.{module.name}")
