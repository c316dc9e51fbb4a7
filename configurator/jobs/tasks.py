from datetime import timedelta

from django.utils import timezone

from configurator.celery import app
from configurator.jobs.models import Job
from configurator.jobs.queue import run_job

KEPT_FOR = timedelta(days=7)


@app.task
def sweep_jobs() -> None:
    """Queue what never reached a worker, and what died with one."""
    for job_id in Job.objects.filter(due_at__lte=timezone.now()).order_by("due_at").values_list("pk", flat=True)[:100]:
        run_job.delay(str(job_id))


@app.task
def purge_jobs() -> None:
    Job.objects.filter(finished_at__lt=timezone.now() - KEPT_FOR).only("pk").delete()
