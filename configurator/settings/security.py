"""Secrets, hosts and what browsers are told."""

from configurator.settings.environment import env

SECRET_KEY = env.str("DRIVEWRIGHT_SECRET_KEY", default="")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
# Links in mail start with this, never with a Host header that a caller chose.
SITE_URL = env.str("DRIVEWRIGHT_SITE_URL", default="http://127.0.0.1:8000").rstrip("/")
