from datetime import timedelta

import pytest
from django.conf import settings
from django.db import OperationalError
from django.urls import reverse
from django.utils import timezone, translation

from configurator.celery import app
from configurator.jobs.models import Job
from configurator.jobs.queue import enqueue, run_job
from configurator.jobs.scheduler import Scheduler
from configurator.jobs.tasks import purge_jobs
from tests.support import job_handlers


@pytest.fixture
def start(user_as):
    def start(handler=job_handlers.shout):
        return enqueue(handler, owner=user_as("customer"), title="A job", input_file=b"quiet", start_url="/start/")

    return start


def test_a_job_runs_after_the_commit_in_its_language_and_only_once(start, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True), translation.override("it"):
        job = start()
        assert Job.objects.get().status == "queued"
    run_job(str(job.pk))
    job.refresh_from_db()
    assert (job.status, job.attempts, job.progress_pct) == ("done", 1, 100)
    assert job.result_data == {"progress_pct": 40, "language": "it"}


def test_the_page_shows_a_bar_and_then_the_result(start, client_as, work_off):
    client, job = client_as("customer"), start()
    Job.objects.update(progress_pct=35)
    for headers in ({}, {"HX-Request": "true"}):
        assert 'max="100" value="35"' in client.get(job.get_absolute_url(), headers=headers).text
    work_off()
    assert reverse("job-file", args=[job.pk]) in client.get(job.get_absolute_url()).text
    assert job.get_absolute_url() in client.get(reverse("jobs")).text
    download = client.get(reverse("job-file", args=[job.pk]))
    assert (download.getvalue(), download["Content-Disposition"]) == (b"QUIET", 'attachment; filename="loud.txt"')


def test_a_watched_job_leads_on_to_its_result(start, client_as, work_off):
    job = start(job_handlers.lead_on)
    work_off()
    assert (
        client_as("customer").get(job.get_absolute_url(), headers={"HX-Request": "true"})["HX-Redirect"] == "/account/"
    )


def test_a_program_follows_a_job_and_fetches_its_file(start, client_as, work_off):
    client, url = client_as("customer"), reverse("api:job", args=[start().pk])
    assert (client.get(url).data["status"], client.get(url).data["file_url"]) == ("queued", None)
    work_off()
    assert client.get(client.get(url).data["file_url"]).getvalue() == b"QUIET"


@pytest.mark.parametrize("route", ["job", "job-file", "api:job", "api:job-file"])
def test_only_its_owner_sees_a_job(start, client_as, work_off, route):
    url = reverse(route, args=[start().pk])
    work_off()
    assert [client_as(role).get(url).status_code for role in ("customer", "colleague", "manager")] == [200, 404, 404]


def test_a_refusal_is_told_with_a_way_back(start, client_as, work_off):
    job = start(job_handlers.refuse)
    work_off()
    page = client_as("customer").get(job.get_absolute_url()).text
    assert "Row 3 holds &lt;script&gt;." in page
    assert 'href="/start/"' in page


def test_a_crash_is_logged_and_not_shown(start, work_off, caplog):
    start(job_handlers.crash)
    work_off()
    job = Job.objects.get()
    assert (job.status, job.error_code) == ("failed", "server_error")
    assert "an internal detail" in caplog.text
    assert "an internal detail" not in job.summary


def test_a_job_that_lost_its_worker_is_taken_up_when_its_lease_ends(start, work_off):
    start()
    Job.objects.update(status="running", attempts=1, due_at=timezone.now() + timedelta(minutes=1))
    work_off()
    assert Job.objects.get().status == "running"
    Job.objects.update(due_at=timezone.now())
    work_off()
    assert Job.objects.get().status == "done"


def test_a_job_that_is_cut_off_three_times_is_given_up(start):
    job = start(job_handlers.lose_the_database)
    for _ in range(3):
        with pytest.raises(OperationalError):
            run_job(str(job.pk))
        Job.objects.update(due_at=timezone.now())
    run_job(str(job.pk))
    assert Job.objects.get().error_code == "interrupted"


def test_a_worker_that_was_overtaken_writes_no_result(start, work_off):
    start(job_handlers.be_overtaken)
    work_off()
    assert Job.objects.values_list("status", "summary").get() == ("running", "")


def test_only_old_finished_jobs_are_purged(start):
    old, recent, waiting = start(), start(), start()
    for job, days in ((old, 8), (recent, 6)):
        Job.objects.filter(pk=job.pk).update(finished_at=timezone.now() - timedelta(days=days))
    purge_jobs()
    assert set(Job.objects.all()) == {recent, waiting}


def test_every_scheduled_task_exists_and_is_due_at_the_start():
    app.autodiscover_tasks(force=True)
    entries = Scheduler(app).schedule.values()
    assert {entry.name for entry in entries} == set(settings.CELERY_BEAT_SCHEDULE)
    assert all(entry.task in app.tasks and entry.is_due().is_due for entry in entries)
