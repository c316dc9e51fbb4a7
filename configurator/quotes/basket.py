"""The lines that a visitor has gathered, kept in their session."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import replace

from django.http import HttpRequest

from configurator.quotes.items import Item, find_items, too_many_lines
from configurator.quotes.limits import MOST_LINES, MOST_QUANTITY
from configurator.quotes.wanted import WantedLine

_SESSION_KEY = "basket"
TYPED_CONTACT = "basket_contact"  # where the session keeps the basket's contact form


def basket_size(request: HttpRequest) -> int:
    return len(request.session.get(_SESSION_KEY, ()))


def line_id(wanted: WantedLine) -> str:
    """Follows from what the line is, so that a form from an older page cannot change the wrong one."""
    return hashlib.sha256(json.dumps([wanted.code, wanted.selection], sort_keys=True).encode()).hexdigest()[:12]


class Basket:
    def __init__(self, request: HttpRequest) -> None:
        self._session = request.session
        stored = self._session.get(_SESSION_KEY, ())
        held = [(WantedLine.from_json(line), designation) for line, designation in stored]
        self._lines = {line_id(line): (line, designation) for line, designation in held}

    def wanted(self) -> list[WantedLine]:
        return [line for line, _ in self._lines.values()]

    def line_ids(self) -> list[str]:
        return list(self._lines)

    def items(self) -> dict[str, Item]:
        """By line id, as the catalogue has them today."""
        return dict(zip(self._lines, find_items(self.wanted(), self._lines.values()), strict=True))

    def add(self, items: Iterable[Item]) -> None:
        lines = dict(self._lines)
        for item in items:
            name = line_id(item.wanted)
            quantity = item.wanted.quantity + (lines[name][0].quantity if name in lines else 0)
            lines[name] = (replace(item.wanted, quantity=min(quantity, MOST_QUANTITY)), item.designation)
        if len(lines) > MOST_LINES:
            raise too_many_lines()
        self._store(lines)

    def set_quantities(self, quantities: Mapping[str, int]) -> None:
        """By line id. Zero takes the line out."""
        self._store(
            {
                name: (replace(line, quantity=quantity), designation)
                for name, (line, designation) in self._lines.items()
                if (quantity := quantities.get(name, line.quantity))
            }
        )

    def empty(self) -> None:
        self._store({})

    def _store(self, lines: dict[str, tuple[WantedLine, str]]) -> None:
        self._lines = lines
        self._session[_SESSION_KEY] = [(line.to_json(), designation) for line, designation in lines.values()]
