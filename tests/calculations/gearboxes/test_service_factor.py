import pytest

from tests.support.gearboxes import gearmotor, problems, said
from tests.support.selections import edited

LOAD = {"output_torque_nm": 500, "output_speed_rpm": 50}


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({}, 1.25),
        ({"load_class": "A", "hours_per_day": 2}, 1),  # the table has 0.9
        ({"load_class": "A", "hours_per_day": 10, "starts_per_hour": 9}, 1),
        ({"load_class": "A", "hours_per_day": 10, "starts_per_hour": 10}, 1.25),
        ({"load_class": "B", "hours_per_day": 10.5, "starts_per_hour": 0}, 1.5),
        ({"load_class": "C", "hours_per_day": 24, "starts_per_hour": 200}, 2),
        ({"application": "fan"}, 1),
        ({"application": "stone_crusher"}, 1.5),
        ({"inertia_ratio": 0}, 1),
        ({"inertia_ratio": 0.3}, 1),
        ({"inertia_ratio": 3}, 1.25),
        ({"inertia_ratio": 3.1}, 1.5),
        ({"application": "fan", "inertia_ratio": 8, "load_class": "B"}, 1.5),
    ],
)
def test_proposal(catalog, duty, factor):
    result = gearmotor(catalog, **LOAD, **duty)
    assert result.figure("service_factor") == factor
    assert result.candidates[0].check("service_factor").required == factor
    assert "proposal from another maker's table" in said(result.advice)


def test_a_given_factor_overrides_and_is_compared_with_the_proposal(catalog):
    result = gearmotor(catalog, **LOAD, service_factor=1.1, load_class="C")
    assert result.figure("service_factor") == 1.1
    assert said(result.advice) == "This duty would usually get a service factor of 1.5."


@pytest.mark.parametrize(("ratio", "verdict"), [(10, "ok"), (10.1, "confirm")])
def test_inertia_beyond_class_c_goes_to_the_maker(catalog, ratio, verdict):
    assert gearmotor(catalog, **LOAD, inertia_ratio=ratio, service_factor=2).candidates[0].verdict == verdict


def test_a_deleted_row_is_never_replaced_by_a_lighter_one(catalog):
    row = {"load_class": "B", "up_to_hours_per_day": 10, "from_starts_per_hour": 10}
    gapped = edited(catalog, "service_factors", row)
    assert problems("gearmotor", gapped, **LOAD, starts_per_hour=30) == {"service_factor": "required"}


def test_hours_and_starts_count_even_without_a_class(catalog):
    busy = LOAD | {"hours_per_day": 24, "starts_per_hour": 100}
    advice = said(gearmotor(catalog, **busy, service_factor=1.2).advice)
    assert "even a uniform load would usually get a service factor of 1.5" in advice
    assert not gearmotor(catalog, **busy, service_factor=1.5).advice
