import re

import requests
from playwright.sync_api import expect

from tests.support.processes import wait_until
from tests.support.usability import PHONE


def test_staff_invite_a_customer_who_signs_in_and_makes_a_token(server, new_page):
    staff = new_page(viewport=PHONE)
    staff.goto("/companies/new/")
    login, password = server.staff_login
    staff.get_by_label("E-mail address").fill(login)
    staff.get_by_label("Password").fill(password)
    staff.get_by_role("button", name="Sign in").click()
    staff.get_by_label("Name", exact=True).fill("Invited Works")
    staff.get_by_label("Standing discount").fill("30+5")
    staff.get_by_role("button", name="Save").click()
    staff.get_by_role("link", name="Invite a user").click()
    staff.get_by_label("E-mail address").fill("invited@example.com")
    staff.get_by_role("button", name="Send the invitation").click()
    expect(staff.get_by_role("status")).to_contain_text("An invitation is on its way")

    [mail] = wait_until(lambda: [mail for mail in server.mails() if mail["To"] == "invited@example.com"], "the mail")
    customer = new_page(viewport=PHONE)
    customer.goto(re.search(r"http\S+", mail.get_content())[0])
    for field in customer.get_by_label("New password").all():
        field.fill("a sound password")
    customer.get_by_role("button", name="Set the password").click()
    customer.get_by_label("What the token is for").fill("Our ERP")
    customer.get_by_role("button", name="Make a token").click()
    header = {"Authorization": f"Bearer {customer.get_by_label('Your new token').input_value()}"}
    assert requests.get(f"{server.url}/api/v1/account/", headers=header).json()["email"] == "invited@example.com"
    customer.get_by_role("button", name="Revoke").click()
    expect(customer.get_by_role("status")).to_contain_text("revoked")
    assert requests.get(f"{server.url}/api/v1/account/", headers=header).status_code == 401
