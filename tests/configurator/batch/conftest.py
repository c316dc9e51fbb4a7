import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from configurator.jobs.models import Job


@pytest.fixture
def send(stocked, client_as, work_off):
    """Send a file (bytes) or pasted text to the REST route, and return the finished job."""

    def send(kind, content, role="customer", **fields):
        rows = {"text": content} if isinstance(content, str) else {"file": SimpleUploadedFile("rows.xlsx", content)}
        response = client_as(role).post(reverse("api:batches"), {"kind": kind, **rows, **fields})
        assert response.status_code == 202, response.json()
        work_off()
        return Job.objects.get(pk=response.json()["id"])

    return send
