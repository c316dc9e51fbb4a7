import pytest

from calculations.articles import all_articles, price_code
from catalog.current import current_catalog
from catalog.prices.book import current_list
from catalog.prices.demo import load_demo_prices
from catalog.prices.models import PriceList
from configurator.pricing.offer import pricing_for
from tests.support.prices import set_prices

pytestmark = pytest.mark.usefixtures("stocked")


def test_every_article_has_a_price_unless_it_is_bought_in_or_on_request():
    catalog, book = current_catalog(), current_list().book
    sizes = [row.size for row in catalog.variators if row.on_request]
    on_request = {"", "EX", "AU", "AR", *(f"{series} {size}" for size in sizes for series in ("RV", "ES", "R"))}
    for article in all_articles(catalog).values():
        unpriced = article.part.bought_in or article.part.code in on_request
        assert (book.price(article.part.code, 1) is None) == unpriced, article.slug
    assert all(price_code(each.code, catalog) == each.code for each in book)


@pytest.mark.parametrize(
    "names", [["RE 10", "RE 40", "RE 70"], ["RCV 162", "RCV 352", "RCV 552", "RCV 603"], ["71B4", "100LB4"]]
)
def test_prices_rise_with_size(names):
    prices = [current_list().book.price(price_code(name, current_catalog()), 1) for name in names]
    assert prices == sorted(set(prices))


def test_demo_prices_are_marked_and_never_displace_a_list():
    assert pricing_for(None).demo
    set_prices({"RE010040": "42"})
    PriceList.objects.filter(is_demo=True).delete()
    assert load_demo_prices() is None
    assert not pricing_for(None).demo
