import pytest

from calculations.tensioners.roller_chains import fastest_kit_m_min, smallest_chain, smallest_chain_on
from tests.support.selections import edited, words
from tests.support.tensioners import (
    SLOW_CHAIN,
    advised,
    chain,
    named,
    names,
    ordered,
    problems,
    with_result,
)

FAST = {"torque_nm": None, "power_kw": 15, "speed_rpm": 1460}


def test_the_catalogues_example_gives_its_figures(catalog):
    result = chain(catalog, **FAST)
    assert result.figure("torque_nm") == pytest.approx(98.1, abs=0.05)
    assert result.figure("chain_pull_n") == pytest.approx(4578, abs=0.5)
    assert result.figure("required_breaking_load_n") == pytest.approx(45_800, abs=50)
    assert result.figure("chain") == "16B-1"
    assert result.figure("slack_weight_n") == pytest.approx(54.9, abs=0.05)
    assert result.figure("chain_speed_m_min") == pytest.approx(688, abs=0.5)


def test_with_the_torque_rounded_as_the_catalogue_does_the_pull_is_its_own(catalog):
    assert chain(catalog, torque_nm=100).figure("chain_pull_n") == pytest.approx(4667, abs=0.5)


def test_the_catalogues_own_pick_is_too_slow_and_is_named_among_the_misses(catalog):
    result = chain(catalog, **FAST)
    pick = result.rejected[0]
    assert not result.candidates
    assert (pick.designation, words(pick.tags), pick.verdict) == ("RE 40 + RO 40-5 S", "The table's match", "rejected")
    assert with_result(pick, "fail") == ["chain_speed"]
    assert pick.check("chain_speed").available == 30
    assert sorted(miss.parts[1].designation[:2] for miss in result.rejected) == ["RO", "VR", "ZI", "ZK", "ZN"]
    assert not any(miss.tags or miss.mounting for miss in result.rejected[1:])


def test_the_advised_speed_works_at_the_same_torque_and_not_at_the_same_power(catalog):
    advice = words(chain(catalog, **FAST).advice)
    assert "127 rpm at the same torque" in advice
    assert "needs a new selection" in advice
    assert names(chain(catalog, speed_rpm=127).candidates)[0] == "RE 40 + ZN 40-5 S"
    assert not chain(catalog, speed_rpm=128).candidates
    assert chain(catalog, **FAST | {"speed_rpm": 127}).figure("chain") != "16B-1"


def test_the_same_torque_at_60_rpm_fits(catalog):
    result = chain(catalog)
    best = result.candidates[0]
    assert (best.designation, best.verdict) == ("RE 40 + RO 40-5 S", "ok")
    assert ordered(best) == [("RE010040", 1), ("RE011364", 1)]
    figures = ("element_size", "arm", "preload_deg", "preload_force_n", "travel_mm", "tightening_torque_nm")
    assert [best.figure(key) for key in figures] == [40, "A", 10, 150, 22, 89]
    assert words(named(result, "RE 50 + ZK 50-5 S").tags) == "Next size up"


def test_kits_of_one_size_come_in_the_order_of_preference(catalog):
    result = chain(catalog, chain="08B-1", torque_nm=5, speed_rpm=10, centre_distance_mm=20_000)
    assert [each.parts[1].designation for each in result.candidates[:6]] == [
        f"{series} 30-2 S" for series in ("VR", "OVR", "RO", "ZK", "ZN", "ZI")
    ]


@pytest.mark.parametrize(("speed_rpm", "kit"), [(42, "VR"), (43, "RO"), (63, "RO"), (64, "ZN")])
def test_each_kit_has_its_speed_limit(catalog, speed_rpm, kit):
    assert chain(catalog, speed_rpm=speed_rpm).candidates[0].designation == f"RE 40 + {kit} 40-5 S"


@pytest.mark.parametrize(
    ("temperature", "kit"), [(-41, None), (-40, "RO"), (70, "RO"), (71, "ZN"), (80, "ZN"), (81, None)]
)
def test_element_and_kit_have_their_temperature_limits(catalog, temperature, kit):
    result = chain(catalog, temperature_c=temperature)
    assert names(result.candidates[:1]) == ([f"RE 40 + {kit} 40-5 S"] if kit else [])


def test_teeth_give_the_diameter_of_whichever_chain_holds(catalog):
    # 19 teeth: 12B-1 has 115.7 mm and needs 30.2 kN of its 28.9; 16B-1 has 154.3 mm.
    result = chain(catalog, pitch_diameter_mm=None, teeth=19, torque_nm=50)
    assert result.figure("chain") == "16B-1"
    assert result.figure("pitch_diameter_mm") == pytest.approx(154.32, abs=0.01)
    assert chain(catalog, pitch_diameter_mm=None, teeth=19, torque_nm=47).figure("chain") == "12B-1"


@pytest.mark.parametrize(("strands", "expected"), [(2, "12B-2"), (3, "10B-3")])
def test_more_strands_allow_a_finer_chain(catalog, strands, expected):
    assert chain(catalog, strands=strands).figure("chain") == expected


def test_a_weak_chain_of_the_users_is_warned_of_and_still_gets_a_tensioner(catalog):
    result = chain(catalog, chain="12B-1")
    assert result.candidates[0].designation == "RE 30 + RO 30-4 S"
    assert "12B-1 is too weak" in words(result.advice)
    assert "16B-1 would hold" in words(result.advice)
    assert "too weak" not in words(chain(catalog, chain="12B-1", pitch_diameter_mm=advised(result, "diameter")).advice)


def test_when_no_chain_holds_nothing_is_offered_and_the_advice_works(catalog):
    duty = {"torque_nm": 900, "pitch_diameter_mm": 300, "speed_rpm": 10}
    result = chain(catalog, **duty)
    assert (result.figure("chain"), result.candidates) == ("none", [])
    assert with_result(result.rejected[0], "fail") == ["chain_strength"]
    assert "24B-2 would hold" in words(result.advice)
    assert chain(catalog, **duty, strands=2).candidates
    assert chain(catalog, **duty | {"pitch_diameter_mm": advised(result, "diameter")}).candidates


def test_the_chain_advised_for_a_weak_one_leaves_enough_teeth(catalog):
    # 89 kN are needed: 20B-1 would have 7.4 teeth on 77 mm, 16B-2 9.3, and 12B-3 breaks at 86.7 kN.
    assert "would hold at this diameter" not in words(chain(catalog, pitch_diameter_mm=77, chain="08B-1").advice)
    lighter = {"pitch_diameter_mm": 77, "torque_nm": 55}
    result = chain(catalog, **lighter, chain="08B-1")
    assert "Chain 12B-2 would hold at this diameter" in words(result.advice)
    assert chain(catalog, **lighter, chain="12B-2").candidates[0].verdict == "ok"


def test_every_tensioner_for_a_weak_chain_carries_the_warning(catalog):
    notes = [words(each.notes) for each in chain(catalog, chain="12B-1").candidates]
    assert notes
    assert all("12B-1 is too weak" in each for each in notes)
    assert "too weak" not in words(chain(catalog).candidates[0].notes)


@pytest.mark.parametrize("driven", [{"driven_teeth": 6}, {"driven_diameter_mm": 80}])
def test_the_driven_sprocket_needs_its_teeth_too(catalog, driven):
    driver = {"pitch_diameter_mm": None, "teeth": 19}
    result = chain(catalog, **driver, **driven)
    assert (result.candidates, with_result(result.rejected[0], "fail")) == ([], ["sprocket_teeth"])
    assert "only 12 teeth" in words(chain(catalog, **driver, driven_teeth=12).candidates[0].notes)


def test_too_few_teeth_fail_and_both_remedies_work(catalog):
    duty = {"torque_nm": 50, "pitch_diameter_mm": 80}
    result = chain(catalog, **duty)
    assert with_result(result.rejected[0], "fail") == ["sprocket_teeth"]
    assert not result.candidates
    assert chain(catalog, **duty, strands=advised(result, "strands")).candidates
    assert chain(catalog, **duty | {"pitch_diameter_mm": advised(result, "small")}).candidates


@pytest.mark.parametrize(("teeth", "noted"), [(11, True), (16, True), (17, False)])
def test_a_small_sprocket_is_noted(catalog, teeth, noted):
    best = chain(catalog, pitch_diameter_mm=None, teeth=teeth, chain="16B-1").candidates[0]
    assert ("runs roughly" in words(best.notes)) is noted


def test_a_heavy_strand_takes_arm_j_and_then_fails(catalog):
    # 24B-3 weighs 218.2 N a metre. At 25 degrees size 50 gives 1165 N on arm A and 1456 N on J, size 70 3537.5 N on J.
    duty = {"chain": "24B-3", "pitch_diameter_mm": 300, "speed_rpm": 10}
    arms = [chain(catalog, **duty, centre_distance_mm=mm).candidates[0].figure("arm") for mm in (5300, 5400)]
    assert arms == ["A", "J"]
    result = chain(catalog, **duty, centre_distance_mm=17_000)
    assert not result.candidates
    assert advised(result, "longest") == 16_200
    assert chain(catalog, **duty, centre_distance_mm=16_200).candidates[0].figure("element_size") == 70


@pytest.mark.parametrize(("duty", "coarser"), [({"strands": 3}, "06B-3"), ({"speed_rpm": 100}, "06B-1")])
def test_a_fine_chain_without_a_kit_is_told_of_a_coarser_one(catalog, duty, coarser):
    duty = {"torque_nm": 1, **duty}
    result = chain(catalog, **duty)
    assert not result.candidates
    assert f"With chain {coarser}, a tensioner fits." in words(result.advice)
    assert chain(catalog, **duty, chain=coarser).candidates


def test_the_double_arm_carries_two_kits_with_half_the_force_each(catalog):
    best = chain(catalog, element_type="CEB").candidates[0]
    assert best.designation == "CEB 40 + V 40 + RO 40-5 S"
    assert ordered(best) == [("RE010740", 1), ("RE010998", 1), ("RE011364", 2)]
    assert best.check("element_force").available == pytest.approx(585 / 2, rel=0.005)


def test_the_double_arm_comes_in_two_sizes_only(catalog):
    result = chain(catalog, element_type="CEB", chain="20B-1")
    assert not result.candidates
    assert "double arm is not made" in words(result.advice)


def test_a_long_chain_is_told_of_the_double_arm(catalog):
    assert "CEB + V" in words(chain(catalog, centre_distance_mm=5000).advice)
    assert "CEB + V" not in words(chain(catalog).advice)


def test_the_lever_is_drilled_out_only_for_a_bolt_that_does_not_pass(catalog):
    result = chain(catalog)
    assert "12.5 mm hole to take the kit's M20 bolt" in words(named(result, "RE 40 + ZN 40-5 S").mounting)
    assert "Drill" not in words(result.candidates[0].mounting)


def test_an_inferred_bolt_is_noted(catalog):
    assert "M12 is inferred" in words(named(chain(catalog, speed_rpm=10), "RE 40 + VR 40-5 S").notes)


def test_a_shared_code_is_noted(catalog):
    result = chain(catalog, chain="08B-1", torque_nm=5, speed_rpm=10)
    assert "RE011032 names two kits: put OVR 20-2 S" in words(named(result, "RE 20 + OVR 20-2 S").notes)


def test_the_kit_without_a_code_is_never_listed(catalog):
    result = chain(catalog, chain="24B-2", pitch_diameter_mm=300)
    assert "RE 60 + ZN 60-7 D" in names(result.candidates)
    assert "ZI" not in words(names([*result.candidates, *result.rejected]))


def test_a_code_entered_by_staff_brings_that_kit_in(catalog):
    coded = edited(catalog, "chain_kits", {"designation": "ZI 60-7 D"}, code="X1")
    assert "RE 60 + ZI 60-7 D" in names(chain(coded, chain="24B-2", pitch_diameter_mm=300).candidates)


@pytest.mark.parametrize("table", ["roller_chains", "chain_kits", "elements", "preload_points"])
def test_an_empty_table_gives_advice_and_no_candidate(catalog, table):
    result = chain(edited(catalog, table, {}))
    assert result.advice
    assert not result.candidates


def test_helpers_for_a_whole_drive(catalog):
    assert smallest_chain(catalog, 60_000).designation == "16B-1"
    assert smallest_chain(catalog, 60_001).designation == "20B-1"
    assert smallest_chain(catalog, 160_001) is None
    assert smallest_chain_on(catalog, 19, 1600).designation == "12B-1"
    assert [fastest_kit_m_min(catalog, smallest_chain(catalog, 1, strands)) for strands in (1, 3)] == [30, 0]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"torque_nm": None}, {"power_kw": "required", "torque_nm": "required"}),
        ({"power_kw": 15}, {"power_kw": "conflict", "torque_nm": "conflict"}),
        ({"pitch_diameter_mm": None}, {"pitch_diameter_mm": "required", "teeth": "required"}),
        ({"teeth": 25}, {"pitch_diameter_mm": "conflict", "teeth": "conflict"}),
        ({"chain": "16B-1", "strands": 2}, {"chain": "conflict", "strands": "conflict"}),
        ({"chain": "99B-1"}, {"chain": "invalid_choice"}),
        ({"centre_distance_mm": 70}, {"centre_distance_mm": "conflict"}),
        ({"driven_teeth": 95, "centre_distance_mm": 450}, {"centre_distance_mm": "conflict"}),
        (
            {"driven_teeth": 38, "driven_diameter_mm": 200},
            {"driven_teeth": "conflict", "driven_diameter_mm": "conflict"},
        ),
        ({"speed_rpm": 0, "torque_nm": -1}, {"speed_rpm": "out_of_range", "torque_nm": "out_of_range"}),
        ({"speed_rpm": float("nan"), "torque_nm": "3 kW"}, {"speed_rpm": "not_a_number", "torque_nm": "wrong_unit"}),
        ({"centre_distance_mm": ""}, {"centre_distance_mm": "required"}),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, changes, expected):
    assert problems("chain-tensioner", catalog, **SLOW_CHAIN | changes) == expected


def test_figures_given_twice_are_accepted_when_they_agree(catalog):
    result = chain(catalog, power_kw=0.616, teeth=19, pitch_diameter_mm=154, chain="16B-1", strands=1)
    assert result.candidates[0].designation == "RE 40 + RO 40-5 S"
