import pytest

from catalog.specs import Basis
from tests.support.selections import edited, words
from tests.support.tensioners import belt, chain, named, names, ordered, with_result


@pytest.mark.parametrize(
    ("need", "element", "tightening"),
    [
        ({}, "RE 40", 89),
        ({"element_type": "FE"}, "FE 40", 83),
        ({"element_type": "BE"}, "BE 40", "unknown"),
        ({"element_type": "ME"}, "ME 40", "unknown"),
        ({"preload_screw": True}, "REP 40", 89),
        ({"element_type": "FE", "preload_screw": True}, "FEP 40", 83),
        ({"element_type": "CEB", "preload_screw": True}, "CEBP 40", "unknown"),
        ({"environment": "corrosive"}, "REG 40", "unknown"),
    ],
)
def test_the_need_picks_the_series(catalog, need, element, tightening):
    best = chain(catalog, **need).candidates[0]
    assert (best.parts[0].designation, best.verdict) == (element, "ok")
    assert best.figure("tightening_torque_nm") == tightening
    assert ("not printed" in words(best.mounting)) is (tightening == "unknown")


@pytest.mark.parametrize(
    ("need", "unknown"),
    [
        ({"environment": "stainless"}, ["element_force", "element_temperature"]),
        ({"environment": "plastic"}, ["element_force", "element_temperature"]),
        ({"environment": "hot"}, ["element_force"]),
        ({"environment": "corrosive", "element_type": "FE"}, []),
        ({"environment": "corrosive", "preload_screw": True}, []),
    ],
)
def test_builds_on_request_have_no_code_and_are_to_be_confirmed(catalog, need, unknown):
    result = chain(catalog, **need)
    assert {(each.verdict, each.parts[0].code) for each in result.candidates} == {("confirm", "")}
    assert with_result(result.candidates[0], "unknown") == unknown


def test_heat_is_told_of_the_hot_range_which_then_fits(catalog):
    assert "range up to 300 °C" in words(chain(catalog, temperature_c=200).advice)
    warm, hot, too_hot = (chain(catalog, temperature_c=celsius, environment="hot") for celsius in (90, 300, 301))
    assert ordered(warm.candidates[0]) == [("", 1), ("RE011485", 1)]
    assert ordered(hot.candidates[0]) == [("", 1), ("", 1)]
    assert "RO" not in words(names(hot.candidates))
    assert not too_hot.candidates
    assert "No element works beyond 300 °C" in words(too_hot.advice)


def test_the_slotted_lever_has_no_arm_j(catalog):
    result = belt(catalog, element_type="ME")
    assert result.candidates[0].designation == "ME 30 + RP 2/3"
    assert named(result, "ME 20 + RP 2/3").check("element_force").available == (65 + 136) / 2


def test_the_outer_face_halves_the_force(catalog):
    best = belt(catalog, outer_face=True).candidates[0]
    assert best.designation == "RE 30 + RP 2/3"
    assert best.check("element_force").available == (180 + 340) / 2 / 2
    assert best.figure("preload_deg") == pytest.approx(20 + 10 * (203 - 180) / 160 + 5, abs=0.01)


def test_reversing_takes_two_tensioners_one_size_up(catalog):
    result = chain(catalog, reversing=True)
    best = result.candidates[0]
    assert (best.designation, best.verdict) == ("RE 50 + ZK 50-5 S", "ok")
    assert {part.quantity for part in (*best.parts, *best.accessories)} == {2}
    assert with_result(named(result, "RE 40 + RO 40-5 S"), "fail") == ["reversing_size"]


def test_reversing_counts_only_the_force_at_ten_degrees(catalog):
    # 101.5 N: size 30 has 93 N on arm J, so 40 is the smallest that would do.
    best = belt(catalog, reversing=True).candidates[0]
    assert (best.designation, best.check("element_force").available) == ("RE 50 + RP 5", 290)
    assert best.figure("preload_deg") == 10


def test_reversing_without_a_larger_kit_is_to_be_confirmed(catalog):
    best = chain(catalog, reversing=True, chain="05B-1", torque_nm=1).candidates[0]
    assert (best.designation, with_result(best, "unknown")) == ("RE 10 + RO 10-0 S", ["reversing_size"])


@pytest.mark.parametrize(
    ("need", "expected"),
    [
        ({}, ["FM 40", "FPI 40", "PR 40", "SB 40", "ST 40", "SU 40"]),
        ({"preload_screw": True}, ["FM 40", "FPI 40", "PR 40", "ST 40", "SU 40"]),
        ({"element_type": "CEB"}, ["SB 40"]),
        ({"environment": "stainless"}, []),
    ],
)
def test_only_accessories_that_fit_are_offered(catalog, need, expected):
    assert names(chain(catalog, **need).candidates[0].accessories) == expected


def test_placement_is_explained(catalog):
    mounting = words(chain(catalog).candidates[0].mounting)
    for phrase in ("outside the slack strand", "close to the driver", "arm trail", "never lie on", "89 Nm"):
        assert phrase in mounting


def test_a_blank_rating_is_not_proven(catalog):
    blank = edited(catalog, "elements", {"designation": "RE 40"}, force_a_n=None, force_j_n=None)
    result = chain(blank)
    assert result.candidates[0].figure("element_size") == 50
    assert "Not proven" in str(named(result, "RE 40 + RO 40-5 S").check("element_force").message)


def test_a_curve_with_a_point_missing_is_not_guessed(catalog):
    assert (
        belt(edited(catalog, "preload_points", {"size": 20, "angle_deg": 20})).candidates[0].figure("element_size")
        == 30
    )


def test_a_lowered_rating_lowers_the_curve(catalog):
    lowered = edited(catalog, "elements", {"designation": "RE 20"}, force_j_n=136)
    assert named(belt(lowered), "RE 20 + RP 2/3").check("element_force").available == pytest.approx(125.5 * 136 / 170)


def test_a_lower_bound_is_shown_as_one(catalog):
    result = belt(edited(catalog, "elements", {"series": "RE"}, basis=Basis.LOWER_BOUND))
    assert result.candidates[0].check("element_force").lower_bound
    assert "Not proven" in str(result.rejected[0].check("element_force").message)


def test_the_first_proven_candidate_is_listed_behind_those_to_confirm(catalog):
    result = belt(edited(catalog, "belt_kits", {"element_sizes": (20, 30)}, max_speed_rpm=None))
    assert result.candidates[0].figure("element_size") == 20
    assert [each.designation for each in result.candidates if each.verdict == "ok"] == ["RE 40 + RP 4"]
