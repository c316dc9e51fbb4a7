import pytest
from django.urls import reverse
from django.utils.html import escape

from calculations.articles import FAMILIES, articles_by_family
from configurator.quotes.drafts import create_draft
from configurator.quotes.limits import MOST_LINES
from configurator.quotes.wanted import WantedLine


def test_no_two_rows_hide_behind_one_address(catalog):
    counts = {family: len(articles) for family, articles in articles_by_family(catalog).items()}
    assert sum(counts[family] for family in ("elements", "chain-kits", "belt-kits", "accessories")) == 344
    assert (counts["gearboxes"], counts["motors"], counts["gearbox-options"]) == (2 * 27, 53, 8)
    assert (counts["variators"], counts["rings"], counts["knobs"]) == (3 * 12, 257, 27)
    assert (counts["chains"], counts["v-belts"]) == (24, 637)
    assert counts["variator-belts"] == len({(belt.section, belt.inside_length_mm) for belt in catalog.variator_belts})


@pytest.mark.parametrize("family", FAMILIES)
def test_every_orderable_article_goes_from_search_through_its_page_to_a_quote_line(
    stocked, catalog, client, user_as, family
):
    articles = [article for article in articles_by_family(catalog)[family] if article.orderable]
    posted = []
    for article in articles:
        address = reverse("article", args=[article.slug])
        found = client.get(reverse("search"), {"q": article.part.code})
        assert address in found.get("Location", found.text), article
        page = client.get(address).text
        assert f"<h1>{escape(article.part.designation)}</h1>" in page
        posted.append(WantedLine(code=page.partition('name="code" value="')[2].partition('"')[0]))

    lines = []
    for start in range(0, len(posted), MOST_LINES):
        lines += create_draft(user_as("sales"), {}, posted[start : start + MOST_LINES]).lines.all()
    assert [line.designation for line in lines] == [article.part.designation for article in articles]
