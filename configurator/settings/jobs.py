"""Celery and mail."""

from typing import Any

from configurator.settings.environment import DATA_DIR, env

# How often unfinished work is queued again. The waits between tries of a mail are multiples of it.
SWEEP_SECONDS = env.float("DRIVEWRIGHT_SWEEP_SECONDS", default=15)

REDIS_URL = env.str("REDIS_URL", default="")
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"socket_connect_timeout": 2, "socket_timeout": 10, "socket_keepalive": True}
    if REDIS_URL
    else {"polling_interval": 0.1}
)
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A message may be lost, since its row is not: nothing is retried, acknowledged late or stored by Celery.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False


def _every(seconds: float, task: str) -> dict[str, Any]:
    # Runs must not pile up behind a busy worker.
    return {"task": task, "schedule": seconds, "options": {"expires": 2 * seconds}}


CELERY_BEAT_SCHEDULER = "configurator.jobs.scheduler:Scheduler"
CELERY_BEAT_SCHEDULE = {
    "sweep-jobs": _every(SWEEP_SECONDS, "configurator.jobs.tasks.sweep_jobs"),
    "sweep-mail": _every(SWEEP_SECONDS, "configurator.mail.tasks.sweep_mail"),
    "purge-jobs": _every(3600, "configurator.jobs.tasks.purge_jobs"),
    "purge-sessions": _every(24 * 3600, "configurator.operations.tasks.purge_sessions"),
    "expire-quotes": _every(60, "configurator.quotes.tasks.expire_quotes"),
    "purge-quotes": _every(3600, "configurator.quotes.tasks.purge_quotes"),
    "purge-mail": _every(3600, "configurator.mail.tasks.purge_mail"),
}

MAIL_FROM = env.str("DRIVEWRIGHT_MAIL_FROM", default="")
EMAIL_TIMEOUT = 20
EMAIL_FILE_PATH = DATA_DIR / "mail"
EMAIL_BACKEND = "configurator.mail.files.FileBackend"
if env.str("EMAIL_URL", default=""):
    globals().update(env.email_url("EMAIL_URL"))
