"""A quote's life, through the desk's REST routes."""

import datetime

import pytest

from catalog.models import Element
from configurator.accounts.models import Company
from configurator.seller.current import change_seller
from tests.support.documents import pages_of
from tests.support.pages import words_of
from tests.support.prices import set_prices
from tests.support.quotes import (
    CUSTOMER,
    GEARMOTOR,
    accept,
    actions,
    ask,
    pdf_text,
    rejected_gearmotor,
)


@pytest.fixture(autouse=True)
def _limit_of_twenty(db):
    change_seller(discount_limit_pct=20)


def test_a_request_is_priced_issued_and_accepted_under_one_number_and_link(guest, sales_desk):
    asked = ask(guest, {"code": "RE010060", "quantity": 2}).json()
    request = sales_desk.get(asked)
    assert sales_desk.do("issue", request, expect=400)["fields"]["lines.0.net_price"][0]["code"] == "no_price"
    priced = sales_desk.edit(request, lines=[{**request["entered_lines"][0], "net_price": "50"}])
    issued = sales_desk.do("issue", priced)
    assert (issued["number"], issued["url"], issued["total"]) == (asked["number"], asked["url"], "122.00")
    assert "€122.00" in pdf_text(guest, asked)
    accept(guest, asked)
    assert [(event["action"], event["actor"]) for event in sales_desk.get(asked)["timeline"] if event["actor"]] == [
        ("requested", "Test Buyer"),
        ("edited", "Test sales"),
        ("issued", "Test sales"),
        ("accepted", "Test Buyer"),
    ]


def test_a_draft_takes_no_number_until_it_is_issued(guest, sales_desk):
    discarded, draft = sales_desk.draft(), sales_desk.draft()
    sales_desk.do("discard", discarded)
    assert draft["number"] is None
    assert [ask(guest).json()["number"][-5:], sales_desk.do("issue", draft)["number"][-5:]] == ["00001", "00002"]


def test_numbers_begin_again_with_the_sellers_new_year(guest, set_clock):
    numbers = []
    for minute in (59, 60):
        set_clock(datetime.datetime(2027, 12, 31, 22, tzinfo=datetime.UTC) + datetime.timedelta(minutes=minute))
        numbers.append(ask(guest).json()["number"])
    assert numbers == ["Q-2027-00001", "Q-2028-00001"]


def test_an_unfinished_draft_says_what_it_lacks(sales_desk):
    draft = sales_desk.edit(sales_desk.draft(customer={}, valid_until="2001-01-01"), lines=[])
    assert list(draft["obstacles"]) == ["customer.name", "customer.email", "valid_until", "lines"]
    assert sales_desk.do("issue", draft, expect=400)["fields"] == draft["obstacles"]


def test_an_issued_quote_cannot_be_edited_or_discarded(sales_desk):
    quote = sales_desk.issued()
    assert sales_desk.edit(quote, expect=409, note="x")["code"] == "not_editable"
    assert sales_desk.do("discard", quote, expect=409)["code"] == "not_editable"


def test_a_rejected_part_needs_a_reason_and_prints_its_failed_check(guest, sales_desk):
    line = {"selection": rejected_gearmotor(guest)}
    draft = sales_desk.draft(line)
    assert list(sales_desk.do("issue", draft, expect=400)["fields"]) == ["lines.0.reason"]
    quote = sales_desk.do("issue", sales_desk.edit(draft, lines=[line | {"reason": "Runs one hour a week"}]))
    assert "overruled" in actions(quote)
    failed = " ".join(quote["lines"][0]["failed_checks"][0].split())
    for text in (pdf_text(guest, quote), words_of(guest.get(quote["page_url"]))):
        assert f"Failed check. {failed}" in text
        assert "Runs one hour a week" in text


@pytest.mark.parametrize(
    ("terms", "approval"),
    [
        ({"discount": "20"}, "not_needed"),
        ({"discount": "20.01"}, "needed"),
        ({"discount": "15+10"}, "needed"),
        ({"net_price": "80"}, "not_needed"),
        ({"net_price": "79.99"}, "needed"),
        ({"net_price": "0"}, "needed"),
    ],
)
def test_what_counts_as_below_the_limit(sales_desk, terms, approval):
    assert sales_desk.draft({"code": "RE010040", **terms})["approval"] == approval


@pytest.mark.parametrize(("net_price", "approval"), [("7.20", "not_needed"), ("7.19", "needed")])
def test_below_the_first_break_the_limit_counts_from_that_break(sales_desk, net_price, approval):
    assert sales_desk.draft({"code": "RE010010", "quantity": 4, "net_price": net_price})["approval"] == approval


@pytest.mark.parametrize(("net_price", "approval"), [("384", "not_needed"), ("383.99", "needed")])
def test_a_part_without_a_price_does_not_lift_the_limit_from_the_others(sales_desk, net_price, approval):
    set_prices({"RCV 552": "480"})
    assert sales_desk.draft({"selection": GEARMOTOR, "net_price": net_price})["approval"] == approval


def test_a_companys_discount_cannot_be_lent_to_another_name(sales_desk):
    draft = sales_desk.draft(company=Company.objects.create(name="Large Works", discount="50").pk)
    assert draft["approval"] == "not_needed"
    assert sales_desk.edit(draft, customer={"company": "Small Works"})["approval"] == "needed"


def test_a_customers_request_stays_with_their_company(sales_desk, client_as):
    """Its link shows the sender's prices until the issue, and would show the other company's after it."""
    customer, other = client_as("customer"), client_as("other_customer")
    request = sales_desk.get(ask(customer, message="Ring me").json())
    assert "company" in sales_desk.edit(request, expect=400, company=other.user.company_id)["fields"]
    assert other.get("/api/v1/quotes/").json()["results"] == []
    sales_desk.edit(request, company=customer.user.company_id)


def test_a_guests_request_can_be_given_a_company_and_corrected(sales_desk, guest):
    request = sales_desk.get(ask(guest, message="Ring me").json())
    for name in ("Wrong Works", "Right Works"):
        request = sales_desk.edit(request, company=Company.objects.create(name=name).pk)
    assert request["customer"]["company"] == "Right Works"


def test_a_standing_discount_needs_no_approval_and_can_be_switched_off(sales_desk):
    company = Company.objects.create(name="Third Works", address="1 Mill Lane", discount="30", language="de")
    drafts = [
        sales_desk.draft({"code": "RE010040", "discount": discount}, company=company.pk) for discount in ("", "0", "31")
    ]
    assert [(draft["net"], draft["approval"]) for draft in drafts] == [
        ("70.00", "not_needed"),
        ("100.00", "not_needed"),
        ("69.00", "needed"),
    ]
    assert (drafts[0]["customer"]["address"], drafts[0]["language"]) == ("1 Mill Lane", "de")


def test_an_exempt_customer_pays_no_vat_on_any_line(sales_desk):
    company = Company.objects.create(name="Third Works", vat_treatment="exempt")
    quote = sales_desk.issued({"code": "RE010040", "vat_pct": "10"}, company=company.pk)
    assert (quote["tax"], quote["vat_note"]) == ("0.00", "Exempt from VAT.")


def test_only_a_manager_approves_and_an_edit_voids_it(sales_desk, managers_desk, work_off, mailoutbox):
    draft = sales_desk.draft({"code": "RE010040", "discount": "25"})
    assert sales_desk.do("issue", draft, expect=403)["code"] == "approval_needed"
    sales_desk.do("approve", draft, expect=403)
    asked = sales_desk.do("ask-approval", draft)
    assert draft["id"] == managers_desk.client.get("/api/v1/quotes/?awaiting_approval=true").json()["results"][0]["id"]
    managers_desk.do("approve", draft, expect=409)
    edited = sales_desk.edit(managers_desk.do("approve", asked), lines=[{"code": "RE010040", "discount": "60"}])
    assert (edited["approval"], actions(edited)[-1]) == ("needed", "approval_void")
    sales_desk.do("issue", edited, expect=403)
    assert sales_desk.do("issue", managers_desk.do("approve", edited))["net"] == "40.00"
    work_off()
    assert [mail.to[0] for mail in mailoutbox][:2] == ["manager@example.com", "sales@example.com"]


def test_a_duplicate_does_not_inherit_an_approval(sales_desk, managers_desk):
    quote = managers_desk.issued({"code": "RE010040", "discount": "25"}, {"selection": GEARMOTOR})
    assert "approved" in actions(quote)
    copy = sales_desk.do("duplicate", quote)
    assert (copy["status"], copy["number"], copy["approval"]) == ("draft", None, "needed")
    assert (copy["lines"], copy["customer"]) == (quote["lines"], quote["customer"])


def test_nobody_issues_prices_that_they_have_not_seen(sales_desk):
    draft = sales_desk.draft()
    set_prices({"RE010040": "110"})
    assert sales_desk.do("issue", draft, expect=409)["code"] == "repriced"
    assert sales_desk.do("issue", sales_desk.get(draft))["net"] == "110.00"


def test_a_lowered_limit_reaches_a_waiting_draft(sales_desk):
    draft = sales_desk.draft({"code": "RE010040", "discount": "20"})
    change_seller(discount_limit_pct=10)
    sales_desk.do("issue", draft, expect=409)
    sales_desk.do("issue", sales_desk.get(draft), expect=403)


def test_a_withdrawn_article_blocks_the_issue_but_no_edit(sales_desk):
    draft = sales_desk.draft({"code": "RE010040", "net_price": "90"})
    Element.objects.filter(code="RE010040").update(code="OTHER")
    edited = sales_desk.edit(draft, note="Still editable")
    assert sales_desk.do("issue", edited, expect=400)["fields"]["lines.0.code"][0]["code"] == "withdrawn"


def test_a_revision_supersedes_only_once_it_is_issued(guest, sales_desk):
    first = sales_desk.issued()
    sales_desk.do("discard", sales_desk.do("revise", first))
    draft = sales_desk.do("revise", first)
    assert sales_desk.do("revise", first)["id"] == draft["id"]
    assert sales_desk.get(first)["status"] == "issued"
    second = sales_desk.do("issue", draft)
    assert accept(guest, first).json()["code"] == "superseded"
    assert second["page_url"].removeprefix("http://testserver") in guest.get(first["page_url"]).text
    assert sales_desk.do("revise", first, expect=409)["code"] == "not_revisable"
    readdressed = sales_desk.edit(sales_desk.do("revise", second), customer={**CUSTOMER, "email": "other@example.com"})
    third = sales_desk.do("issue", readdressed)
    assert [second["number"], third["number"]] == [f"{first['number']}-R2", f"{first['number']}-R3"]
    assert third["page_url"].removeprefix("http://testserver") not in guest.get(second["page_url"]).text
    accept(guest, third)
    assert sales_desk.do("revise", third, expect=409)["code"] == "accepted"


def test_staff_decline_a_request_or_withdraw_an_offer(guest, sales_desk):
    request, offer = sales_desk.get(ask(guest, message="?").json()), sales_desk.issued()
    sales_desk.do("discard", request, expect=409)
    for quote in (request, offer):
        assert sales_desk.do("decline", quote, reason="No stock")["status"] == "declined"
        assert accept(guest, quote).status_code == 409
    assert "we cannot quote" in words_of(guest.get(request["page_url"]))


def test_a_preview_says_that_it_is_no_offer(sales_desk):
    link = f"/api/v1/desk/quotes/{sales_desk.draft()['id']}/pdf/"
    [page] = pages_of(sales_desk.client.get(link, headers={"Accept": "application/pdf"}).content)
    assert "not an offer" in page.lower()
    assert "€122.00" in page


@pytest.mark.parametrize(
    "wrong", [{"discount": "101"}, {"net_price": "-1"}, {"net_price": "1e30"}, {"net_price": "NaN"}, {"vat_pct": "101"}]
)
def test_bad_terms_are_named(sales_desk, wrong):
    answer = sales_desk.edit(sales_desk.draft(), expect=400, lines=[{"code": "RE010040", **wrong}])
    assert list(answer["fields"]) == [f"lines.0.{next(iter(wrong))}"]
