"""Hands a row's id to the broker from a thread, so that no request waits for the broker or fails with it."""

import logging
import queue
import threading
from contextlib import suppress

from django.db import transaction

from configurator.celery import app

logger = logging.getLogger(__name__)

_waiting: queue.Queue[tuple[str, str]] = queue.Queue(maxsize=1000)
_starting = threading.Lock()
_publisher: threading.Thread | None = None


def publish_after_commit(task_name: str, row_id: object) -> None:
    """Whatever is lost on the way, a sweep queues again."""
    transaction.on_commit(lambda: _hand_over(task_name, str(row_id)), robust=True)


def _hand_over(task_name: str, row_id: str) -> None:
    global _publisher
    if app.conf.task_always_eager:
        app.tasks[task_name](row_id)
        return
    with suppress(queue.Full):
        _waiting.put_nowait((task_name, row_id))
    with _starting:
        if _publisher is None or not _publisher.is_alive():  # a fork leaves threads behind
            _publisher = threading.Thread(target=_publish_forever, name="publisher", daemon=True)
            _publisher.start()


def _publish_forever() -> None:
    while True:
        task_name, row_id = _waiting.get()
        try:
            app.send_task(task_name, args=[row_id])
        except Exception as error:
            logger.warning("The broker did not take %s for %s, which waits for a sweep: %s", task_name, row_id, error)
