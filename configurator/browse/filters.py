"""The filters that the catalogue's pages and its API share."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.articles import Article, fold_name


class Filter(NamedTuple):
    label: Any
    columns: tuple[str, ...]  # where each family keeps this
    example: str | float  # which also says whether it takes text or a number
    at_least: bool = False

    def column_of(self, article: Article) -> str | None:
        return next((column for column in self.columns if hasattr(article.spec, column)), None)

    def values_of(self, article: Article) -> tuple[Any, ...]:
        if not self.columns:
            value: Any = article.series
        else:
            value = getattr(article.spec, self.column_of(article) or "", None)
        return value if isinstance(value, tuple) else () if value in (None, "") else (value,)

    def passes(self, article: Article, wanted: Any) -> bool:
        values = self.values_of(article)
        if self.at_least:
            return any(value >= wanted for value in values)
        if isinstance(wanted, str):
            return fold_name(wanted) in (fold_name(str(value)) for value in values)
        return wanted in values


FILTERS = {
    "series": Filter(_("Series"), (), "RE"),
    "size": Filter(_("Size"), ("size", "element_size", "element_sizes"), "40"),
    "chain": Filter(_("Chain"), ("chain",), "16B-1"),
    "section": Filter(_("Belt section"), ("section", "belt"), "SPZ"),
    "material": Filter(_("Material"), ("material", "housing"), "stainless_steel"),
    "stages": Filter(_("Stages"), ("stages",), 2),
    "poles": Filter(_("Poles"), ("poles",), 4),
    "strands": Filter(_("Strands"), ("strands",), 1),
    "diameter_mm": Filter(_("Diameter"), ("diameter_mm", "shaft_diameter_mm"), 30),
    "min_force_n": Filter(_("Force, at least"), ("force_a_n",), 300, at_least=True),
    "min_torque_nm": Filter(_("Torque, at least"), ("torque_nm",), 80, at_least=True),
    "min_power_kw": Filter(_("Power, at least"), ("power_kw",), 2.2, at_least=True),
}
LARGEST_NUMBER = 1_000_000


def filtered(articles: Iterable[Article], wanted: Mapping[str, Any]) -> list[Article]:
    asked = [(FILTERS[name], value) for name, value in wanted.items() if name in FILTERS and value not in (None, "")]
    return [article for article in articles if all(each.passes(article, value) for each, value in asked)]
