"""Quotes are issued while everything around them is killed or restarted."""

import asyncio
import os
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from decimal import Decimal
from types import SimpleNamespace

import psycopg
import pytest
import requests

from tests.support.processes import children_of, wait_until
from tests.support.product import CeleryWorker, Server, environment
from tests.support.quoting import quote_request
from tests.support.services import Smtp

QUOTES = 1000
CLIENTS = 32
PATIENCE_S = 300


class StallingSmtp(Smtp):
    """Can hold on to one mail and never take it, which keeps its sender in the middle of a task."""

    def __init__(self):
        super().__init__()
        self.stall_next = False
        self.stalled = threading.Event()

    async def handle_DATA(self, server, session, envelope):
        if self.stall_next:
            self.stall_next = False
            self.stalled.set()
            await asyncio.sleep(PATIENCE_S)
        return await super().handle_DATA(server, session, envelope)

    def recipients(self):
        return {message["To"] for message in list(self.messages)}


class Clients:
    """Each quote is sent, with its own key, until it is answered. No more than `allowed` are begun."""

    def __init__(self, url):
        self.url = url
        self.allowed = 0
        self.answers = {}
        self.refusals = []
        self.given_up = threading.Event()

    def send(self, place):
        # Every quote has a caller of its own, since one guest may have only a few mails sent.
        headers = {"Idempotency-Key": f"order-{place:04}", "X-Forwarded-For": f"2001:db8:{place:x}::1"}
        body = quote_request(address_of(place), quantity=place + 1)
        return requests.post(f"{self.url}/api/v1/quotes/", json=body, headers=headers, timeout=PATIENCE_S)

    def insist(self, place):
        while not self.given_up.is_set():
            if place < self.allowed:
                with suppress(requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                    answer = self.send(place)
                    if answer.status_code == 201:
                        self.answers[place] = answer.json()
                        return
                    self.refusals.append(answer)
            time.sleep(0.1)

    def reach(self, count):
        """Return in the thick of the traffic, with 100 more quotes let loose than have been answered."""
        self.allowed = min(count + 100, QUOTES)
        wait_until(lambda: len(self.answers) >= count or self.unexpected(), f"{count} quotes", PATIENCE_S)
        assert not self.unexpected()

    def unexpected(self):
        return [(answer.status_code, answer.text) for answer in list(self.refusals) if answer.status_code != 503]


def address_of(place):
    return f"buyer{place}@example.com"


@pytest.fixture
def site(tmp_path, postgresql_server, redis_server):
    with ExitStack() as started:
        smtp = started.enter_context(StallingSmtp())
        env = environment(
            tmp_path,
            DATABASE_URL=postgresql_server.create_database("faults"),
            REDIS_URL=redis_server.url,
            EMAIL_URL=smtp.url,
            DRIVEWRIGHT_RATE_LIMITS="on",
            DRIVEWRIGHT_TRUSTED_PROXIES="127.0.0.1",
            DRIVEWRIGHT_SWEEP_SECONDS="1",
        )
        web = started.enter_context(Server(tmp_path, "--workers", "2", env=env))
        worker = started.enter_context(CeleryWorker(tmp_path, "--beat", env=env))
        yield SimpleNamespace(web=web, worker=worker, smtp=smtp, redis=redis_server, postgresql=postgresql_server)


def kill_a_web_worker(site):
    victim, _survivor = children_of(site.web.popen.pid)
    os.kill(victim, signal.SIGKILL)
    wait_until(lambda: len(set(children_of(site.web.popen.pid)) - {victim}) == 2, "a new web worker")


def kill_the_celery_worker_in_mid_task(site):
    site.smtp.stall_next = True
    assert site.smtp.stalled.wait(PATIENCE_S)
    site.worker.kill()
    site.worker.start()


def restart_redis(site, clients):
    site.redis.kill()
    clients.reach(len(clients.answers) + 50)  # issuing goes on without it
    site.redis.start()


def restart_postgresql(site, clients):
    site.postgresql.crash()
    wait_until(lambda: clients.refusals, "a refusal")
    site.postgresql.start()


def test_no_quote_and_no_mail_is_lost(site):
    clients = Clients(site.web.url)
    with ThreadPoolExecutor(CLIENTS) as threads:
        try:
            insisting = threads.map(clients.insist, range(QUOTES))
            clients.reach(100)
            kill_a_web_worker(site)
            clients.reach(250)
            kill_the_celery_worker_in_mid_task(site)
            clients.reach(450)
            restart_redis(site, clients)
            clients.reach(750)
            restart_postgresql(site, clients)
            clients.reach(QUOTES)
            list(insisting)
        finally:
            clients.given_up.set()

    assert {(answer.json()["code"], answer.headers["Retry-After"]) for answer in clients.refusals} == {
        ("unavailable", "5")
    }
    serials = sorted(int(quote["number"].rpartition("-")[2]) for quote in clients.answers.values())
    assert serials == list(range(1, QUOTES + 1))

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda place: check_whole_and_not_made_again(clients, place), range(QUOTES)))
    with psycopg.connect(site.web.env["DATABASE_URL"]) as database:
        assert database.execute("SELECT count(*) FROM quotes_quote").fetchone() == (QUOTES,)

    everybody = {address_of(place) for place in range(QUOTES)}
    wait_until(lambda: site.smtp.recipients() >= everybody, "every mail", PATIENCE_S)


def check_whole_and_not_made_again(clients, place):
    first = clients.answers[place]
    assert clients.send(place).json() == first
    (line,) = first["lines"]
    assert line["quantity"] == place + 1
    assert Decimal(first["total"]) == Decimal(line["net"]) + Decimal(first["tax"])
    pdf = requests.get(first["pdf_url"], headers={"X-Forwarded-For": f"2001:db8:{place:x}::1"}).content
    assert pdf.startswith(b"%PDF-")
    assert pdf.rstrip().endswith(b"%%EOF")


def test_callers_get_a_clear_503_while_the_database_is_down(tmp_path, postgresql_server):
    env = environment(tmp_path, DATABASE_URL=postgresql_server.create_database("outage"))
    with Server(tmp_path, env=env) as server, ThreadPoolExecutor() as threads:
        postgresql_server.stop()
        signed_in = {"sessionid": "a" * 32}
        routes = ["/healthz", "/api/v1/articles/", "/catalogue/", "/api/v1/"]
        health, api, page, index = threads.map(
            lambda route: requests.get(server.url + route, cookies=signed_in), routes
        )
        assert [answer.status_code for answer in (health, api, page, index)] == [503, 503, 503, 200]
        assert api.json()["code"] == "unavailable"
        assert "The database is not available just now." in page.text

        postgresql_server.start()
        wait_until(server.is_ready, "the service to recover")
        assert requests.get(f"{server.url}/api/v1/articles/").status_code == 200
