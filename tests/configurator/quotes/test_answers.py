"""The private link, and what the customer does there."""

import datetime

import pytest
from django.conf import settings
from django.test import Client
from django.utils import timezone

from configurator.quotes.models import Quote
from configurator.quotes.tasks import expire_quotes
from tests.support.pages import words_of
from tests.support.quotes import accept, actions, ask, form_values

ORDER = {"name": "Test Buyer", "order_reference": "PO 4711"}


def test_opening_any_link_accepts_nothing(guest):
    quote = ask(guest).json()
    assert guest.get(quote["page_url"], ORDER).status_code == 200
    for base in (quote["page_url"], quote["url"]):
        assert [guest.get(f"{base}{answer}/", ORDER).status_code for answer in ("accept", "decline")] == [405, 405]
    assert Quote.objects.get().status == "issued"


def test_accepting_on_the_page_needs_both_fields_and_the_csrf_token(guest):
    link = Quote.objects.get(pk=ask(guest).json()["id"]).get_absolute_url()
    browser = Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})
    form = form_values(browser.get(link), f"{link}accept/")
    assert browser.post(f"{link}accept/", ORDER).status_code == 403
    incomplete = browser.post(f"{link}accept/", form | {"name": "Test Buyer"})
    assert (incomplete.status_code, form_values(incomplete, f"{link}accept/")["name"]) == (400, "Test Buyer")
    page = browser.post(f"{link}accept/", form | ORDER, follow=True)
    assert "Accepted by Test Buyer, with the order reference PO 4711" in words_of(page)


def test_accepting_is_safe_to_repeat_and_cannot_be_overwritten(guest, sales_desk):
    quote = ask(guest).json()
    assert [accept(guest, quote).json()["status"] for _ in range(2)] == ["accepted", "accepted"]
    assert accept(guest, quote, order_reference="Other").json()["code"] == "accepted"
    assert guest.post(f"{quote['url']}decline/", {}, format="json").status_code == 409
    assert actions(sales_desk.get(quote)).count("accepted") == 1


def test_declining_is_recorded_with_its_reason(guest, sales_desk):
    quote = ask(guest).json()
    guest.post(f"{quote['page_url']}decline/", {"reason": "On hold"})
    assert sales_desk.get(quote)["timeline"][-1]["detail"] == "On hold"
    assert accept(guest, quote).json()["code"] == "declined"
    assert "has been declined" in words_of(guest.post(f"{quote['page_url']}accept/", ORDER, follow=True))


def test_a_request_cannot_be_accepted(guest):
    assert accept(guest, ask(guest, {"code": "RE010060"}).json()).json()["code"] == "not_issued"


def test_the_beat_task_expires_only_what_is_open_and_overdue(guest, sales_desk, set_clock):
    later = (timezone.now() + datetime.timedelta(days=90)).date().isoformat()
    overdue, accepted, _ = ask(guest).json(), ask(guest).json(), sales_desk.issued(valid_until=later)
    accept(guest, accepted)
    set_clock(timezone.now() + datetime.timedelta(days=40))
    expire_quotes()
    assert list(Quote.objects.order_by("pk").values_list("status", flat=True)) == ["expired", "accepted", "issued"]
    assert Quote.objects.get(pk=overdue["id"]).events.last().action == "expired"
    assert expire_quotes.name in [entry["task"] for entry in settings.CELERY_BEAT_SCHEDULE.values()]


@pytest.mark.parametrize("link", ["url", "page_url", "pdf_url"])
def test_private_links_are_not_cached_indexed_or_leaked(guest, link):
    url = ask(guest).json()[link]
    response = guest.get(url)
    assert {"no-store", "private"} <= set(response["Cache-Control"].split(", "))
    assert "noindex" in response["X-Robots-Tag"]
    assert response["Referrer-Policy"] == "same-origin"
    assert guest.get(url.replace(Quote.objects.get().token, "a" * 32)).status_code == 404


def test_a_staff_draft_has_no_link_and_a_requests_link_shows_no_work_in_progress(guest, sales_desk):
    draft = sales_desk.draft()
    assert draft["url"] is None
    assert guest.get(Quote.objects.get().get_absolute_url()).status_code == 404
    request = ask(guest, {"code": "RE010060"}).json()
    sales_desk.edit(sales_desk.get(request), lines=[{"code": "RE010060", "net_price": "77.77"}], note="Not final")
    for text in (guest.get(request["url"]).text, guest.get(request["page_url"]).text):
        assert "77.77" not in text
        assert "Not final" not in text
