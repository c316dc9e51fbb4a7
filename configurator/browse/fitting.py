"""Which articles go together. Fitting is about shapes and sizes: only a selector proves that a part holds."""

from collections.abc import Callable
from typing import Any

from calculations.articles import Article, articles_by_family
from calculations.tensioners.springs import accessories_for
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.rings import Knob, Ring

Rule = Callable[[Any, Any, Catalog], bool]


def fitting(article: Article, catalog: Catalog) -> dict[str, list[Article]]:
    """The orderable articles that fit `article`, by family."""
    found = {}
    for family, others in articles_by_family(catalog).items():
        if rule := _RULES.get((article.family, family)):
            found[family] = [other for other in others if rule(article, other, catalog)]
        elif rule := _RULES.get((family, article.family)):
            found[family] = [other for other in others if rule(other, article, catalog)]
    if article.family == "v-belts":
        # One way only: a pulley's page would list hundreds of belt lengths.
        found["belt-kits"] = [kit for kit in articles_by_family(catalog)["belt-kits"] if _runs_in(article, kit)]
    return {family: orderable for family in found if (orderable := [each for each in found[family] if each.orderable])}


def goes_on(article: Article) -> Text | None:
    """For a ring or a knob, what fits it is the customer's own part."""
    row = article.spec
    if isinstance(row, Knob):
        diameter = Amount(row.shaft_diameter_mm, "mm")
        return Text("A plain shaft of {diameter}, tolerance {grade}.", diameter=diameter, grade=row.shaft_tolerance)
    if not isinstance(row, Ring):
        return None
    diameter = Amount(row.diameter_mm, "mm")
    if row.series == "AN":
        return Text(
            "A shaft (h9) or a bearing of {diameter}, in a housing machined to the limits above.", diameter=diameter
        )
    if row.series == "BN":
        return Text(
            "A bore (H9) or a bearing bore of {diameter}, on a shaft machined to the limits above.", diameter=diameter
        )
    return Text("A bearing of {diameter} outside, in a housing machined to the limits above.", diameter=diameter)


def _takes_kit(element: Any, kit: Any, catalog: Catalog) -> bool:
    return element.spec.arm_a_mm is not None and element.spec.size in kit.spec.element_sizes


def _takes_accessory(element: Any, accessory: Any, catalog: Catalog) -> bool:
    return accessory.spec in accessories_for(element.spec, catalog)


def _runs_in(belt: Any, kit: Any) -> bool:
    """A classical belt runs in the wedge section's groove: Z in SPZ."""
    return kit.spec.section in (belt.spec.section, f"SP{belt.spec.section}")


def _takes_motor(gearbox: Any, motor: Any, catalog: Catalog) -> bool:
    return gearbox.series == "RCV" and (gearbox.spec.model, motor.spec.iec_frame) in _frames(catalog)


def _has_option(gearbox: Any, option: Any, catalog: Catalog) -> bool:
    if option.spec.code == "ME" and gearbox.series != "RCV":
        return False
    return not option.spec.sizes or gearbox.spec.size in option.spec.sizes


def _are_a_pair(pulley: Any, other: Any, catalog: Catalog) -> bool:
    return bool(pulley.spec.size == other.spec.size and (pulley.series == "ES") != (other.series == "ES"))


@per_catalog
def _frames(catalog: Catalog) -> set[tuple[str, int]]:
    return {(row.model, frame) for row in catalog.gear_ratios for frame in row.iec_frames}


_RULES: dict[tuple[str, str], Rule] = {
    ("elements", "chain-kits"): _takes_kit,
    ("elements", "belt-kits"): _takes_kit,
    ("elements", "accessories"): _takes_accessory,
    ("chain-kits", "chains"): lambda kit, chain, catalog: kit.spec.chain == chain.spec.designation,
    ("gearboxes", "motors"): _takes_motor,
    ("gearboxes", "gearbox-options"): _has_option,
    ("variators", "variators"): _are_a_pair,
    ("variators", "variator-belts"): lambda pulley, belt, catalog: pulley.spec.belt == belt.spec.for_belt,
}
