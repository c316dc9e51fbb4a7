"""Articles as the rows of a priced table."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from calculations.articles import Article, order_name
from catalog.specs import Catalog
from configurator.browse.facts import Fact, fact_of
from configurator.pricing.offer import Pricing
from configurator.wording import Wording


class Line(NamedTuple):
    article: Article
    description: str
    facts: list[Fact]
    net: Decimal | None
    order_name: str  # empty where it cannot be ordered


def line_of(
    article: Article, catalog: Catalog, pricing: Pricing, wording: Wording, columns: Sequence[str] = ()
) -> Line:
    return Line(
        article,
        wording.say(article.part.description),
        [fact_of(article.spec, column, wording) for column in columns],
        pricing.net([article.part]),
        order_name(article, catalog) if article.orderable else "",
    )
