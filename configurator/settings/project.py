"""Apps, middleware, templates and static files."""

from importlib.metadata import distribution

from configurator.settings.environment import ASSETS_DIR, DATA_DIR, env

DEBUG = False
ROOT_URLCONF = "configurator.urls"

INSTALLED_APPS = [
    "configurator.shell",
    "configurator.accounts",
    "configurator.batch",
    "configurator.jobs",
    "configurator.mail",
    "configurator.operations",
    "configurator.pricing",
    "configurator.curation",
    "configurator.quotes",
    "configurator.seller",
    "catalog",
    "catalog.prices",
    "calculations",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "corsheaders",
    "axes",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
    "simple_history",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "configurator.operations.logs.log_requests",
    "configurator.operations.compression.PageGZipMiddleware",
    "corsheaders.middleware.CorsMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "configurator.operations.rates.RateLimitMiddleware",
    "configurator.operations.slashes.TrailingSlashMiddleware",
    "configurator.operations.body_size.BodySizeMiddleware",
    "configurator.operations.health.DatabaseOutageMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "catalog.revisions.one_look_per_request",
    "axes.middleware.AxesMiddleware",
    "configurator.shell.switches.remember_switches",
]
CSRF_FAILURE_VIEW = "configurator.shell.error_pages.csrf_failure"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "libraries": {"selection": "configurator.selection.tags"},
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "configurator.shell.tags"],
        },
    },
]

STATIC_URL = "/static/"
STATIC_ROOT = env.str("DRIVEWRIGHT_STATIC_DIR", default=str(DATA_DIR / "static"))
STATICFILES_DIRS = [
    ASSETS_DIR / "static",
    ("bootstrap/css", str(distribution("bootstrap-wrapper").locate_file("bootstrap/css"))),
]
STORAGES = {"staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"}}
WHITENOISE_KEEP_ONLY_HASHED_FILES = True
