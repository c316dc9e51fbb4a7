import pytest
from django.urls import reverse
from django.utils import timezone

from configurator.accounts.models import Company
from configurator.quotes.models import Quote
from tests.support.prices import set_prices

WORKS = {"name": "Works", "language": "en", "vat_treatment": "standard"}


def add(client, **changes):
    return client.post(reverse("api:companies"), WORKS | changes, format="json")


def test_staff_add_and_change_a_company_on_its_page(client_as):
    client = client_as("sales")
    url = client.post(reverse("company-add"), WORKS | {"discount": "7,5 %"}).url
    assert Company.objects.get().discount == "7.5"
    assert "7,5\N{NO-BREAK SPACE}%" in client.get(reverse("companies"), HTTP_ACCEPT_LANGUAGE="it").text
    client.post(url, WORKS | {"name": "<script>", "vat_treatment": "exempt"})
    listed = client.get(reverse("companies"), {"q": "script"}).text
    assert "&lt;script&gt;" in listed
    assert "Exempt" in listed


# The limit is 20 %. 10+11 is 19.9 % and 15+6 is 20.1 %.
@pytest.mark.parametrize(
    ("role", "discount", "status"),
    [("sales", "20", 201), ("sales", "10+11", 201), ("sales", "15+6", 403), ("manager", "30+5", 201)],
)
def test_only_managers_give_a_standing_discount_above_the_limit(client_as, role, discount, status):
    client = client_as(role)
    assert add(client, discount=discount).status_code == status
    page = client.post(reverse("company-add"), WORKS | {"discount": discount})
    assert ("needs a manager" in page.text) == (status == 403)
    assert Company.objects.count() == (2 if status == 201 else 0)


def test_sales_staff_keep_a_managers_discount_when_they_change_something_else(client_as):
    url = reverse("api:company", args=[add(client_as("manager"), discount="30+5").data["id"]])
    answer = client_as("sales").patch(url, {"name": "New Works", "discount": "30 + 5"}, format="json")
    assert (answer.data["name"], answer.data["discount"]) == ("New Works", "30+5")
    assert client_as("sales").patch(url, {"discount": "30+6"}, format="json").status_code == 403


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(("discount", text) for text in ("lots", "-5", "101", "NaN", "1e9")),
        ("name", ""),
        ("address", "x" * 501),
        ("vat_note", "a\0b"),
        ("vat_treatment", "none"),
        ("language", "xx"),
    ],
)
def test_a_bad_company_names_its_field_on_the_page_and_over_rest(client_as, field, value):
    client = client_as("manager")
    assert list(add(client, **{field: value}).data["fields"]) == [field]
    assert list(client.post(reverse("company-add"), WORKS | {field: value}).context["form"].errors) == [field]


@pytest.mark.parametrize(
    ("treatment", "note", "pays", "printed"),
    [
        ("standard", "Left over", True, ""),
        ("exempt", "", False, "Exempt from VAT."),
        ("reverse_charge", "", False, "Reverse charge: the customer accounts for the VAT."),
        ("reverse_charge", "Our own note", False, "Our own note"),
    ],
)
def test_a_company_without_vat_has_a_note(treatment, note, pays, printed):
    company = Company(vat_treatment=treatment, vat_note=note)
    assert (company.pays_vat, company.printed_vat_note) == (pays, printed)


def test_a_manager_deletes_only_a_company_that_is_not_in_use(client_as, user_as):
    manager = client_as("manager")
    unused, used = (
        reverse("api:company", args=[pk]) for pk in (add(manager).data["id"], user_as("customer").company_id)
    )
    assert client_as("sales").delete(unused).status_code == 403
    assert [manager.delete(url).status_code for url in (used, unused)] == [409, 204]


def test_deleting_a_company_never_orphans_its_quotes(client_as):
    company = Company.objects.create(name="Works")
    Quote.objects.create(company=company, created_at=timezone.now(), updated_at=timezone.now())
    assert client_as("manager").delete(reverse("api:company", args=[company.pk])).status_code == 409


def test_deleting_a_company_never_takes_its_prices_along(client_as):
    company = Company.objects.create(name="Works")
    set_prices({"RE010040": {1: "42"}}, company=company)
    assert (
        "cannot be deleted" in client_as("manager").post(reverse("company-delete", args=[company.pk]), follow=True).text
    )


@pytest.mark.parametrize("route", ["companies", "company-add", "users", "user-invite", "seller-settings", "outbox"])
def test_staff_pages_are_closed_to_guests_and_customers(client_as, route):
    assert [client_as(role).get(reverse(route)).status_code for role in ("guest", "customer", "sales")] == [
        302,
        403,
        200,
    ]


@pytest.mark.parametrize("route", ["api:companies", "api:users", "api:seller"])
def test_staff_routes_are_closed_to_guests_and_customers(client_as, route):
    assert [client_as(role).get(reverse(route)).status_code for role in ("guest", "customer", "sales")] == [
        401,
        403,
        200,
    ]
