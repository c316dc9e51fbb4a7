"""Everything that has a name in the catalogue, found by its code or designation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calculations import parts
from calculations.descriptions import MOTOR_TYPES
from calculations.result import Part, candidate_id
from calculations.text import Text
from catalog.specs import Catalog, Row, per_catalog

FAMILIES = {
    "elements": Text("Tensioner elements"),
    "chain-kits": Text("Chain tensioner kits"),
    "belt-kits": Text("Belt tensioner kits"),
    "accessories": Text("Tensioner accessories"),
    "gearboxes": Text("Gear units"),
    "motors": Text("Motors"),
    "gearbox-options": Text("Gear unit options"),
    "variators": Text("Variator pulleys"),
    "variator-belts": Text("Variator belts"),
    "rings": Text("Tolerance rings"),
    "knobs": Text("Knobs and handles"),
    "chains": Text("Roller chains"),
    "v-belts": Text("V-belts"),
}


class Article(NamedTuple):
    slug: str  # unique, unlike the code
    family: str
    part: Part
    spec: Row

    @property
    def orderable(self) -> bool:
        return bool(self.part.code)

    @property
    def series(self) -> str:
        """Where its table has none, the letters that its designation starts with."""
        return getattr(self.spec, "series", "") or re.split(r"[^A-Za-z]", self.part.designation)[0]


def fold_name(name: str) -> str:
    """The form in which codes and designations are compared: `0810-010-54` and `081001054` are the same."""
    return re.sub(r"[\s\-‐‑–−_./]", "", name.replace("×", "x")).upper()


@per_catalog
def all_articles(catalog: Catalog) -> dict[str, Article]:
    """By slug, family by family. A belt that two makers list is one article."""
    articles: dict[str, Article] = {}
    for family, part, spec in _rows(catalog):
        slug = candidate_id(part.designation)
        articles.setdefault(slug, Article(slug, family, part, spec))
    return articles


@per_catalog
def articles_by_family(catalog: Catalog) -> dict[str, list[Article]]:
    families: dict[str, list[Article]] = {family: [] for family in FAMILIES}
    for article in all_articles(catalog).values():
        families[article.family].append(article)
    return families


def find_articles(name: str, catalog: Catalog) -> tuple[Article, ...]:
    """The articles with this code, or else with this designation. One code names two kits."""
    return articles_by_name(catalog).get(fold_name(name), ())


def price_code(name: str, catalog: Catalog) -> str | None:
    """The code under which `name` stands in a price list, or None if nothing of that name can have a price."""
    if found := find_articles(name, catalog):
        return found[0].part.code or None
    made_up = made_to_size(name, catalog)
    return made_up.code if made_up else None


def order_name(article: Article, catalog: Catalog) -> str:
    """What to put on a quote: its code, or its designation where that code names another article too."""
    return article.part.code if len(find_articles(article.part.code, catalog)) == 1 else article.part.designation


def made_to_size(name: str, catalog: Catalog) -> Part | None:
    """Sprockets, pulleys and special motors are named by rule, and listed in no table."""
    name = fold_name(name)
    if match := re.fullmatch(r"(\d\dB\d)Z([1-9]\d{0,2})", name, re.ASCII):
        chain = next((each for each in catalog.roller_chains if fold_name(each.designation) == match[1]), None)
        return parts.sprocket_part(chain, int(match[2])) if chain else None
    if match := re.fullmatch(r"([A-Z]+)D([1-9]\d{1,3})X([1-9]\d?)", name, re.ASCII):
        known = any(each.section == match[1] for each in catalog.v_belt_sections)
        return parts.pulley_part(match[1], int(match[2]), int(match[3])) if known else None
    if (match := re.fullmatch(r"([A-Z]+)(\d.*)", name, re.ASCII)) and match[1] in MOTOR_TYPES:
        motor = next((each for each in catalog.motors if fold_name(each.designation) == match[2]), None)
        return parts.motor_part(motor, match[1]) if motor else None
    return None


@per_catalog
def articles_by_name(catalog: Catalog) -> dict[str, tuple[Article, ...]]:
    """By folded code and by folded designation."""
    by_code: dict[str, tuple[Article, ...]] = {}
    by_designation: dict[str, tuple[Article, ...]] = {}
    for article in all_articles(catalog).values():
        for index, name in ((by_code, article.part.code), (by_designation, article.part.designation)):
            if key := fold_name(name):
                index[key] = (*index.get(key, ()), article)
    return by_designation | by_code


def _rows(catalog: Catalog) -> Iterator[tuple[str, Part, Row]]:
    yield from (("elements", parts.element_part(row), row) for row in catalog.elements)
    yield from (("chain-kits", parts.chain_kit_part(row), row) for row in catalog.chain_kits)
    yield from (("belt-kits", parts.belt_kit_part(row), row) for row in catalog.belt_kits)
    yield from (("accessories", parts.accessory_part(row), row) for row in catalog.accessories)
    for for_motor in (True, False):
        yield from (("gearboxes", parts.gearbox_part(row, for_motor=for_motor), row) for row in catalog.gearboxes)
    yield from (("motors", parts.motor_part(row), row) for row in catalog.motors)
    yield from (("gearbox-options", parts.option_part(row), row) for row in catalog.gearbox_options)
    for series in ("RV", "ES"):
        yield from (("variators", parts.variator_pulley_part(series, row.size), row) for row in catalog.variators)
    yield from (("variators", parts.variator_pulley_part("R", row.size), row) for row in catalog.r_pulleys)
    yield from (("variator-belts", parts.variator_belt_part(row), row) for row in catalog.variator_belts)
    yield from (("rings", parts.ring_part(row), row) for row in catalog.rings)
    yield from (("knobs", parts.knob_part(row), row) for row in catalog.knobs)
    yield from (("chains", parts.chain_part(row), row) for row in catalog.roller_chains)
    yield from (("v-belts", parts.v_belt_part(row.section, row.datum_length_mm), row) for row in catalog.v_belt_lengths)
