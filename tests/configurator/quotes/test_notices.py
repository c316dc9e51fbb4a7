import datetime

import pytest
from django.conf import settings as product_settings
from django.utils import timezone

from configurator.seller.current import change_seller
from tests.support.quotes import CUSTOMER, accept, actions, ask


@pytest.fixture
def mail_to(work_off, mailoutbox):
    change_seller(sales_email="desk@example.com")

    def mail_to(address):
        work_off()
        return [mail for mail in mailoutbox if mail.to == [address]]

    return mail_to


def test_staff_mail_the_very_pdf_and_can_send_it_again(guest, sales_desk, mail_to):
    quote = sales_desk.do("issue", sales_desk.draft(), send_mail=False)
    assert not mail_to("buyer@example.com")
    sales_desk.do("send", quote)
    [mail] = mail_to("buyer@example.com")
    assert quote["number"] in mail.subject
    assert "€122.00" in mail.body
    assert quote["page_url"].replace("http://testserver", product_settings.SITE_URL) in mail.body
    assert mail.attachments[0][1] == guest.get(quote["pdf_url"]).content


def test_sales_hear_of_requests_and_acceptances(guest, mail_to):
    request, quote = ask(guest, message="By Friday?").json(), ask(guest).json()
    accept(guest, quote)
    requested, accepted = mail_to("desk@example.com")
    assert request["number"] in requested.subject
    assert "By Friday?" in requested.body
    assert f"/desk/quotes/{request['id']}/" in requested.body
    assert "PO 4711" in accepted.body


@pytest.mark.parametrize("role", ["guest", "customer"])
@pytest.mark.parametrize("message", ["", "SPAM"])
def test_mail_to_a_stranger_holds_nothing_that_was_typed(client_as, round_prices, mail_to, role, message):
    customer = {"name": "SPAM", "email": "stranger@example.com", "company": "SPAM", "address": "SPAM"}
    quote = ask(client_as(role), customer=customer, reference="SPAM", message=message).json()
    accept(client_as(role), quote, name="SPAM")
    [mail] = mail_to("stranger@example.com")
    assert "SPAM" not in mail.subject + mail.body + str(mail.extra_headers) + str(mail.reply_to)
    assert not mail.attachments


def test_a_customer_gets_the_pdf_at_their_own_address(client_as, round_prices, mail_to):
    ask(client_as("customer"), customer={**CUSTOMER, "email": "customer@example.com"})
    assert mail_to("customer@example.com")[0].attachments


def test_one_mailbox_gets_three_mails_a_day(guest, sales_desk, settings, set_clock):
    settings.RATE_LIMITS = True

    def is_mailed(address, caller):
        guest.defaults["REMOTE_ADDR"] = f"192.0.2.{caller}"
        quote = ask(guest, customer={**CUSTOMER, "email": address}).json()
        assert quote["status"] == "issued"
        return "mailed" in actions(sales_desk.get(quote))

    spellings = ["ab@example.com", "AB@example.com", "a.b@example.com", "ab+1@example.com"]
    assert [is_mailed(address, caller) for caller, address in enumerate(spellings)] == [True, True, True, False]
    set_clock(timezone.now() + datetime.timedelta(hours=25))
    assert is_mailed("ab@example.com", 1)


@pytest.mark.parametrize("address", ["192.0.2.7", "2001:db8:0:7::{:x}"])
def test_one_caller_causes_ten_mails_a_day(guest, settings, work_off, mailoutbox, address):
    settings.RATE_LIMITS = True
    for number in range(11):
        guest.defaults["REMOTE_ADDR"] = address.format(number + 1)
        assert ask(guest, customer={**CUSTOMER, "email": f"buyer{number}@example.com"}).status_code == 201
    work_off()
    assert len(mailoutbox) == 10
