"""Everything is logged to standard error."""

from configurator.settings.environment import PRODUCTION, env

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {
            "class": "configurator.operations.logs.RequestFormatter",
            "format": "%(asctime)s %(levelname)s [%(request_id)s] %(name)s: %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # Its warnings only repeat the request's own line.
        "django.request": {"level": "ERROR"},
        # A trial keeps its terminal quiet, so that the first password stays in view.
        "drivewright.requests": {
            "level": "INFO" if env.bool("DRIVEWRIGHT_LOG_REQUESTS", default=PRODUCTION) else "WARNING"
        },
    },
}
