import html
import re

import pytest

from configurator.quotes.models import Quote
from configurator.seller.current import change_seller
from tests.support.pages import words_of
from tests.support.prices import set_prices
from tests.support.quotes import GEARMOTOR, accept, ask, form_values, rejected_gearmotor


class Editor:
    """One open tab of the editor."""

    def __init__(self, desk, quote):
        self.client, self.path = desk.client, f"/desk/quotes/{quote['id']}/"
        self.page = self.client.get(self.path)

    @property
    def values(self):
        return form_values(self.page, self.path)

    def post(self, typed=None, **more):
        self.page = self.client.post(self.path, self.values | (typed or {}) | more, follow=True)
        return words_of(self.page)


def test_the_inbox_holds_requests_and_approvals(guest, sales_desk):
    request, issued = ask(guest, {"code": "RE010060"}).json(), ask(guest).json()
    sales_desk.do("ask-approval", sales_desk.draft({"code": "RE010040", "discount": "90"}))
    page = words_of(sales_desk.client.get("/desk/"))
    assert (request["number"] in page, issued["number"] in page) == (True, False)
    assert "Waiting for approval" in page


def test_from_a_blank_draft_to_the_issue(sales_desk, work_off, mailoutbox):
    sales_desk.client.post("/desk/quotes/new/")
    editor = Editor(sales_desk, {"id": Quote.objects.get().pk})
    assert "Add at least one line" in editor.post(action="issue")
    new = {
        "new-code": "RE 40",
        "new-quantity": "2",
        "new-text": "Fitting",
        "new-price": "€ 87,5",
        "new-freight": "12.5",
    }
    assert "€366.00" in editor.post(new, customer_name="Test Buyer", customer_email="buyer@example.com", note="a\r\nb")
    said = editor.post({"line-0-discount": "5", "line-1-remove": "on"}, action="issue")
    assert "Check the new totals" in said
    assert "€247.05" in said
    assert "is issued" in editor.post(action="issue")
    work_off()
    assert mailoutbox[0].attachments


@pytest.mark.parametrize("language", ["en", "it"])
def test_saving_an_untouched_form_changes_nothing_and_keeps_the_approval(sales_desk, managers_desk, language):
    lines = [
        {"code": "RE010040", "net_price": "1.525", "vat_pct": "5.5"},
        {"selection": GEARMOTOR, "discount": "2.5+1"},
    ]
    draft = sales_desk.draft(*lines, {"text": "Fitting", "net_price": "1250"}, note="a\nb", valid_until="2199-01-01")
    approved = managers_desk.do("approve", draft)
    sales_desk.client.defaults["HTTP_ACCEPT_LANGUAGE"] = language
    editor = Editor(sales_desk, draft)
    editor.post()
    assert (editor.page.status_code, sales_desk.get(draft)) == (200, approved)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"line-0-discount": "lots"}, "Enter a per cent"),
        ({"line-0-net_price": "1,250"}, "could mean 1.25 or 1250"),
        ({"line-0-quantity": "0"}, "equal to 1"),
        ({"new-code": "NOPE"}, "Nothing in the catalogue"),
        ({"new-price": "5"}, "Say what this price is for"),
        ({"line-0-item": "other"}, "cannot be read"),
    ],
)
def test_a_mistake_is_explained_and_loses_nothing(sales_desk, typed, said):
    editor = Editor(sales_desk, sales_desk.draft())
    assert said in editor.post(typed, note="Long thoughts")
    assert editor.page.status_code == 400
    assert (typed | {"note": "Long thoughts"}).items() <= editor.values.items()
    assert Quote.objects.get().version == 1


@pytest.mark.parametrize("meanwhile", ["edit", "issue"])
def test_the_second_editor_is_told_and_keeps_what_they_typed(sales_desk, managers_desk, meanwhile):
    draft = sales_desk.draft()
    late = Editor(sales_desk, draft)
    won = managers_desk.do("issue", draft) if meanwhile == "issue" else managers_desk.edit(draft, lines=[])
    assert "Somebody else has changed this quote" in late.post({"line-0-quantity": "7"}, note="Mine")
    assert (late.page.status_code, late.values["note"], late.values["line-0-quantity"]) == (409, "Mine", "7")
    late.post()
    assert sales_desk.get(draft) == won


def test_approval_on_the_page(sales_desk, managers_desk):
    change_seller(discount_limit_pct=10)
    draft = sales_desk.draft({"code": "RE010040", "net_price": "89"})
    editor = Editor(sales_desk, draft)
    assert "Below the limit" in editor.post(action="issue")
    assert "Only a manager" in editor.post(action="approve")
    assert "managers have been asked" in editor.post(action="ask_approval")
    assert "prices are approved" in Editor(managers_desk, draft).post(action="approve")
    assert "is issued" in Editor(sales_desk, draft).post(action="issue")


def test_a_rejected_part_asks_for_its_reason(guest, sales_desk):
    editor = Editor(sales_desk, ask(guest, {"selection": rejected_gearmotor(guest)}, message="Will it do?").json())
    assert "Will it do?" in words_of(editor.page)
    assert editor.values["line-0-reason"] == ""
    editor.post({"line-0-reason": "Light duty"})
    assert "Quoted all the same: Light duty" in editor.post(action="issue")


def test_new_prices_are_shown_before_the_issue(sales_desk):
    editor = Editor(sales_desk, sales_desk.draft())
    set_prices({"RE010040": "200"})
    said = editor.post(action="issue")
    assert "Prices or the catalogue have changed" in said
    assert "€244.00" in said


@pytest.mark.parametrize("issued", [False, True])
def test_a_lines_selection_opens_again(sales_desk, issued):
    quote = (sales_desk.issued if issued else sales_desk.draft)({"selection": GEARMOTOR})
    link = html.unescape(re.search(r'href="(/select/gearmotor/[^"]+)"', Editor(sales_desk, quote).page.text)[1])
    assert "output_torque_nm=500" in link
    assert f'name="candidate" value="{GEARMOTOR["candidate"]}"' in sales_desk.client.get(link).text


def test_the_basket_goes_into_the_open_draft(sales_desk):
    sales_desk.client.post("/basket/add/", {"code": "RCV 552"})
    editor = Editor(sales_desk, sales_desk.draft())
    said = editor.post(action="add_basket")
    assert "€580.00" in said
    assert "Add the line in my basket" not in said


def test_the_buttons_of_an_issued_quote(guest, sales_desk):
    quote = sales_desk.issued()

    def press(action, target=quote):
        posted = {"action": action, "version": sales_desk.get(target)["version"]}
        return words_of(sales_desk.client.post(f"/desk/quotes/{target['id']}/act/", posted, follow=True))

    assert "on its way to buyer@example.com" in press("send")
    assert "This is the duplicate" in press("duplicate")
    assert "never issued" in press("discard", {"id": Quote.objects.get(status="draft").pk})
    assert f"Revision of {quote['number']}" in press("revise")
    accept(guest, quote)
    assert "already been accepted" in press("decline")
    revision = Editor(sales_desk, {"id": Quote.objects.get(status="draft").pk})
    assert "The customer has accepted" in revision.post(action="issue")
