import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.rings.tolerance_ring import SELECTOR
from catalog.specs import Basis
from tests.support.selections import amounts, any_inputs, assert_sound, edited, refused, words

EXAMPLE = {"power_kw": 4.3, "speed_rpm": 1400, "diameter_mm": 30, "safety_factor": 3, "mounting": "centred"}


@pytest.fixture
def select(catalog):
    """By design torque, unless a safety factor is given."""

    def run(torque_nm, diameter_mm, catalog=catalog, **others):
        return SELECTOR.run({"torque_nm": torque_nm, "diameter_mm": diameter_mm, "safety_factor": 1} | others, catalog)

    return run


@pytest.fixture
def best(select):
    return lambda *args, **others: select(*args, **others).candidates[0]


def names(candidates):
    return [each.designation for each in candidates]


def test_the_worked_example(catalog):
    result = SELECTOR.run(EXAMPLE, catalog)
    best = result.candidates[0]
    assert result.figure("design_torque_nm") == pytest.approx(88.0, abs=0.05)
    assert [(part.code, part.quantity) for part in best.parts] == [("0820-030-08", 1)]
    assert (best.verdict, best.figure("rings"), best.figure("rated_torque_nm")) == ("ok", 1, 88)
    assert best.figure("press_in_force_n") == pytest.approx(20_500, abs=50)
    assert best.figure("axial_hold_n") == pytest.approx(5900, abs=50)
    assert names(result.rejected) == ["AN 30x16", "BN 30x23"]
    assert SELECTOR.examples[0].inputs == EXAMPLE


def test_every_example_fits(catalog):
    assert {SELECTOR.run(example.inputs, catalog).candidates[0].verdict for example in SELECTOR.examples} == {"ok"}


def test_the_candidates_really_differ(select):
    doubles = ["2 × AN 30x12", "2 × BN 30x15", "2 × AN 30x16", "2 × BN 30x19"]
    assert names(select(88, 30).candidates) == ["BN 30x30", "AN 30x30", *doubles]


def test_a_hair_more_than_the_rating_needs_the_next_ring(best):
    assert [best(torque_nm, 30).designation for torque_nm in (88, 88.01)] == ["BN 30x30", "AN 30x30"]


@pytest.mark.parametrize(("reversing", "given", "used"), [(False, None, 3), (True, None, 6), (True, 7, 7)])
def test_the_safety_factor(select, reversing, given, used):
    result = select(10, 30, safety_factor=given, reversing=reversing)
    assert (result.inputs.safety_factor, result.figure("design_torque_nm"), result.advice) == (used, 10 * used, [])


def test_a_safety_factor_below_the_catalogues_is_pointed_out(select):
    assert "at least 2.5" in words(select(10, 30, safety_factor=2).advice)
    assert "at least 6" in words(select(10, 30, safety_factor=3, reversing=True).advice)


def test_free_mounting_carries_four_fifths(best):
    free = best(70, 30, mounting="free")
    assert (free.designation, free.figure("rated_torque_nm")) == ("BN 30x30", pytest.approx(70.4))
    assert free.figure("press_in_force_n") == pytest.approx(7000 * 88 / 30)
    assert "groove_width_min_mm" not in [figure.key for figure in free.figures]
    assert "spacer" in words(best(88, 30, mounting="free").mounting)


def test_rings_add_up_to_three_and_the_fewest_come_first(select, best):
    assert [best(torque_nm, 30).figure("rings") for torque_nm in (97, 98, 194, 195, 291)] == [1, 2, 2, 3, 3]
    assert select(292, 30).candidates == []
    two = best(170, 30)
    assert (two.designation, two.parts[0].quantity, two.figure("rated_torque_nm")) == ("2 × BN 30x30", 2, 176)
    assert two.figure("press_in_force_n") == pytest.approx(2 * 7000 * 88 / 30)
    assert "its own groove" in words(two.mounting)


def test_rings_and_shoulders_must_lie_within_the_hub(select, best):
    assert best(88, 30, hub_length_mm=34).designation == "BN 30x30"
    assert best(88, 30, hub_length_mm=33).designation == "2 × AN 30x12"
    short = select(88, 30, hub_length_mm=20)
    assert short.candidates == []
    assert select(88, 30, hub_length_mm=amounts(short.advice, "mm")[0]).candidates


def test_the_radial_load_must_be_within_the_rating(best):
    assert best(10, 30, radial_load_n=4900).designation == "BN 30x8"
    assert best(10, 30, radial_load_n=4901).designation == "BN 30x10"
    assert best(10, 30, radial_load_n=30_000).check("radial_load").available == 2 * 16_000
    assert best(10, 30, radial_load_n=1000, varying_load=True).check("radial_load").result == "unknown"


def test_a_radial_load_needs_centred_mounting(select):
    result = select(10, 30, radial_load_n=100, mounting="free")
    assert result.candidates == []
    assert result.rejected[0].check("mounting").result == "fail"
    assert "Choose centred mounting" in words(result.advice)
    assert select(10, 30, radial_load_n=0, mounting="free").candidates


def test_an_axial_load_shares_the_grip_with_the_torque(best):
    # 60 Nm on 30 mm is 4000 N; with 3000 N along the shaft that makes 5000 N, the grip of 75 Nm.
    found = best(20, 30, safety_factor=3, axial_load_n=1000)
    assert (found.designation, found.check("grip").required) == ("BN 30x30", pytest.approx(5000))
    assert best(20, 30, safety_factor=3).designation == "BN 30x23"


@pytest.mark.parametrize(
    ("diameter_mm", "conditions", "verdict"),
    [
        (30, {"temperature_c": 100}, "ok"),
        (30, {"temperature_c": 101}, "confirm"),
        (30, {"peak_temperature_c": 101}, "confirm"),
        (30, {"temperature_c": 200, "peak_temperature_c": 250}, "confirm"),
        (30, {"temperature_c": 201}, None),
        (30, {"peak_temperature_c": 251}, None),
        (30, {"corrosive": True}, None),
        (15, {"corrosive": True}, "ok"),
        (15, {"temperature_c": 250, "peak_temperature_c": 300}, "confirm"),
        (15, {"temperature_c": 251}, None),
        (15, {"peak_temperature_c": 301}, None),
    ],
)
def test_material_and_temperature(select, diameter_mm, conditions, verdict):
    assert next((each.verdict for each in select(3, diameter_mm, **conditions).candidates), None) == verdict


def test_corrosive_duty_picks_the_stainless_series_of_a_diameter(select):
    assert {each.figure("material") for each in select(5, 18, corrosive=True).candidates} == {"stainless_steel"}
    assert "A ring fits if the other part" in words(select(5, 18, corrosive=True, machined_part="housing").advice)


def test_machining_limits(best):
    keys = ("seat_diameter_min_mm", "seat_diameter_max_mm", "groove_width_min_mm", "groove_width_max_mm")
    shaft, housing = best(88, 30), best(40, 30, machined_part="housing")
    assert [shaft.figure(key) for key in keys] == [28.25, 28.33, 30.11, 30.44]
    assert [housing.figure(key) for key in keys] == [31.67, 31.75, 12.095, 12.365]
    assert "bore stays at 30 mm H9" in words(shaft.mounting)
    assert "shaft stays at 30 mm h9" in words(housing.mounting)
    assert [best(1, diameter_mm).figure("lead_in_radius_mm") for diameter_mm in (16, 17, 50, 125)] == [1, 1.25, 1.5, 3]


def test_the_torsion_modulus_with_and_without_the_groove(best):
    # The catalogue prints 5.3 cm³, and 4.3 for a groove that it rounds to 28 mm.
    shaft, housing = best(88, 30), best(90, 30)
    assert shaft.figure("plain_modulus_cm3") == housing.figure("seat_modulus_cm3") == pytest.approx(5.3, abs=0.05)
    assert shaft.figure("seat_modulus_cm3") == pytest.approx(4.3 * (28.25 / 28) ** 3, abs=0.05)


@pytest.mark.parametrize("name", ["0820-030-08", "082003008", "0820 030 08", "BN 30x30", "bn 30 × 30"])
def test_a_ring_is_named_by_code_or_old_name(select, name):
    result = select(10, 30, ring=name)
    assert (names(result.candidates), result.inputs.ring) == (["BN 30x30"], "0820-030-08")


def test_a_named_ring_that_is_too_weak_points_to_the_others(select):
    assert "Another ring of this diameter fits" in words(select(88, 30, ring="BN 30x8").advice)


def test_rings_without_a_code_are_not_offered(select):
    # BN 12x18 would carry 7 Nm alone.
    result = select(6.5, 12)
    assert result.candidates[0].figure("rings") == 2
    assert all(each.parts[0].code for each in (*result.candidates, *result.rejected))


def test_a_ring_without_a_torque_is_not_proven(select):
    result = select(100, 75, machined_part="shaft")
    assert result.candidates == []
    assert "Not proven" in str(result.rejected[0].check("torque").message)
    assert "no torque in the catalogue" in words(result.advice)


def test_a_torque_that_staff_enter_proves_the_ring_but_not_its_inferred_limits(catalog, best):
    def entered(designation, still_inferred):
        changes = {"torque_nm": 300, "basis": Basis.STAFF, "not_as_printed": still_inferred}
        return edited(catalog, "rings", {"designation": designation}, **changes)

    assert best(290, 40, entered("BN 40x40", ())).verdict == "ok"
    assert best(290, 55, entered("BN 55x29", ("torque_fit_max_mm",))).check("fits").result == "unknown"


@pytest.mark.parametrize(("ring", "key"), [("AN 150x42", "torque"), ("BN 60x28", "torque"), ("AN 95x19", "fits")])
def test_an_inferred_figure_has_to_be_confirmed(best, ring, key):
    found = best(100, int(ring[3:].split("x")[0]), ring=ring)
    assert (found.verdict, found.check(key).result) == ("confirm", "unknown")


def test_a_suspect_torque_is_trusted_only_with_a_margin(select):
    assert select(11, 22).candidates[0].verdict == "ok"
    close = select(15, 22).candidates
    assert [(each.designation, each.verdict) for each in close[:2]] == [("AN 22x7", "confirm"), ("AN 22x10", "ok")]
    assert "out of step" in words(close[0].notes)


def test_a_corrected_radial_rating_is_a_lower_bound(best):
    check = best(10, 80, ring="AN 80x25", radial_load_n=20_000).check("radial_load")
    assert (check.result, check.available, check.lower_bound) == ("pass", 28_000, True)


def test_a_diameter_with_no_ring_names_the_nearest(select):
    assert amounts(select(40, 26).advice, "mm") == [26, 25, 28]
    assert select(1, "3/4 in").candidates == []
    assert select(1, "1.1811 in").candidates


def test_advice_on_too_much_torque_works(select):
    advice = select(200, 30, safety_factor=2.7).advice
    assert select(amounts(advice, "Nm")[0], 30, safety_factor=2.7).candidates
    assert amounts(advice, "mm") == [40]


@pytest.mark.parametrize(
    ("changes", "fields", "code"),
    [
        ({"torque_nm": 30}, {"power_kw", "torque_nm"}, "conflict"),
        ({"power_kw": None}, {"power_kw", "torque_nm"}, "required"),
        ({"speed_rpm": None}, {"speed_rpm"}, "required"),
        ({"diameter_mm": None}, {"diameter_mm"}, "required"),
        ({"speed_rpm": 0}, {"speed_rpm"}, "out_of_range"),
        ({"safety_factor": 0.9}, {"safety_factor"}, "out_of_range"),
        ({"mounting": "loose"}, {"mounting"}, "invalid_choice"),
        ({"temperature_c": 90, "peak_temperature_c": 80}, {"temperature_c", "peak_temperature_c"}, "conflict"),
        ({"ring": "RE 40"}, {"ring"}, "invalid"),
        ({"ring": "ANL 30x9"}, {"ring"}, "invalid"),
        ({"ring": "BN 12x18", "diameter_mm": 12}, {"ring"}, "invalid"),
        ({"ring": "BN 20x20"}, {"ring", "diameter_mm"}, "conflict"),
        ({"ring": "BN 30x30", "machined_part": "housing"}, {"ring", "machined_part"}, "conflict"),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, changes, fields, code):
    problems = refused(SELECTOR, catalog, **EXAMPLE | changes)
    assert {field: found for field, (found, _) in problems.items()} == dict.fromkeys(fields, code)


@pytest.mark.parametrize(
    ("table", "changes"),
    [
        ("rings", {}),
        ("lead_ins", {}),
        ("groove_tolerances", {}),
        ("rings", {"torque_nm": None}),
        ("rings", {"radial_load_n": None}),
        ("rings", {"torque_fit_min_mm": None}),
        ("rings", {"material": "bronze"}),
    ],
)
def test_missing_data_gives_no_pass(catalog, table, changes):
    damaged, given = edited(catalog, table, {}, **changes), EXAMPLE | {"radial_load_n": 100, "axial_load_n": 10}
    assert_sound(SELECTOR, given, damaged)
    assert all(each.verdict != "ok" for each in SELECTOR.run(given, damaged).candidates)


@st.composite
def duties(draw, catalog):
    """Around the ratings of one ring, so that most have candidates and misses."""
    ring = draw(st.sampled_from([ring for ring in catalog.rings if ring.torque_nm and ring.code]))
    factor = draw(st.floats(1, 6))
    return {
        "diameter_mm": ring.diameter_mm,
        "torque_nm": draw(st.floats(0.1, 3.5)) * ring.torque_nm / factor,
        "safety_factor": factor,
        "mounting": draw(st.sampled_from(["centred", "centred", "free"])),
        "radial_load_n": draw(st.just(0) | st.floats(0, 3)) * ring.radial_load_n,
        "axial_load_n": draw(st.just(0) | st.floats(0, 1000)) * ring.torque_nm / ring.diameter_mm,
        "hub_length_mm": draw(st.just(2000) | st.floats(5, 100)),
        "temperature_c": draw(st.just(20) | st.floats(-20, 260)),
        "corrosive": draw(st.sampled_from([False, False, False, True])),
    }


@settings(max_examples=150)
@given(data=st.data())
def test_no_offered_ring_breaks_a_limit(catalog, data):
    duty = data.draw(duties(catalog))
    candidates = SELECTOR.run(duty, catalog).candidates
    assert [each.figure("rings") for each in candidates] == sorted(each.figure("rings") for each in candidates)
    for found in candidates:
        (part,) = found.parts
        ring = next(row for row in catalog.rings if row.code == part.code)
        stainless, free = int(part.code[-2:]) > 50, duty["mounting"] == "free"
        demand_nm = duty["safety_factor"] * math.hypot(
            duty["torque_nm"], duty["axial_load_n"] * ring.diameter_mm / 2000
        )
        assert ring.diameter_mm == duty["diameter_mm"]
        assert demand_nm <= part.quantity * ring.torque_nm * (0.8 if free else 1) * (1 + 1e-6)
        assert duty["radial_load_n"] <= (0 if free else part.quantity * ring.radial_load_n * (1 + 1e-6))
        assert part.quantity <= 3
        assert part.quantity * ring.width_mm <= duty["hub_length_mm"] + 1e-6
        assert duty["temperature_c"] <= (250 if stainless else 200) + 1e-6
        assert stainless or not duty["corrosive"]
        assert found.verdict == "confirm" or duty["temperature_c"] <= 100


@given(data=st.data(), load=st.sampled_from(["torque_nm", "radial_load_n", "axial_load_n"]), more=st.floats(1, 3))
def test_a_heavier_duty_never_rescues_a_joint(catalog, data, load, more):
    duty = data.draw(duties(catalog))
    for miss in SELECTOR.run(duty, catalog).rejected:
        heavier = SELECTOR.run(duty | {load: duty[load] * more, "ring": miss.parts[0].code}, catalog)
        assert all(each.figure("rings") > miss.figure("rings") for each in heavier.candidates)


@given(data=st.data())
def test_every_diameter_that_is_advised_fits(catalog, data):
    duty = data.draw(duties(catalog)) | {"diameter_mm": data.draw(st.integers(1, 250)) + 0.5}
    advised = [text for text in SELECTOR.run(duty, catalog).advice if "nearest joint diameters" in str(text)]
    for diameter_mm in amounts(advised, "mm"):
        assert SELECTOR.run(duty | {"diameter_mm": diameter_mm}, catalog).candidates


@given(data=st.data(), left_out=st.sampled_from(["power_kw", "torque_nm"]))
def test_any_input_in_range_gives_a_sound_result(catalog, data, left_out):
    diameters = st.sampled_from(sorted({ring.diameter_mm for ring in catalog.rings})) | st.floats(1, 1000)
    inputs = any_inputs(SELECTOR, catalog, diameter_mm=diameters, ring=st.none(), **{left_out: st.none()})
    assert_sound(SELECTOR, data.draw(inputs | duties(catalog)), catalog)
