"""SQLite in the data folder, unless DATABASE_URL names another database."""

from configurator.settings.environment import DATA_DIR, env

DATABASES = {"default": env.db("DATABASE_URL", default=f"sqlite:///{DATA_DIR / 'drivewright.sqlite3'}")}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    DATABASES["default"]["CONN_MAX_AGE"] = None
    # SQLite has no row locks: IMMEDIATE makes writers queue instead of failing halfway.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:
    DATABASES["default"]["CONN_HEALTH_CHECKS"] = True
    DATABASES["default"]["OPTIONS"] = {
        "connect_timeout": 3,
        # The pool's pauses between attempts double. Giving up early makes the next request start afresh,
        # so that service returns within seconds however long the database was away.
        "pool": {"min_size": 1, "max_size": 32, "timeout": 3, "reconnect_timeout": 2},
        **DATABASES["default"].get("OPTIONS", {}),
    }
