import pytest

from catalog.specs import Basis
from tests.support.gearboxes import only, problems, reducer, said
from tests.support.selections import edited

RATING_552 = {"model": "552", "ratio": 30.55, "input_speed_rpm": 1400}


def cv_552(catalog, **inputs):
    """Ratio 30.55: 1208 Nm at 900 and 1400 rpm, 1009 Nm at 2800."""
    return only("reducer", catalog, "552", 30.55, **{"output_torque_nm": 500} | inputs)


def test_a_reducer_is_rated_on_the_load_and_has_no_motor(catalog):
    result = reducer(catalog, output_torque_nm=450, output_speed_rpm=50, service_factor=1.5)
    best = result.candidates[0]
    assert result.figure("design_torque_nm") == 675
    assert best.designation == "CV 452 P 27.45 B3"
    assert best.figure("service_factor") == pytest.approx(683 / 450)
    assert best.figure("motor_kw") == pytest.approx(450 * 51.0 / (9550 * 0.95), rel=1e-3)
    assert [part.code for part in best.parts] == ["CV 452"]


def test_a_reducer_from_power_alone(catalog):
    found = cv_552(catalog, output_torque_nm=None, power_kw=3, service_factor=2)
    assert found.check("rated_torque").required == pytest.approx(2 * 593.9, abs=0.1)


def test_an_oversized_motor_on_a_reducer_is_noted(catalog):
    assert "limit its torque" in said(cv_552(catalog, power_kw=7.5).notes)
    assert "limit its torque" not in said(cv_552(catalog, power_kw=3).notes)


@pytest.mark.parametrize(("speed_rpm", "torque_nm"), [(100, 1208), (900, 1208), (1979.9, 1104.03), (2800, 1009)])
def test_rating_by_input_speed(catalog, speed_rpm, torque_nm):
    # 1979.9 rpm is the geometric mean of 1400 and 2800, so the rating is that of 1208 and 1009.
    assert cv_552(catalog, input_speed_rpm=speed_rpm).figure("rated_torque_nm") == pytest.approx(torque_nm, abs=0.01)


def test_nothing_is_rated_above_2800_rpm(catalog):
    found = cv_552(catalog, input_speed_rpm=2801)
    assert (found.check("input_speed").result, found.check("rated_torque").available) == ("fail", None)


@pytest.mark.parametrize(("torque_nm", "result"), [(1208, "pass"), (1208.1, "fail")])
def test_the_rating_is_the_limit(catalog, torque_nm, result):
    assert cv_552(catalog, output_torque_nm=torque_nm).check("rated_torque").result == result


@pytest.mark.parametrize(("torque_nm", "result", "words"), [(52, "pass", "at least 52"), (53, "fail", "Not proven")])
def test_a_lower_bound_proves_only_itself(catalog, torque_nm, result, words):
    check = only("reducer", catalog, "281", 2.83, output_torque_nm=torque_nm).check("rated_torque")
    assert (check.result, check.lower_bound) == (result, True)
    assert words in str(check.message)


def test_interpolating_towards_a_lower_bound_gives_a_lower_bound(catalog):
    bounded = edited(catalog, "gear_ratings", RATING_552, basis=Basis.LOWER_BOUND)
    assert cv_552(bounded, input_speed_rpm=2000).check("rated_torque").lower_bound


@pytest.mark.parametrize("kind", ["gearmotor", "reducer"])
def test_a_missing_rating_is_not_proven(catalog, kind):
    found = only(kind, catalog, "452", 6.84, output_torque_nm=1)
    assert found.verdict == "rejected"
    assert "Not proven" in str(found.checks[0].message)


@pytest.mark.parametrize("speed_rpm", [1000, 1400, 2000])
def test_a_deleted_rating_is_not_bridged(catalog, speed_rpm):
    assert cv_552(edited(catalog, "gear_ratings", RATING_552), input_speed_rpm=speed_rpm).verdict == "rejected"


@pytest.mark.parametrize(("peak_nm", "result"), [(2416, "pass"), (2417, "fail")])
def test_peak_is_twice_the_rating(catalog, peak_nm, result):
    assert cv_552(catalog, peak_torque_nm=peak_nm).check("peak_torque").result == result


@pytest.mark.parametrize(("ambient_c", "result"), [(-16, "fail"), (-15, "pass"), (50, "pass"), (51, "fail")])
def test_ambient(catalog, ambient_c, result):
    assert cv_552(catalog, ambient_c=ambient_c).check("ambient").result == result


@pytest.mark.parametrize(("ambient_c", "limit_kw"), [(-10, 22.2), (20, 17.5), (42.5, 12.3), (50, 10.5)])
def test_thermal_power_by_ambient(catalog, ambient_c, limit_kw):
    check = cv_552(catalog, ambient_c=ambient_c).check("thermal_power")
    assert check.available == pytest.approx(limit_kw)
    assert check.required == pytest.approx(2.526, abs=0.001)


def test_heat_turns_down_a_unit_that_holds_the_torque(catalog):
    # 500 Nm at 1400 / 2.78 rpm takes 27.8 kW.
    found = only("reducer", catalog, "552", 2.78, output_torque_nm=500)
    assert [check.key for check in found.checks if check.result == "fail"] == ["thermal_power"]


def test_three_stages_need_no_thermal_check(catalog):
    found = only("reducer", catalog, "453", 31.10, output_torque_nm=100)
    assert found.verdict == "ok"
    assert "thermal_power" not in {check.key for check in found.checks}


@pytest.mark.parametrize(
    ("entered_kw", "ambient_c", "verdict"),
    [
        (None, 40, "confirm"),
        (1, 40, "ok"),
        (0.3, 40, "rejected"),
        (1, 22, "ok"),
        (0.3, 22, "confirm"),
        (1, 45, "confirm"),
    ],
)
def test_one_thermal_figure_from_staff_settles_what_it_can(catalog, entered_kw, ambient_c, verdict):
    filled = edited(catalog, "thermal_ratings", {"model": "162", "ambient_c": 40}, power_kw=entered_kw)
    assert only("reducer", filled, "162", 7.11, output_torque_nm=20, ambient_c=ambient_c).verdict == verdict


def test_thermal_factors_count_once_they_are_entered(catalog):
    duty = {"intermittent": True, "forced_ventilation": True, "mineral_oil": True}
    assert cv_552(catalog, **duty).check("thermal_power").available == 17.5
    assert "as 1" in said(cv_552(catalog, **duty).notes)
    for condition, value in (("intermittent", 1.25), ("forced_ventilation", 1.4), ("mineral_oil", 0.8)):
        catalog = edited(catalog, "thermal_factors", {"condition": condition}, value=value)
    assert cv_552(catalog, **duty).check("thermal_power").available == pytest.approx(24.5)
    assert "as 1" not in said(cv_552(catalog, **duty).notes)
    assert cv_552(catalog).check("thermal_power").available == 17.5


DUTY = {"output_torque_nm": 400, "output_speed_rpm": 70, "service_factor": 1.5}


@pytest.mark.parametrize("also", [{}, {"input_speed_rpm": 900}])
def test_a_reducer_takes_the_motors_speed_as_its_input_speed(catalog, also):
    result = reducer(catalog, **DUTY, motor_speed_rpm=900, **also)
    assert result.figure("ratio") == pytest.approx(900 / 70)
    assert (result.inputs.input_speed_rpm, result.inputs.motor_speed_rpm) == (900, None)


def test_two_input_speeds_that_differ_are_refused(catalog):
    found = problems("reducer", catalog, **DUTY, motor_speed_rpm=900, input_speed_rpm=1400)
    assert found == {"input_speed_rpm": "conflict", "motor_speed_rpm": "conflict"}


@pytest.mark.parametrize("speed_rpm", [2900, 3000])
def test_too_fast_an_input_leads_and_the_nearest_miss_is_of_the_right_size(catalog, speed_rpm):
    nearest = reducer(catalog, **DUTY, input_speed_rpm=speed_rpm).rejected[0]
    at_the_limit = reducer(catalog, **DUTY, input_speed_rpm=2800).candidates[0]
    assert nearest.figure("model")[:2] == at_the_limit.figure("model")[:2]
    assert (nearest.checks[0].key, nearest.checks[0].result) == ("input_speed", "fail")
    assert str(nearest.check("rated_torque").message) == "No unit is rated at this input speed."
