"""The one search box. It works on the catalogue in memory, so every database gives the same answers."""

import re
import unicodedata
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from django.conf import settings

from calculations.articles import FAMILIES, Article, all_articles, articles_by_name, fold_name
from calculations.gearboxes.designation import INVALID_DESIGNATION, Designated, read_designation
from calculations.problems import Unreadable
from calculations.rings.bearing_inputs import ring_for_bearing
from calculations.text import Text
from catalog.specs import Catalog, per_catalog
from configurator.wording import wording_in

LONGEST_SEARCH = 200
MOST_SUGGESTIONS = 6
MOST_WORDS_IN_A_NAME = 5

_ALSO_CALLED = {
    "chain-kits": (Text("Chain tensioner"),),
    "belt-kits": (Text("Belt tensioner"),),
    "gearboxes": (Text("Gearmotor"), Text("Gear reducer")),
}
_LOOK_ALIKE = str.maketrans("OIL", "011")
_BEARING = re.compile(
    r"(?:(?:SKF|FAG|INA|NSK|NTN|SNR|bearing|cuscinetto|(?:kugel)?lager) ?)*(\d{3,5}(?:[ /-]?2?[A-Z][\w /-]{0,12})?)",
    re.ASCII | re.IGNORECASE,
)


@dataclass(frozen=True)
class Found:
    articles: list[Article] = field(default_factory=list)  # best first
    named: Article | None = None  # the one article that the search names in full
    configuration: Designated | None = None
    problem: Text | None = None  # what is wrong with a gear unit's designation
    bearing: str | None = None  # the bearing number that the search could be
    suggestions: list[Article] = field(default_factory=list)


class _Entry(NamedTuple):
    article: Article
    names: tuple[str, ...]
    words: str


def search(typed: str, catalog: Catalog, language: str) -> Found:
    text = _tidied(typed)
    if not fold_name(text):
        return Found()
    exact = _named(text, catalog)
    # ME is an option and a series: only a name with a size in it is surely one article.
    if exact and any(letter.isdigit() for letter in text):
        return Found(exact, named=exact[0] if len(exact) == 1 else None)
    problem = None
    try:
        configuration = read_designation(text, catalog)
    except Unreadable as error:
        problem = error.message if error.code == INVALID_DESIGNATION else None
    else:
        return Found(
            _once([each for part in configuration.parts for each in _named(part.code, catalog)]), None, configuration
        )

    entries = _entries(catalog, language)
    like_a_bearing = _BEARING.fullmatch(text)
    bearing = like_a_bearing[1] if like_a_bearing else None
    ring = ring_for_bearing(bearing, catalog) if bearing else None
    seats = _named(ring.designation, catalog) if ring else []
    if articles := _once([*exact, *seats, *_by_part_of_name(text, entries), *_by_words(text, entries)]):
        return Found(articles, bearing=bearing if seats else None)
    if mentioned := _mentioned(text, catalog):
        return Found(mentioned, problem=problem)
    for other, _name in settings.LANGUAGES:
        if other != language and (articles := _by_words(text, _entries(catalog, other))):
            return Found(articles)
    return Found(problem=problem, bearing=bearing, suggestions=_near_misses(text, catalog))


def _tidied(typed: str) -> str:
    """Without what a paste brings along: wide or invisible characters, quotation marks and line breaks."""
    plain = " ".join(unicodedata.normalize("NFKC", typed).split())
    plain = "".join(filter(str.isprintable, plain)).strip("\"'“”„«»,;: ")
    return re.sub(r"(?<=\d) ?\* ?(?=\d)", "x", plain)


def _named(text: str, catalog: Catalog) -> list[Article]:
    name = fold_name(text)
    return list(articles_by_name(catalog).get(name) or _by_other_name(catalog).get(name, ()))


@per_catalog
def _by_other_name(catalog: Catalog) -> dict[str, list[Article]]:
    """Classical V-belts also go by a number in inches."""
    index: dict[str, list[Article]] = {}
    for article in all_articles(catalog).values():
        if number := getattr(article.spec, "belt_number", ""):
            index.setdefault(fold_name(number), []).append(article)
    return index


def _by_part_of_name(text: str, entries: list[_Entry]) -> list[Article]:
    name = fold_name(text)
    series = [entry.article for entry in entries if entry.article.series == name]
    starting = [entry.article for entry in entries if any(each.startswith(name) for each in entry.names)]
    inside = [entry.article for entry in entries if len(name) > 3 and any(name in each for each in entry.names)]
    return [*series, *starting, *inside]


def _by_words(text: str, entries: list[_Entry]) -> list[Article]:
    """Every word must occur. A number must be whole, and letters may be part of a compound, as in German."""
    words = [f" {word} " if word[0].isdigit() or len(word) < 4 else word for word in _words(text).split()]
    return [entry.article for entry in entries if words and all(word in entry.words for word in words)]


def _mentioned(text: str, catalog: Catalog) -> list[Article]:
    """The articles named in a pasted line, such as `2 x RE 40 + RO 40-5 S`. The longest name wins."""
    words, start, found = re.sub(r"[+;:()]|,(?!\d)", " ", text).split(), 0, []
    while start < len(words):
        for end in range(min(start + MOST_WORDS_IN_A_NAME, len(words)), start, -1):
            name = "".join(words[start:end])
            if re.search(r"\d", name) and (named := _named(name, catalog)):
                found += named
                start = end - 1
                break
        start += 1
    return _once(found)


def _near_misses(text: str, catalog: Catalog) -> list[Article]:
    known, typed = articles_by_name(catalog), fold_name(text)
    names = [name for name in known if name.translate(_LOOK_ALIKE) == typed.translate(_LOOK_ALIKE)]
    names += get_close_matches(typed, list(known), MOST_SUGGESTIONS)
    return _once([article for name in names for article in known[name]])[:MOST_SUGGESTIONS]


def _once(articles: list[Article]) -> list[Article]:
    return list({article.slug: article for article in articles}.values())


def _words(text: str) -> str:
    unaccented = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+", re.sub(r"(?<=\d),(?=\d)", ".", unaccented.casefold())))


def _entries(catalog: Catalog, language: str) -> list[_Entry]:
    by_language = _entries_by_language(catalog)
    if language not in by_language:
        by_language[language] = [_entry(article, language) for article in all_articles(catalog).values()]
    return by_language[language]


def _entry(article: Article, language: str) -> _Entry:
    part, say = article.part, wording_in(language).say
    family_names = (FAMILIES[article.family], *_ALSO_CALLED.get(article.family, ()))
    words = _words(f"{part.designation} {say(part.description)} {say(family_names)}")
    return _Entry(article, (fold_name(part.designation), fold_name(part.code)), f" {words} ")


@per_catalog
def _entries_by_language(catalog: Catalog) -> dict[str, list[_Entry]]:
    return {}
