"""POST /api/v1/quotes/."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.prices.demo import load_demo_prices
from configurator.accounts.models import Company
from configurator.quotes.models import Quote
from configurator.selection.service import run_selection
from configurator.seller.current import change_seller, current_seller
from tests.support.pages import words_of
from tests.support.prices import set_prices
from tests.support.quotes import CUSTOMER, GEARMOTOR, ask, pdf_text, rejected_gearmotor


def test_a_guest_gets_a_numbered_quote_with_private_links(guest):
    response = ask(guest, {"code": "re 40", "quantity": 2}, {"selection": GEARMOTOR}, reference="Conveyor 4")
    quote = response.json()
    assert response.status_code == 201
    assert (quote["number"], quote["status"]) == (f"Q-{current_seller().today().year}-00001", "issued")
    assert [line["net"] for line in quote["lines"]] == ["200.00", "700.00"]
    assert (quote["currency"], quote["net"], quote["tax"], quote["total"]) == ("EUR", "900.00", "198.00", "1098.00")
    assert [part["code"] for part in quote["lines"][1]["parts"]] == ["RCV 552", "100LB4"]
    assert quote["url"].startswith("http://testserver/")
    assert guest.get(quote["url"]).json() == quote
    printed = pdf_text(guest, quote)
    for words in (quote["number"], "Test Buyer", "Conveyor 4", "RE010040", "Payment", "Data sheet for line 2"):
        assert words in printed
    assert "Demo prices" not in printed


def test_demo_prices_are_marked_everywhere(client_as, stocked):
    load_demo_prices()
    guest = client_as("guest")
    quote = ask(guest).json()
    assert quote["demo"] is True
    assert "demo prices" in pdf_text(guest, quote).lower()
    assert "Demo prices" in words_of(guest.get(quote["page_url"]))


def test_a_whole_gearbox_designation_is_priced_from_its_parts(guest):
    quote = ask(guest, {"code": "RCV 552 P 30.55 100B5 B3 + T 100LB 4 230/400 50 CLF IP55"}).json()
    assert quote["lines"][0]["net"] == "700.00"
    assert [part["code"] for part in quote["lines"][0]["parts"]] == ["RCV 552", "100LB4"]


def test_a_code_that_names_two_kits_says_so(guest):
    line = ask(guest, {"code": "RE011032"}).json()["lines"][0]
    assert " / " in line["designation"]
    assert "more than one article" in line["open_points"][0]


def test_a_bare_gear_unit_says_what_is_left_to_agree(guest):
    assert "Ratio, shape and input" in ask(guest, {"code": "RCV 552"}).json()["lines"][0]["open_points"][0]


def test_very_many_selections_are_left_to_staff(guest):
    quote = ask(guest, *[{"selection": GEARMOTOR}] * 51).json()
    assert quote["status"] == "requested"
    assert "Data sheet" not in pdf_text(guest, quote)


def test_a_bought_in_article_without_a_price_is_on_request(guest):
    line = ask(guest, {"code": "16B-1", "quantity": 3}).json()["lines"][0]
    assert (line["net"], line["not_included"]) == (None, [])


def test_bought_in_parts_without_a_price_are_listed_apart(client_as, stocked):
    guest = client_as("guest")
    inputs = {"load": "shaft", "load_torque_nm": 400, "load_speed_rpm": 30, "final_drive": "chain"}
    inputs["centre_distance_mm"] = 600
    train = run_selection("drive-train", inputs).result.candidates[0]
    supplied = [part for part in train.parts if not part.bought_in]
    set_prices({part.code: "10" for part in supplied})
    quote = ask(guest, {"selection": {"kind": "drive-train", "inputs": inputs, "candidate": train.id}}).json()
    [line] = quote["lines"]
    assert [part["code"] for part in line["parts"]] == [part.code for part in supplied]
    assert ["Sprocket" in part["description"] for part in line["not_included"]] == [True, True, False]
    assert quote["net"] == f"{10 * sum(part.quantity for part in supplied)}.00"
    assert "Not included" in pdf_text(guest, quote)


@pytest.mark.parametrize("cause", ["no price", "rejected", "message"])
def test_what_a_person_must_look_at_becomes_a_request(guest, cause):
    line = {"no price": {"code": "RE010060"}, "rejected": {"selection": rejected_gearmotor(guest)}}.get(cause)
    quote = (ask(guest, {"code": "RE010040"}, line) if line else ask(guest, message="By Friday?")).json()
    assert quote["status"] == "requested"
    assert (quote["net"], quote["tax"], quote["total"], quote["valid_until"]) == (None, None, None, None)
    assert line is None or [each["net"] for each in quote["lines"]] == ["100.00", None]
    assert "not yet an offer" in pdf_text(guest, quote)


def test_hidden_prices_reach_no_guest_but_still_reach_customers(guest, client_as):
    change_seller(hide_prices_from_guests=True)
    quote = ask(guest).json()
    guest.post("/basket/add/", {"code": "RE010040", "quantity": 2})
    shown = [str(quote["lines"]), pdf_text(guest, quote), guest.get(quote["page_url"]).text, guest.get("/basket/").text]
    assert quote["status"] == "requested"
    assert not [text for text in shown if "100.00" in text or "200.00" in text]
    assert ask(client_as("customer")).json()["net"] == "200.00"


def test_a_customer_gets_the_companys_discount_agreed_prices_and_vat(client_as, round_prices):
    customer = client_as("customer")
    Company.objects.update(discount="30+5", vat_treatment="reverse_charge", vat_note="Article 41", vat_number="DE1")
    set_prices({"RE010020": "8"}, company=customer.user.company)
    quote = ask(customer, {"code": "RCV 552"}, {"code": "RE010020"}, customer={**CUSTOMER, "company": "Other"}).json()
    assert [(line["discount"], line["net"]) for line in quote["lines"]] == [("30+5", "319.20"), ("", "8.00")]
    assert (quote["tax"], quote["total"], quote["customer"]["company"]) == ("0.00", "327.20", "First Works")
    assert all(words in pdf_text(customer, quote) for words in ("Article 41", "DE1"))


@pytest.mark.parametrize(
    ("line", "path", "code"),
    [
        ({"code": "RE010040", "net_price": "1"}, "lines.0.net_price", "unknown_field"),
        ({"code": "RE010040", "discount": "99"}, "lines.0.discount", "unknown_field"),
        ({"selection": {**GEARMOTOR, "verdict": "ok"}}, "lines.0.selection.verdict", "unknown_field"),
        ({"selection": {**GEARMOTOR, "candidate": "rcv-1"}}, "lines.0.selection.candidate", "unknown_candidate"),
        ({"selection": {**GEARMOTOR, "inputs": {"x": 1}}}, "lines.0.selection.inputs.x", "unknown_field"),
        ({"selection": {**GEARMOTOR, "kind": "kettle"}}, "lines.0.selection.kind", "invalid_choice"),
        ({"code": "RE010040", "selection": GEARMOTOR}, "lines.0", "conflict"),
        ({}, "lines.0", "conflict"),
        ({"code": "NOPE"}, "lines.0.code", "unknown_code"),
        ({"code": "RCV 552 P 999"}, "lines.0.code", "invalid_designation"),
        ({"code": "RE\x00"}, "lines.0.code", "invalid"),
        ({"code": "RE010040", "quantity": 0}, "lines.0.quantity", "out_of_range"),
        ({"code": "RE010040", "quantity": 100_001}, "lines.0.quantity", "out_of_range"),
        ({"code": "RE010040", "quantity": 1.5}, "lines.0.quantity", "invalid"),
    ],
)
def test_a_bad_line_is_named_and_nothing_is_stored(guest, line, path, code):
    response = ask(guest, line)
    assert response.status_code == 400
    assert response.json()["fields"][path][0]["code"] == code
    assert not Quote.objects.exists()


def test_more_than_200_lines_are_refused(guest):
    assert list(ask(guest, *[{"code": "RE010040"}] * 201).json()["fields"]) == ["lines"]


def test_a_repeated_key_makes_one_quote_even_after_prices_have_changed(guest):
    first = ask(guest, key="k").json()
    set_prices({"RE010040": "1"})
    again = ask(guest, key="k")
    assert (again.status_code, again.json()) == (201, first)
    assert Quote.objects.count() == 1


def test_a_key_with_another_body_is_refused(guest):
    first = ask(guest, key="k").json()
    other = ask(guest, key="k", reference="other")
    assert (other.status_code, other.json()["code"]) == (409, "key_reused")
    assert first["number"] not in other.text


def test_a_guests_retry_from_another_address_finds_the_same_quote(guest):
    first = ask(guest, key="k").json()
    guest.defaults["REMOTE_ADDR"] = "192.0.2.7"
    assert ask(guest, key="k").json() == first
    assert ask(guest, key="another").json()["number"] != first["number"]


def test_a_key_never_reveals_or_blocks_somebody_elses_quote(guest, client_as):
    clients = [guest, client_as("customer"), client_as("other_customer")]
    urls = {ask(client, key="k").json()["url"] for client in clients}
    guest.defaults["REMOTE_ADDR"] = "192.0.2.7"
    urls.add(ask(guest, key="k", customer={**CUSTOMER, "email": "stranger@example.com"}).json()["url"])
    assert len(urls) == 4


def test_a_quote_keeps_its_language_and_units(guest):
    quote = ask(guest, {"selection": GEARMOTOR, "quantity": 2}, language="it", units="us").json()
    page = words_of(guest.get(quote["page_url"], headers={"Accept-Language": "en"}))
    assert "1.400,00" in page
    assert "lbf" in page
    assert "1.400,00" in pdf_text(guest, quote)


def test_queries_do_not_grow_with_the_lines(guest):
    ask(guest)
    counts = []
    for line_count in (1, 40):
        with CaptureQueriesContext(connection) as queries:
            ask(guest, *[{"code": "RE010040"}] * line_count)
        counts.append(len(queries))
    assert counts[0] == counts[1]
