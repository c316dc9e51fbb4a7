import datetime
import io

from django.conf import settings
from django.core.management import call_command
from django.utils import timezone

from configurator.accounts.models import User
from configurator.quotes.models import Copy, Event, Line, Quote, SearchKey
from configurator.quotes.tasks import purge_quotes
from configurator.seller.current import change_seller
from tests.support.pages import words_of
from tests.support.quotes import accept, ask

PERSON = {"name": "Private Person", "email": "Customer@example.com"}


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


def test_an_issued_quote_stays_whole_until_its_retention_ends(guest, managers_desk, client_as, set_clock):
    change_seller(retention_years=2)
    quote, issued_at = ask(client_as("customer"), customer=PERSON).json(), timezone.now()
    pdf = guest.get(quote["pdf_url"]).content
    erased = managers_desk.client.post("/api/v1/desk/personal-data/erase/", {"email": PERSON["email"]}, format="json")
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
    managers_desk.client.post("/api/v1/desk/personal-data/erase/", {"email": "manager@example.com"}, format="json")
    assert User.objects.filter(email="manager@example.com").exists()
