"""The limit on how often one caller may ask."""

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

from configurator.operations.addresses import caller_network
from configurator.operations.refusals import try_later

logger = logging.getLogger(__name__)

REDIS_TIMEOUT_S = 0.25
REDIS_PAUSE_S = 5


class Tally:
    """Counts by the minute: in Redis, for all workers together, and in this process where Redis does not answer."""

    def __init__(self, redis_url: str) -> None:
        self._redis = _impatient_redis(redis_url) if redis_url else None
        self._redis_paused_until = 0.0
        self._lock = threading.Lock()
        self._minute = 0
        self._counts: Counter[str] = Counter()

    def add(self, key: str, minute: int) -> int:
        return self._add_in_redis(f"drivewright:rate:{minute}:{key}") or self._add_here(key, minute)

    def _add_in_redis(self, key: str) -> int | None:
        if self._redis is None or time.monotonic() < self._redis_paused_until:
            return None
        try:
            pipeline = self._redis.pipeline()
            pipeline.incr(key)
            pipeline.expire(key, 120)
            return int(pipeline.execute()[0])
        except RedisError as error:
            logger.warning("Redis did not answer, so this worker counts requests alone for now: %s", error)
            self._redis_paused_until = time.monotonic() + REDIS_PAUSE_S
            return None

    def _add_here(self, key: str, minute: int) -> int:
        with self._lock:
            if minute > self._minute:
                self._minute, self._counts = minute, Counter()
            self._counts[key] += 1
            return self._counts[key]


class RateLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        if not settings.RATE_LIMITS:
            raise MiddlewareNotUsed
        self._get_response = get_response
        self._tally = Tally(settings.REDIS_URL)

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path == "/healthz":
            return self._get_response(request)
        kind, limit = _allowance(request)
        minute, second = divmod(int(time.time()), 60)
        if self._tally.add(f"{kind}:{caller_network(request)}", minute) <= limit:
            return self._get_response(request)
        message = _("Your address has sent more than %(limit)s such requests in a minute. Please wait a moment.")
        return try_later(request, 429, "throttled", message % {"limit": limit}, wait_s=60 - second)


def _allowance(request: HttpRequest) -> tuple[str, int]:
    # A selection is a POST that stores nothing.
    if request.method in ("GET", "HEAD", "OPTIONS") or request.path.startswith("/api/v1/selections/"):
        return "read", settings.READS_PER_MINUTE
    return "change", settings.CHANGES_PER_MINUTE


def _impatient_redis(url: str) -> Redis:
    return Redis.from_url(
        url, socket_timeout=REDIS_TIMEOUT_S, socket_connect_timeout=REDIS_TIMEOUT_S, retry=Retry(NoBackoff(), 1)
    )
