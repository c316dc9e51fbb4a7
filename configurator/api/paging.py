"""Lists, a page at a time."""

from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

from configurator.api.serializers import HIGHEST_ID, StrictSerializer, serializer_of


class PageSizeSerializer(StrictSerializer):
    page_size = serializers.IntegerField(min_value=1, max_value=200, default=50, help_text="Results on a page.")


class PageQuerySerializer(PageSizeSerializer):
    page = serializers.IntegerField(min_value=1, max_value=HIGHEST_ID, default=1, help_text="The page's number.")


def page_serializer(name: str, results: Any, **more: Any) -> type[serializers.Serializer[Any]]:
    """For the schema: the shape of `page_answer`."""
    page = serializer_of(
        f"{name}Page",
        count=serializers.IntegerField(min_value=0, help_text="Results on all pages together, such as `120`."),
        next=serializers.URLField(allow_null=True, help_text="The next page; null on the last."),
        previous=serializers.URLField(allow_null=True, help_text="The previous page; null on the first."),
        results=results,
        **more,
    )
    return extend_schema_serializer(many=False)(page)


def page_answer(request: Request, rows: Any, query: dict[str, Any], shown: Callable[[Any], Any]) -> dict[str, Any]:
    """`query` is a checked `PageQuerySerializer`. A page beyond the last is a 404."""
    paging = PageNumberPagination()
    paging.page_size = query["page_size"]
    page: list[Any] = paging.paginate_queryset(rows, request) or []
    return dict(paging.get_paginated_response([shown(row) for row in page]).data)
