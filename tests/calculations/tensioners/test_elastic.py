import pytest

from tests.support.selections import edited, words
from tests.support.tensioners import advised, elastic, named, names, ordered, problems

SCRAPERS = ["RER 40 DX", "RER 40 SX", "REMER 40", "RERU 40"]


@pytest.mark.parametrize(("force", "element", "arm"), [(260, "RE 30", "A"), (261, "RE 30", "J"), (326, "RE 40", "A")])
def test_a_force_alone_acts_on_the_elements_own_arm(catalog, force, element, arm):
    result = elastic(catalog, force_n=force)
    assert (result.candidates[0].designation, result.candidates[0].figure("arm")) == (element, arm)
    assert "CE" not in words(names(result.candidates))
    assert "lever's length" in words(result.advice)


def test_a_force_on_a_lever_is_a_torque(catalog):
    # Size 30 gives 18 Nm at 20 degrees and 34 Nm at 30.
    result = elastic(catalog, force_n=100, lever_length_mm=180, element_type="CET")
    best = result.candidates[0]
    assert (best.designation, best.verdict, result.figure("element_torque_nm")) == ("CET 30", "ok", 18)
    keys = ("preload_deg", "preload_torque_nm", "preload_force_n", "travel_mm")
    assert [best.figure(key) for key in keys] == pytest.approx([25, 26, 144.44, 76.07], abs=0.01)
    assert names(result.rejected) == ["CET 20"]


def test_a_torque_is_offered_over_lever_types_and_base_elements(catalog):
    result = elastic(catalog, torque_nm=20)
    assert names(result.candidates) == ["RE 30", "CEA 30", "CEB 30", "CET 30", "CEP 30", "FE 30", "BE 30", "RE 40"]
    assert words(result.candidates[-1].tags) == "Next size up"
    assert len(result.rejected) == 5


def test_cep_begins_at_size_20(catalog):
    assert elastic(catalog, torque_nm=1, element_type="CEP", preload_screw=True).candidates[0].designation == "CEPP 20"


def test_several_elements_share_the_load(catalog):
    assert ordered(elastic(catalog, torque_nm=50, elements=2).candidates[0]) == [("RE010030", 2)]


def test_the_outer_face_halves_the_torque(catalog):
    assert elastic(catalog, torque_nm=20, outer_face=True).candidates[0].designation == "RE 40"


def test_a_shorter_lever_is_advised_only_where_it_would_help(catalog):
    assert "lever" not in words(elastic(catalog, force_n=9000).advice)
    assert "lever" not in words(elastic(catalog, torque_nm=5000, lever_length_mm=300).advice)
    lever_mm = advised(elastic(catalog, force_n=9000, lever_length_mm=300), "lever")
    assert elastic(catalog, force_n=9000, lever_length_mm=lever_mm).candidates


def test_a_lever_longer_than_the_arm_is_the_users_own(catalog):
    assert "own arm is 100 mm" in words(elastic(catalog, force_n=100, lever_length_mm=180).candidates[0].mounting)
    assert "own arm" not in words(elastic(catalog, force_n=200, lever_length_mm=100).candidates[0].mounting)


def test_scraper_elements_are_listed_on_request_after_the_rated_ones(catalog):
    result = elastic(catalog, use="scraper", torque_nm=60)
    assert (result.candidates[0].designation, result.candidates[0].verdict) == ("RE 40", "ok")
    assert names(result.candidates[-4:]) == SCRAPERS
    for scraper in result.candidates[-4:]:
        assert (scraper.verdict, scraper.check("element_torque").available) == ("confirm", None)
        assert "on request" in words(scraper.on_request)
    assert not set(SCRAPERS) & set(names(elastic(catalog, torque_nm=60).candidates))


def test_scraper_elements_are_not_proven_beyond_their_size(catalog):
    result = elastic(catalog, use="scraper", torque_nm=100)
    assert {named(result, scraper).verdict for scraper in SCRAPERS} == {"rejected"}


def test_a_rating_entered_for_a_scraper_element_is_used(catalog):
    rated = edited(catalog, "elements", {"series": "RERU"}, torque_nm=50)
    assert named(elastic(rated, use="scraper", torque_nm=60), "RERU 40").verdict == "rejected"


def test_too_much_torque_is_told_how_many_elements_it_takes(catalog):
    result = elastic(catalog, torque_nm=2000)
    assert (result.candidates, advised(result, "count")) == ([], 3)
    assert elastic(catalog, torque_nm=2000, elements=3).candidates[0].designation == "RE 70"


def test_heat_rejects_the_size_that_would_have_done(catalog):
    result = elastic(catalog, torque_nm=20, temperature_c=120)
    assert (result.candidates, result.rejected[0].designation) == ([], "RE 30")
    assert "very hot" in words(result.advice)
    assert elastic(catalog, torque_nm=20, temperature_c=120, environment="hot").candidates[0].verdict == "confirm"


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, {"force_n": "required", "torque_nm": "required"}),
        ({"force_n": 10, "torque_nm": 10}, {"force_n": "conflict", "torque_nm": "conflict"}),
        ({"force_n": 10, "torque_nm": 10, "lever_length_mm": 100}, {"force_n": "conflict", "torque_nm": "conflict"}),
        ({"force_n": 10, "element_type": "CEA"}, {"lever_length_mm": "required"}),
        ({"force_n": -1, "elements": 0}, {"force_n": "out_of_range", "elements": "out_of_range"}),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, inputs, expected):
    assert problems("elastic-element", catalog, **inputs) == expected
