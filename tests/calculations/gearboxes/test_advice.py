import pytest

from tests.support.gearboxes import EXAMPLE, gearmotor, said


def advised(result, words):
    return next(advice.values for advice in result.advice if words in str(advice))


@pytest.mark.parametrize(
    ("inputs", "words", "field"),
    [
        ({"output_torque_nm": 5000}, "Output torque", "output_torque_nm"),
        ({"output_torque_nm": None, "power_kw": 30}, "own motor", "power_kw"),
        ({"power_kw": 1}, "own motor", "power_kw"),
        ({"peak_torque_nm": 20000}, "Peak torque", "peak_torque_nm"),
        ({"drive_element": "v_belt", "drive_diameter_mm": 40}, "Pitch diameter", "drive_diameter_mm"),
        ({"radial_load_n": 90000}, "Overhung load", "radial_load_n"),
        ({"axial_load_n": 90000}, "Axial load", "axial_load_n"),
    ],
)
def test_the_advised_amount_works_and_is_not_far_from_the_edge(catalog, inputs, words, field):
    asked = EXAMPLE | inputs
    result = gearmotor(catalog, **asked)
    assert not result.candidates
    value = advised(result, words)["value"].value
    assert gearmotor(catalog, **asked | {field: value}).candidates
    bolder = value * (1.15 if value < asked[field] else 0.85)
    assert not gearmotor(catalog, **asked | {field: bolder}).candidates


def test_a_wider_tolerance_is_advised(catalog):
    asked = EXAMPLE | {"speed_tolerance_pct": 0.5}
    tolerance = advised(gearmotor(catalog, **asked), "speed tolerance")["tolerance"].value
    assert tolerance == 4  # 1400 / 27.15 = 51.6 rpm
    assert gearmotor(catalog, **asked | {"speed_tolerance_pct": tolerance}).candidates


def test_too_slow_for_any_ratio(catalog):
    result = gearmotor(catalog, output_torque_nm=50, output_speed_rpm=1)
    speed = advised(result, "nearest output speed")["speed"].value
    assert gearmotor(catalog, output_torque_nm=50, output_speed_rpm=speed).candidates
    assert "chain or belt" in said(result.advice)


def test_other_poles_are_advised(catalog):
    assert "6 poles" in said(gearmotor(catalog, output_torque_nm=500, output_speed_rpm=3).advice)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"ambient_c": 60}, "-15 °C to 50 °C"), ({"shape": "BF120"}, "shape P"), ({"model": "352"}, "leave the model")],
)
def test_other_causes(catalog, inputs, words):
    result = gearmotor(catalog, **EXAMPLE | inputs)
    assert not result.candidates
    assert result.rejected
    assert words in said(result.advice)


def test_advice_points_at_no_misses_where_there_are_none(catalog):
    result = gearmotor(catalog, output_torque_nm=3000, output_speed_rpm=3)
    assert not result.rejected
    assert "No unit has a ratio for this speed" in said(result.advice)
    assert "nearest ones" not in said(result.advice)
