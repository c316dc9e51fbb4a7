from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import generics
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.prices.models import PriceList
from configurator.accounts.roles import IsManager, IsSales, user_of
from configurator.api.errors import ErrorSerializer
from configurator.jobs.api import JobSerializer
from configurator.operations.body_size import accepts_uploads
from configurator.pricing.export import WRITERS, export_file
from configurator.pricing.imports.jobs import apply_preview, previews_of, start_import, start_preview
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.lists import all_lists, set_current
from configurator.pricing.serializers import PriceImportSerializer, PriceListSerializer
from configurator.seller.current import current_seller

_TAGS = ["prices"]
_A_LIST = {200: PriceListSerializer, 404: ErrorSerializer}


@extend_schema_view(
    get=extend_schema(
        summary="List the price lists",
        tags=_TAGS,
        responses={200: PriceListSerializer(many=True), 404: ErrorSerializer},
    )
)
class PriceListsApi(generics.ListAPIView[PriceList]):
    """For staff. Those in use come first, then the newest."""

    permission_classes = [IsSales]
    queryset = all_lists()
    serializer_class = PriceListSerializer


class PriceListFileApi(APIView):
    permission_classes = [IsSales]

    @extend_schema(
        summary="Download a price list",
        description="For staff. The file can be imported again.",
        tags=_TAGS,
        parameters=[OpenApiParameter("file_format", str, "path", enum=list(WRITERS), description="The file's type.")],
        responses={(200, "*/*"): OpenApiTypes.BINARY, 404: ErrorSerializer},
    )
    def get(self, request: Request, pk: int, file_format: str) -> FileResponse:
        return export_file(get_object_or_404(PriceList, pk=pk), file_format)


class CurrentPriceListApi(APIView):
    """For managers. Issued quotes keep their prices."""

    permission_classes = [IsManager]

    @extend_schema(
        summary="Make a price list current", tags=_TAGS, request=None, responses={**_A_LIST, 409: ErrorSerializer}
    )
    def put(self, request: Request, pk: int) -> Response:
        return self._switch(pk, current=True)

    @extend_schema(summary="Stop using a price list", tags=_TAGS, responses=_A_LIST)
    def delete(self, request: Request, pk: int) -> Response:
        return self._switch(pk, current=False)

    def _switch(self, pk: int, *, current: bool) -> Response:
        chosen = get_object_or_404(PriceList, pk=pk)
        set_current(chosen, current)
        return Response(PriceListSerializer(chosen).data)


@accepts_uploads
class PriceImportApi(APIView):
    """For managers. Follow the job that it starts.

    An import applies wholly or fails with `bad_rows`; its `result` has the new `price_list`'s id. A preview's `result`
    has `can_apply`, a `question` (empty, `unclear_columns` or `ambiguous_number`) and, once the columns are clear,
    `counts` and up to 500 each of `new`, `changed`, `dropped` and `bad`.
    """

    permission_classes = [IsManager]
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Import or preview a price file",
        tags=_TAGS,
        request=PriceImportSerializer,
        responses={202: JobSerializer},
    )
    def post(self, request: Request) -> Response:
        serializer = PriceImportSerializer(data=request.data)
        serializer.is_valid(raise_exception=True)
        given = dict(serializer.validated_data)
        file, company = given.pop("file"), given.pop("company", None)
        start = start_preview if given.pop("preview") else start_import
        given.setdefault("name", file.name)
        options = ImportOptions(currency=current_seller().currency, company_id=company and company.pk, **given)
        job = start(user_of(request), file.read(), file.name, options)
        return Response(JobSerializer(job, context={"request": request}).data, status=202)


class ApplyPreviewApi(APIView):
    """For the manager who made the preview. The job fails with `stale_preview` if the current list has changed."""

    permission_classes = [IsManager]

    @extend_schema(
        summary="Apply a finished preview",
        tags=_TAGS,
        request=None,
        responses={202: JobSerializer, 404: ErrorSerializer, 409: ErrorSerializer},
    )
    def post(self, request: Request, pk: UUID) -> Response:
        job = apply_preview(get_object_or_404(previews_of(user_of(request)), pk=pk))
        return Response(JobSerializer(job, context={"request": request}).data, status=202)
