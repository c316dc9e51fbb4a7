import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.problems import Unreadable
from calculations.quantities import read_quantity, write_number


def read(given, unit="mm", low=-1e7, high=1e7):
    return read_quantity(given, unit, low, high)


def refusal(*args):
    with pytest.raises(Unreadable) as raised:
        read(*args)
    return raised.value.code, str(raised.value.message)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        (2, 2),
        (2.2, 2.2),
        ("2.2", 2.2),
        (" 2,2 ", 2.2),
        (",5", 0.5),
        ("2.", 2),
        ("+3", 3),
        ("-3", -3),
        ("−3", -3),
        ("–3", -3),
        ("0,125", 0.125),
        ("1460.000", 1460),
        ("1.4600", 1.46),
        ("1 460", 1460),
        ("1\N{NARROW NO-BREAK SPACE}460,5", 1460.5),
        ("1'460.5", 1460.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1e3", 1000),
        ("1.460E3", 1460),
    ],
)
def test_numbers_as_people_type_them(typed, number):
    assert read(typed) == number


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("3 CV", "kW", 2.2065),
        ("3PS", "kW", 2.2065),
        ("1,5 kW", "kW", 1.5),
        ("1/2 hp", "kW", 0.37285),
        ("750 w", "kW", 0.75),
        ("5 daNm", "Nm", 50),
        ("100 lbf", "N", 444.82216),
        ("2 m", "mm", 2000),
        ('1 1/2"', "mm", 38.1),
        ("1½ in", "mm", 38.1),
        ("1450 1/min", "rpm", 1450),
        ("1 450 min-1", "rpm", 1450),
        ("1450/min", "rpm", 1450),
        ("100 rad/s", "rpm", 954.92966),
        ("24 m/min", "m/s", 0.4),
        ("-4 °F", "°C", -20),
    ],
)
def test_units_are_converted(typed, unit, number):
    assert read(typed, unit) == pytest.approx(number)


@pytest.mark.parametrize("typed", ["1.460", "1,460"])
def test_two_possible_readings_are_both_named(typed):
    code, message = refusal(f"{typed} rpm", "rpm", 1, 5000)
    assert code == "ambiguous_number"
    assert "1.46 rpm or 1460 rpm" in message


def test_the_readings_that_are_named_raise_no_second_question():
    assert "1.4650 or 1465." in refusal("1,465")[1]
    assert read("1.4650") == 1.465


def test_a_reading_that_nobody_could_mean_is_no_reading():
    assert read("1.460", "rpm", 100, 5000) == 1460
    assert read("1.125 in", "mm", 1, 1000) == pytest.approx(28.575)
    assert read("1.250", "", 1, 10) == 1.25


@pytest.mark.parametrize(
    ("typed", "unit", "low", "high"),
    [("1.000", "°C", -60, 400), ("-1.000", "°C", -60, 400), ("1,000", "kW", 0.01, 500)],
)
def test_a_large_reading_that_is_merely_too_much_is_asked_about(typed, unit, low, high):
    assert refusal(typed, unit, low, high)[0] == "ambiguous_number"


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "abc",
        "NaN",
        "inf",
        "1,2,3",
        "1..2",
        "--1",
        "٣",
        "1" * 61,
        "1\x00",
        "1 \ud800",
        math.nan,
        True,
        None,
        [1],
        {},
    ],
)
def test_what_is_no_number_is_refused_with_the_range(typed):
    assert refusal(typed, "mm", 1, 500) == ("not_a_number", "Enter a number from 1 mm to 500 mm.")


@pytest.mark.parametrize(
    "typed", [0, -1, 500.01, math.inf, "1e999", "1e999 in", "1 m", pytest.param(10**400, id="huge")]
)
def test_what_is_out_of_range_is_refused_with_the_range(typed):
    assert refusal(typed, "mm", 1, 500) == ("out_of_range", "This must be from 1 mm to 500 mm.")


def test_a_wrong_unit_is_refused_with_the_right_ones():
    assert refusal("3 Nm", "kW") == ("wrong_unit", "“Nm” is not a unit for this. Use one of: kW, W, hp, CV, PS.")
    assert refusal("3 kW", "") == ("wrong_unit", "This is a plain number: leave out “kW”.")


@pytest.mark.parametrize("typed", ["-0", -0.0])
def test_zero_has_no_sign(typed):
    assert math.copysign(1, read(typed)) == 1


@settings(max_examples=200)
@given(st.floats(-1e7, 1e7) | st.integers(-99_999, 99_999).map(lambda thousandths: thousandths / 1000))
def test_a_written_number_reads_back_as_itself(number):
    assert read(write_number(number)) == number


@settings(max_examples=300)
@given(st.text("0123456789 .,'/-+eEinm½\x00", max_size=14) | st.text(max_size=10))
def test_any_text_is_a_number_in_range_or_a_printable_refusal(typed):
    try:
        sound = 1 <= read(typed, "mm", 1, 500) <= 500
    except Unreadable as error:
        sound = str(error.message).isprintable()
    assert sound
