from datetime import timedelta

from django.contrib.sessions.models import Session
from django.utils import timezone

from configurator.operations.tasks import purge_sessions


def test_expired_sessions_are_purged_on_schedule(db, settings):
    for key, days in (("expired", -1), ("live", 1)):
        Session.objects.create(session_key=key, expire_date=timezone.now() + timedelta(days=days))
    purge_sessions()
    assert [session.pk for session in Session.objects.all()] == ["live"]
    assert purge_sessions.name in [entry["task"] for entry in settings.CELERY_BEAT_SCHEDULE.values()]
