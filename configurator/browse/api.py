"""GET /api/v1/articles/ and /api/v1/articles/SLUG/."""

from typing import Any

from django.http import Http404
from django.urls import reverse
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.articles import Article, all_articles, order_name
from catalog.current import current_catalog
from catalog.gaps import missing_columns
from configurator.api.paging import page_answer
from configurator.api.schema import described
from configurator.api.serializers import checked, price_answer
from configurator.browse.facts import figure_columns
from configurator.browse.filters import filtered
from configurator.browse.fitting import fitting
from configurator.browse.search import Found, search
from configurator.browse.serializers import SLUG, ArticleDetailSerializer, ArticlePageSerializer, ArticleQuerySerializer
from configurator.pricing.offer import Pricing, pricing_for
from configurator.wording import active_wording


class ArticleListApi(APIView):
    permission_classes = (AllowAny,)

    @described(
        "articles",
        "list_articles",
        "List, filter and search articles",
        {200: ArticlePageSerializer},
        404,
        parameters=[ArticleQuerySerializer],
    )
    def get(self, request: Request) -> Response:
        wanted = checked(ArticleQuerySerializer, request.query_params.dict())
        catalog, wording = current_catalog(), active_wording()
        typed = wanted.get("search")
        found = search(typed, catalog, wording.language) if typed else Found(list(all_articles(catalog).values()))
        articles = [
            article
            for article in filtered(found.articles, wanted)
            if wanted.get("family") in (None, article.family) and wanted.get("orderable") in (None, article.orderable)
        ]
        pricing = pricing_for(request.user)
        about_the_search = {
            "configuration": _configuration(found, pricing),
            "problem": found.problem and wording.say(found.problem),
            "suggestions": [article.part.designation for article in found.suggestions],
        }
        page = page_answer(request, articles, wanted, lambda article: _summary(article, request, pricing))
        return Response(page | about_the_search)


class ArticleApi(APIView):
    permission_classes = (AllowAny,)

    @described("articles", "get_article", "Read one article", {200: ArticleDetailSerializer}, 404, parameters=[SLUG])
    def get(self, request: Request, slug: str) -> Response:
        catalog, pricing = current_catalog(), pricing_for(request.user)
        article = all_articles(catalog).get(slug)
        if article is None:
            raise Http404
        details = {
            "dimensions": dict(getattr(article.spec, "dimensions", ())),
            "breaks": [
                {"min_quantity": least, "price": price_answer(each, pricing)}
                for least, each in pricing.breaks(article.part.code)
            ],
            "note": article.spec.note,
            "fits": [other.slug for others in fitting(article, catalog).values() for other in others],
        }
        return Response(_summary(article, request, pricing) | details)


def _summary(article: Article, request: Request, pricing: Pricing) -> dict[str, Any]:
    row = article.spec
    return {
        "slug": article.slug,
        "code": article.part.code or None,
        "designation": article.part.designation,
        "description": active_wording().say(article.part.description),
        "family": article.family,
        "orderable": article.orderable,
        "order_as": order_name(article, current_catalog()) if article.orderable else None,
        "price": price_answer(pricing.net([article.part]), pricing),
        "figures": {column: getattr(row, column) for column in figure_columns(article)},
        "missing": missing_columns(row),
        "suspect": getattr(row, "suspect", ()),
        "basis": row.basis.value,
        "source": row.source,
        "url": request.build_absolute_uri(reverse("api:article", args=[article.slug])),
        "page_url": request.build_absolute_uri(reverse("article", args=[article.slug])),
    }


def _configuration(found: Found, pricing: Pricing) -> dict[str, Any] | None:
    if not (unit := found.configuration):
        return None
    say = active_wording().say
    return {
        "designation": unit.designation,
        "description": say(unit.description),
        "price": price_answer(pricing.net(unit.parts), pricing),
        "open_points": [say(point) for point in unit.on_request],
    }
