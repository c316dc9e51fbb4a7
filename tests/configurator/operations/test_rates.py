from types import SimpleNamespace

import pytest

from configurator.operations import rates
from configurator.operations.rates import Tally

pytestmark = pytest.mark.django_db


@pytest.fixture
def clock(settings, monkeypatch):
    """Turns small limits on, and holds their time still at 15 s past the minute."""
    settings.RATE_LIMITS, settings.REDIS_URL = True, ""
    settings.READS_PER_MINUTE, settings.CHANGES_PER_MINUTE = 3, 2
    clock = SimpleNamespace(now=6015)
    monkeypatch.setattr(rates, "time", SimpleNamespace(time=lambda: clock.now, monotonic=lambda: clock.now))
    return clock


def statuses(ask, times):
    return [ask().status_code for _ in range(times)]


def test_the_api_is_refused_in_its_error_shape_until_the_next_minute(client, clock):
    assert statuses(lambda: client.get("/api/v1/"), 3) == [200] * 3
    refused = client.get("/api/v1/")
    assert (refused.status_code, refused["Retry-After"]) == (429, "45")
    assert refused.json().keys() == {"code", "message", "fields"}
    assert refused.json()["code"] == "throttled"
    clock.now += 45
    assert client.get("/api/v1/").status_code == 200


def test_a_page_is_refused_with_a_page_and_without_a_query(client, clock, django_assert_num_queries):
    statuses(lambda: client.get("/"), 3)
    with django_assert_num_queries(0):
        refused = client.get("/")
    assert refused.status_code == 429
    assert "more than 3 such requests in a minute" in refused.text
    assert refused["Content-Type"].startswith("text/html")


def test_changes_have_a_limit_of_their_own_and_a_selection_is_none(client, clock):
    def post(path):
        return lambda: client.post(path, {}, content_type="application/json")

    assert statuses(post("/api/v1/companies/"), 3) == [401, 401, 429]
    assert statuses(post("/api/v1/selections/gearmotor/"), 4) == [400, 400, 400, 429]


@pytest.mark.parametrize(
    ("first", "second", "status"),
    [
        ("203.0.113.1", "203.0.113.2", 200),
        ("2001:db8:0:1::1", "2001:db8:0:2::1", 200),
        ("2001:db8:0:1::1", "2001:db8:0:1::2", 429),
    ],
)
def test_callers_are_counted_apart(client, clock, first, second, status):
    statuses(lambda: client.get("/api/v1/", REMOTE_ADDR=first), 3)
    assert client.get("/api/v1/", REMOTE_ADDR=second).status_code == status


def test_health_checks_are_never_refused(client, clock):
    assert statuses(lambda: client.get("/healthz"), 5) == [200] * 5


def test_limits_can_be_turned_off(client, clock, settings):
    settings.RATE_LIMITS = False
    assert statuses(lambda: client.get("/api/v1/"), 5) == [200] * 5


def test_workers_count_together_and_alone_while_redis_is_down(redis_server, clock, monkeypatch):
    monkeypatch.setattr(rates, "REDIS_TIMEOUT_S", 10)  # a busy machine is no outage
    one, other = Tally(redis_server.url), Tally(redis_server.url)
    assert [worker.add("caller", 1) for worker in (one, other, one)] == [1, 2, 3]
    redis_server.stop()
    assert [worker.add("caller", 2) for worker in (one, other, one)] == [1, 1, 2]
    redis_server.start()
    clock.now += rates.REDIS_PAUSE_S
    assert [worker.add("caller", 3) for worker in (one, other, one)] == [1, 2, 3]
