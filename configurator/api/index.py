"""GET /api/v1/."""

from functools import cache

from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from configurator.api.serializers import serializer_of

IndexSerializer = serializer_of(
    "Index",
    routes=serializers.DictField(child=serializers.CharField(), help_text="The path of each route, by its name."),
    schema=serializers.CharField(help_text="The path of the OpenAPI schema."),
    docs=serializers.CharField(help_text="The path of the schema's browser."),
)


class IndexApi(APIView):
    authentication_classes = ()
    permission_classes = (AllowAny,)

    @extend_schema(operation_id="index", tags=["index"], summary="List the routes", responses=IndexSerializer)
    def get(self, request: Request) -> Response:
        return Response(_index())


@cache
def _index() -> dict[str, object]:
    from configurator.urls import api_routes  # which imports this module

    root = reverse("api:index")
    routes = {route.name: f"{root}{route.pattern}" for route in api_routes}
    return {"routes": routes, "schema": reverse("api-schema"), "docs": reverse("api-docs")}
