import queue
import threading

from configurator.celery import app
from configurator.jobs.publishing import publish_after_commit


def test_a_broker_that_hangs_and_fails_holds_up_nobody(db, django_capture_on_commit_callbacks, monkeypatch):
    released, taken = threading.Event(), queue.Queue()

    def send_task(name, args):
        if args == ["first"]:
            released.wait()
            raise ConnectionError
        taken.put(args)

    monkeypatch.setitem(app.conf, "CELERY_TASK_ALWAYS_EAGER", False)
    monkeypatch.setattr(app, "send_task", send_task)
    with django_capture_on_commit_callbacks(execute=True):
        publish_after_commit("task", "first")
        publish_after_commit("task", "second")
    released.set()
    assert taken.get(timeout=30) == ["second"]
