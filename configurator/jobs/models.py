import time
import uuid
from datetime import timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

# A running job that has not reported for this long is taken to have died with its worker.
LEASE = timedelta(minutes=3)
_SECONDS_BETWEEN_REPORTS = 0.25


class JobStatus(models.TextChoices):
    QUEUED = "queued", _("Waiting")
    RUNNING = "running", _("Running")
    DONE = "done", _("Done")
    FAILED = "failed", _("Failed")


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    handler = models.CharField(max_length=200)  # the dotted name of a function
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="jobs")
    title = models.TextField()
    language = models.CharField(max_length=10)
    parameters = models.JSONField(default=dict)
    input_file = models.BinaryField(default=b"")
    input_name = models.TextField(blank=True)
    start_url = models.TextField(blank=True)  # the page to go back to after a failure

    status = models.CharField(max_length=10, choices=JobStatus, default=JobStatus.QUEUED)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)  # null once finished
    progress_pct = models.PositiveSmallIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)

    summary = models.TextField(blank=True)  # what came of it, or why it failed
    error_code = models.TextField(blank=True)
    result_url = models.TextField(blank=True)
    result_file = models.BinaryField(default=b"")
    result_name = models.TextField(blank=True)
    result_data = models.JSONField(default=dict)

    _reported_at = -_SECONDS_BETWEEN_REPORTS

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.due_at is None

    def this_attempt(self) -> models.QuerySet["Job"]:
        """The row, unless another worker has taken it over."""
        return Job.objects.filter(pk=self.pk, attempts=self.attempts, status=JobStatus.RUNNING)

    def report(self, done: int, total: int) -> None:
        """Move the bar and show that the job is alive. Cheap enough for every row; unseen inside a transaction."""
        if time.monotonic() - self._reported_at >= _SECONDS_BETWEEN_REPORTS:
            self._reported_at = time.monotonic()
            self.progress_pct = min(99, 100 * done // max(total, 1))
            self.this_attempt().update(progress_pct=self.progress_pct, due_at=timezone.now() + LEASE)
