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
    assert "bends the belt less" not in words(belt(catalog, **TWO_PULLEYS).candidates[0].notes)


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
    assert "Collision: the element's body overlaps a wheel" in words(best.notes)


def test_centres_too_short_for_any_idler_are_warned_of(catalog):
    best = chain(catalog, **TWO_SPROCKETS | {"centre_distance_mm": 235}, idler_side="inside").candidates[0]
    assert "Collision: no place was found" in words(best.notes)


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
