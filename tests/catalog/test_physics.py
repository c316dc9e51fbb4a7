"""The bundled figures must agree with one another. Tolerances come from their printed precision."""

import math
from collections import defaultdict
from itertools import pairwise

from pytest import approx  # noqa: PT013


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups.values()


def test_force_times_arm_is_the_elements_torque(catalog):
    levers = [row for row in catalog.elements if row.force_a_n]
    assert len(levers) == 63
    for row in levers:
        assert row.force_a_n * row.arm_a_mm / 1000 == approx(row.torque_nm, rel=0.004), row
        if row.arm_j_mm:
            assert row.force_j_n * row.arm_j_mm / 1000 == approx(row.torque_nm, rel=0.005), row


def test_preload_curves_rise_to_the_rating_and_travel_follows_the_arm(catalog):
    plain = {row.size: row for row in catalog.elements if row.series == "RE"}
    for points in grouped(catalog.preload_points, lambda point: (point.size, point.arm)):
        element = plain[points[0].size]
        arm_mm, rated_n = {"A": (element.arm_a_mm, element.force_a_n), "J": (element.arm_j_mm, element.force_j_n)}[
            points[0].arm
        ]
        assert [point.angle_deg for point in points] == [10, 20, 30]
        assert points[0].force_n < points[1].force_n < points[2].force_n == rated_n
        for point in points:
            assert point.travel_mm == approx(arm_mm * math.sin(math.radians(point.angle_deg)), abs=1.1), point


def test_a_sprockets_pitch_diameter_follows_from_its_chain_and_teeth(catalog):
    pitches = {chain.designation: chain.pitch_mm for chain in catalog.roller_chains}
    sprockets = [kit for kit in catalog.chain_kits if kit.teeth]
    assert len(sprockets) == 94
    for kit in sprockets:
        assert kit.pitch_diameter_mm == approx(pitches[kit.chain] / math.sin(math.pi / kit.teeth), abs=0.03), kit


def test_a_kit_says_when_its_bolt_is_too_thick_for_the_lever(catalog):
    for kit in (*catalog.chain_kits, *catalog.belt_kits):
        assert kit.widen_hole == (int(kit.bolt.removeprefix("M")) > kit.lever_hole_mm), kit


def test_a_gear_units_rated_power_matches_its_rated_torque(catalog):
    # Varmec states 0.95 for two stages, but works out its tables with 0.96.
    efficiencies = {row.model: 0.96 if row.stages == 2 else row.efficiency for row in catalog.gearboxes}
    both = [row for row in catalog.gear_ratings if row.power_kw and row.torque_nm]
    assert len(both) == 495
    for row in both:
        power_kw = row.torque_nm * row.input_speed_rpm / row.ratio * math.pi / 30_000 / efficiencies[row.model]
        last_digit_kw = 0.1 if round(row.power_kw, 1) == row.power_kw else 0.01
        assert power_kw == approx(row.power_kw, abs=last_digit_kw + 0.035 * row.power_kw), row
        if row.basis == "derived":
            assert power_kw <= row.power_kw + last_digit_kw / 2, row


def test_a_printed_torque_is_a_fifth_higher_at_half_the_speed(catalog):
    printed = {
        (row.model, row.ratio, row.input_speed_rpm): row.torque_nm
        for row in catalog.gear_ratings
        if row.basis == "printed"
    }
    steps = [
        printed[model, ratio, 1400] / torque_nm
        for (model, ratio, speed), torque_nm in printed.items()
        if speed == 2800 and (model, ratio, 1400) in printed
    ]
    assert len(steps) > 100
    assert all(1.185 < step < 1.21 for step in steps)


def test_thermal_power_falls_with_the_ambient_and_overhung_load_with_the_speed(catalog):
    for rows in grouped((row for row in catalog.thermal_ratings if row.power_kw), lambda row: row.model):
        rows.sort(key=lambda row: row.ambient_c)
        assert all(cool.power_kw > warm.power_kw for cool, warm in pairwise(rows)), rows
    for rows in grouped((row for row in catalog.radial_loads if row.load_n), lambda row: (row.model, row.shaft)):
        rows.sort(key=lambda row: row.speed_rpm)
        assert all(slow.load_n >= fast.load_n for slow, fast in pairwise(rows)), rows


def test_a_motors_name_gives_its_frame_and_poles_and_it_runs_below_synchronous_speed(catalog):
    for motor in catalog.motors:
        assert motor.designation.startswith(str(motor.iec_frame))
        assert motor.designation.endswith(str(motor.poles))
        assert 0.88 < motor.speed_rpm / (6000 / motor.poles) < 1


def test_a_variators_safe_range_is_within_what_its_diameters_allow(catalog):
    pairs = {row.size: row for row in catalog.variators}
    for rating in catalog.variator_ratings:
        most = pairs[rating.size].dw_max_mm / pairs[rating.size].dw_min_mm
        assert rating.printed_min_rpm <= rating.safe_min_rpm < rating.safe_max_rpm <= rating.printed_max_rpm
        assert rating.safe_max_rpm <= rating.motor_rpm * most * 1.005, rating
        assert rating.safe_min_rpm >= rating.motor_rpm / most * 0.995, rating
        assert math.sqrt(rating.safe_min_rpm * rating.safe_max_rpm) == approx(rating.motor_rpm, rel=0.003)


def test_a_variators_belt_runs_half_its_height_inside_the_rim(catalog):
    heights = {row.belt: row.belt_height_mm for row in catalog.variators}
    for pulley in (*catalog.variators, *catalog.r_pulleys):
        assert pulley.dw_max_mm == approx(pulley.outer_diameter_mm - heights[pulley.belt] / 2), pulley


def test_a_rings_torque_fit_is_tighter_than_its_bearing_fit(catalog):
    joints = [ring for ring in catalog.rings if ring.torque_fit_min_mm and ring.bearing_fit_min_mm]
    assert len(joints) == 238
    for ring in joints:
        bearing, torque = ring.bearing_fit_max_mm, ring.torque_fit_max_mm
        if ring.series == "AN":
            assert ring.diameter_mm < ring.torque_fit_min_mm < torque < ring.bearing_fit_min_mm < bearing, ring
        else:
            assert ring.bearing_fit_min_mm < bearing < ring.torque_fit_min_mm < torque < ring.diameter_mm, ring


def test_a_wider_ring_never_carries_less(catalog):
    for rings in grouped(catalog.rings, lambda ring: (ring.series, ring.diameter_mm)):
        rings.sort(key=lambda ring: ring.width_mm)
        for column in ("torque_nm", "radial_load_n"):
            ratings = [getattr(ring, column) for ring in rings if getattr(ring, column)]
            assert ratings == sorted(ratings), rings


def test_a_rings_name_and_code_give_its_size_and_material(catalog):
    for ring in catalog.rings:
        assert ring.designation == f"{ring.series} {ring.diameter_mm:g}x{ring.width_mm:g}"
        if ring.code:
            _, diameter, suffix = ring.code.split("-")
            assert int(diameter) == ring.diameter_mm, ring
            assert (ring.material == "stainless_steel") == (int(suffix) > 50), ring


def test_a_chains_size_is_its_pitch_in_sixteenths_of_an_inch_and_strands_add_strength(catalog):
    for chains in grouped(catalog.roller_chains, lambda chain: chain.size):
        assert chains[0].pitch_mm == approx(int(chains[0].size[:2]) * 25.4 / 16, abs=0.07)
        for chain in chains[1:]:
            assert 0.8 < chain.min_breaking_load_kn / (chain.strands * chains[0].min_breaking_load_kn) <= 1.003
