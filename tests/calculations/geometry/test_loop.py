import math
from random import Random

import pytest
from pybeltsolver import Belt, BeltFace, Circle

from calculations.geometry.arm import Arm, Clash, mount, propose, turned_clear
from calculations.geometry.idler import Drive, Fault, Route, route_over, route_with_bend
from calculations.geometry.loop import Wheel, loop_round, open_wrap_deg

DRIVE = Drive.of(200, 200, 1000)


def solved(wheels):
    circles = [Circle(wheel.radius_mm, (wheel.centre.real, wheel.centre.imag)) for wheel in wheels]
    return Belt(circles, [BeltFace.BACK if wheel.outside else BeltFace.FRONT for wheel in wheels])


def random_routes(count):
    random = Random(5)
    while count:
        first, second = random.uniform(40, 400), random.uniform(40, 900)
        centres = (first + second) / 2 * random.uniform(1.2, 8)
        centre = complex(random.uniform(0, centres), random.uniform(-0.2, 0.8) * (first + second))
        route = route_over(Drive.of(first, second, centres), Wheel(centre, random.uniform(15, 70), count % 2 == 0))
        if isinstance(route, Route):
            count -= 1
            yield route


def assert_same_as_pybeltsolver(loop):
    theirs = solved(loop.wheels)
    assert loop.length_mm == pytest.approx(theirs.total_length)
    for strand, (start, end) in zip(loop.strands, theirs.lines, strict=True):
        assert (strand.start, strand.end) == pytest.approx((complex(*start), complex(*end)))
    arcs = [math.radians(wrap) * wheel.radius_mm for wrap, wheel in zip(loop.wraps_deg, loop.wheels, strict=True)]
    assert arcs == pytest.approx(theirs.arcs_lengths)


def test_tangents_wraps_and_length_agree_with_pybeltsolver_inside_and_outside():
    for route in random_routes(200):
        assert_same_as_pybeltsolver(route.loop)


def test_two_idlers_agree_with_pybeltsolver():
    idlers = Wheel(250 + 90j, 40, True), Wheel(250 - 90j, 40, True)
    assert_same_as_pybeltsolver(loop_round(DRIVE.driver, idlers[0], DRIVE.driven, idlers[1]))


@pytest.mark.parametrize(("first", "second"), [(100, 400), (400, 100)])
def test_open_wrap_is_that_of_the_smaller_wheel(first, second):
    assert open_wrap_deg(first, second, 300) == pytest.approx(120)


def test_take_up_is_the_length_that_pybeltsolver_gains_over_the_swing():
    for route in random_routes(40):
        mounting = mount(route, Arm(100, 20, 15))
        gained = solved(mounting.swung.loop.wheels).total_length - solved(route.loop.wheels).total_length
        assert mounting.take_up_mm == pytest.approx(max(0, gained), abs=1e-6)
        assert abs(mounting.swung.idler.centre - mounting.body.centre) == pytest.approx(100)


def test_the_arm_trails_square_to_the_sum_of_the_strands():
    for route in random_routes(60):
        (start, reaching), (leaving, end) = (
            [complex(*point) for point in line] for line in solved(route.loop.wheels).lines[:2]
        )
        upstream, downstream = (start - reaching) / abs(start - reaching), (end - leaving) / abs(end - leaving)
        arm = mount(route, Arm(100, 20, 5)).body.centre - route.idler.centre
        assert abs(arm) == pytest.approx(100)
        assert (arm / (upstream + downstream) * abs(upstream + downstream)).real == pytest.approx(0, abs=1e-5)
        assert (arm / upstream).real > 0
        assert abs(upstream + downstream) == pytest.approx(2 * math.cos(math.radians(route.strand_half_angle_deg)))


@pytest.mark.parametrize(("outside", "y", "swung_y"), [(True, 100, 50), (False, 120, 170)])
def test_the_spring_swings_the_idler_into_the_belt(outside, y, swung_y):
    mounting = mount(route_over(DRIVE, Wheel(complex(500, y), 30, outside)), Arm(100, 10, 30))
    assert mounting.body.centre == pytest.approx(complex(400, y))
    assert mounting.swung.idler.centre.imag == pytest.approx(swung_y)


@pytest.mark.parametrize(
    ("idler", "fault"),
    [
        (Wheel(500 + 131j, 30, True), Fault.OFF_THE_STRAND),
        (Wheel(500 + 69j, 30), Fault.OFF_THE_STRAND),
        (Wheel(120 + 40j, 30, True), Fault.HITS_A_WHEEL),
        (Wheel(880 + 40j, 30, True), Fault.HITS_A_WHEEL),
        (Wheel(500 - 71j, 30, True), Fault.HITS_THE_OTHER_STRAND),
    ],
)
def test_impossible_positions(idler, fault):
    assert route_over(DRIVE, idler) is fault


def test_the_idlers_of_a_reversing_drive_may_not_meet():
    reversing = Drive.of(200, 200, 1000, reversing=True)
    assert route_over(reversing, Wheel(500 + 29j, 30, True)) is Fault.HITS_THE_OTHER_STRAND
    assert isinstance(route_over(reversing, Wheel(500 + 31j, 30, True)), Route)


@pytest.mark.parametrize("outside", [True, False])
def test_an_idler_is_placed_for_a_wanted_bend(outside):
    route = route_with_bend(Drive.of(150, 400, 900), 30, outside, 40, 160)
    theirs = solved(route.loop.wheels)
    assert math.degrees(theirs.arcs_lengths[1] / 30) == pytest.approx(40, abs=0.01)
    assert theirs.line_lengths[0] == pytest.approx(160)


@pytest.mark.parametrize(
    ("centre", "arm", "clash"),
    [
        (220 + 50j, Arm(130, 30, 1), Clash.BODY_ON_A_WHEEL),
        (500 + 100j, Arm(100, 30, 1), Clash.BODY_ON_ITS_STRAND),
        (500 - 60j, Arm(100, 45, 1), Clash.BODY_ON_THE_OTHER_STRAND),
        (500 - 60j, Arm(100, 5, 20), Clash.SWING_CUT_SHORT),
    ],
)
def test_clashes(centre, arm, clash):
    assert clash in mount(route_over(DRIVE, Wheel(centre, 30, True)), arm).clashes


def test_a_swing_that_is_cut_short_ends_at_the_other_strand():
    mounting = mount(route_over(DRIVE, Wheel(500 - 60j, 30, True)), Arm(100, 5, 20))
    assert mounting.swung.idler.centre.imag == pytest.approx(-70, abs=0.2)


def test_turning_the_arm_lifts_the_body_off_the_strand():
    route, arm = route_over(DRIVE, Wheel(500 + 60j, 30, True)), Arm(100, 30, 1)
    # The strand slopes by 8 degrees, and 5 mm of clearance over 100 mm takes 3 more.
    turned = turned_clear(mount(route, arm), 60)
    assert (turned.arm.turn_deg, turned.clashes) == (15, ())
    assert turned_clear(mount(route, arm), 10) is None


def test_a_proposal_bends_less_where_the_wheels_are_small():
    arm = Arm(80, 20, 10)
    roomy, narrow = (propose(Drive.of(d, d, 1000), 20, True, arm, 51, lambda _: arm) for d in (300, 80))
    assert roomy.route.strand_half_angle_deg == pytest.approx(64.5, abs=0.01)
    assert narrow.route.strand_half_angle_deg > 69
    assert not roomy.collides
    assert not narrow.collides
