import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.rings.bearing_seat import SELECTOR
from tests.support.selections import amounts, any_inputs, assert_sound, edited, refused, words


@pytest.fixture
def select(catalog):
    return lambda catalog=catalog, **given: SELECTOR.run({"radial_load_n": 100} | given, catalog)


def names(candidates):
    return [each.designation for each in candidates]


def test_every_example_fits(catalog):
    best = [SELECTOR.run(example.inputs, catalog).candidates[0] for example in SELECTOR.examples]
    assert [(each.parts[0].code, each.verdict) for each in best] == [("0801-040-52", "ok"), ("0804-110-01", "ok")]


def test_every_listed_bearing_gets_its_anl_ring_first(catalog, select):
    listed = {bearing: ring.code for ring in catalog.rings for bearing in ring.bearings}
    assert len(listed) == 15
    assert {bearing: select(bearing=bearing).candidates[0].parts[0].code for bearing in listed} == listed


@pytest.mark.parametrize(
    "typed",
    [
        "608",
        608,
        "608ZZ",
        "608-2RS",
        "6082RS",
        "608 2z",
        "608/C3",
        "608.2RSR",
        "608-2RSH/C3",
        "608 DDU CM",
        "608-2Z TN9",
    ],
)
def test_seals_and_clearance_do_not_change_the_bearing(select, typed):
    assert select(bearing=typed).candidates[0].designation == "ANL 22x7"


@pytest.mark.parametrize(
    ("typed", "ring"), [("6002", "ANL 32x9"), ("6002RS", "ANL 32x9"), ("6002Z", "ANL 32x9"), ("62012RS", "ANL 32x10")]
)
def test_a_last_two_belongs_to_the_number_where_that_makes_a_known_bearing(select, typed, ring):
    assert [name for name in names(select(bearing=typed).candidates) if "ANL" in name] == [ring]


@pytest.mark.parametrize(("bearing", "size_mm"), [("608", (8, 7)), ("6000", (10, 8)), ("6203-2RS", (17, 12))])
def test_a_seat_on_the_shaft_goes_by_the_bore_that_the_number_gives(select, bearing, size_mm):
    inputs = select(bearing=bearing, seat="shaft").inputs
    assert (inputs.diameter_mm, inputs.width_mm) == size_mm


def test_the_limits_are_those_for_a_bearing(select):
    keys = ("seat_diameter_min_mm", "seat_diameter_max_mm", "groove_width_min_mm", "groove_width_max_mm")
    light, plain = select(bearing="6203").candidates[:2]
    assert [light.figure(key) for key in keys] == [40.60, 40.65, 12.095, 12.365]
    assert [plain.figure(key) for key in keys] == [41.89, 41.98, 10.08, 10.3]


def test_a_load_above_the_anl_rating_moves_to_an_an_ring(select):
    assert select(bearing="6203", radial_load_n=810).candidates[0].designation == "ANL 40x12"
    result = select(bearing="6203", radial_load_n=811)
    assert names(result.candidates) == ["AN 40x10", "AN 40x12"]
    assert result.find("0801-040-52").check("radial_load").result == "fail"


def test_other_bearings_go_by_their_size(select):
    result = select(bearing="6204", diameter_mm=47, width_mm=14)
    assert names(result.candidates) == ["AN 47x8", "AN 47x14"]
    assert (names(result.rejected), result.rejected[0].check("width").result) == (["AN 47x18"], "fail")


def test_ans_rings_come_first_in_light_alloy(select):
    assert names(select(diameter_mm=90, width_mm=18).candidates) == ["AN 90x15", "ANS 90x18"]
    slanted = select(diameter_mm=90, width_mm=18, light_alloy=True).candidates[0]
    assert (slanted.designation, slanted.figure("edge_diameter_mm")) == ("ANS 90x18", 94.1)


def test_a_seat_on_the_shaft_takes_a_bn_ring_even_without_a_torque(select):
    found = select(diameter_mm=40, width_mm=23, seat="shaft", radial_load_n=12_000).candidates[0]
    assert (found.designation, found.verdict, found.figure("seat_diameter_max_mm")) == ("BN 40x23", "ok", 38.13)


@pytest.mark.parametrize(
    ("given", "key"),
    [
        ({"bearing": "6203", "radial_load_n": None}, "radial_load"),
        ({"bearing": "6203", "varying_load": True}, "radial_load"),
        ({"bearing": "6203", "temperature_c": 120}, "fits"),
        ({"diameter_mm": 47}, "width"),
        ({"diameter_mm": 95, "width_mm": 24}, "fits"),
        ({"diameter_mm": 150, "width_mm": 45}, "radial_load"),
    ],
)
def test_what_is_not_known_has_to_be_confirmed(select, given, key):
    found = select(**given).candidates[0]
    assert (found.verdict, found.check(key).result) == ("confirm", "unknown")


def test_a_ring_without_a_rating_is_not_proven(select):
    result = select(diameter_mm=13, width_mm=12, seat="shaft", radial_load_n=None)
    assert result.candidates == []
    assert "Not proven" in str(result.rejected[0].check("radial_load").message)


def test_advice_works(select):
    assert amounts(select(diameter_mm=42, width_mm=12).advice, "mm") == [42, 40, 45]
    (load_n,) = amounts(select(bearing="6203", radial_load_n=9000).advice, "N")
    assert names(select(bearing="6203", radial_load_n=load_n).candidates) == ["AN 40x12"]
    (width_mm,) = amounts(select(diameter_mm=55, width_mm=13).advice, "mm")
    assert names(select(diameter_mm=55, width_mm=width_mm).candidates) == ["AN 55x15"]
    assert "needs a stainless ring" in words(select(diameter_mm=47, corrosive=True).advice)


@pytest.mark.parametrize(
    ("given", "fields", "said"),
    [
        ({}, {"bearing", "diameter_mm"}, "number, or its outside diameter"),
        ({"bearing": "6205"}, {"diameter_mm"}, "607, 608"),
        ({"bearing": "62030"}, {"diameter_mm"}, "607, 608"),
        ({"bearing": "6203/42"}, {"diameter_mm"}, "outside diameter and width"),
        ({"bearing": "6200 2RS W14"}, {"diameter_mm"}, "outside diameter and width"),
        ({"bearing": "6203 NR"}, {"diameter_mm"}, "outside diameter and width"),
        ({"bearing": "6205", "seat": "shaft"}, {"diameter_mm"}, "bore"),
        ({"bearing": "6203", "seat": "shaft", "diameter_mm": 40}, {"bearing", "diameter_mm"}, "its bore, 17 mm"),
        ({"bearing": "6203", "diameter_mm": 47}, {"bearing", "diameter_mm"}, "40 mm outside"),
        ({"bearing": "6203", "width_mm": 16}, {"bearing", "width_mm"}, "12 mm wide"),
        ({"bearing": "6203", "radial_load_n": -1}, {"radial_load_n"}, "from 0 N"),
    ],
)
def test_bad_input_is_refused_at_its_fields(catalog, given, fields, said):
    problems = refused(SELECTOR, catalog, **given)
    assert set(problems) == fields
    assert all(said in message for _, message in problems.values())


@pytest.mark.parametrize(
    ("table", "changes"),
    [
        ("rings", {}),
        ("groove_tolerances", {}),
        ("rings", {"radial_load_n": None}),
        ("rings", {"bearing_fit_max_mm": None}),
    ],
)
def test_missing_data_gives_no_pass(catalog, select, table, changes):
    damaged, given = edited(catalog, table, {}, **changes), {"diameter_mm": 40, "width_mm": 12}
    assert_sound(SELECTOR, given, damaged)
    assert all(each.verdict != "ok" for each in select(damaged, **given).candidates)


def diameters(catalog):
    return st.sampled_from(sorted({ring.diameter_mm for ring in catalog.rings}))


@given(
    data=st.data(), width_mm=st.integers(4, 50), load_n=st.floats(0, 30_000), seat=st.sampled_from(["housing", "shaft"])
)
def test_no_offered_seat_breaks_a_limit_and_more_load_rescues_none(catalog, data, width_mm, load_n, seat):
    duty = {"diameter_mm": data.draw(diameters(catalog)), "width_mm": width_mm, "radial_load_n": load_n, "seat": seat}
    result = SELECTOR.run(duty, catalog)
    for found in result.candidates:
        (ring,) = (row for row in catalog.rings if row.code == found.parts[0].code)
        assert (ring.diameter_mm, ring.series == "BN") == (duty["diameter_mm"], seat == "shaft")
        assert ring.width_mm <= width_mm
        assert load_n <= ring.radial_load_n + 1e-3
    heavier = SELECTOR.run(duty | {"radial_load_n": 1.5 * load_n}, catalog)
    assert not {each.id for each in result.rejected} & {each.id for each in heavier.candidates}


@given(data=st.data())
def test_any_input_in_range_gives_a_sound_result(catalog, data):
    by_size = any_inputs(SELECTOR, catalog, diameter_mm=diameters(catalog), bearing=st.none())
    assert_sound(SELECTOR, data.draw(by_size | any_inputs(SELECTOR, catalog, bearing=st.text(max_size=9))), catalog)
