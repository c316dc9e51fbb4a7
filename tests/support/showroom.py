"""Something for every page to show. `furnish` runs in the server's own environment: see `tour.furnished`."""

import json
from datetime import timedelta

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.test import RequestFactory
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode
from rest_framework.test import APIClient

from catalog.models import Element
from configurator.accounts.models import Company, Role, User
from configurator.jobs.models import Job, JobStatus
from configurator.mail.models import Mail
from configurator.quotes.models import Quote
from configurator.shell.error_pages import server_error
from tests.support.quotes import GEARMOTOR, Desk, accept, ask

BUYER = {"name": "Sample Buyer", "email": "showroom@example.com", "company": "Sample Mill"}
ARTICLE = {"code": "RE010040", "quantity": 2}
SELECTION = {"selection": GEARMOTOR}


def furnish():
    """Prints the addresses, the sessions and the 500 page, as JSON."""
    company = Company.objects.create(name="Sample Mill", address="1 Mill Lane\nMilltown", discount="30+5")
    customer = User.objects.create_user("showroom-customer@example.com", name="Sample Customer", company=company)
    manager = User.objects.create_user("showroom-manager@example.com", name="Sample Manager", role=Role.MANAGER)
    clients = {"customer": _client(customer), "manager": _client(manager)}
    invitation = [urlsafe_base64_encode(str(customer.pk).encode()), default_token_generator.make_token(customer)]
    Mail.objects.create(to="nobody@example.com", subject="Your quote", due_at=None, last_error="550 No such user")
    made = {
        **_quotes(Desk(clients["manager"])),
        **_jobs(manager),
        "company": reverse("company", args=[company.pk]),
        "user": reverse("user", args=[customer.pk]),
        "invitation": reverse("password-set", args=invitation),
        "element": reverse("admin:catalog_element_change", args=[Element.objects.first().pk]),
        "server_error": server_error(RequestFactory().get("/")).text,
        "sessions": {role: client.cookies[settings.SESSION_COOKIE_NAME].value for role, client in clients.items()},
    }
    print(json.dumps(made))


def _client(user=None):
    client = APIClient(SERVER_NAME="localhost")
    if user:
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return client


def _quotes(desk):
    issued = desk.issued(SELECTION, ARTICLE, customer=BUYER, reference="Conveyor 2")
    accepted = desk.issued(ARTICLE, customer=BUYER)
    accept(_client(), accepted)
    ask(_client(), SELECTION, ARTICLE, customer=BUYER, message="Can you deliver in May?")
    quotes = {
        "issued": Quote.objects.get(pk=issued["id"]),
        "accepted": Quote.objects.get(pk=accepted["id"]),
        "requested": Quote.objects.get(customer_email=BUYER["email"], status="requested"),
    }
    return {
        "quotes": {state: quote.get_absolute_url() for state, quote in quotes.items()},
        "desk": {state: reverse("desk-quote", args=[quote.pk]) for state, quote in quotes.items()},
    }


def _jobs(owner):
    states = {
        "running": {"status": JobStatus.RUNNING, "progress_pct": 40, "due_at": timezone.now() + timedelta(days=1)},
        "failed": {"status": JobStatus.FAILED, "due_at": None, "error_code": "unreadable", "summary": "Not a sheet."},
    }
    jobs = [Job.objects.create(owner=owner, title=f"{name}.xlsx", **state) for name, state in states.items()]
    return {"jobs": [job.get_absolute_url() for job in jobs]}
