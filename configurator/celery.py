"""The Celery application: `celery -A configurator worker` and `celery -A configurator beat`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")

app = Celery("drivewright")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
