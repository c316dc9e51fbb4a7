"""Background work that survives a crash: a database row first, then a Celery task."""
