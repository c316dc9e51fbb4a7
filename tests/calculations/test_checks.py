import math

import pytest

from calculations.checks import holds, limit_check, range_check, rating_check
from calculations.text import Text

LABEL = Text("Torque")


def test_only_the_last_bits_of_a_float_are_forgiven():
    assert holds(0.1 + 0.2, 0.3)
    assert holds(-40, -40)
    assert not holds(88.0001, 88)
    assert not holds(1e-12, 0)
    assert not holds(math.nan, 88)


@pytest.mark.parametrize(
    ("required", "available", "result"),
    [(87, 88, "pass"), (88, 88, "pass"), (89, 88, "fail"), (1, 0, "fail"), (1, None, "unknown"), (None, 88, "unknown")],
)
def test_a_limit(required, available, result):
    check = limit_check("torque", LABEL, required, available, "Nm", "Maker")
    assert (check.result, check.required, check.available, check.source) == (result, required, available, "Maker")


def test_a_failure_names_both_figures():
    assert str(limit_check("torque", LABEL, 89, 88, "Nm", "Maker").message) == "Needs 89 Nm, but has only 88 Nm."


@pytest.mark.parametrize(
    ("rating", "lower_bound", "result", "said"),
    [
        (100, False, "pass", "Within"),
        (80, False, "fail", "Needs"),
        (None, False, "fail", "Not proven"),
        (100, True, "pass", "at least 100 Nm"),
        (80, True, "fail", "Not proven"),
    ],
)
def test_a_main_rating_must_be_proved(rating, lower_bound, result, said):
    check = rating_check("torque", LABEL, 90, rating, "Nm", "Maker", lower_bound=lower_bound)
    assert (check.result, check.lower_bound) == (result, lower_bound)
    assert said in str(check.message)


@pytest.mark.parametrize(
    ("value", "result", "limit"), [(-41, "fail", -40), (-40, "pass", 80), (80, "pass", 80), (81, "fail", 80)]
)
def test_a_range_shows_the_limit_that_is_broken(value, result, limit):
    check = range_check("temperature", LABEL, value, -40, 80, "°C", "Maker")
    assert (check.result, check.available) == (result, limit)
