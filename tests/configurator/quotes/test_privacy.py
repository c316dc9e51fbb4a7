import datetime
import io

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.urls import reverse
from django.utils import timezone

from configurator.accounts.models import User
from configurator.quotes.models import Copy, Event, Line, Quote, SearchKey
from configurator.quotes.tasks import purge_quotes
from configurator.seller.current import change_seller
from tests.support.pages import words_of
from tests.support.quotes import accept, ask

PERSON = {"name": "Private Person", "email": "Customer@example.com"}


def erase(client, email):
    return client.post("/api/v1/desk/personal-data/erase/", {"email": email}, format="json")


def test_the_export_holds_all_of_one_person_and_nobody_else(guest, sales_desk, client_as):
    accept(guest, ask(client_as("customer"), customer=PERSON).json())
    ask(guest, customer=PERSON, message="Ring me")
    ask(guest)
    posted = {"email": "customer@example.com"}
    response = sales_desk.client.post("/api/v1/desk/personal-data/export/", posted, format="json")
    data = response.json()
    assert data["account"]["company"] == "First Works"
    assert [quote["order_reference"] for quote in data["quotes"]] == ["PO 4711", ""]
    assert ("Ring me" in response.text, len(data["mail"])) == (True, 2)
    assert "buyer@example.com" not in response.text
    assert sales_desk.client.post("/desk/personal-data/", posted | {"export": ""}).json() == data


def test_erasing_leaves_no_trace_of_what_was_never_issued(managers_desk, client_as):
    request = ask(client_as("customer"), customer=PERSON, reference="Private ref", message="Private words").json()
    managers_desk.draft(customer=PERSON, note="Private note")
    manager = managers_desk.client
    assert request["number"] in words_of(manager.post("/desk/personal-data/", {"email": PERSON["email"]}))
    manager.post("/desk/personal-data/erase/", {"email": PERSON["email"]})
    assert User.objects.filter(role="customer").exists()
    manager.post("/desk/personal-data/erase/", {"email": PERSON["email"], "confirmed": "on"})
    everything = io.StringIO()
    call_command("dumpdata", "quotes", "mail", "accounts", stdout=everything)
    assert not [word for word in ("private", "customer@example") if word in everything.getvalue().lower()]
    assert manager.get(request["page_url"]).status_code == 404
    assert managers_desk.get(request)["number"] == request["number"]


def test_erasing_reaches_sessions_and_failed_sign_ins(managers_desk, client_as):
    for name, email in (PERSON.values(), ("Test Buyer", "buyer@example.com")):
        visitor = client_as("guest")
        visitor.post("/basket/", {"customer_name": name, "customer_email": email})
        visitor.post(reverse("login"), {"username": email, "password": "wrong"})
    client_as("customer").post("/basket/", {"customer_name": "Private Person", "message": "Private words"})
    erase(managers_desk.client, PERSON["email"])
    kept = str([session.get_decoded() for session in Session.objects.all()])
    assert ("Private" in kept, "Test Buyer" in kept) == (False, True)
    assert [attempt.username for attempt in AccessAttempt.objects.all()] == ["buyer@example.com"]


def test_erasing_takes_the_name_off_a_request_that_was_made_for_somebody_else(managers_desk, client_as):
    request = ask(client_as("customer"), message="Ring the buyer").json()
    erase(managers_desk.client, PERSON["email"])
    request = managers_desk.get(request)
    assert (request["status"], "Test customer" in str(request)) == ("requested", False)


def test_an_issued_quote_stays_whole_until_its_retention_ends(guest, managers_desk, client_as, set_clock):
    change_seller(retention_years=2)
    quote, issued_at = ask(client_as("customer"), customer=PERSON).json(), timezone.now()
    pdf = guest.get(quote["pdf_url"]).content
    erased = erase(managers_desk.client, PERSON["email"])
    assert (erased.json()["kept_quotes"], erased.json()["erased_account"]) == (1, True)
    assert erased.json()["kept_until"].startswith(str(issued_at.year + 2))
    set_clock(issued_at + datetime.timedelta(days=728))
    purge_quotes()
    assert (guest.get(quote["pdf_url"]).content, guest.get(quote["url"]).json()["customer"]) == (pdf, quote["customer"])
    set_clock(issued_at + datetime.timedelta(days=733))
    purge_quotes()
    assert not any(model.objects.exists() for model in (Quote, Line, Copy, Event, SearchKey))
    assert purge_quotes.name in [entry["task"] for entry in settings.CELERY_BEAT_SCHEDULE.values()]


def test_erasing_never_takes_a_staff_account(managers_desk):
    erase(managers_desk.client, "manager@example.com")
    assert User.objects.filter(email="manager@example.com").exists()
