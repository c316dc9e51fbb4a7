import pytest

from catalog.models import Element
from configurator.quotes.models import Quote
from tests.support.pages import words_of
from tests.support.quotes import GEARMOTOR, ask, form_values

CONTACT = {"customer_name": "Test Buyer", "customer_email": "buyer@example.com"}
SELECTED = {
    "kind": "gearmotor",
    "query": "output_torque_nm=500&output_speed_rpm=50&service_factor=1,5",
    "candidate": GEARMOTOR["candidate"],
}


def add(client, **posted):
    return client.post("/basket/add/", posted or {"code": "RE010040"}, follow=True)


def basket_form(client):
    return form_values(client.get("/basket/"), "/basket/")


def quantity_names(form):
    return [name for name in form if name.startswith("quantity-")]


def test_from_basket_to_quote(guest):
    add(guest, **SELECTED)
    add(guest)
    assert "€976.00" in words_of(guest.get("/basket/"))
    form = basket_form(guest)
    page = guest.post("/basket/", form | CONTACT | {quantity_names(form)[1]: "3", "finish": ""}, follow=True)
    assert page.redirect_chain == [(Quote.objects.get().get_absolute_url(), 302)]
    assert "€1,220.00" in words_of(page)
    assert "Nothing in it yet" in words_of(guest.get("/basket/"))


def test_the_same_thing_twice_adds_up_and_can_be_removed(guest):
    add(guest, code="re010040", quantity=2)
    add(guest, code="RE 40", quantity=3)
    form = basket_form(guest)
    [name] = quantity_names(form)
    assert form[name] == "5"
    guest.post("/basket/", form | {"remove": name.removeprefix("quantity-")})
    assert not quantity_names(basket_form(guest))


def test_a_double_click_makes_one_quote(guest):
    add(guest)
    form = basket_form(guest) | CONTACT | {"finish": ""}
    assert guest.post("/basket/", form).url == guest.post("/basket/", form).url == Quote.objects.get().url_for(None)


@pytest.mark.parametrize(
    ("wrong", "said"),
    [({"customer_email": "buyer"}, "valid email"), ({"code": "NOPE"}, "Nothing in the catalogue"), ({}, "equal to 1")],
)
def test_what_was_typed_stays_after_a_mistake(guest, wrong, said):
    add(guest)
    form = basket_form(guest)
    typed = CONTACT | {"reference": "Mill 2", quantity_names(form)[0]: "7" if wrong else "0"} | wrong
    page = guest.post("/basket/", form | typed | {"finish": ""})
    assert (page.status_code, Quote.objects.count()) == (400, 0)
    assert said in words_of(page)
    assert typed.items() <= form_values(page, "/basket/").items()
    assert basket_form(guest)["reference"] == "Mill 2"


def test_a_line_added_in_another_tab_is_shown_before_it_is_quoted(guest):
    add(guest)
    form = basket_form(guest)
    add(guest, code="RE010020")
    assert "Your lines have changed" in words_of(guest.post("/basket/", form | CONTACT | {"finish": ""}, follow=True))
    assert not Quote.objects.exists()


@pytest.mark.parametrize(
    ("posted", "said"),
    [
        ({"code": "RE010040", "quantity": "9" * 30}, "100000"),
        ({"code": "\x00"}, "Null characters"),
        ({"quantity": "1"}, "Give an order code"),
        ({**SELECTED, "candidate": "other"}, "do not give that candidate"),
        ({**SELECTED, "kind": "kettle"}, "Choose one of"),
        ({**SELECTED, "query": "output_torque_nm=nan&output_speed_rpm=50"}, "number"),
    ],
)
def test_a_bad_addition_is_explained(guest, posted, said):
    page = words_of(add(guest, **posted))
    assert said in page
    assert "Nothing in it yet" in page


def test_the_basket_has_the_limit_of_a_quote(guest, monkeypatch):
    monkeypatch.setattr("configurator.quotes.basket.MOST_LINES", 1)
    add(guest)
    assert "lines at most" in words_of(add(guest, code="RE010020"))


def test_a_withdrawn_article_is_marked_and_not_quoted(guest):
    add(guest)
    Element.objects.filter(code="RE010040").update(code="OTHER")
    assert "no longer offers" in words_of(guest.get("/basket/"))
    guest.post("/basket/", basket_form(guest) | CONTACT | {"finish": ""})
    assert not Quote.objects.exists()


def test_an_old_quotes_lines_go_back_into_the_basket(guest):
    quote = ask(guest, {"code": "RE010040", "quantity": 3}, {"selection": GEARMOTOR}).json()
    assert "€1,220.00" in words_of(guest.post(f"{quote['page_url']}again/", follow=True))


def test_staff_put_their_basket_into_a_new_or_an_open_draft(sales_desk):
    staff = sales_desk.client
    add(staff)
    staff.post("/basket/", basket_form(staff) | {"finish": ""})
    draft = Quote.objects.get(status="draft")
    add(staff, **SELECTED)
    assert staff.post("/basket/", basket_form(staff) | {"finish": "", "draft": draft.pk}).url == draft.url_for(
        staff.user
    )
    assert [line["net"] for line in sales_desk.get({"id": draft.pk})["lines"]] == ["100.00", "700.00"]
