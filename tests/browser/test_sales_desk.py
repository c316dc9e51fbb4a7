"""A guest's request, priced and issued by staff, mailed, and accepted."""

import re

from playwright.sync_api import expect

from tests.support.documents import text_of
from tests.support.processes import wait_until
from tests.support.usability import PHONE

BUYER = "desk-journey@example.com"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def send_a_request(page):
    page.goto("/basket/")
    page.get_by_label("Add by order code or designation").fill("RE010040")
    press(page, "Add")
    page.get_by_label("Quantity of RE 40").fill("3")
    page.get_by_label("Your name").fill("Journey Buyer")
    page.get_by_label("E-mail address").fill(BUYER)
    page.get_by_label("Message to our sales staff").fill("Can you deliver to our mill?")
    press(page, "Get the quote")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Requested")
    return re.search(r"Q-\d+-\d+", page.title())[0]


def price_and_issue(page, server, number):
    page.goto("/desk/")
    email, password = server.staff_login
    page.locator("[name=username]").fill(email)
    page.locator("[name=password]").fill(password)
    press(page, "Sign in")
    page.get_by_role("link", name=number).click()
    expect(page.get_by_text("Can you deliver to our mill?").first).to_be_visible()
    page.get_by_label("Agreed net price").fill("40")
    page.get_by_label("Freight, net").fill("15,50")
    press(page, "Save")
    # 3 at 40.00 and 15.50 of freight are 135.50, and 22 % of that is 29.81.
    expect(page.locator(".totals")).to_contain_text("€165.31")
    press(page, "Issue the quote")
    expect(page.get_by_text(f"{number} is issued.")).to_be_visible()


def test_from_a_request_to_an_order(new_page, server):
    number = send_a_request(new_page(java_script_enabled=False, viewport=PHONE))
    staff = new_page()
    price_and_issue(staff, server, number)

    def mails_with_a_pdf():
        return [mail for mail in server.mails() if mail["To"] == BUYER and any(mail.iter_attachments())]

    wait_until(mails_with_a_pdf, "the quote's mail")
    [mail] = mails_with_a_pdf()
    assert "€165.31" in text_of(next(mail.iter_attachments()).get_content())

    customer = new_page()
    customer.goto(re.search(r"http\S+", mail.get_body().get_content())[0])
    customer.get_by_label("Your name").fill("Journey Buyer")
    customer.get_by_label("Your order reference").fill("PO 4711")
    press(customer, "Accept and order")
    expect(customer.get_by_role("heading", level=1)).to_contain_text("Accepted")

    staff.reload()
    expect(staff.get_by_text("Accepted by Journey Buyer, with the order reference PO 4711.")).to_be_visible()
    wait_until(
        lambda: any(mail["Subject"] == f"Quote {number} was accepted" for mail in server.mails()), "word to sales"
    )


def test_the_baskets_prices_follow_the_quantity_as_it_is_typed(page):
    page.goto("/basket/")
    page.get_by_label("Add by order code or designation").fill("RE010040")
    page.keyboard.press("Enter")
    total = page.locator(".totals dd").last
    for_one = total.inner_text()
    page.get_by_label("Quantity of RE 40").fill("2")
    expect(total).not_to_have_text(for_one)
    expect(page.get_by_label("Quantity of RE 40")).to_be_focused()
    for_two = total.inner_text()
    page.reload()
    expect(total).to_have_text(for_two)
