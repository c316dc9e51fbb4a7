from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalog.prices.models import PriceList
from configurator.accounts.roles import IsManager, IsSales, user_of
from configurator.api.paging import PageQuerySerializer, page_answer, page_serializer
from configurator.api.schema import described
from configurator.api.serializers import checked
from configurator.jobs.api import JobSerializer, job_answer
from configurator.operations.body_size import accepts_uploads
from configurator.pricing.export import export_file
from configurator.pricing.imports.jobs import apply_preview, previews_of, start_import, start_preview
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.lists import all_lists, set_current
from configurator.pricing.serializers import PriceImportSerializer, PriceListExportSerializer, PriceListSerializer
from configurator.seller.current import current_seller

_A_LIST = {200: PriceListSerializer}
_A_PAGE = {
    200: page_serializer("PriceList", PriceListSerializer(many=True, help_text="Those in use, then the newest."))
}


class PriceListsApi(APIView):
    """For staff."""

    permission_classes = [IsSales]

    @described("prices", "list_price_lists", "List the price lists", _A_PAGE, 404, parameters=[PageQuerySerializer])
    def get(self, request: Request) -> Response:
        query = checked(PageQuerySerializer, request.query_params)
        return Response(page_answer(request, all_lists(), query, PriceListSerializer().to_representation))


class PriceListExportApi(APIView):
    """For staff. The file can be imported again."""

    permission_classes = [IsSales]

    @described(
        "prices",
        "export_price_list",
        "Download a price list",
        {(200, "*/*"): OpenApiTypes.BINARY},
        404,
        parameters=[PriceListExportSerializer],
    )
    def get(self, request: Request, pk: int) -> FileResponse:
        file_type = checked(PriceListExportSerializer, request.query_params)["file_type"]
        return export_file(get_object_or_404(PriceList, pk=pk), file_type)


class CurrentPriceListApi(APIView):
    """For managers. Issued quotes keep their prices."""

    permission_classes = [IsManager]

    @described("prices", "use_price_list", "Make a price list current", _A_LIST, 404, 409, request=None)
    def put(self, request: Request, pk: int) -> Response:
        return self._switch(pk, current=True)

    @described("prices", "withdraw_price_list", "Stop using a price list", _A_LIST, 404)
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

    @described(
        "prices", "import_prices", "Import or preview a price file", {202: JobSerializer}, request=PriceImportSerializer
    )
    def post(self, request: Request) -> Response:
        given = checked(PriceImportSerializer, request.data)
        file, company = given.pop("file"), given.pop("company", None)
        start = start_preview if given.pop("preview") else start_import
        given.setdefault("name", file.name)
        options = ImportOptions(currency=current_seller().currency, company_id=company and company.pk, **given)
        job = start(user_of(request), file.read(), file.name, options)
        return job_answer(request, job, status=202)


class ApplyPreviewApi(APIView):
    """For the manager who made the preview. The job fails with `stale_preview` if the current list has changed."""

    permission_classes = [IsManager]

    @described("prices", "apply_price_import", "Apply a finished preview", {202: JobSerializer}, 404, 409, request=None)
    def post(self, request: Request, pk: UUID) -> Response:
        job = apply_preview(get_object_or_404(previews_of(user_of(request)), pk=pk))
        return job_answer(request, job, status=202)
