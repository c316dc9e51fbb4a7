from decimal import Decimal

import pytest

from calculations.registry import SELECTORS
from tests.support.examples import EXAMPLES, GEARMOTOR, V_BELT

pytestmark = pytest.mark.usefixtures("stocked")


def select(client, kind, inputs, **options):
    return client.post(f"/api/v1/selections/{kind}/", inputs, content_type="application/json", **options)


def test_the_gearmotor_example(client):
    answer = select(client, "gearmotor", GEARMOTOR).json()
    best = answer["candidates"][0]
    assert {key: best["figures"][key] for key in ("model", "ratio", "motor_kw")} == {
        "model": "552",
        "ratio": 30.55,
        "motor_kw": 3,
    }
    assert best["figures"]["service_factor"] == pytest.approx(2.03, abs=0.005)
    assert answer["inputs"]["poles"] == 4


def test_a_price_is_the_sum_of_the_parts_and_is_marked_as_demo(client):
    best = select(client, "gearmotor", GEARMOTOR).json()["candidates"][0]
    listed = [client.get("/api/v1/articles/", {"search": part["code"]}).json()["results"][0] for part in best["parts"]]
    assert [article["code"] for article in listed] == ["RCV 552", "100LB4"]
    total = sum(Decimal(article["price"]["net"]) for article in listed)
    assert best["price"] == {"net": str(total), "currency": "EUR", "demo": True}


def test_the_cheapest_candidate_is_tagged(client):
    candidates = select(client, "belt-tensioner", V_BELT).json()["candidates"]
    [tagged] = [each for each in candidates if "Cheapest" in each["tags"]]
    assert Decimal(tagged["price"]["net"]) == min(Decimal(each["price"]["net"]) for each in candidates if each["price"])


@pytest.mark.parametrize(("kind", "inputs"), EXAMPLES)
def test_the_inputs_as_understood_can_be_sent_again(client, kind, inputs):
    first = select(client, kind, inputs).json()
    again = select(client, kind, first["inputs"]).json()
    assert first["candidates"] or first["advice"]
    for listed in ("candidates", "rejected"):
        assert [(each["id"], each["verdict"]) for each in again[listed]] == [
            (each["id"], each["verdict"]) for each in first[listed]
        ]


def test_nothing_fitting_is_an_answer_with_advice(client):
    response = select(client, "gearmotor", {**GEARMOTOR, "output_torque_nm": 9000})
    assert response.status_code == 200
    assert response.json()["candidates"] == []
    assert response.json()["advice"]


@pytest.mark.parametrize(
    ("change", "field", "code", "said"),
    [
        ({"speed_rpm": ""}, "speed_rpm", "required", "enter a number from"),
        ({"speed_rpm": -940}, "speed_rpm", "out_of_range", "must be from"),
        ({"speed_rpm": float("nan")}, "speed_rpm", "not_a_number", "Enter a number from"),
        ({"speed_rpm": 10**400}, "speed_rpm", "out_of_range", "must be from"),
        ({"speed_rpm": "1.460"}, "speed_rpm", "ambiguous_number", "1.46 or 1460"),
        ({"power_kw": "3 Nm"}, "power_kw", "wrong_unit", "kW, W, hp, CV, PS"),
        ({"belt_type": "chain"}, "belt_type", "invalid_choice", "flat"),
        ({"speed_rmp": 940}, "speed_rmp", "unknown_field", "speed_rpm"),
        ({"torque_nm": 500}, "torque_nm", "conflict", "torque"),
    ],
)
def test_bad_input_names_its_field_and_what_is_allowed(client, change, field, code, said):
    response = select(client, "belt-tensioner", V_BELT | change)
    assert response.status_code == 400
    assert response.json()["code"] == "invalid"
    [error] = response.json()["fields"][field]
    assert error["code"] == code
    assert said in error["message"]


@pytest.mark.parametrize("junk", [[[]], {"a": 1}, "\x00", "9" * 500], ids=["list", "object", "nul", "long"])
@pytest.mark.parametrize("kind", SELECTORS)
def test_junk_is_refused_at_every_field_that_applies(client, kind, junk):
    declared = SELECTORS[kind].inputs
    response = select(client, kind, dict.fromkeys(declared, junk))
    assert response.status_code == 400
    assert response.json()["fields"].keys() >= {name for name, field in declared.items() if not field.when}


@pytest.mark.parametrize(
    ("body", "code"),
    [("[1]", "invalid"), ("{", "parse_error"), ('{"a": "\\ud800"}', "parse_error"), ("[" * 13 + "]" * 13, "too_deep")],
)
def test_a_body_that_is_no_object_of_inputs(client, body, code):
    response = select(client, "gearmotor", body)
    assert (response.status_code, response.json()["code"]) == (400, code)


@pytest.mark.parametrize("kind", SELECTORS)
def test_a_guests_selection_is_one_query(client, django_assert_num_queries, kind):
    inputs = dict(SELECTORS[kind].examples[0].inputs)
    select(client, kind, inputs)
    with django_assert_num_queries(1):
        assert select(client, kind, inputs).status_code == 200
