import pytest

from tests.support.gearboxes import only, said
from tests.support.selections import edited


def cv_552(catalog, output_rpm=40, **inputs):
    """Its output shaft is 110 mm long and takes 16 kN at 20 rpm, 14 kN at 40 and 11 kN at 60."""
    return only("reducer", catalog, "552", 30.55, output_torque_nm=500, input_speed_rpm=30.55 * output_rpm, **inputs)


@pytest.mark.parametrize(
    ("element", "force_n"),
    [("chain", 5000), ("gear", 6250), ("timing_belt", 7500), ("v_belt", 12500), ("friction_wheel", 17500)],
)
def test_overhung_load_by_drive_element(catalog, element, force_n):
    found = cv_552(catalog, drive_element=element, drive_diameter_mm=200)
    check = found.check("overhung_load")
    assert (check.required, check.available) == pytest.approx((force_n, 14000))
    assert check.result == ("pass" if force_n < 14000 else "fail")
    assert "middle of the shaft" in said(found.notes)


@pytest.mark.parametrize(("speed_rpm", "limit_n"), [(5, 16000), (20, 16000), (50, 12500)])
def test_limit_is_interpolated_and_capped_at_20_rpm(catalog, speed_rpm, limit_n):
    assert cv_552(catalog, speed_rpm, radial_load_n=1).check("overhung_load").available == pytest.approx(limit_n)


@pytest.mark.parametrize(("load_n", "result"), [(1000, "unknown"), (5000, "fail")])
def test_above_the_table_it_is_unknown_unless_too_much_for_the_fastest_row(catalog, load_n, result):
    # 504 rpm, and the table ends at 400 rpm with 4850 N.
    found = only("reducer", catalog, "552", 2.78, output_torque_nm=50, radial_load_n=load_n)
    assert found.check("overhung_load").result == result


@pytest.mark.parametrize(("distance_mm", "limit_n"), [(20, 14000), (55, 14000), (100, 7700)])
def test_off_centre_without_constants(catalog, distance_mm, limit_n):
    check = cv_552(catalog, radial_load_n=1, load_distance_mm=distance_mm).check("overhung_load")
    assert check.available == pytest.approx(limit_n)


def test_off_centre_with_constants_on_the_input_shaft(catalog):
    wheel = {"input_drive_element": "v_belt", "input_drive_diameter_mm": 100, "input_load_distance_mm": 70}
    found = only("reducer", catalog, "552", 30.55, output_torque_nm=500, **wheel)
    check = found.check("input_overhung_load")
    assert check.required == pytest.approx(2000 * (500 / 30.55 / 0.95) * 2.5 / 100)
    assert check.available == pytest.approx(2000 * 161 / (121 + 70))
    assert found.figure("input_overhung_load_limit_n") == pytest.approx(check.available)


def test_off_centre_on_a_shaft_of_unknown_length_is_unknown(catalog):
    found = only("reducer", catalog, "162", 7.11, output_torque_nm=5, radial_load_n=50, load_distance_mm=30)
    assert found.check("overhung_load").result == "unknown"


def test_a_lost_input_table_is_unknown(catalog):
    found = only("reducer", catalog, "302A", 26.94, output_torque_nm=50, input_radial_load_n=10, input_axial_load_n=1)
    assert (found.check("input_overhung_load").result, found.check("input_axial_load").result) == ("unknown",) * 2


@pytest.mark.parametrize(("load_n", "result"), [(11000, "pass"), (12000, "unknown"), (16500, "fail")])
def test_a_blanked_row_leaves_its_neighbours_as_bounds(catalog, load_n, result):
    blanked = edited(catalog, "radial_loads", {"model": "552", "shaft": "output", "speed_rpm": 40}, load_n=None)
    assert cv_552(blanked, radial_load_n=load_n).check("overhung_load").result == result


@pytest.mark.parametrize(("radial_n", "limit_n", "result"), [(None, 7000, "pass"), (100, 2800, "fail")])
def test_axial_load(catalog, radial_n, limit_n, result):
    check = cv_552(catalog, axial_load_n=3000, radial_load_n=radial_n).check("axial_load")
    assert (check.available, check.result) == (pytest.approx(limit_n), result)


def test_a_gearmotor_s_overhung_load_follows_the_load_or_else_the_motor(catalog):
    wheel = {"drive_element": "chain", "drive_diameter_mm": 200}
    by_load = only("gearmotor", catalog, "552", 30.55, output_torque_nm=500, **wheel)
    by_motor = only("gearmotor", catalog, "552", 30.55, power_kw=3, **wheel)
    assert by_load.check("overhung_load").required == pytest.approx(5000)
    assert by_motor.check("overhung_load").required == pytest.approx(5939, abs=1)
