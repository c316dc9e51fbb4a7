import pytest

from tests.support.gearboxes import CONVEYOR, drive_train, problems, said

HOIST = {"load": "hoist", "mass_kg": 300, "linear_speed_m_s": 0.25, "drum_diameter_mm": 200}


def test_the_800_kg_conveyor_needs_460_nm_at_30_6_rpm(catalog):
    result = drive_train(catalog, **CONVEYOR)
    assert result.figure("load_torque_nm") == pytest.approx(460, abs=0.5)
    assert result.figure("load_speed_rpm") == pytest.approx(30.6, abs=0.05)
    assert result.figure("load_power_kw") == pytest.approx(1.47, abs=0.005)
    assert result.inputs.motor_type == "T"


def test_a_shaft_is_taken_as_given(catalog):
    result = drive_train(catalog, load="shaft", load_torque_nm=191, load_speed_rpm=50)
    assert result.figure("load_power_kw") == pytest.approx(1, abs=0.001)
    assert [part.code[:3] for part in result.candidates[0].parts] == ["RCV", "90S"]


def test_a_hoist_gets_a_brake_motor_and_the_note_on_lifting(catalog):
    result = drive_train(catalog, **HOIST)
    best = result.candidates[0]
    assert result.figure("load_torque_nm") == pytest.approx(300 * 9.80665 * 0.1)
    assert best.parts[1].code.startswith("TF ")
    assert "Lifting rules are not checked" in said(best.notes)
    assert best.verdict == "confirm"
    assert best.check("brake").required == pytest.approx(294.2 / best.figure("ratio"), abs=0.01)


@pytest.mark.parametrize("reversing", [False, True])
@pytest.mark.parametrize(("rotation", "strand", "side"), [("clockwise", "upper", 1), ("anticlockwise", "lower", -1)])
def test_a_hoist_has_one_tensioner_on_the_strand_that_gravity_leaves_slack(catalog, rotation, strand, side, reversing):
    best = drive_train(catalog, **HOIST, final_drive="chain", rotation=rotation, reversing=reversing).candidates[0]
    assert [part.quantity for part in best.parts if part.code.startswith("RE")] == [1, 1]
    assert f"turning {rotation} to lift, that is the {strand} strand" in said(best.notes)
    assert best.figure("idler_y_mm") * side > 0


def test_a_conveyor_that_is_held_back_when_full_has_two_tensioners(catalog):
    best = drive_train(catalog, **CONVEYOR | {"incline_deg": -20}, final_drive="chain").candidates[0]
    assert [part.quantity for part in best.parts if part.code.startswith("RE")] == [2, 2]


@pytest.mark.parametrize(
    ("incline_deg", "phrase"), [(-10, "sized for level running"), (-16.6, "slope is near the angle")]
)
def test_a_downhill_conveyor_says_how_it_is_sized(catalog, incline_deg, phrase):
    assert phrase in said(drive_train(catalog, **CONVEYOR | {"incline_deg": incline_deg}).candidates[0].notes)


@pytest.mark.parametrize("slipping", [{"final_drive": "belt"}, {"variator": True}, {"hub_diameter_mm": 90}])
def test_friction_between_the_brake_and_a_hanging_load_is_an_open_point(catalog, slipping):
    best = drive_train(catalog, **HOIST | {"mass_kg": 100}, **slipping).candidates[0]
    assert "the load runs away" in said(best.on_request)
    assert any(part.code.startswith("TF ") for part in best.parts)


@pytest.mark.parametrize(
    ("slope", "torque_nm", "motor_type"),
    [
        ({"incline_deg": 20}, 611.9, "TF"),  # tan 20° = 0.36, above the friction of 0.3
        ({"incline_deg": -20}, 611.9, "TF"),
        ({"incline_deg": -16.6}, 562.1, "TF"),  # just short of the friction angle, 16.7°
        ({"incline_deg": -13}, 507.3, "TF"),  # tan 13° = 0.231, above three quarters of the friction
        ({"incline_deg": -12.5}, 294.2, "T"),
        ({"incline_deg": -10}, 294.2, "T"),
        ({"incline_deg": 13}, 507.3, "T"),
        ({"incline_deg": -10, "reversing": True}, 460.0, "T"),
    ],
)
def test_slopes(catalog, slope, torque_nm, motor_type):
    result = drive_train(catalog, **CONVEYOR | slope)
    assert result.figure("load_torque_nm") == pytest.approx(torque_nm, abs=0.1)
    assert f"+ {motor_type} " in result.candidates[0].designation


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"load_torque_nm": 100}, {"load_speed_rpm": "required"}),
        (CONVEYOR | {"load": None}, {"load": "conflict", "load_torque_nm": "required", "load_speed_rpm": "required"}),
        (CONVEYOR | {"mass_kg": None}, {"mass_kg": "required"}),
        (CONVEYOR | {"mass_kg": -1}, {"mass_kg": "out_of_range"}),
        (CONVEYOR | {"linear_speed_m_s": "3 kg"}, {"linear_speed_m_s": "wrong_unit"}),
        (CONVEYOR | {"final_drive": "rope"}, {"final_drive": "invalid_choice"}),
        (CONVEYOR | {"variator": True, "poles": 2}, {"poles": "conflict", "variator": "conflict"}),
        (CONVEYOR | {"options": "EX"}, {"options": "conflict"}),
        (CONVEYOR | {"hub_length_mm": 80}, {"hub_diameter_mm": "required"}),
        (HOIST | {"motor_type": "T"}, {"motor_type": "conflict"}),
    ],
)
def test_bad_input_is_named(catalog, inputs, expected):
    assert problems("drive-train", catalog, **inputs) == expected
