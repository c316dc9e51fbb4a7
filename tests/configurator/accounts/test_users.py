import re

import pytest
from django.urls import reverse

from configurator.accounts.models import Company, User
from configurator.accounts.tokens import create_token
from configurator.accounts.users import change_user
from configurator.errors import NotAllowed
from configurator.mail.models import Mail


@pytest.fixture
def company(db):
    return Company.objects.create(name="Łożyska Żuraw & Syn", language="de")


def patch(client, user, **changes):
    return client.patch(reverse("api:user", args=[user.pk]), changes, format="json")


def test_an_invited_customer_sets_a_password_and_is_signed_in(client_as, client, company, work_off, mailoutbox):
    given = {"email": "New@Example.com", "role": "customer", "company": company.pk, "language": "en"}
    assert client_as("sales").post(reverse("company-invite", args=[company.pk]), given).status_code == 302
    work_off()
    [mail] = mailoutbox
    assert mail.to == ["new@example.com"]
    form_url = client.get(re.search(r"http\S+", mail.body)[0]).url
    page = client.post(form_url, dict.fromkeys(["new_password1", "new_password2"], "a sound password"), follow=True)
    assert "Łożyska Żuraw &amp; Syn" in page.text
    assert not User.objects.get(email="new@example.com").is_invited


def test_an_invitation_over_rest_takes_the_companys_language(client_as, company):
    given = {"email": "new@example.com", "company": company.pk}
    answer = client_as("sales").post(reverse("api:users"), given, format="json")
    assert answer.status_code == 201
    assert (answer.data["role"], answer.data["language"], answer.data["invited"]) == ("customer", "de", True)
    assert Mail.objects.get().to == "new@example.com"


def test_only_an_open_invitation_is_sent_again(client_as, user_as, company):
    invited = User.objects.create_user("new@example.com", company=company)
    for user in (invited, user_as("customer")):
        client_as("sales").post(reverse("user-invite-again", args=[user.pk]))
    assert Mail.objects.get().to == "new@example.com"


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"email": "MANAGER@example.com", "role": "sales"}, "email"),
        ({"email": "not an address", "role": "sales"}, "email"),
        ({"email": "a" * 250 + "@example.com", "role": "sales"}, "email"),
        ({"email": "new@example.com", "role": "sales", "name": "a\0b"}, "name"),
        ({"email": "new@example.com", "role": "sales", "name": "x" * 201}, "name"),
        ({"email": "new@example.com", "role": "customer"}, "company"),
        ({"email": "new@example.com", "role": "customer", "company": 10**30}, "company"),
        ({"email": "new@example.com", "role": "owner"}, "role"),
    ],
)
def test_a_bad_invitation_names_its_field_on_the_page_and_over_rest(client_as, given, field):
    client = client_as("manager")
    assert list(client.post(reverse("api:users"), given, format="json").data["fields"]) == [field]
    assert list(client.post(reverse("user-invite"), given | {"language": "en"}).context["form"].errors) == [field]
    assert (User.objects.count(), Mail.objects.count()) == (1, 0)


@pytest.mark.parametrize("role", ["sales", "manager"])
def test_only_managers_add_staff(client_as, role):
    given = {"email": "new@example.com", "role": role, "language": "en"}
    assert client_as("sales").post(reverse("api:users"), given, format="json").status_code == 403
    assert "Only a manager" in client_as("sales").post(reverse("user-invite"), given).text
    assert client_as("manager").post(reverse("api:users"), given, format="json").status_code == 201


def test_sales_staff_can_neither_see_staff_nor_promote_anybody(client_as, user_as):
    client, customer = client_as("sales"), user_as("customer")
    for staff in (client.user, user_as("manager")):
        assert patch(client, staff, role="manager").status_code == 404
        assert client.get(reverse("user", args=[staff.pk])).status_code == 404
    assert patch(client, customer, role="sales", company=None).status_code == 403
    assert [user["email"] for user in client.get(reverse("api:users")).data["results"]] == [customer.email]


def test_the_account_page_changes_no_rights(client_as, company):
    client = client_as("customer")
    client.post(reverse("account"), {"name": "Buyer", "language": "it", "role": "manager", "company": company.pk})
    user = User.objects.get()
    assert (user.name, user.language, user.role, user.company.name) == ("Buyer", "it", "customer", "First Works")


@pytest.mark.parametrize("changes", [{"role": "sales"}, {"active": False}])
def test_a_manager_cannot_remove_their_own_rights(client_as, changes):
    client = client_as("manager")
    assert patch(client, client.user, **changes).data["code"] == "own_rights"


def test_a_manager_changes_their_own_address_on_the_page(client_as):
    client = client_as("manager")
    given = {"email": "boss@example.com", "role": "manager", "language": "en", "is_active": "on"}
    assert client.post(reverse("user", args=[client.user.pk]), given).status_code == 302
    assert User.objects.get().email == "boss@example.com"


def test_two_managers_cannot_demote_each_other(user_as):
    first, second = user_as("manager"), User.objects.create_superuser("second@example.com")
    change_user(second.pk, {"role": "sales"}, by=first)
    with pytest.raises(NotAllowed):
        change_user(first.pk, {"role": "sales"}, by=second)


def test_shutting_a_user_out_revokes_their_tokens(client_as, user_as):
    create_token(user_as("sales"), "ERP")
    assert patch(client_as("manager"), user_as("sales"), active=False).status_code == 200
    assert not user_as("sales").tokens.exists()


@pytest.mark.parametrize(("text", "found"), [("żuraw", 1), ("NEW@", 1), ("%", 0)])
def test_users_are_found_by_company_or_address(client_as, company, text, found):
    User.objects.create_user("new@example.com", company=company)
    client = client_as("sales")
    assert len(client.get(reverse("users"), {"q": text}).context["page"]) == found
    assert client.get(reverse("api:users"), {"search": text}).data["count"] == found


def test_a_search_for_a_nul_byte_is_no_fault(client_as):
    client = client_as("sales")
    assert client.get(reverse("users"), {"q": "\0"}).status_code == 200
    assert list(client.get(reverse("api:users"), {"search": "\0"}).data["fields"]) == ["search"]
