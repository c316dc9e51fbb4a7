import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.rings.knob import SELECTOR
from tests.support.selections import amounts, any_inputs, assert_sound, edited, refused, words


@pytest.fixture
def select(catalog):
    return lambda diameter_mm, **given: SELECTOR.run({"shaft_diameter_mm": diameter_mm} | given, catalog)


def names(candidates):
    return [each.designation for each in candidates]


def test_every_example_fits(catalog):
    best = [SELECTOR.run(example.inputs, catalog).candidates[0] for example in SELECTOR.examples]
    assert [(each.parts[0].code, each.verdict) for each in best] == [("0850-321-00", "ok"), ("0820-012-54", "ok")]


def test_the_smallest_knob_comes_first_and_the_lever_fixing_last(select):
    assert names(select(10).candidates) == ["BG 22-10", "KK 25-10", "BG 30-10", "KK 32-10", "KK 40-10", "BN 10x10"]


def test_every_knob_and_lever_fixing_is_found_by_its_rod(catalog, select):
    wanted = [(knob.shaft_diameter_mm, knob.code) for knob in catalog.knobs]
    wanted += [(fixing.bore_mm, fixing.ring_code) for fixing in catalog.lever_fixings]
    assert len(wanted) == 35
    for diameter_mm, code in wanted:
        assert code in [each.parts[0].code for each in select(diameter_mm).candidates]


def test_kind_grip_and_rod_length_narrow_the_choice(select):
    assert names(select(8, style="knob_handle").candidates) == ["KG 25-8", "KG 35-8"]
    assert names(select(10, min_grip_mm=32).candidates) == ["KK 32-10", "KK 40-10"]
    assert names(select(10, rod_length_mm=18).candidates) == ["KK 25-10", "BN 10x10"]


def test_a_lever_fixing_gives_its_machining(select):
    (found,) = select(16, style="lever_fixing").candidates
    keys = ("groove_diameter_mm", "groove_width_min_mm", "groove_width_max_mm", "bore_depth_mm", "lead_in_radius_mm")
    assert [found.figure(key) for key in keys] == [14.77, 14.095, 14.365, 25, 1.25]
    assert "16 mm H9" in words(found.mounting)


def test_a_knob_says_how_it_is_fitted(select):
    said = words(select(10, style="ball_knob").candidates[0].mounting)
    assert "10 mm h9, with its end rounded to 0.75 mm" in said
    assert "at most 0.2 kg" in said


def test_heat_rules_out_the_plastic_but_not_the_ring(select):
    assert select(10, temperature_c=100).candidates[0].verdict == "ok"
    assert [(each.designation, each.verdict) for each in select(10, temperature_c=101).candidates] == [
        ("BN 10x10", "confirm")
    ]
    assert amounts(select(10, temperature_c=101, style="ball_knob").advice, "°C") == [100]


def test_corrosion_is_passed_only_by_a_ring_known_to_be_stainless(select):
    assert [each.verdict for each in select(13, corrosive=True).candidates] == ["confirm", "confirm", "ok"]
    assert "needs a stainless ring" in words(select(20, corrosive=True, style="lever_fixing").advice)


def test_advice_works(select):
    assert amounts(select(9).advice, "mm") == [9, 8, 10]
    assert amounts(select(10, min_grip_mm=45).advice, "mm") == [40, 12]
    assert select(10, min_grip_mm=40).candidates
    assert select(12, min_grip_mm=45).candidates
    assert select(14, rod_length_mm=amounts(select(14, rod_length_mm=5).advice, "mm")[0]).candidates


def test_bad_input_is_refused_at_its_fields(catalog):
    assert set(refused(SELECTOR, catalog, style="wheel", min_grip_mm="1 kg")) >= {"shaft_diameter_mm", "style"}


@pytest.mark.parametrize("table", ["knobs", "rings", "lever_fixings", "groove_tolerances"])
def test_an_emptied_table_breaks_nothing(catalog, table):
    assert_sound(SELECTOR, {"shaft_diameter_mm": 10}, edited(catalog, table, {}))


@given(data=st.data())
def test_any_input_gives_a_sound_result_within_the_limits(catalog, data):
    lengths = st.none() | st.floats(10, 50)
    rods = st.sampled_from([4, 8, 10, 12, 20]) | st.floats(1, 200)
    duty = data.draw(any_inputs(SELECTOR, catalog, shaft_diameter_mm=rods, min_grip_mm=lengths, rod_length_mm=lengths))
    assert_sound(SELECTOR, duty, catalog)
    offered = {each.parts[0].code for each in SELECTOR.run(duty, catalog).candidates}
    for knob in (knob for knob in catalog.knobs if knob.code in offered):
        assert knob.shaft_diameter_mm == pytest.approx(duty["shaft_diameter_mm"], abs=0.005)
        assert (duty["min_grip_mm"] or 0) <= knob.outer_diameter_mm + 1e-6
        assert (duty["rod_length_mm"] or 100) >= knob.bore_depth_mm - 1e-6
        assert (duty["temperature_c"] or 0) <= 100 + 1e-6
