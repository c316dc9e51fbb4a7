"""Secrets, hosts and what browsers are told."""

from ipaddress import ip_network
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from configurator.operations.secret import checked_secret, stored_secret
from configurator.settings.environment import DATA_DIR, PRODUCTION, env

_secret = env.str("DRIVEWRIGHT_SECRET_KEY", default="")
SECRET_KEY = checked_secret(_secret) if PRODUCTION else _secret or stored_secret(DATA_DIR)

# Links in mail start with this, never with a Host header that a caller chose.
SITE_URL = env.str("DRIVEWRIGHT_SITE_URL", default="" if PRODUCTION else "http://127.0.0.1:8000").rstrip("/")
_site = urlsplit(SITE_URL)
_https = _site.scheme == "https"
if _site.scheme not in ("http", "https") or not _site.hostname or _site.path:
    raise ImproperlyConfigured("Set DRIVEWRIGHT_SITE_URL to the site's address, such as https://drives.example.com.")
if PRODUCTION and not _https and _site.hostname not in ("localhost", "127.0.0.1", "::1"):
    raise ImproperlyConfigured("In production DRIVEWRIGHT_SITE_URL must start with https://, unless it is localhost.")

ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", _site.hostname, *env.list("DRIVEWRIGHT_EXTRA_HOSTS", default=[])]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
try:
    TRUSTED_PROXIES = [ip_network(proxy.strip()) for proxy in env.list("DRIVEWRIGHT_TRUSTED_PROXIES", default=[])]
except ValueError as error:
    raise ImproperlyConfigured(f"DRIVEWRIGHT_TRUSTED_PROXIES takes addresses and networks: {error}.") from None

SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = _https
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _https else None
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = env.bool("DRIVEWRIGHT_HSTS_SUBDOMAINS", default=True)

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "script-src": ["'self'"],
        "style-src": ["'self'"],
        "img-src": ["'self'", "data:"],  # Bootstrap draws its form controls with data: images
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

CORS_ALLOWED_ORIGINS = [origin.strip() for origin in env.list("DRIVEWRIGHT_CORS_ORIGINS", default=[])]
CORS_URLS_REGEX = r"^/api/"
CORS_ALLOW_HEADERS = ["accept-language", "authorization", "content-type", "idempotency-key"]
CORS_EXPOSE_HEADERS = ["content-disposition", "location", "retry-after", "x-request-id"]
