import pytest

from tests.support.selections import edited, words
from tests.support.tensioners import V_BELT, advised, belt, named, names, ordered, problems, with_result

NOT_V = {"section": None, "belt_width_mm": 20}
TOOTHED = {**NOT_V, "belt_type": "toothed", "wrap_angle_deg": None}
LIGHT = {"power_kw": None, "torque_nm": 1}


def test_the_catalogues_example_gives_its_figures(catalog):
    result = belt(catalog)
    keys = ("design_torque_nm", "slack_tension_n", "tight_tension_n", "tensioner_force_n")
    assert [result.figure(key) for key in keys] == pytest.approx([56.0, 117.9, 1238.7, 101.5], abs=0.05)
    # As printed, from rounded steps.
    assert [result.figure(key) for key in keys] == pytest.approx([56, 115, 1235, 99], rel=0.03)


def test_the_catalogues_example_gives_its_picks(catalog):
    result = belt(catalog)
    best, pulley = result.candidates[0], named(result, "RE 30 + SP 30-Z S")
    assert (best.designation, best.verdict) == ("RE 20 + RP 2/3", "ok")
    assert ordered(best) == [("RE010020", 1), ("RE011092", 1)]
    assert (best.figure("arm"), best.figure("idler_side")) == ("J", "outside")
    # Arm J gives 81 N at 20 degrees and 170 N at 30.
    assert best.figure("preload_deg") == pytest.approx(20 + 10 * (101.5 - 81) / (170 - 81) + 5, abs=0.01)
    assert "preload of 28 ° and tighten the fixing screw to 25 Nm" in words(best.mounting)
    assert (pulley.figure("arm"), pulley.figure("idler_side")) == ("A", "inside")
    assert words(named(result, "RE 30 + RP 2/3").tags) == "Next size up"
    miss = result.rejected[0]
    assert (miss.designation, with_result(miss, "fail")) == ("RE 10 + RP 1", ["element_force"])
    assert miss.check("element_force").available == (53 + 113) / 2


def test_a_pulley_is_to_be_confirmed_until_its_limits_are_entered(catalog):
    pulley = named(belt(catalog), "RE 30 + SP 30-Z S")
    assert (pulley.verdict, with_result(pulley, "unknown")) == ("confirm", ["idler_speed", "kit_temperature"])
    for limit_rpm, verdict in ((1500, "ok"), (1490, "rejected")):  # it turns at 940 x 100 / 63 = 1492
        known = edited(catalog, "belt_kits", {"series": "SP"}, max_speed_rpm=limit_rpm, max_temp_c=80)
        assert named(belt(known), "RE 30 + SP 30-Z S").verdict == verdict


def test_the_wrap_defaults_to_half_a_turn_and_says_so(catalog):
    result = belt(catalog, wrap_angle_deg=None)
    assert result.figure("wrap_angle_deg") == result.inputs.wrap_angle_deg == 180
    assert result.inputs.strand_half_angle_deg == 64.5


@pytest.mark.parametrize(("driver", "driven"), [(100, 400), (400, 100)])
def test_slip_is_judged_on_the_pulley_with_less_wrap(catalog, driver, driven):
    result = belt(
        catalog, wrap_angle_deg=None, pitch_diameter_mm=driver, driven_diameter_mm=driven, centre_distance_mm=300
    )
    assert result.figure("wrap_angle_deg") == pytest.approx(120)
    assert result.figure("belt_length_mm") == pytest.approx(600 + 785.4 + 75, abs=0.05)


@pytest.mark.parametrize("belt_type", ["flat", "round"])
def test_other_belts_have_no_wedge_and_take_a_roller_on_either_side(catalog, belt_type):
    result = belt(catalog, **NOT_V, belt_type=belt_type, wrap_angle_deg=180, idler_side="inside")
    assert result.figure("slack_tension_n") == pytest.approx(1120.8 / 0.87446, abs=0.1)  # e^(0.2 pi) - 1
    assert (result.candidates[0].designation, result.candidates[0].figure("idler_side")) == ("RE 50 + RP 5", "inside")


@pytest.mark.parametrize(("belts", "width", "roller"), [(2, 21.7, "RP 1"), (3, 33.7, "RP 2/3"), (4, 45.7, "RP 4")])
def test_the_roller_is_wide_enough_for_the_bundle(catalog, belts, width, roller):
    result = belt(catalog, **LIGHT, belts=belts)
    assert result.figure("belt_width_mm") == pytest.approx(width)
    assert result.candidates[0].parts[1].designation == roller


@pytest.mark.parametrize(("width", "noted"), [(25, False), (30, True)])
def test_a_belt_near_the_rollers_edge_is_noted(catalog, width, noted):
    best = belt(catalog, **LIGHT, section=None, belt_width_mm=width).candidates[0]
    assert best.designation == "RE 10 + RP 1"
    assert ("advises at most 25 mm" in words(best.notes)) is noted


@pytest.mark.parametrize(("belt_type", "belts", "width"), [("v", 6, 94.25), ("flat", 4, 61.75), ("toothed", 2, 29.25)])
def test_without_a_section_the_width_is_that_of_each_belt(catalog, belt_type, belts, width):
    result = belt(catalog, belt_type=belt_type, section=None, belts=belts, belt_width_mm=13)
    assert result.figure("belt_width_mm") == pytest.approx(width)
    assert {each.check("belt_width").required for each in result.candidates} == {width}
    assert "taken as that of one belt" in words(result.advice)


def test_each_toothed_belt_adds_its_weight(catalog):
    result = belt(catalog, **TOOTHED | {"belt_mass_kg_m": 0.1, "centre_distance_mm": 1000, "belts": 2})
    assert result.figure("tensioner_force_n") == pytest.approx(0.2 * 9.80665)


def test_without_a_section_or_width_the_roller_is_not_proven(catalog):
    best = belt(catalog, section=None).candidates[0]
    assert (best.designation, with_result(best, "unknown")) == ("RE 20 + RP 2/3", ["belt_width"])


@pytest.mark.parametrize(
    ("changes", "roller"),
    [({}, "RP 1"), ({"temperature_c": 60}, "RU 1"), ({"speed_rpm": 1300}, "RU 1"), ({"speed_rpm": 2500}, "RU 2/3")],
)
def test_steel_comes_first_when_hot_or_fast(catalog, changes, roller):
    assert belt(catalog, **LIGHT, **changes).candidates[0].parts[1].designation == roller


def test_polyamide_fails_above_its_temperature(catalog):
    result = belt(catalog, temperature_c=75)
    assert with_result(named(result, "RE 20 + RP 2/3"), "fail") == ["kit_temperature"]


def test_an_idler_below_the_sections_smallest_pulley_is_noted(catalog):
    result = belt(catalog)
    assert "below the smallest pulley for SPZ, 63 mm" in words(result.candidates[0].notes)
    assert "smallest pulley" not in words(named(result, "RE 30 + SP 30-Z S").notes)


@pytest.mark.parametrize(
    ("section", "belts", "pulley"),
    [
        ("Z", 2, "RE 30 + SP 30-Z D"),
        ("A", 3, "RE 40 + SP 40-A T"),
        ("B", 1, "RE 40 + SP 40-B S"),
        ("SPB", 3, "RE 50 + SP 50-B T"),
    ],
)
def test_inside_a_v_belt_only_the_matching_pulley_runs(catalog, section, belts, pulley):
    result = belt(catalog, section=section, belts=belts, idler_side="inside")
    assert result.candidates[0].designation == pulley
    assert all(each.parts[1].designation.startswith("SP") for each in (*result.candidates, *result.rejected))


def test_a_pulley_never_runs_outside(catalog):
    assert "SP" not in words(names(belt(catalog, idler_side="outside").candidates))


@pytest.mark.parametrize("changes", [{"section": "SPC"}, {"belts": 4}, {"power_kw": 10}, TOOTHED])
def test_other_pulleys_are_on_request(catalog, changes):
    best = belt(catalog, **changes, idler_side="inside").candidates[0]
    assert (best.verdict, best.parts[1].code) == ("confirm", "")
    assert "made on request" in words(best.on_request)


def test_a_toothed_belt_needs_only_its_own_weight(catalog):
    result = belt(catalog, **TOOTHED, belt_mass_kg_m=0.5, centre_distance_mm=2000)
    assert result.figure("tight_tension_n") == pytest.approx(1120.8, abs=0.05)
    assert result.figure("tensioner_force_n") == pytest.approx(9.807, abs=0.001)
    assert (result.candidates[0].designation, result.candidates[0].verdict) == ("RE 10 + RP 1", "ok")


def test_a_toothed_belt_of_unknown_mass_gets_its_roller_by_width(catalog):
    result = belt(catalog, **TOOTHED | {"belt_width_mm": 50})
    best = result.candidates[0]
    assert (best.designation, with_result(best, "unknown")) == ("RE 40 + RP 4", ["element_force"])
    assert "Enter the belt's mass" in words(result.advice)


def test_the_steel_roller_of_size_40_needs_its_hole_drilled(catalog):
    assert "M16 bolt" in words(named(belt(catalog, belts=4), "RE 40 + RU 4").mounting)


def test_the_advised_pulley_brings_the_force_within_reach(catalog):
    duty = {"power_kw": None, "torque_nm": 700, "speed_rpm": 100}
    result = belt(catalog, **duty)
    assert not result.candidates
    assert belt(catalog, **duty, pitch_diameter_mm=advised(result, "diameter")).candidates


def test_the_advised_speed_suits_a_roller(catalog):
    duty = {**LIGHT, "idler_side": "outside"}
    result = belt(catalog, **duty, speed_rpm=9000)
    assert not result.candidates
    assert "above the 42 m/s" in words(result.advice)
    assert belt(catalog, **duty, speed_rpm=advised(result, "rpm")).candidates


def test_a_bundle_too_wide_for_any_roller_is_told_of_a_pulley(catalog):
    result = belt(catalog, belts=12)
    assert (result.candidates, advised(result, "width")) == ([], 130)
    assert "idler's side to inside" in words(result.advice)
    assert belt(catalog, belts=12, idler_side="inside").candidates


def test_a_pulley_too_small_for_the_section_is_warned_of(catalog):
    assert "too small for SPB, which needs 140 mm" in words(belt(catalog, section="SPB").advice)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"driven_diameter_mm": 300, "centre_distance_mm": 200}, {"centre_distance_mm": "conflict"}),
        ({"driven_diameter_mm": 300}, {"centre_distance_mm": "required"}),
        ({"driven_diameter_mm": 400, "centre_distance_mm": 300}, {"wrap_angle_deg": "conflict"}),
        ({"belts": 3, "belt_width_mm": 20}, {"belt_width_mm": "conflict"}),
        ({"torque_nm": 50}, {"power_kw": "conflict", "torque_nm": "conflict"}),
        ({"service_factor": 1.9}, {"service_factor": "out_of_range"}),
        ({"service_factor": 5.1, "friction": 0}, {"service_factor": "out_of_range", "friction": "out_of_range"}),
        ({"section": "XYZ", "power_kw": 1e300}, {"section": "invalid_choice", "power_kw": "out_of_range"}),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, changes, expected):
    assert problems("belt-tensioner", catalog, **V_BELT | changes) == expected
