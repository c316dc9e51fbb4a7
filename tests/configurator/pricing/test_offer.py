from decimal import Decimal as D

import pytest
from django.contrib.auth.models import AnonymousUser

from calculations.result import Part
from calculations.text import Text
from catalog.prices.versions import make_current
from catalog.revisions import one_look
from configurator.pricing.money import Discount
from configurator.pricing.offer import pricing_for
from configurator.seller.current import change_seller
from tests.support.prices import set_prices

pytestmark = pytest.mark.django_db
GUEST = AnonymousUser()


def part(code, quantity=1, bought_in=False):
    return Part(code, code, Text("Cheapest"), quantity, bought_in)


@pytest.fixture
def customer(user_as):
    user = user_as("customer")
    user.company.discount = "30+5"
    return user


def test_the_break_follows_the_quantity_down_as_well_as_up():
    set_prices({"A": {1: "42", 10: "38", 50: "33"}})
    assert [str(pricing_for(GUEST).net([part("A")], each)) for each in (50, 10, 9)] == ["1650.00", "380.00", "378.00"]


def test_below_the_first_break_or_without_a_price_is_on_request():
    set_prices({"A": "1", "B": {10: "38"}})
    pricing = pricing_for(GUEST)
    for parts in ([part("B")], [part("A"), part("C")], [part("A"), part("")], [part("C", bought_in=True)], []):
        assert pricing.net(parts, 9) is None


def test_each_part_is_judged_on_its_own_pieces():
    set_prices({"A": {1: "100", 10: "50"}, "B": {1: "2", 10: "1"}})
    line = pricing_for(GUEST).line([part("A"), part("B"), part("B", 2)], 4)
    assert (line.unit_price, line.net) == (103, 412)


def test_a_bought_in_part_counts_only_where_the_list_has_it():
    set_prices({"A": "10", "B": "3"})
    parts = [part("A"), part("B", 2, bought_in=True), part("C", bought_in=True)]
    assert (pricing_for(GUEST).net(parts), pricing_for(GUEST).not_included(parts)) == (16, parts[2:])


def test_a_customer_has_the_list_price_less_the_standing_discount(customer):
    set_prices({"A": "480"})
    assert [str(each) for each in pricing_for(customer).line([part("A")])] == ["480.00", "30+5", "319.20"]
    assert pricing_for(customer).line([part("A")], discount=Discount.read("0")).net == 480


def test_an_agreed_net_price_takes_no_discount_and_is_for_one_company(customer, user_as):
    set_prices({"A": "480", "B": "100"})
    set_prices({"A": "400"}, company=customer.company)
    assert pricing_for(customer).line([part("A")], 2) == (400, Discount(), 800)
    assert pricing_for(customer).line([part("A"), part("B")], 2) == (D("466.50"), Discount(), 933)
    assert pricing_for(user_as("other_customer")).net([part("A")]) == 480


def test_breaks_show_what_the_visitor_pays_unrounded(customer):
    customer.company.discount = "35"
    set_prices({"A": {1: "2.35", 50: "2"}})
    set_prices({"A": {10: "1.10"}}, company=customer.company)
    assert pricing_for(customer).breaks("A") == [(1, D("1.5275")), (10, D("1.10"))]


def test_prices_can_be_hidden_from_guests_alone(customer):
    set_prices({"A": "480"})
    change_seller(hide_prices_from_guests=True)
    hidden = pricing_for(GUEST)
    assert (hidden.visible, hidden.net([part("A")]), hidden.breaks("A")) == (False, None, [])
    assert pricing_for(customer).net([part("A")]) == D("319.20")


def test_a_list_is_not_relabelled_when_the_seller_changes_currency():
    set_prices({"A": "480"})
    change_seller(currency="CHF")
    assert pricing_for(GUEST).net([part("A")]) is None
    set_prices({"A": "450"}, currency="CHF")
    assert (pricing_for(GUEST).net([part("A")]), pricing_for(GUEST).currency) == (450, "CHF")


def test_an_older_list_can_be_made_current_again():
    older = set_prices({"A": "1"})
    set_prices({"A": "2"})
    assert pricing_for(GUEST).net([part("A")]) == 2
    make_current(older)
    assert pricing_for(GUEST).net([part("A")]) == 1


def test_pricing_reads_no_table_once_the_book_is_held(django_assert_num_queries):
    set_prices({"A": "1"})
    pricing_for(GUEST)
    with django_assert_num_queries(1), one_look():
        assert pricing_for(GUEST).net([part("A")]) == 1
