"""Ways to make, read and race quotes."""

import datetime
import threading
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser

from django.db import connection
from django.utils import timezone

from configurator.errors import Refusal
from configurator.quotes.models import Ledger, Line, Quote, SearchKey
from configurator.quotes.search import search_keys
from tests.support.documents import text_of

CUSTOMER = {"name": "Test Buyer", "email": "buyer@example.com"}
GEARMOTOR_INPUTS = {"output_torque_nm": 500, "output_speed_rpm": 50, "service_factor": 1.5}
GEARMOTOR = {"kind": "gearmotor", "inputs": GEARMOTOR_INPUTS, "candidate": "rcv-552-30.55-100lb4"}


def ask(client, *lines, key=None, **fields):
    """POST /api/v1/quotes/, by default for two RE 40."""
    body = {"customer": CUSTOMER, "lines": list(lines) or [{"code": "RE010040", "quantity": 2}], **fields}
    return client.post("/api/v1/quotes/", body, format="json", headers={"Idempotency-Key": key} if key else {})


def rejected_gearmotor(client):
    answer = client.post("/api/v1/selections/gearmotor/", GEARMOTOR_INPUTS, format="json").json()
    return {**GEARMOTOR, "candidate": next(each["id"] for each in answer["rejected"] if each["price"])}


class Desk:
    """The desk's REST routes, for one client. Each call takes and gives a quote's JSON."""

    def __init__(self, client):
        self.client = client

    def draft(self, *lines, **fields):
        body = {"customer": CUSTOMER, "lines": list(lines) or [{"code": "RE010040"}], **fields}
        return _json(self.client.post("/api/v1/desk/quotes/", body, format="json"), 201)

    def get(self, quote):
        return _json(self.client.get(f"/api/v1/desk/quotes/{quote['id']}/"), 200)

    def edit(self, quote, expect=200, **changes):
        body = {"version": quote["version"], **changes}
        return _json(self.client.patch(f"/api/v1/desk/quotes/{quote['id']}/", body, format="json"), expect)

    def do(self, action, quote, expect=None, **body):
        if action not in ("duplicate", "revise", "send"):
            body["version"] = quote["version"]
        response = self.client.post(f"/api/v1/desk/quotes/{quote['id']}/{action}/", body, format="json")
        return _json(response, expect or (201 if action in ("duplicate", "revise") else 200))

    def issued(self, *lines, **fields):
        return self.do("issue", self.draft(*lines, **fields))


def _json(response, status):
    assert response.status_code == status, response.content
    return response.json()


def accept(client, quote, name="Test Buyer", order_reference="PO 4711"):
    return client.post(f"{quote['url']}accept/", {"name": name, "order_reference": order_reference}, format="json")


def actions(quote):
    return [event["action"] for event in quote["timeline"]]


def pdf_text(client, quote):
    return text_of(client.get(quote["pdf_url"]).content)


class _FormFields(HTMLParser):
    def __init__(self, action):
        super().__init__()
        self.action, self.values, self.inside, self.open_field = action, {}, False, None

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        name = attributes.get("name")
        if tag == "form":
            self.inside = attributes.get("action") == self.action
        elif tag == "input" and name and (self.inside or "form" in attributes):
            if attributes.get("type") != "checkbox" or "checked" in attributes:
                self.values[name] = attributes.get("value", "on" if "checked" in attributes else "")
        elif tag in ("select", "textarea") and self.inside:
            self.open_field, self.values[name] = (tag, name), ""
        elif tag == "option" and self.open_field and "selected" in attributes:
            self.values[self.open_field[1]] = attributes["value"]

    def handle_data(self, data):
        if self.open_field and self.open_field[0] == "textarea":
            self.values[self.open_field[1]] += data.removeprefix("\n")

    def handle_endtag(self, tag):
        self.inside = self.inside and tag != "form"
        self.open_field = None if tag in ("select", "textarea") else self.open_field


def form_values(response, action):
    """What a browser would post to `action` from this page, with nothing touched."""
    fields = _FormFields(action)
    fields.feed(response.text)
    return fields.values


def race(*calls):
    """Start all at once, each on a connection of its own. Gives each result, or its Refusal."""
    start = threading.Barrier(len(calls))

    def run(call):
        start.wait()
        try:
            return call()
        except Refusal as refusal:
            return refusal
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def seed_quotes(total):
    """Add bare issued quotes, fit for lists and search, until there are `total`. Each customer has about twenty."""
    serials = range(Quote.objects.count() + 1, total + 1)
    start = Ledger.objects.get_or_create(pk=1, defaults={"last_change": timezone.now()})[0].last_change
    for first in range(0, len(serials), 5000):
        quotes = Quote.objects.bulk_create(_seeded(serial, start) for serial in serials[first : first + 5000])
        SearchKey.objects.bulk_create(
            SearchKey(quote=quote, key=key)
            for quote in quotes
            for key in search_keys(quote, [Line(parts=[{"code": f"RE0100{quote.pk % 7}0", "designation": ""}])])
        )
    Ledger.objects.update(last_change=start + datetime.timedelta(microseconds=total))
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")


def _seeded(serial, start):
    at, customer = start + datetime.timedelta(microseconds=serial), serial // 20
    return Quote(
        number=f"Q-2000-{serial:06d}",
        status=("issued", "accepted", "expired", "declined")[serial % 4],
        customer_name=f"Buyer {customer}",
        customer_email=f"buyer{customer}@example.com",
        reference=f"Line {serial}",
        currency="EUR",
        net=100,
        tax=22,
        total=122,
        created_at=at,
        updated_at=at,
        issued_at=at,
        expires_at=at + datetime.timedelta(days=30),
    )
