import re
from datetime import timedelta
from ipaddress import ip_network

import pytest
from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client
from django.urls import reverse

from configurator.accounts.models import User
from configurator.accounts.users import create_first_manager
from configurator.mail.models import Mail
from tests.fixtures.accounts import PASSWORD

pytestmark = pytest.mark.django_db

NEW_PASSWORD = "another long password"


def sign_in(email, password=PASSWORD, *, page="login", next_url="", **request):
    return Client().post(reverse(page), {"username": email, "password": password, "next": next_url}, **request)


def fail_five_times(email, **request):
    return [sign_in(email, "wrong", **request).status_code for _ in range(5)]


def reset_link(client, email, work_off, mailoutbox):
    client.post(reverse("password-reset"), {"email": email}, HTTP_HOST="localhost:4444")
    work_off()
    return re.search(r"http\S+", mailoutbox[-1].body)[0]


def set_password(client, link, password=NEW_PASSWORD):
    return client.post(client.get(link).url, {"new_password1": password, "new_password2": password})


def test_the_login_is_an_address_in_any_case(user_as):
    user_as("customer")
    assert sign_in("Customer@Example.COM", next_url="/account/").url == "/account/"


def test_staff_land_at_their_desk(user_as):
    assert sign_in(user_as("sales").email).url == reverse("desk")


def test_signing_in_leads_to_no_other_site(user_as):
    assert sign_in(user_as("customer").email, next_url="https://example.org/").url == "/"


@pytest.mark.parametrize("email", ["customer@example.com", "nobody@example.com"])
def test_a_wrong_password_and_an_unknown_user_read_the_same(user_as, email):
    user_as("customer")
    assert "The e-mail address or the password is not right." in sign_in(email, "wrong").text


@pytest.mark.parametrize("email", ["", "a\0b", "x" * 5000])
def test_an_unusable_login_is_an_error_on_the_page(email):
    assert sign_in(email).context["form"].errors


def test_a_user_who_is_shut_out_loses_the_session_and_cannot_sign_in(client_as):
    client = client_as("sales")
    User.objects.update(is_active=False)
    assert client.get(reverse("account")).status_code == 302
    assert sign_in(client.user.email).status_code == 200


@pytest.mark.parametrize("page", ["login", "admin:login"])
def test_five_wrong_passwords_lock_out_even_the_right_one(user_as, page):
    email = user_as("manager").email
    assert fail_five_times(email.upper(), page=page) == [200, 200, 200, 200, 429]
    refused = sign_in(email, page=page)
    assert (refused.status_code, refused["Retry-After"]) == (429, "900")
    assert "_auth_user_id" not in refused.client.session


def test_a_lockout_ends_and_spares_other_users_and_addresses(user_as):
    email = user_as("sales").email
    fail_five_times(email)
    assert sign_in(user_as("customer").email).status_code == 302
    assert sign_in(email, REMOTE_ADDR="192.0.2.9").status_code == 302
    assert sign_in(email).status_code == 429
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in(email).status_code == 302


def test_behind_a_proxy_the_callers_own_address_is_locked_out(user_as, settings):
    settings.TRUSTED_PROXIES = [ip_network("127.0.0.1")]
    email = user_as("customer").email
    fail_five_times(email, HTTP_X_FORWARDED_FOR="192.0.2.1")
    assert sign_in(email, HTTP_X_FORWARDED_FOR="192.0.2.2, 192.0.2.1").status_code == 429
    assert sign_in(email, HTTP_X_FORWARDED_FOR="192.0.2.2").status_code == 302


def test_signing_out_takes_a_post(client_as):
    client = client_as("customer")
    assert client.get(reverse("logout")).status_code == 405
    client.post(reverse("logout"))
    assert client.get(reverse("account")).status_code == 302


def test_a_reset_link_is_on_the_sites_own_address_works_once_and_ends_a_lockout(
    client, user_as, work_off, mailoutbox, settings
):
    email = user_as("customer").email
    fail_five_times(email)
    link = reset_link(client, email, work_off, mailoutbox)
    assert link.startswith(f"{settings.SITE_URL}/account/password/set/")
    assert set_password(client, link).url == reverse("account")
    assert "has been used already" in Client().get(link).text
    assert sign_in(email, NEW_PASSWORD).status_code == 302


def test_a_reset_link_is_dead_once_its_user_is_shut_out(client, user_as, work_off, mailoutbox):
    link = reset_link(client, user_as("sales").email, work_off, mailoutbox)
    User.objects.update(is_active=False)
    assert not client.get(link).context["validlink"]


@pytest.mark.parametrize("weak", ["short", "password123", "12345678901234", "customer@example.com"])
def test_a_weak_password_is_refused(client, user_as, work_off, mailoutbox, weak):
    link = reset_link(client, user_as("customer").email, work_off, mailoutbox)
    assert "new_password2" in set_password(client, link, weak).context["form"].errors


def test_resets_tell_nobody_who_has_an_account_and_flood_no_mailbox(client, user_as):
    emails = [user_as("customer").email] * 3 + ["nobody@example.com"]
    answers = {client.post(reverse("password-reset"), {"email": email}).url for email in emails}
    assert answers == {reverse("login")}
    assert [mail.to for mail in Mail.objects.all()] == ["customer@example.com"]


def test_changing_the_password_needs_the_old_one_and_signs_other_browsers_out(client_as):
    here, elsewhere = client_as("customer"), client_as("customer")
    new = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}
    assert here.post(reverse("password-change"), {"old_password": "wrong", **new}).status_code == 200
    assert here.post(reverse("password-change"), {"old_password": PASSWORD, **new}).status_code == 302
    assert [client.get(reverse("account")).status_code for client in (here, elsewhere)] == [200, 302]


def test_the_first_manager_is_made_once_and_can_sign_in():
    login, password = create_first_manager()
    assert create_first_manager() is None
    assert sign_in(login, password, next_url="/admin/").client.get("/admin/").status_code == 200


@pytest.mark.parametrize(("role", "status"), [("customer", 302), ("sales", 302), ("manager", 200)])
def test_only_managers_use_the_admin(client_as, role, status):
    assert client_as(role).get(reverse("admin:catalog_element_changelist")).status_code == status
