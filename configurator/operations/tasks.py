from django.core.management import call_command

from configurator.celery import app


@app.task
def purge_sessions() -> None:
    call_command("clearsessions")
