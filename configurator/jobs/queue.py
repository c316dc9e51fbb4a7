"""Starting and running a job. A handler may run more than once, so it must be safe to repeat."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.db import InterfaceError, OperationalError
from django.db.models import F
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from configurator.accounts.models import User
from configurator.celery import app
from configurator.errors import Refusal
from configurator.jobs.models import LEASE, Job, JobStatus
from configurator.jobs.publishing import publish_after_commit
from configurator.wording import active_wording

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 3


@dataclass(frozen=True)
class JobResult:
    summary: str = ""
    url: str = ""  # the page to go on to
    file: bytes = b""
    file_name: str = ""
    data: Mapping[str, Any] = field(default_factory=dict)  # fit for JSON


def enqueue(
    handler: Callable[[Job], JobResult],
    *,
    owner: User,
    title: str,
    parameters: Mapping[str, Any] | None = None,
    input_file: bytes = b"",
    input_name: str = "",
    start_url: str = "",
) -> Job:
    """`handler` is a module-level function. It runs in today's language, and fails by raising a Refusal."""
    job = Job.objects.create(
        handler=f"{handler.__module__}.{handler.__name__}",
        owner=owner,
        title=title,
        language=active_wording().language,
        parameters=dict(parameters or {}),
        input_file=input_file,
        input_name=input_name,
        start_url=start_url,
    )
    publish_after_commit(run_job.name, job.pk)
    return job


@app.task
def run_job(job_id: str) -> None:
    now = timezone.now()
    due = Job.objects.filter(pk=job_id, due_at__lte=now)
    if not due.update(status=JobStatus.RUNNING, attempts=F("attempts") + 1, due_at=now + LEASE):
        return
    job = Job.objects.select_related("owner__company").get(pk=job_id)
    job.input_file = bytes(job.input_file)
    with translation.override(job.language):
        outcome = _outcome_of(job)
    job.this_attempt().update(**outcome, due_at=None, finished_at=timezone.now())


def _outcome_of(job: Job) -> dict[str, Any]:
    if job.attempts > MOST_ATTEMPTS:
        return _failure("interrupted", _("The work was interrupted several times, and has been given up."))
    try:
        result: JobResult = import_string(job.handler)(job)
    except Refusal as refusal:
        reasons = [error.message for errors in refusal.fields.values() for error in errors]
        return _failure(refusal.code, "\n".join(dict.fromkeys([refusal.message, *reasons])))
    except (OperationalError, InterfaceError):
        raise  # the database is away: the job is taken up again when its lease ends
    except Exception:
        logger.exception("Job %s failed", job.pk)
        return _failure("server_error", _("Something went wrong on our side. It has been logged."))
    return {
        "status": JobStatus.DONE,
        "progress_pct": 100,
        "summary": result.summary,
        "result_url": result.url,
        "result_file": result.file,
        "result_name": result.file_name,
        "result_data": dict(result.data),
    }


def _failure(code: str, message: str) -> dict[str, Any]:
    # A message may quote an upload, and PostgreSQL stores no NUL.
    return {"status": JobStatus.FAILED, "error_code": code, "summary": message.replace("\0", "")}
