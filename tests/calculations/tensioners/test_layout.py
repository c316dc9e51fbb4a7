import math

import pytest

from tests.support.selections import edited, words
from tests.support.tensioners import (
    TWO_PULLEYS,
    TWO_SPROCKETS,
    V_BELT,
    advised,
    belt,
    chain,
    named,
    problems,
    with_result,
)

# Equal pulleys, with the idler halfway: everything follows from one triangle.
FLAT = {
    "power_kw": 0.5,
    "belt_type": "flat",
    "section": None,
    "belt_width_mm": 35,
    "wrap_angle_deg": None,
    "pitch_diameter_mm": 200,
    "driven_diameter_mm": 200,
    "centre_distance_mm": 1000,
    "idler_x_mm": 500,
    "idler_y_mm": 0,
}
COORDINATES = ("idler_x_mm", "idler_y_mm", "pivot_x_mm", "pivot_y_mm")


def coordinates(candidate):
    return [candidate.figure(key) for key in COORDINATES]


def test_the_idlers_position_gives_the_angles_and_the_force(catalog):
    result = belt(catalog, **FLAT)
    best = result.candidates[0]
    slope = math.asin((100 + 20) / 500)
    pull_n = 2.5 * 500 / (940 * math.pi / 30) / 0.1
    force_n = 2 * pull_n / (math.exp(0.2 * (math.pi + slope)) - 1) * math.sin(slope)
    assert best.designation == "RE 20 + RU 2/3"
    assert result.figure("wrap_angle_deg") == pytest.approx(180 + math.degrees(slope))
    assert result.figure("strand_half_angle_deg") == pytest.approx(90 - math.degrees(slope))
    assert result.figure("tensioner_force_n") == pytest.approx(force_n)
    assert best.check("element_force").required == pytest.approx(force_n)
    assert coordinates(best) == pytest.approx([500, 0, 400, 0])


def test_each_idler_is_sized_for_its_own_bend(catalog):
    result = belt(catalog, **FLAT)
    assert named(result, "RE 10 + RP 1").figure("required_force_n") < result.figure("tensioner_force_n")


def test_a_sharp_bend_raises_the_force_on_a_chain_and_a_gentle_one_never_lowers_it(catalog):
    gentle, sharp = (
        chain(catalog, **TWO_SPROCKETS, idler_x_mm=300, idler_y_mm=y, idler_side="inside") for y in (100, 500)
    )
    weight_n = 2.8 * 0.7 * 9.80665
    assert gentle.candidates[0].check("element_force").required == pytest.approx(weight_n)
    best = sharp.candidates[0]
    spread = 2 * math.cos(math.radians(best.figure("strand_half_angle_deg")))
    assert spread > 1
    assert best.check("element_force").required == pytest.approx(weight_n * spread)
    assert "can jump teeth" in words(best.notes)


def test_the_other_direction_mirrors_the_layout(catalog):
    one_way, other_way = (
        chain(catalog, **TWO_SPROCKETS, rotation=rotation).candidates[0] for rotation in ("clockwise", "anticlockwise")
    )
    idler_x, idler_y, pivot_x, pivot_y = coordinates(one_way)
    assert 0 < pivot_x < idler_x < 350
    assert idler_y > 0
    assert math.dist((idler_x, idler_y), (pivot_x, pivot_y)) == pytest.approx(130)
    assert coordinates(other_way) == [idler_x, -idler_y, pivot_x, -pivot_y]
    assert one_way.figure("take_up_mm") == other_way.figure("take_up_mm") > 0


@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
@pytest.mark.parametrize("side", ["outside", "inside"])
def test_a_proposed_position_can_be_typed_back_and_needs_no_more_force(catalog, side, rotation):
    duty = {**TWO_PULLEYS, "idler_side": side, "rotation": rotation}
    proposed = belt(catalog, **duty).candidates[0]
    x, y = coordinates(proposed)[:2]
    given = named(belt(catalog, **duty, idler_x_mm=x, idler_y_mm=y), proposed.designation)
    assert given.verdict != "rejected"
    assert given.check("element_force").required <= proposed.check("element_force").required


def test_a_proposal_that_departs_from_the_assumed_bend_says_so(catalog):
    assert "bends the belt less" in words(belt(catalog, **TWO_PULLEYS, idler_side="inside").candidates[0].notes)


def test_with_room_for_the_assumed_bend_the_preload_is_that_of_the_plain_method(catalog):
    fan = {"power_kw": 7.5, "speed_rpm": 1450, "pitch_diameter_mm": 160, "section": "SPA", "belts": 2}
    result = belt(catalog, **TWO_PULLEYS | fan | {"driven_diameter_mm": 315, "centre_distance_mm": 700})
    best = result.candidates[0]
    assert "bends the belt less" not in words(best.notes)
    # Size 30 gives 180 N at 20 degrees and 340 N at 30, on arm A.
    expected_deg = 5 + 20 + (result.figure("tensioner_force_n") - 180) / 16
    assert best.figure("preload_deg") == pytest.approx(expected_deg, abs=0.01)


def test_the_preload_is_for_the_place_that_is_proposed(catalog):
    # The large pulley leaves room for only a slight bend.
    close = {"pitch_diameter_mm": 200, "driven_diameter_mm": 800, "centre_distance_mm": 606}
    best = belt(
        catalog, **TWO_PULLEYS | close, power_kw=None, torque_nm=121, speed_rpm=122, section="SPA", belts=2
    ).candidates[0]
    wrap, half = math.pi - 2 * math.asin(300 / 606), math.radians(best.figure("strand_half_angle_deg"))
    slack_n = 2.5 * 1210 / math.expm1(0.2 / math.sin(math.radians(17)) * wrap)
    assert half > math.radians(80)
    assert best.figure("required_force_n") == pytest.approx(2 * slack_n * math.cos(half))
    # Size 50 gives 290 N at 10 degrees on arm A.
    assert (best.figure("element_size"), best.figure("arm")) == (50, "A")
    assert best.figure("preload_deg") == pytest.approx(max(10, 5 + best.figure("required_force_n") / 29))
    assert slack_n < best.figure("strand_tension_n") < 2.5 * slack_n


@pytest.mark.parametrize("turn", [0, 40])
def test_the_strand_tension_and_the_pull_on_the_shaft_follow_from_the_preload(catalog, turn):
    best = chain(catalog, **TWO_SPROCKETS, arm_turn_deg=turn).candidates[0]
    # Size 40 gives 150 N at 10 degrees, on a bend of 24.
    slack_n = 150 / (2 * math.sin(math.radians(12))) / math.cos(math.radians(turn))
    tight_n = slack_n + 2000 * 98.1 / 154.32
    [layout, _] = best.drawings()
    leaving, _, reaching = layout.mounting.route.loop.strands
    assert best.figure("strand_tension_n") == pytest.approx(slack_n, rel=1e-3)
    assert best.figure("shaft_load_n") == pytest.approx(
        abs(slack_n * leaving.heading - tight_n * reaching.heading), rel=1e-3
    )
    assert "least preload" not in words(best.notes)


def test_without_a_layout_the_tension_is_at_the_assumed_bend_and_the_whole_degrees_that_are_set(catalog):
    best = belt(catalog).candidates[0]
    # 27.3 degrees are set as 28, between 81 N at 20 and 170 N at 30.
    assert best.figure("strand_tension_n") == pytest.approx((81 + 0.8 * 89) / (2 * math.cos(math.radians(64.5))))


def test_a_bend_too_slight_for_the_least_preload_is_warned_of(catalog):
    best = chain(catalog, **TWO_SPROCKETS, idler_x_mm=350, idler_y_mm=160).candidates[0]
    assert best.figure("strand_tension_n") > 2000 * 98.1 / 154.32
    assert "even the least preload tightens the strand" in words(best.notes)


def test_the_path_of_a_reversing_drive_goes_over_both_idlers(catalog):
    best = belt(catalog, **FLAT | {"idler_y_mm": 80, "power_kw": 0.2}, reversing=True).candidates[0]
    radius = best.drawings()[0].mounting.route.idler.radius_mm
    strand = math.sqrt(500**2 + 80**2 - (100 + radius) ** 2)
    slope = math.atan2(100 + radius, strand) - math.atan2(80, 500)
    assert best.figure("path_length_mm") == pytest.approx(4 * strand + 200 * math.pi + 4 * slope * (100 + radius))


def test_two_inside_idlers_both_take_wrap_away(catalog):
    inside = FLAT | {"idler_y_mm": 200, "power_kw": 0.1, "belt_width_mm": 42}
    best = belt(catalog, **inside, reversing=True).candidates[0]
    # The bend at one idler is shared by the two equal pulleys, so two idlers cost each pulley a whole bend.
    assert best.figure("wrap_angle_deg") == pytest.approx(2 * best.figure("strand_half_angle_deg"))


def test_what_is_missing_for_a_drawing_is_said_and_no_coordinates_are_given(catalog):
    assumed, absent = chain(catalog), belt(catalog)
    assert "drawing assumes one like the driver" in words(assumed.advice)
    assert "Enter the driven wheel and the centre distance" in words(absent.advice)
    for result in (assumed, absent):
        assert "pivot_x_mm" not in [figure.key for figure in result.candidates[0].figures]
    assert not chain(catalog, **TWO_SPROCKETS).advice


@pytest.mark.parametrize(
    ("x", "y", "phrase"),
    [(500, 200, "does not press"), (105, 30, "collides with a wheel"), (500, -95, "collides with the other strand")],
)
def test_an_impossible_position_fails_and_is_told_where_the_strand_is(catalog, x, y, phrase):
    result = belt(catalog, **FLAT | {"idler_x_mm": x, "idler_y_mm": y}, idler_side="outside")
    assert not result.candidates
    assert phrase in str(result.rejected[0].check("idler_position").message)
    assert advised(result, "across") == pytest.approx(100)


def test_a_position_beyond_the_strand_is_taken_as_inside(catalog):
    assert belt(catalog, **FLAT | {"idler_y_mm": 200}).candidates[0].figure("idler_side") == "inside"


def test_a_body_on_a_wheel_is_warned_of(catalog):
    best = belt(catalog, **FLAT | {"idler_x_mm": 190, "idler_y_mm": 60}).candidates[0]
    assert "Collision: the element's body overlaps a wheel" in str(best.check("tensioner_room").message)
    assert best.verdict == "confirm"


def test_a_proposal_that_collides_is_to_be_confirmed(catalog):
    short = {"pitch_diameter_mm": 100, "driven_diameter_mm": 100, "centre_distance_mm": 120}
    result = belt(catalog, **TWO_PULLEYS | short, power_kw=2)
    assert (result.candidates[0].verdict, with_result(result.candidates[0], "unknown")) == (
        "confirm",
        ["tensioner_room"],
    )
    assert "Enter the idler's position" in words(result.advice)
    assert belt(catalog, **TWO_PULLEYS).candidates[0].check("tensioner_room").result == "pass"


def test_centres_too_short_for_any_idler_are_warned_of(catalog):
    best = chain(catalog, **TWO_SPROCKETS | {"centre_distance_mm": 235}, idler_side="inside").candidates[0]
    assert "Collision: no place was found" in str(best.check("tensioner_room").message)
    assert best.verdict == "confirm"


def test_the_advised_turn_of_the_arm_clears_the_strand(catalog):
    [warning] = [note for note in belt(catalog, **FLAT).candidates[0].notes if "turn" in note.values]
    turned = belt(catalog, **FLAT, arm_turn_deg=warning.values["turn"].value).candidates[0]
    assert "crosses" not in words(turned.notes)
    assert coordinates(turned)[2:] == pytest.approx([warning.values["x"].value, warning.values["y"].value])


@pytest.mark.parametrize(("turn", "failed"), [(60, []), (61, ["pivot_line"]), (-90, ["pivot_line"])])
def test_a_pivot_near_the_line_of_force_fails(catalog, turn, failed):
    result = chain(catalog, **TWO_SPROCKETS, arm_turn_deg=turn)
    assert with_result(named(result, "RE 40 + RO 40-5 S"), "fail") == failed
    assert ("line of force" in words(result.advice)) is bool(failed)


def test_an_idler_of_unknown_size_is_not_placed(catalog):
    blank = edited(catalog, "chain_kits", {"series": "RO"}, outer_diameter_mm=None)
    best = chain(blank, **TWO_SPROCKETS, idler_x_mm=250, idler_y_mm=120).candidates[0]
    assert with_result(best, "unknown") == ["idler_position"]
    assert "No layout is drawn" in words(best.notes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"idler_y_mm": None}, {"idler_y_mm": "required"}),
        ({"driven_diameter_mm": None}, {"driven_diameter_mm": "required"}),
        ({"idler_x_mm": 1200}, {"idler_x_mm": "conflict"}),
        ({"idler_x_mm": 50}, {"idler_x_mm": "conflict", "idler_y_mm": "conflict"}),
        ({"idler_y_mm": -110}, {"idler_y_mm": "conflict", "rotation": "conflict"}),
        ({"idler_y_mm": 110, "rotation": "anticlockwise"}, {"idler_y_mm": "conflict", "rotation": "conflict"}),
        ({"wrap_angle_deg": 180}, {"wrap_angle_deg": "conflict"}),
        ({"strand_half_angle_deg": 70}, {"strand_half_angle_deg": "conflict"}),
    ],
)
def test_a_bad_position_is_refused_at_its_fields(catalog, changes, expected):
    assert problems("belt-tensioner", catalog, **V_BELT | FLAT | changes) == expected
