from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, extend_schema_field, extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from configurator.accounts.roles import user_of
from configurator.api.schema import described
from configurator.jobs.models import Job
from configurator.jobs.views import jobs_of, result_file_of

_ID = "0b1e5c1e-7f0a-4c55-9d55-3f3a5b1c2d4e"
_EXAMPLE = {
    "id": _ID,
    "url": f"https://drives.example.com/api/v1/jobs/{_ID}/",
    "title": "Reading prices.xlsx",
    "status": "running",
    "progress_pct": 40,
    "summary": "",
    "error_code": "",
    "result": {},
    "page_url": None,
    "file_url": None,
}


@extend_schema_serializer(examples=[OpenApiExample("A running job", _EXAMPLE)])
class JobSerializer(serializers.ModelSerializer[Job]):
    url = serializers.HyperlinkedIdentityField("api:job", help_text="Ask here until it is `done` or `failed`.")
    result = serializers.DictField(source="result_data", help_text="Described by the route that started the job.")
    page_url = serializers.SerializerMethodField(
        allow_null=True, help_text="The page that shows the result, if there is one."
    )
    file_url = serializers.SerializerMethodField(
        allow_null=True, help_text="The file that the job made, if it made one."
    )

    class Meta:
        model = Job
        fields = tuple(_EXAMPLE)
        extra_kwargs: dict[str, dict[str, Any]] = {
            "id": {"help_text": "Names the job."},
            "title": {"help_text": "What it does, for people."},
            "status": {"help_text": "`done` and `failed` are final."},
            "progress_pct": {"help_text": "In per cent.", "min_value": 0, "max_value": 100},
            "summary": {"help_text": "What came of it, or why it failed."},
            "error_code": {"help_text": "Stable; empty unless it failed."},
        }

    @extend_schema_field(OpenApiTypes.URI)
    def get_page_url(self, job: Job) -> str | None:
        return self.context["request"].build_absolute_uri(job.result_url) if job.result_url else None

    @extend_schema_field(OpenApiTypes.URI)
    def get_file_url(self, job: Job) -> str | None:
        return reverse("api:job-file", [job.pk], request=self.context["request"]) if job.result_name else None


def job_answer(request: Request, job: Job, status: int = 200) -> Response:
    data = JobSerializer(job, context={"request": request}).data
    return Response(data, status=status, headers={"Location": data["url"]} if status == 202 else None)


class JobApi(APIView):
    @described("jobs", "get_job", "Follow one of your jobs", {200: JobSerializer}, 404)
    def get(self, request: Request, pk: UUID) -> Response:
        job = get_object_or_404(jobs_of(user_of(request)), pk=pk)
        return job_answer(request, job)


class JobFileApi(APIView):
    @described(
        "jobs", "download_job_file", "Download the file that a job made", {(200, "*/*"): OpenApiTypes.BINARY}, 404
    )
    def get(self, request: Request, pk: UUID) -> FileResponse:
        return result_file_of(user_of(request), pk)
