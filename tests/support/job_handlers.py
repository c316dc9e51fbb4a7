"""Jobs to test with. A worker in another process can import them too."""

from django.db import OperationalError
from django.utils.translation import get_language

from configurator.errors import Refusal
from configurator.jobs.models import Job
from configurator.jobs.queue import JobResult


def shout(job):
    job.report(2, 5)
    seen = {"progress_pct": Job.objects.get(pk=job.pk).progress_pct, "language": get_language()}
    return JobResult(summary="Shouted.", file=job.input_file.upper(), file_name="loud\r\n.txt", data=seen)


def lead_on(job):
    return JobResult(url="/account/")


def refuse(job):
    raise Refusal("unreadable", "Row 3 holds <script>\0.")


def crash(job):
    raise KeyError("an internal detail")


def lose_the_database(job):
    raise OperationalError


def be_overtaken(job):
    Job.objects.filter(pk=job.pk).update(attempts=job.attempts + 1)
    return JobResult(summary="Too late.")
