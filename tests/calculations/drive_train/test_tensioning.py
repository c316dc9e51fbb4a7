"""Where the tensioner meets the rest of the train."""

import math
import random

import pytest

from calculations.geometry.loop import Wheel, loop_round
from tests.support.gearboxes import CONVEYOR, drive_train, log_uniform, said
from tests.support.tensioners import chain

AT_600 = CONVEYOR | {"centre_distance_mm": 600}


def keys(train):
    return {figure.key for figure in train.figures}


def assert_the_shaft_bears_the_preload(train):
    half, wrap = (math.radians(train.figure(key)) for key in ("strand_half_angle_deg", "wrap_angle_deg"))
    tension_n = train.figure("preload_force_n") / (2 * math.cos(half))
    check = train.check("tensioned_overhung_load")
    assert tension_n <= train.figure("strand_tension_n") * (1 + 1e-9)
    assert 2 * tension_n * math.sin(wrap / 2) < check.required
    assert check.available == train.check("overhung_load").available or check.result == "unknown"
    assert check.available is None or check.required <= check.available


@pytest.mark.parametrize("final_drive", ["chain", "belt"])
def test_the_conveyor_s_shaft_bears_the_preload(catalog, final_drive):
    for train in drive_train(catalog, **AT_600, final_drive=final_drive).candidates:
        assert_the_shaft_bears_the_preload(train)
        check = train.check("tensioned_overhung_load")
        assert train.figure("margin_pct") <= 100 * (check.available / check.required - 1) + 1e-6


def test_any_train_s_shaft_bears_the_preload(catalog):
    rng, placed = random.Random(3), 0
    for _ in range(15):
        duty = {
            "load_torque_nm": log_uniform(rng, 50, 1000),
            "load_speed_rpm": log_uniform(rng, 10, 60),
            "final_drive": rng.choice(["chain", "belt"]),
            "centre_distance_mm": rng.uniform(300, 900),
            "reversing": rng.random() < 0.3,
        }
        for train in drive_train(catalog, **duty).candidates:
            assert "idler's position" not in said([*train.notes, *(check.message for check in train.checks)])
            if "pivot_x_mm" in keys(train):
                assert_the_shaft_bears_the_preload(train)
                placed += 1
            else:
                assert train.check("tensioned_overhung_load").result == "unknown"
    assert placed > 25


def test_the_angle_that_sizes_the_element_is_told_from_that_of_its_place(catalog):
    best = drive_train(catalog, **AT_600, final_drive="belt").candidates[0]
    assumed, placed = (math.radians(best.figure(f"{which}strand_half_angle_deg")) for which in ("assumed_", ""))
    assert assumed == math.radians(64.5) < placed
    assert best.figure("tensioner_force_n") == pytest.approx(2 * best.figure("slack_tension_n") * math.cos(assumed))
    assert best.figure("required_force_n") < best.figure("tensioner_force_n")


@pytest.mark.parametrize("reversing", [False, True])
def test_the_belt_goes_on_at_the_fitted_centres(catalog, reversing):
    best = drive_train(
        catalog, load_torque_nm=60, load_speed_rpm=120, final_drive="belt", reversing=reversing
    ).candidates[0]
    driver, idler, driven = best.drawings()[1].mounting.route.loop.wheels
    second = [Wheel(idler.centre.conjugate(), idler.radius_mm, idler.outside)] if reversing else []

    def path_mm(centres_mm):
        return loop_round(driver, idler, Wheel(complex(centres_mm), driven.radius_mm), *second).length_mm

    fitted_mm = best.figure("fitted_centre_distance_mm")
    assert path_mm(fitted_mm) <= best.figure("belt_length_mm") < path_mm(fitted_mm + 1)
    assert best.figure("path_length_mm") == pytest.approx(path_mm(best.figure("centre_distance_mm")))


def test_a_tensioner_that_collides_gives_way_to_one_that_does_not(catalog):
    best = drive_train(
        catalog, load_torque_nm=20, load_speed_rpm=90, final_drive="chain", centre_distance_mm=200
    ).candidates[0]
    alone = chain(
        catalog,
        torque_nm=best.figure("gearbox_output_torque_nm"),
        speed_rpm=best.figure("gearbox_output_speed_rpm"),
        pitch_diameter_mm=None,
        teeth=best.figure("driver_teeth"),
        **{key: best.figure(key) for key in ("chain", "driven_teeth", "centre_distance_mm")},
    ).candidates
    assert alone[0].check("tensioner_room").result == "unknown"
    assert best.check("tensioner_room").result == "pass"
    assert best.designation.endswith(next(each.designation for each in alone if each.verdict == "ok"))
