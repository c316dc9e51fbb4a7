"""Where an article's figures come from."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.articles import Article, find_articles
from catalog.models.row import BASES
from catalog.specs import Basis, Catalog

_MEANINGS = {
    Basis.PRINTED: _("The figures are as the maker's catalogue prints them."),
    Basis.CITED: _("The figures are from a maker's public data."),
    Basis.CORRECTED: _("A misprint is corrected, on evidence from the same catalogue."),
    Basis.INFERRED: _("At least one figure rests on reasoning. Have it confirmed before you rely on it."),
    Basis.DERIVED: _("At least one figure is worked out from other printed figures."),
    Basis.LOWER_BOUND: _("The true rating is not known, but is at least the one shown."),
    Basis.MISSING: _("At least one figure is not known."),
    Basis.STAFF: _("Our staff have entered or corrected figures."),
}


class Origin(NamedTuple):
    basis: str
    meaning: str
    transcribed: bool
    shares_code_with: list[Article]


def origin_of(article: Article, catalog: Catalog) -> Origin:
    basis = article.spec.basis
    namesakes = [other for other in find_articles(article.part.code, catalog) if other.slug != article.slug]
    return Origin(str(BASES[basis]), str(_MEANINGS[basis]), basis != Basis.STAFF, namesakes)
