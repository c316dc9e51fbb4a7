"""GET /api/v1/, and the schema."""

import re
from functools import cache

from django.http import HttpResponse
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.api.schema import described, schema_json
from configurator.api.serializers import serializer_of, text

IndexSerializer = serializer_of(
    "Index",
    routes=serializers.DictField(
        child=serializers.CharField(),
        help_text='The path of each route, by its name, such as `{"quote": "/api/v1/quotes/{token}/"}`.',
    ),
    schema=text("The path of the OpenAPI schema, such as `/api/schema/`."),
    docs=text("The path of the schema's browser, such as `/api/docs/`."),
)


class _OpenApi(APIView):
    authentication_classes = ()
    permission_classes = (AllowAny,)


class IndexApi(_OpenApi):
    @described("index", "list_routes", "List the routes", {200: IndexSerializer})
    def get(self, request: Request) -> Response:
        return Response(_index())


class SchemaApi(_OpenApi):
    @extend_schema(exclude=True)
    def get(self, request: Request) -> HttpResponse:
        return HttpResponse(schema_json(), content_type="application/json")


@cache
def _index() -> dict[str, object]:
    from configurator.urls import api_routes  # which imports this module

    root = reverse("api:index")
    routes = {route.name: root + _as_in_the_schema(str(route.pattern)) for route in api_routes}
    return {"routes": routes, "schema": reverse("api-schema"), "docs": reverse("api-docs")}


def _as_in_the_schema(pattern: str) -> str:
    return re.sub(r"<\w+:(\w+)>", r"{\1}", pattern).replace("{pk}", "{id}")
