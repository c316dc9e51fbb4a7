"""The catalogue's pages."""

from collections.abc import Sequence
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.articles import FAMILIES, Article, all_articles, articles_by_family, find_articles
from calculations.gearboxes.designation import read_designation
from calculations.gearboxes.lubrication import lubrication_notes
from calculations.problems import Unreadable
from calculations.registry import SELECTORS
from calculations.selector import Selector
from calculations.tensioners.springs import force_chart
from catalog.current import current_catalog
from catalog.specs import Catalog
from catalog.specs.tensioners import Element
from configurator.accounts.roles import is_manager
from configurator.browse.facts import drawing_letters, facts_of
from configurator.browse.families import LISTINGS
from configurator.browse.filters import filtered
from configurator.browse.fitting import fitting, goes_on
from configurator.browse.forms import FilterForm
from configurator.browse.grids import configuration_url, grids_of, ratio_grid
from configurator.browse.listing import line_of
from configurator.browse.origin import origin_of
from configurator.browse.search import LONGEST_SEARCH, Found, search
from configurator.curation.links import edit_url
from configurator.drawings.canvas import Drawing
from configurator.drawings.force_chart import force_chart as draw_force_chart
from configurator.pricing.offer import pricing_for
from configurator.wording import Wording, wording_for

ARTICLES_A_PAGE = 50
SEARCH_EXAMPLES = ("RE010040", "RO 40-5S", "BN 30x30", "16B1", "608", "RCV 552 P 30.55 + 100LB4")


@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    families = [
        {"key": key, "name": FAMILIES[key], "about": LISTINGS[key].about, "count": len(articles)}
        for key, articles in articles_by_family(current_catalog()).items()
    ]
    return render(request, "browse/catalogue.html", {"families": families})


@require_safe
def family(request: HttpRequest, key: str) -> HttpResponse:
    if key not in FAMILIES:
        raise Http404
    articles, listing = articles_by_family(current_catalog())[key], LISTINGS[key]
    form = FilterForm(request.GET, key, articles, wording_for(request))
    context = {
        "key": key,
        "name": FAMILIES[key],
        "about": listing.about,
        "form": form,
        "selectors": _selectors(key),
        **_table(request, filtered(articles, form.cleaned_data) if form.is_valid() else [], listing.columns),
    }
    return render(request, "browse/family.html", context)


@require_safe
def search_page(request: HttpRequest) -> HttpResponse:
    return _search(request, request.GET.get("q", "").strip(), status=200)


def _search(request: HttpRequest, typed: str, status: int) -> HttpResponse:
    too_long = len(typed) > LONGEST_SEARCH
    found = Found() if too_long else search(typed, current_catalog(), wording_for(request).language)
    if found.named:
        return redirect("article", found.named.slug)
    if found.configuration:
        return redirect(configuration_url(found.configuration.designation))
    context = {"typed": typed, "found": found, "limit": too_long and LONGEST_SEARCH, "examples": SEARCH_EXAMPLES}
    return render(request, "browse/search.html", context | _table(request, found.articles), status=status)


@require_safe
def article_page(request: HttpRequest, slug: str) -> HttpResponse:
    catalog, wording, pricing = current_catalog(), wording_for(request), pricing_for(request.user)
    article = all_articles(catalog).get(slug)
    if article is None:
        return _search(request, slug, status=404)
    line, breaks = line_of(article, catalog, pricing, wording), pricing.breaks(article.part.code)
    ratings, sizes = facts_of(article, wording)
    context = {
        "article": article,
        "line": line,
        "pricing": pricing,
        "breaks": breaks if len(breaks) > 1 or line.net is None else [],
        "family_name": FAMILIES[article.family],
        "ratings": ratings,
        "sizes": sizes,
        "letters": drawing_letters(article.spec, wording),
        "plot": _plot(article, catalog, wording),
        "grids": grids_of(article, catalog, wording),
        "fitting": [(FAMILIES[key], others) for key, others in fitting(article, catalog).items()],
        "goes_on": goes_on(article),
        "origin": origin_of(article, catalog),
        "selectors": _selectors(article.family),
        "edit_url": edit_url(article.spec) if is_manager(request.user) else "",
    }
    return render(request, "browse/article.html", context)


@require_safe
def configuration_page(request: HttpRequest) -> HttpResponse:
    catalog, wording, pricing = current_catalog(), wording_for(request), pricing_for(request.user)
    typed = request.GET.get("designation", "")
    try:
        unit = read_designation(typed, catalog)
    except Unreadable:
        return redirect(reverse("search", query={"q": typed[: LONGEST_SEARCH + 1]}))
    gearing, options = unit.configuration.gearing, tuple(option.code for option in unit.configuration.options)
    context = {
        "unit": unit,
        "pricing": pricing,
        "net": pricing.net(unit.parts),
        "parts": [
            {"part": part, "net": pricing.net([part]), "articles": find_articles(part.code, catalog)}
            for part in unit.parts
        ],
        "grid": ratio_grid(gearing.gearbox, [gearing.row], catalog, wording),
        "notes": [*unit.notes, *lubrication_notes(gearing.gearbox, catalog, options)],
        "selectors": [SELECTORS["gearmotor" if unit.configuration.for_motor else "reducer"]],
    }
    return render(request, "browse/configuration.html", context)


def _table(request: HttpRequest, articles: Sequence[Article], columns: Sequence[str] = ()) -> dict[str, Any]:
    catalog, wording, pricing = current_catalog(), wording_for(request), pricing_for(request.user)
    page = Paginator(articles, ARTICLES_A_PAGE).get_page(request.GET.get("page"))
    lines = [line_of(article, catalog, pricing, wording, columns) for article in page]
    return {"page": page, "lines": lines, "pricing": pricing}


def _plot(article: Article, catalog: Catalog, wording: Wording) -> Drawing | None:
    chart = force_chart(article.spec, catalog) if isinstance(article.spec, Element) else None
    return draw_force_chart(chart, wording) if chart else None


def _selectors(family_key: str) -> list[Selector]:
    return [selector for kind, selector in SELECTORS.items() if kind in LISTINGS[family_key].selectors]
