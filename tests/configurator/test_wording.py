import datetime
from decimal import Decimal

import pytest

from calculations.text import Amount, Formula, Text
from configurator.wording import wording_in


def plain(text):
    return text.replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("value", "english", "italian"),
    [
        (4578.4, "4578", "4578"),
        (30.55, "30.55", "30,55"),
        (45784.0, "45,784", "45.784"),
        (9999.7, "10,000", "10.000"),
        (-15, "-15", "-15"),
        (0.00002, "0.00002", "0,00002"),
        (0, "0", "0"),
        (-1e-12, "0", "0"),
    ],
)
def test_numbers_follow_the_language(value, english, italian):
    assert (wording_in("en").number(value), wording_in("it").number(value)) == (english, italian)


@pytest.mark.parametrize(
    ("amount", "shown"),
    [
        (Amount(745.7, "kW"), "1000 hp"),
        (Amount(100, "Nm"), "73.76 lbf ft"),
        (Amount(1000, "N"), "224.8 lbf"),
        (Amount(80, "°C"), "176 °F"),
        (Amount(28.33, "mm", 2), "1.1154 in"),
        (Amount(1400, "rpm"), "1400 rpm"),
        (Amount(25, "°"), "25°"),
    ],
)
def test_us_units(amount, shown):
    assert plain(wording_in("en", "us").say(amount)) == shown


def test_a_formula_stays_metric_and_takes_the_decimal_mark():
    formula = Formula("di = {dw} − 1.5 × {h}", dw=Amount(50.5, "mm"), h=8)
    assert plain(wording_in("de", "us").say(formula)) == "di = 50,5 mm − 1,5 × 8"


def test_braces_in_a_value_stay_text():
    assert wording_in("en").say(Text("Series {series}", series="{series.__class__}")) == "Series {series.__class__}"


@pytest.mark.parametrize(
    ("language", "money", "date"),
    [
        ("en", "€12,345.60", "31 March 2027"),
        ("it", "12.345,60 €", "31 marzo 2027"),
        ("de", "12.345,60 €", "31. März 2027"),
    ],
)
def test_money_and_dates(language, money, date):
    wording = wording_in(language)
    assert plain(wording.money(Decimal("12345.60"), "EUR")) == money
    assert wording.date(datetime.date(2027, 3, 31)) == date


def test_money_is_never_rounded_on_the_way_out():
    assert wording_in("en").money(Decimal("1.5275"), "EUR") == "€1.5275"
