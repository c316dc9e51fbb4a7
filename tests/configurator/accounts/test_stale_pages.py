"""A page that was opened before somebody else's change does not undo it."""

from django.urls import reverse

from configurator.accounts.models import Company, User
from configurator.seller.current import change_seller, current_seller
from tests.support.pages import words_of
from tests.support.quotes import form_values

TOLD = "Somebody else has changed this"


def opened(client, url):
    """A function that saves the page as it is now, with some changes."""
    values = form_values(client.get(url), None)
    return lambda **changes: client.post(url, values | changes)


def test_a_companys_discount_is_not_undone(client_as):
    company = Company.objects.create(name="Works", discount="10")
    save = opened(client_as("sales"), reverse("company", args=[company.pk]))
    Company.objects.update(discount="40")
    assert TOLD in words_of(save(address="Mill Lane"))
    assert Company.objects.values_list("discount", "address").get() == ("40", "")


def test_a_user_who_was_shut_out_is_not_let_in_again(client_as, user_as):
    save = opened(client_as("sales"), reverse("user", args=[user_as("customer").pk]))
    User.objects.filter(role="customer").update(is_active=False)
    assert TOLD in words_of(save(name="New Name"))
    assert not user_as("customer").is_active


def test_the_sellers_terms_are_not_undone(client_as):
    change_seller(name="Test Drives")
    save = opened(client_as("manager"), reverse("seller-settings"))
    change_seller(terms={"en": {"payment": "In advance"}})
    assert TOLD in words_of(save(phone="123"))
    assert current_seller().terms == {"en": {"payment": "In advance"}}


def test_a_fresh_page_is_saved_also_by_a_double_click(client_as):
    save = opened(client_as("manager"), reverse("seller-settings"))
    assert [save(phone="123").status_code for _ in range(2)] == [302, 302]
    assert current_seller().phone == "123"
