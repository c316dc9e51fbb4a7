"""Which column of a sheet of duties is which of a selector's inputs."""

import difflib
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from django.conf import settings
from django.utils.translation import gettext as _

from calculations.inputs import Input
from calculations.registry import SELECTORS
from calculations.text import Text, Value
from calculations.units import UNITS, find_unit
from configurator.errors import Refusal
from configurator.sheets import Cell, Row, cell_text
from configurator.sheets.headings import QUANTITY_HEADINGS, fold_heading, split_heading
from configurator.wording import active_wording, wording_in

QUANTITY, REFERENCE = "quantity", "reference"
OWN_LABELS = {REFERENCE: Text("Your reference"), QUANTITY: Text("Quantity")}
REFERENCE_HEADINGS = ("reference", "ref", "tag", "pos", "position", "riferimento", "rif", "posizione", "Referenz")

_LIKENESS_OF_A_MISSPELLING = 0.8


class DutyColumn(NamedTuple):
    place: int
    unit: str  # from the heading, for cells that name none


def in_every_language(text: Value) -> list[str]:
    return [wording_in(language).say(text) for language, _name in settings.LANGUAGES]


def own_spellings() -> dict[str, list[str]]:
    known = {QUANTITY: QUANTITY_HEADINGS, REFERENCE: REFERENCE_HEADINGS}
    return {name: [*spellings, *in_every_language(OWN_LABELS[name])] for name, spellings in known.items()}


def heading_of(field: Input, kind: str) -> str:
    """Its label and unit, or its name where another input has the same label."""
    wording = active_wording()
    label = wording.say(field.label)
    heading = f"{label} ({wording.unit(field.unit)})" if field.unit else label
    return heading if _meanings(heading, kind)[0] == {field.name} else field.name


def inputs_named_in(row: Row, kind: str) -> int:
    return sum(not _meanings(cell, kind)[0].isdisjoint(SELECTORS[kind].inputs) for cell in row.cells)


def duty_columns(header: Row, kind: str) -> dict[str, DutyColumn]:
    """By input name. Refuse a heading that could be misread, since a duty left out picks a wrong part."""
    columns: dict[str, DutyColumn] = {}
    for place, heading in enumerate(header.cells):
        names, unit = _meanings(heading, kind)
        if not names:
            _refuse_misspelling(heading, kind)
            continue
        name = min(names)
        if len(names) > 1:
            message = _("The column “%(heading)s” could be any of: %(names)s. Head it with one of these.")
            raise Refusal("unclear_columns", message % {"heading": heading, "names": ", ".join(sorted(names))})
        if name in columns and name != REFERENCE:
            message = _("The columns “%(first)s” and “%(second)s” give the same thing. Delete one.")
            raise Refusal("unclear_columns", message % {"first": header.cell(columns[name].place), "second": heading})
        field = SELECTORS[kind].inputs.get(name)
        columns.setdefault(name, DutyColumn(place, _unit_for(field, unit, heading) if field and unit else ""))
    return columns


def _meanings(heading: Cell, kind: str) -> tuple[frozenset[str], str]:
    """The inputs that a heading can name, and the unit that it gives."""
    known = _known_headings(kind)
    text, (words, unit) = cell_text(heading), split_heading(heading)
    if text.casefold() in SELECTORS[kind].inputs:
        return frozenset([text.casefold()]), ""
    if not unit:
        pieces = words.replace("_", " ").split()
        for count in (2, 1):  # `Torque lbf ft`, `power_hp`
            words, unit = " ".join(pieces[:-count]), " ".join(pieces[-count:])
            if find_unit(unit) and fold_heading(words) in known:
                return known[fold_heading(words)], unit
        words, unit = text, ""
    if fold_heading(text) in known and not find_unit(unit):  # the brackets are part of the label
        return known[fold_heading(text)], ""
    return known.get(fold_heading(words), frozenset()), unit


@cache
def _known_headings(kind: str) -> dict[str, frozenset[str]]:
    """A name goes before a label, and a label before a name without its unit."""
    inputs = SELECTORS[kind].inputs
    known: dict[str, frozenset[str]] = {}
    for spellings in (
        {name: [_without_unit(field)] for name, field in inputs.items()},
        own_spellings(),
        {name: in_every_language(field.label) for name, field in inputs.items()},
        {name: [name] for name in inputs},
    ):
        named = defaultdict(set)
        for name, headings in spellings.items():
            for heading in headings:
                named[fold_heading(heading)].add(name)
        known |= {heading: frozenset(names) for heading, names in named.items()}
    return known


def _without_unit(field: Input) -> str:
    return fold_heading(field.name.removesuffix("_pct").removesuffix("_deg")).removesuffix(fold_heading(field.unit))


def _unit_for(field: Input, spelling: str, heading: Cell) -> str:
    if spelling in (field.unit, "-"):
        return ""
    unit = find_unit(spelling)
    if unit and field.unit in UNITS and unit.quantity == UNITS[field.unit].quantity:
        return "" if unit.symbol == field.unit else unit.symbol
    message = _("The column “%(heading)s” cannot be in “%(unit)s”.")
    raise Refusal("wrong_unit", message % {"heading": heading, "unit": spelling})


def _refuse_misspelling(heading: Cell, kind: str) -> None:
    inputs, known = SELECTORS[kind].inputs, _known_headings(kind)
    words = fold_heading(split_heading(heading)[0])
    for close in difflib.get_close_matches(words, known, n=1, cutoff=_LIKENESS_OF_A_MISSPELLING):
        name = min(known[close])
        if name != REFERENCE:
            meant = heading_of(inputs[name], kind) if name in inputs else active_wording().say(OWN_LABELS[name])
            message = _("There is no column “%(heading)s”. Did you mean “%(meant)s”? Rename it or delete it.")
            raise Refusal("unclear_columns", message % {"heading": cell_text(heading)[:100], "meant": meant})
