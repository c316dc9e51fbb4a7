from datetime import timedelta

from celery import beat


class Scheduler(beat.Scheduler):
    """Keeps nothing on disk. Instead it runs everything once at its start, so that restarts starve no task."""

    def setup_schedule(self) -> None:
        super().setup_schedule()
        for entry in self.schedule.values():
            entry.last_run_at = entry.default_now() - timedelta(days=366)
