"""Serving, health, request limits, backup and restore."""
