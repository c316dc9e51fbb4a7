import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.variators.selector import SELECTOR
from catalog.specs import Basis
from tests.support.selections import amounts, any_inputs, assert_sound, edited, refused, words

EXAMPLE = {"power_kw": 1.5, "poles": 4, "centre_distance_mm": 300}


@pytest.fixture
def select(catalog):
    return lambda catalog=catalog, **changes: SELECTOR.run(EXAMPLE | changes, catalog)


@pytest.fixture
def best(select):
    return lambda **changes: select(**changes).candidates[0]


def sizes(candidates):
    return [(each.figure("size"), each.verdict) for each in candidates]


def test_the_worked_example(select):
    result = select()
    best = result.candidates[0]
    assert (best.figure("size"), best.verdict) == (160, "ok")
    assert (best.figure("min_speed_rpm"), best.figure("max_speed_rpm")) == (465, 4524)
    assert best.figure("theoretical_belt_length_mm") == pytest.approx(895.2, abs=0.05)
    assert best.figure("belt_length_mm") == 900
    assert best.figure("centre_distance_mm") == pytest.approx(302.4, abs=0.05)
    assert [part.code for part in best.parts] == ["RV 160", "ES 160", "28x8-900"]
    assert sizes(result.rejected) == [(130, "rejected")]
    assert result.rejected[0].check("power").available == 0.75
    assert SELECTOR.examples[0].inputs == EXAMPLE


def test_every_example_fits(catalog):
    assert {SELECTOR.run(example.inputs, catalog).candidates[0].verdict for example in SELECTOR.examples} == {"ok"}


@pytest.mark.parametrize(
    ("power_kw", "poles", "size"), [(0.25, 4, 90), (0.26, 4, 110), (1.1, 6, 160), (1.5, 6, 185), (1.5, 8, 200)]
)
def test_the_smallest_size_at_the_pole_count(best, power_kw, poles, size):
    assert best(power_kw=power_kw, poles=poles).figure("size") == size


@pytest.mark.parametrize(("power_kw", "centres_mm", "asked", "stocked"), [(2.2, 300, 185, 200), (11, 550, 330, 360)])
def test_a_size_on_request_is_followed_by_one_that_is_not(select, power_kw, centres_mm, asked, stocked):
    candidates = select(power_kw=power_kw, centre_distance_mm=centres_mm).candidates
    assert sizes(candidates) == [(asked, "confirm"), (stocked, "ok")]
    assert "only on request" in words(candidates[0].on_request)


def test_the_range_is_scaled_to_the_real_motor(best):
    slow, fast = best(motor_speed_rpm=1400), best(motor_speed_rpm=1750)
    assert slow.figure("min_speed_rpm") == pytest.approx(449, abs=0.5)
    assert slow.figure("max_speed_rpm") == pytest.approx(4368, abs=0.5)
    assert "above 4524 rpm" in words(fast.notes)
    assert "faster" not in words(slow.notes)


@pytest.mark.parametrize(("speed_rpm", "poles"), [(None, 4), (1750, 4), (940, 6), (870, 8), (700, 8)])
def test_the_poles_follow_from_the_speed(select, speed_rpm, poles):
    assert select(poles=None, motor_speed_rpm=speed_rpm).inputs.poles == poles


def test_a_wanted_speed_out_of_reach_moves_to_a_size_that_reaches_it(select):
    result = select(min_speed_rpm=450, centre_distance_mm=400)
    assert result.candidates[0].figure("size") == 225
    assert [each.figure("size") for each in result.rejected] == [200, 185, 160, 130]
    assert result.rejected[2].check("min_speed").result == "fail"
    assert select(min_speed_rpm=465, max_speed_rpm=4524).candidates[0].figure("size") == 160


def test_printed_speeds_that_the_diameters_do_not_allow_are_not_promised(select):
    result = select(power_kw=5.5, centre_distance_mm=450)
    assert result.candidates[0].figure("max_speed_rpm") == 4775
    assert "wider speed range" in words(result.candidates[0].notes)
    assert select(power_kw=5.5, centre_distance_mm=450, max_speed_rpm=4900).find("es-rv-270").verdict == "rejected"


def test_an_r_pulley_has_its_own_range_belt_and_bore(best, select):
    plain = best(driving_pulley="R")
    assert [part.code for part in plain.parts][:2] == ["R 160", "ES 160"]
    assert plain.figure("min_speed_rpm") == pytest.approx(1450 * 54.4 / 156)
    assert plain.figure("max_speed_rpm") == pytest.approx(1450 * 156 / 54.4)
    assert plain.figure("driver_inside_diameter_mm") == pytest.approx(54.4 - 12)
    assert best(power_kw=0.75, motor_shaft_mm=24, driving_pulley="R").figure("size") == 130
    assert best(power_kw=0.75, motor_shaft_mm=24).figure("size") == 160
    assert best(power_kw=0.75, driven_shaft_mm=24, driving_pulley="R").figure("size") == 160


def test_an_r_pulley_cannot_take_the_es_below_its_least_diameter(best):
    # R 120 starts at 39.8 and ES 120 ends at 41.5, after 76 mm of travel.
    assert best(power_kw=0.55, driving_pulley="R").figure("max_speed_rpm") == pytest.approx(1450 * 115.8 / 41.5)


@pytest.mark.parametrize(("power_kw", "shaft_mm"), [(0.37, 14), (1.5, 24), ("3 CV", 28), (5.5, 38), (18.5, 48)])
def test_the_motors_shaft_is_that_of_its_iec_frame(select, power_kw, shaft_mm):
    result = select(power_kw=power_kw, centre_distance_mm=None)
    assert result.figure("motor_shaft_mm") == result.candidates[0].check("motor_shaft").required == shaft_mm
    assert "IEC frame" in str(result.candidates[0].check("motor_shaft").message)


def test_a_shaft_that_no_standard_motor_settles_is_asked_for(best):
    assert best(power_kw=0.75, poles=8).check("motor_shaft").result == "unknown"
    assert best(power_kw=0.75, poles=8, motor_shaft_mm=24).verdict == "ok"


@pytest.mark.parametrize(
    "motor", [{"power_kw": 2.2, "poles": 6}, {"power_kw": 1.3}, {"power_kw": 1.5, "motor_speed_rpm": 1210}]
)
def test_no_bore_is_named_for_a_motor_that_is_not_listed(select, motor):
    result = select(**motor, centre_distance_mm=600)
    assert len(result.candidates) == 2
    assert not result.figures
    for found in result.candidates:
        assert (found.verdict, found.check("motor_shaft").result) == ("confirm", "unknown")
        assert "Our motor table has none" in str(found.check("motor_shaft").message)
        assert f"State the bore of RV {found.figure('size')}" in words(found.notes)


@pytest.mark.parametrize(("wanted_rpm", "verdict"), [(4524, "ok"), (4525, "confirm"), (5400, "confirm")])
def test_a_speed_beyond_the_table_is_for_the_maker_to_confirm(best, wanted_rpm, verdict):
    found = best(motor_speed_rpm=1750, max_speed_rpm=wanted_rpm)
    assert (found.figure("size"), found.verdict) == (160, verdict)


def test_bores(best):
    assert "RV 160 with its standard bore of 24 mm" in words(best().notes)
    assert "ES 160 needs a non-standard bore of 25 mm" in words(best(driven_shaft_mm=25).notes)
    assert "RV 270 needs a non-standard bore of 38 mm" in words(best(power_kw=5.5, centre_distance_mm=450).notes)
    assert best(driven_shaft_mm=26).figure("size") == 185


def test_the_nearest_belt_section_has_to_be_confirmed(best):
    found = best(power_kw=7.5, centre_distance_mm=520)
    assert (found.figure("size"), found.verdict, found.parts[2].code) == (300, "confirm", "55x16-1600")
    assert "No 55x15 belt is known" in str(found.check("belt").message)


def test_with_no_belt_near_the_centres_the_length_is_given(select):
    result = select(centre_distance_mm=1000)
    found = result.candidates[0]
    assert (found.figure("size"), found.verdict, found.parts[2].code) == (160, "confirm", "")
    assert found.figure("belt_length_mm") == pytest.approx(2000 + math.pi / 2 * 182 + 106**2 / 4000)
    assert found.figure("centre_distance_mm") == 1000
    (centres_mm,) = amounts(result.advice, "mm")
    assert select(centre_distance_mm=centres_mm).candidates[0].parts[2].code == "28x8-1700"


def test_the_longest_belt_serves_up_to_five_per_cent(best):
    # 1700 mm gives centres of 705.1 mm, which is 95 % of 742.2 mm.
    assert [best(centre_distance_mm=centres_mm).verdict for centres_mm in (742, 743)] == ["ok", "confirm"]


def test_without_centres_a_commercial_belt_is_proposed(best):
    found = best(centre_distance_mm=None)
    assert found.verdict == "ok"
    assert found.figure("centre_distance_mm") == pytest.approx(320, rel=0.05)


def test_pulleys_that_would_touch_are_refused(select):
    result = select(centre_distance_mm=150)
    assert result.candidates == []
    assert result.rejected[0].check("clearance").result == "fail"
    (centres_mm,) = amounts(result.advice, "mm")
    assert sizes(select(centre_distance_mm=centres_mm).candidates)[0] == (160, "ok")


def test_advice_on_power_speed_and_shafts_works(select):
    assert amounts(select(power_kw=22).advice, "kW") == [18.5]
    assert select(power_kw=18.5, centre_distance_mm=600).candidates
    low, high = amounts(select(min_speed_rpm=100, motor_speed_rpm=1435).advice, "rpm")
    assert select(min_speed_rpm=low, max_speed_rpm=high, motor_speed_rpm=1435).candidates
    (shaft_mm,) = amounts(select(driven_shaft_mm=60).advice, "mm")
    assert select(driven_shaft_mm=shaft_mm).candidates


@pytest.mark.parametrize(("mounting", "side"), [("U", "the same side"), ("Z", "opposite sides of the belt.")])
def test_the_mounting_is_explained(best, mounting, side):
    first, *others = best(mounting=mounting).mounting
    assert side in str(first)
    assert "moving flanges lie on opposite sides" in words(others)
    assert "only while the drive is running" in words(others)


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"power_kw": None}, {"power_kw"}),
        ({"power_kw": -1, "centre_distance_mm": "3 kg"}, {"power_kw", "centre_distance_mm"}),
        ({"poles": 2}, {"poles"}),
        ({"motor_speed_rpm": 950}, {"poles", "motor_speed_rpm"}),
        ({"min_speed_rpm": 2000, "max_speed_rpm": 1000}, {"min_speed_rpm", "max_speed_rpm"}),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, changes, fields):
    assert set(refused(SELECTOR, catalog, **EXAMPLE | changes)) == fields


def test_a_missing_or_lower_bound_rating_proves_no_more_than_it_says(catalog, select):
    without = select(edited(catalog, "variator_ratings", {"size": 160}))
    assert without.candidates[0].figure("size") == 185
    assert "Not proven" in str(without.find("es-rv-160").check("power").message)
    bounded = select(edited(catalog, "variator_ratings", {"size": 130}, basis=Basis.LOWER_BOUND))
    assert "Not proven" in str(bounded.find("es-rv-130").check("power").message)


@pytest.mark.parametrize(
    "table", ["variators", "r_pulleys", "variator_ratings", "variator_belts", "motors", "motor_frames"]
)
def test_an_emptied_table_gives_no_pass(catalog, select, table):
    emptied = edited(catalog, table, {})
    assert_sound(SELECTOR, EXAMPLE | {"driving_pulley": "R"}, emptied)
    assert all(each.verdict != "ok" for each in select(emptied, driving_pulley="R").candidates)


DUTIES = st.fixed_dictionaries(
    {
        "power_kw": st.floats(0.05, 2) | st.floats(2, 20),
        "poles": st.sampled_from([4, 6, 8]),
        "centre_distance_mm": st.floats(90, 1000),
        "min_speed_rpm": st.none() | st.floats(200, 900),
        "max_speed_rpm": st.none() | st.floats(900, 5000),
        "motor_shaft_mm": st.floats(9, 45),
        "driven_shaft_mm": st.floats(9, 45),
        "driving_pulley": st.sampled_from(["RV", "R"]),
    }
)


@settings(max_examples=150)
@given(duty=DUTIES)
def test_no_offered_variator_breaks_a_limit(catalog, duty):
    for found in SELECTOR.run(duty, catalog).candidates:
        size, centres = found.figure("size"), found.figure("centre_distance_mm")
        es = next(row for row in catalog.variators if row.size == size)
        driver = next(row for row in catalog.r_pulleys if row.size == size) if duty["driving_pulley"] == "R" else es
        rating = next(row for row in catalog.variator_ratings if (row.size, row.poles) == (size, duty["poles"]))
        assert duty["power_kw"] <= rating.power_kw + 1e-6
        assert duty["motor_shaft_mm"] <= driver.bore_max_mm + 1e-6
        assert duty["driven_shaft_mm"] <= es.bore_max_mm + 1e-6
        # The table's speeds are rounded, and 1450 stands for 1449 or 1450.
        assert (duty["min_speed_rpm"] or math.inf) >= 0.997 * rating.motor_rpm * driver.dw_min_mm / es.dw_max_mm
        assert (duty["max_speed_rpm"] or 0) <= 1.003 * rating.motor_rpm * driver.dw_max_mm / es.dw_min_mm
        assert centres > (driver.outer_diameter_mm + es.outer_diameter_mm) / 2
        assert centres == pytest.approx(duty["centre_distance_mm"], rel=0.0501)
        small, large = driver.dw_min_mm - 1.5 * es.belt_height_mm, es.dw_max_mm - 1.5 * es.belt_height_mm
        length = 2 * centres + math.pi / 2 * (small + large) + (large - small) ** 2 / (4 * centres)
        assert found.figure("belt_length_mm") == pytest.approx(length)
        if found.verdict == "ok":
            assert (es.belt, round(length)) in {(row.section, row.inside_length_mm) for row in catalog.variator_belts}


@given(duty=DUTIES, more=st.floats(1, 3))
def test_more_power_never_rescues_a_size(catalog, duty, more):
    missed = {each.id for each in SELECTOR.run(duty, catalog).rejected}
    heavier = SELECTOR.run(duty | {"power_kw": duty["power_kw"] * more}, catalog)
    assert not missed & {each.id for each in heavier.candidates}


@given(data=st.data())
def test_any_input_in_range_gives_a_sound_result(catalog, data):
    power = st.floats(0.01, 20) | st.floats(0.01, 500)
    assert_sound(SELECTOR, data.draw(any_inputs(SELECTOR, catalog, power_kw=power)), catalog)
