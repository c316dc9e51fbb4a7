from decimal import Decimal as D

import pytest

from configurator.errors import Refusal
from configurator.pricing.amounts import read_count, read_money
from configurator.pricing.money import Discount, line_net, totals_of, unit_price


def test_vat_is_worked_out_once_a_rate_and_rounded_half_up():
    totals = totals_of([(D("10.25"), D(22))] * 3)
    assert [str(each) for each in totals[:3]] == ["30.75", "6.77", "37.52"]


def test_each_vat_rate_has_its_own_row():
    totals = totals_of([(D("0.25"), D(10)), (D("100.00"), D("22.00")), (D("50.00"), D(22))])
    assert totals.vat_rows == [(22, D("150.00"), D("33.00")), (10, D("0.25"), D("0.03"))]
    assert totals.total == D("183.28")


@pytest.mark.parametrize(
    ("price", "quantity", "discount", "net"),
    [
        ("2.35", 500, "35", "763.75"),
        ("480.00", 1, "30+5", "319.20"),
        ("0.0125", 10, "", "0.13"),
        ("9", 1, "100", "0.00"),
    ],
)
def test_a_line_is_rounded_once(price, quantity, discount, net):
    assert str(line_net(D(price), quantity, Discount.read(discount))) == net


@pytest.mark.parametrize(
    ("typed", "text", "pct"), [("30 % + 5%", "30+5", "33.5"), ("12,50", "12.5", "12.5"), ("0", "", "0"), (" ", "", "0")]
)
def test_a_discount_reads_back_from_its_text(typed, text, pct):
    discount = Discount.read(typed)
    assert (str(discount), discount.total_pct, Discount.read(text)) == (text, D(pct), discount)


@pytest.mark.parametrize("typed", ["101", "-5", "30+", "NaN", "1e1", "5+5+5+5+5", "1.234", "30 5", "\0"])
def test_a_bad_discount_is_refused(typed):
    with pytest.raises(Refusal, match="30\\+5"):
        Discount.read(typed)


@pytest.mark.parametrize(("amount", "shown"), [("2.3500", "2.35"), ("1.52750", "1.5275"), ("100", "100.00")])
def test_a_unit_price_has_two_to_four_decimals(amount, shown):
    assert str(unit_price(D(amount))) == shown


@pytest.mark.parametrize(
    ("typed", "amount"),
    [
        ("1.234,50", "1234.50"),
        ("1,234.50", "1234.50"),
        ("1\u202f234,5 €", "1234.50"),
        ("1’234.50", "1234.50"),
        ("€ 87,5", "87.50"),
        ("87,- EUR", "87.00"),
        ("0,125", "0.125"),
        ("1.234.567", "1234567.00"),
        ("1234,567", "1234.567"),
    ],
)
def test_money_is_read_as_people_type_it(typed, amount):
    assert str(read_money(typed, currency="EUR")) == amount


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("1,250", "ambiguous_number"),
        ("1.250", "ambiguous_number"),
        ("$ 5", "wrong_currency"),
        ("1.23456", "too_many_decimals"),
        ("9" * 35, "out_of_range"),
        *((text, "not_a_price") for text in ("", "-5", "NaN", "1e3", "1,2,3", "12 34", "5 pcs", ".", "9" * 99)),
    ],
)
def test_what_is_no_clear_price_is_refused(typed, code):
    with pytest.raises(Refusal) as refusal:
        read_money(typed, currency="EUR")
    assert refusal.value.code == code


def test_a_decimal_mark_settles_two_readings():
    assert [read_money("1,250", decimal_mark=mark) for mark in ",."] == [D("1.25"), 1250]
    assert [read_count("1.000", most=9999, decimal_mark=mark) for mark in ",."] == [1000, 1]
