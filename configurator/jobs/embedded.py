"""Celery's worker and scheduler as threads of the web server, for an installation without a broker."""

import threading
from functools import cache

from celery import beat
from django.conf import settings

from configurator.celery import app
from configurator.jobs.scheduler import Scheduler


@cache
def start_embedded_worker() -> None:
    """Does nothing where there is a real broker. Work that is cut off by an exit is swept up at the next start."""
    if settings.REDIS_URL:
        return
    worker = app.WorkController(
        pool_cls="solo", concurrency=1, without_gossip=True, without_heartbeat=True, without_mingle=True
    )
    threading.Thread(target=worker.start, name="worker", daemon=True).start()
    threading.Thread(target=beat.Service(app, scheduler_cls=Scheduler).start, name="scheduler", daemon=True).start()
