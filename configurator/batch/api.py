from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema_serializer
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.registry import SELECTORS
from configurator.accounts.roles import user_of
from configurator.accounts.serializers import company_field
from configurator.api.json_format import JsonParser
from configurator.api.schema import described
from configurator.api.serializers import StrictSerializer, checked
from configurator.batch.blanks import template_file
from configurator.batch.rows import CODES
from configurator.batch.service import start_batch
from configurator.jobs.api import JobSerializer, job_answer
from configurator.operations.body_size import accepts_uploads
from configurator.quotes.limits import LONGEST_REFERENCE

_KINDS = [CODES, *SELECTORS]
_EXAMPLE = {"kind": CODES, "text": "RE010040;2\nBN 30x30;50", "reference": "Line 4 spares"}


@extend_schema_serializer(examples=[OpenApiExample("Pasted codes", _EXAMPLE)])
class BatchSerializer(StrictSerializer):
    kind = serializers.ChoiceField(_KINDS, help_text="`codes`, or the selector whose duties the rows are.")
    file = serializers.FileField(
        required=False, help_text="XLSX, XLS, ODS, CSV or TSV, such as `rows.xlsx`: 20 MB and 10,000 rows."
    )
    text = serializers.CharField(
        required=False, trim_whitespace=False, help_text="The rows as text, instead of a file."
    )
    reference = serializers.CharField(
        required=False, allow_blank=True, max_length=LONGEST_REFERENCE, help_text="Goes on the draft quotes."
    )
    company = company_field("For staff: the id of the company whose prices apply, such as `1`.")


@accepts_uploads
class BatchApi(APIView):
    """For staff and customer users. Follow the job that it starts: its file is the workbook of answers.

    Its `result` has `counts` by verdict (`ok`, `confirm`, `found`, `nothing_fits`, `error`), `currency`, `demo`,
    `notes`, `drafts` (one for every 200 picks) and `rows`, each with `row`, `reference`, `verdict`, `designation`,
    `quantity`, `net`, `open_points`, `not_included`, `advice`, `error` and `url`.
    """

    parser_classes = [JsonParser, MultiPartParser]

    @described(
        "batches", "create_batch", "Answer a sheet of duties or codes", {202: JobSerializer}, request=BatchSerializer
    )
    def post(self, request: Request) -> Response:
        job = start_batch(
            user_of(request), site=request.build_absolute_uri("/"), **checked(BatchSerializer, request.data)
        )
        return job_answer(request, job, status=202)


class BatchTemplateApi(APIView):
    @described(
        "batches",
        "download_batch_template",
        "Download a template to fill in",
        {(200, "*/*"): OpenApiTypes.BINARY},
        404,
        parameters=[OpenApiParameter("kind", str, "path", enum=_KINDS, description="`codes`, or a selector.")],
    )
    def get(self, request: Request, kind: str) -> FileResponse:
        return template_file(kind)
