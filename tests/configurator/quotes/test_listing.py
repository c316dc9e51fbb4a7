import datetime
from urllib.parse import urlencode

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from configurator.quotes.drafts import create_draft
from configurator.quotes.wanted import WantedLine
from tests.support.pages import words_of
from tests.support.quotes import CUSTOMER, accept, ask, seed_quotes


def listed(client, **query):
    return client.get("/api/v1/quotes/", query).json()["results"]


def ids(client, **query):
    return [quote["id"] for quote in listed(client, **query)]


def test_search_finds_what_people_type(guest, sales_desk):
    customer = {"name": "Привод Север", "email": "orders@works.example", "company": "Łożyska Żuraw & Syn"}
    wanted = ask(guest, customer=customer, reference="Mill-7 west").json()
    accept(guest, wanted, order_reference="PO 4711")
    ask(guest, {"code": "RE010020"})
    found = ["łoż", "LOZYSKA", "zuraw syn", "ПРИВОД", "сев", "Orders@works.example", "works.example", "mill-7", "west"]
    found += ["RE010040", "re 40", "po 4711", "4711", wanted["number"], wanted["number"].lower(), "00001", "zur west"]
    assert [text for text in found if ids(sales_desk.client, search=text) != [wanted["id"]]] == []
    assert [text for text in ("zuraw east", "%", "_", "' OR 1=1 --") if ids(sales_desk.client, search=text)] == []


def test_search_follows_an_edit(sales_desk):
    sales_desk.edit(sales_desk.draft(), customer={"name": "Other"})
    sales_desk.edit(sales_desk.draft(), customer={"name": "Other", "email": ""})
    assert [len(ids(sales_desk.client, search=text)) for text in ("other", "test", "buyer@example.com")] == [2, 0, 1]


def test_filters(guest, sales_desk, client_as, set_clock):
    set_clock(datetime.datetime(2020, 3, 1, 22, 59, tzinfo=datetime.UTC))
    first = ask(guest, {"code": "RE010060"}).json()["id"]
    set_clock(datetime.datetime(2020, 3, 1, 23, 0, tzinfo=datetime.UTC))
    customer = client_as("customer")
    second, third = ask(customer).json()["id"], sales_desk.draft()["id"]
    staff = sales_desk.client
    assert ids(staff) == [third, second, first]
    assert ids(staff, status="requested") == ids(staff, created_to="2020-03-01") == [first]
    assert ids(staff, created_from="2020-03-02") == [third, second]
    assert ids(staff, created_from="2020-03-03") == []
    assert ids(staff, company=customer.user.company_id) == ids(staff, status="issued") == [second]
    assert ids(staff, mine="true") == [third]


@pytest.mark.parametrize("query", ["search=%00", "created_from=0001-01-01", f"before={'9' * 30}", "status=x"])
def test_a_bad_filter_is_refused(sales_desk, query):
    for path in ("/api/v1/quotes/", "/desk/quotes/"):
        assert sales_desk.client.get(f"{path}?{query}").status_code == 400


def test_a_customer_sees_the_companys_quotes_only(guest, sales_desk, client_as):
    customer = client_as("customer")
    own, company = ask(customer, reference="Ours").json(), customer.user.company_id
    ask(client_as("other_customer"), reference="Theirs")
    ask(guest, customer={**CUSTOMER, "email": customer.user.email})
    draft = sales_desk.draft(company=company)
    assert ids(client_as("colleague")) == [own["id"]]
    assert ids(customer, search="theirs") == ids(customer, company=company + 1) == []
    page = words_of(customer.get("/quotes/"))
    assert ("Ours" in page, "Theirs" in page) == (True, False)
    sales_desk.do("issue", draft)
    assert ids(customer) == [draft["id"], own["id"]]
    assert guest.get("/api/v1/quotes/").status_code == 401


def test_a_customers_list_shows_no_total_before_the_issue(sales_desk, client_as):
    customer = client_as("customer")
    request = sales_desk.get(ask(customer, {"code": "RE010060"}).json())
    sales_desk.edit(request, lines=[{"code": "RE010060", "net_price": "50"}])
    assert (listed(customer)[0]["total"], listed(sales_desk.client)[0]["total"]) == (None, "61.00")
    assert "61.00" not in customer.get("/quotes/").text


def test_a_customers_draft_is_theirs_to_read_and_sets_no_price(client_as, round_prices):
    customer = client_as("customer")
    draft = create_draft(customer.user, {}, [WantedLine(code="RE010040", quantity=2, discount="90")])
    assert ids(customer) == [draft.pk]
    assert "€200.00" in words_of(customer.get(draft.url_for(customer.user)))


def test_updated_since_gives_each_change_once_even_if_the_clock_goes_back(guest, sales_desk, set_clock):
    quotes, draft = [ask(guest).json() for _ in range(2)], sales_desk.draft()
    set_clock(timezone.now() - datetime.timedelta(hours=1))
    accept(guest, quotes[1])
    sales_desk.do("discard", draft)
    guest.post(f"{quotes[0]['url']}decline/", {}, format="json")
    link, statuses = f"/api/v1/quotes/?page_size=2&updated_since={draft['updated_at']}", []
    while link:
        page = sales_desk.client.get(link).json()
        link, statuses = page["next"], statuses + [quote["status"] for quote in page["results"]]
    assert statuses == ["accepted", "discarded", "declined"]
    assert listed(sales_desk.client, updated_since=page["results"][-1]["updated_at"]) == []


def test_paging_reaches_every_quote_once(sales_desk):
    seed_quotes(30)
    first = sales_desk.client.get("/api/v1/quotes/?page_size=25").json()
    rest = sales_desk.client.get(first["next"]).json()
    assert (len({quote["id"] for quote in first["results"] + rest["results"]}), rest["next"]) == (30, None)
    older = urlencode({"before": first["results"][-1]["id"]})
    assert older in sales_desk.client.get("/desk/quotes/").text
    assert sales_desk.client.get(f"/desk/quotes/?{older}").text.count("Q-2000-") == 5


@pytest.mark.parametrize("path", ["/api/v1/quotes/", "/desk/quotes/?search=buyer", "/desk/"])
def test_lists_take_the_same_few_queries_and_read_nothing_big(sales_desk, path):
    counts = []
    for total in (2, 30):
        seed_quotes(total)
        sales_desk.client.get(path)
        with CaptureQueriesContext(connection) as queries:
            sales_desk.client.get(path)
        counts.append(len(queries))
    assert counts[0] == counts[1]
    statements = " ".join(query["sql"] for query in queries)
    assert not [word for word in ("COUNT(", "OFFSET", "quotes_copy", "quotes_line") if word in statements]
