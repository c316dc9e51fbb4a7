"""Celery and mail."""
