"""Splits a motor plate's line into figures and their units. A plate writes the unit on either side of its figure."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from calculations.quantities import spell_out_fractions
from calculations.units import find_unit

POLES = "poles"
# Printed on plates, and of no use in a selection.
OTHER = "other"
_PLATE_QUANTITIES = ("power", "rotation", "frequency", "voltage")

_TOKEN = re.compile(
    r"""
    (?P<skip>  # protection, efficiency, duty, mounting and insulation classes, and the phases
        \b(?:IP\ ?\d\d | IE\ ?[1-5] | S[1-9] | IM\ ?[BV]\d{1,2} | B(?:3|5|14|34|35) | cl(?:asse?)?\.?\ ?[BFH])\b
        | \b[13]\ ?(?:~ | -?(?:ph|phases?|fasi|phasig)\b))
    | (?P<unit>  # the units that hold more than letters, then any word
        (?<![\d.,])1/min | (?:(?:giri|rev|[rgu])\.?\ ?)?/\ ?min | min\ ?\^?[-−–]1 | r\.p\.m
        | cos\ ?(?:φ|phi|fi)?(?![a-z])
        | (?:(?!Δ)[^\W\d_])+)
    | (?P<figure>
        (?:(?<![^\ =])-)?  # a minus, and not a dash between two entries
        (?:\d[\ -](?=\d/\d+\ ?hp))?  # the whole part of 1-1/2 hp
        (?:(?<![\w.,])\.)? \d+(?:[.,'’]\d+)*
        (?:(?:\ ?/\ ?|[-–.]{1,3}) \d+(?:[.,]\d+)*)*)  # further figures, as in 230/400
    | (?P<gap>[;|] | ,(?=\ ))
    """,
    re.IGNORECASE | re.VERBOSE,
)
_POLE_WORDS = {"pole", "poles", "poli", "polo", "pol", "polig", "polige", "poliger", "polzahl"}
_OTHER_UNITS = {"a", "amp", "amps", "cos", "cosφ", "cosphi", "cosfi", "kg", "nm", "sf", "pf"}
# Names of the figures, and words that any plate may carry.
_FILLERS = {
    *("p", "pn", "n", "nn", "f", "u", "i", "y", "d", "ac", "iec", "at", "a", "bei", "mit", "con", "with"),
    *("motor", "mot", "power", "speed", "frequency", "voltage", "three", "phase"),
    *("motore", "potenza", "velocità", "frequenza", "tensione", "trifase"),
    *("leistung", "drehzahl", "frequenz", "spannung", "drehstrommotor"),
}


class Token(NamedTuple):
    text: str
    quantity: str = ""  # what it measures, if it is a unit

    @property
    def is_figure(self) -> bool:
        return not self.quantity


class Entry(NamedTuple):
    figure: str
    unit: str
    quantity: str


def entries_of(line: str, plausible: Callable[[Entry], bool]) -> tuple[list[Entry], list[str]]:
    """The figures with their units, and the pieces of the line that are left over."""
    line = " ".join(unicodedata.normalize("NFKC", spell_out_fractions(line)).split())
    # `1 430 rpm` is one figure, but `kW 2 900 rpm` is two: the reading that leaves less over is right.
    joined = re.sub(r"(?<![\w.,/-])([1-3]) (\d{3})(?![\d.,/])", r"\1\2", line)
    return min((_entries(each, plausible) for each in (line, joined)), key=lambda found: len(found[1]))


def _entries(line: str, plausible: Callable[[Entry], bool]) -> tuple[list[Entry], list[str]]:
    entries: list[Entry] = []
    left_over: list[str] = []
    for run in _runs(line):
        if isinstance(run, str):
            left_over.append(run)
            continue
        found, spare = _paired(run, plausible)
        entries += found
        left_over += spare
    return entries, left_over


def _runs(line: str) -> Iterator[list[Token] | str]:
    """Stretches in which figures and units take turns, and the unknown words between them."""
    run: list[Token] = []
    for item in _tokens(line):
        if run and not (isinstance(item, Token) and item.is_figure != run[-1].is_figure):
            yield run
            run = []
        if isinstance(item, Token):
            run.append(item)
        elif item:
            yield item
    if run:
        yield run


def _tokens(line: str) -> Iterator[Token | str]:
    """An empty text is a break. A word with unknown letters, such as a type code, stays whole, digits and all."""
    matches = [(match, _quantity(match)) for match in _TOKEN.finditer(line)]
    unknown = [match.start() for match, quantity in matches if match["unit"] and not quantity and not _is_filler(match)]
    for word in re.finditer(r"\S+", line):
        if any(word.start() <= start < word.end() for start in unknown):
            yield word[0].strip(",;")
            continue
        for match, quantity in matches:
            if word.start() <= match.start() < word.end():
                yield Token(match[0].strip(), quantity) if match["figure"] or quantity else ""


def _is_filler(match: re.Match[str]) -> bool:
    return match[0].casefold() in _FILLERS


def _quantity(match: re.Match[str]) -> str:
    word, glued = match["unit"] or "", match.string[: match.start()][-1:].isdigit()
    folded = word.casefold().replace(" ", "")
    if folded in _POLE_WORDS or (folded == "p" and glued):
        return POLES
    # Standing alone, a small `a` is Italian for "at".
    if folded in _OTHER_UNITS and (word != "a" or glued):
        return OTHER
    unit = find_unit(word)
    return unit.quantity if unit and unit.quantity in _PLATE_QUANTITIES else ""


def _paired(run: list[Token], plausible: Callable[[Entry], bool]) -> tuple[list[Entry], list[str]]:
    """An odd run has one token to spare. Where several choices of it make equal sense, none is made."""
    if len(run) % 2 == 0:
        return _pairs(run), []
    readings = [(_pairs([*run[:spare], *run[spare + 1 :]]), [run[spare].text]) for spare in range(0, len(run), 2)]
    scores = [sum(map(plausible, entries)) for entries, _ in readings]
    if scores.count(max(scores)) == 1:
        return readings[scores.index(max(scores))]
    best = [entries for (entries, _), score in zip(readings, scores, strict=True) if score == max(scores)]
    agreed = [entry for entry in best[0] if all(entry in entries for entries in best)]
    used = {text for entry in agreed for text in (entry.figure, entry.unit)}
    return agreed, [" ".join(token.text for token in run if token.text not in used)]


def _pairs(tokens: list[Token]) -> list[Entry]:
    pairs = (
        sorted(pair, key=lambda token: not token.is_figure) for pair in zip(tokens[::2], tokens[1::2], strict=True)
    )
    return [Entry(figure.text, unit.text, unit.quantity) for figure, unit in pairs]
