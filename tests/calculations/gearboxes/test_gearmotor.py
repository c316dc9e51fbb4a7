import pytest

from calculations.registry import SELECTORS
from tests.support.gearboxes import EXAMPLE, gearmotor, only, problems, said
from tests.support.selections import edited


def test_500_nm_at_50_rpm_gives_rcv_552(catalog):
    result = gearmotor(catalog, **EXAMPLE)
    best = result.candidates[0]
    assert best.verdict == "ok"
    assert best.designation == "RCV 552 P 30.55 100B5 B3 + T 100LB 4 230/400 50 CLF IP55"
    assert [best.figure(key) for key in ("model", "ratio", "motor_kw", "rated_torque_nm")] == ["552", 30.55, 3, 1208]
    assert best.figure("service_factor") == pytest.approx(2.03, abs=0.005)
    assert best.figure("output_speed_rpm") == pytest.approx(45.8, abs=0.05)
    assert result.figure("service_factor") == 1.5


def test_rcv_452_is_the_nearest_miss(catalog):
    miss = gearmotor(catalog, **EXAMPLE).rejected[0]
    assert (miss.figure("model"), miss.figure("ratio")) == ("452", 27.45)
    check = miss.check("service_factor")
    assert (check.result, check.required, check.source) == ("fail", 1.5, "Varmec CV/RCV")
    assert check.available == pytest.approx(1.28, abs=0.005)


@pytest.mark.parametrize("kind", ["gearmotor", "reducer"])
def test_every_example_fits(catalog, kind):
    selector = SELECTORS[kind]
    assert {selector.run(each.inputs, catalog).candidates[0].verdict for each in selector.examples} == {"ok"}


def test_parts_are_gearbox_motor_and_options(catalog):
    best = gearmotor(catalog, **EXAMPLE, options=["OS", "AV"]).candidates[0]
    assert [part.code for part in best.parts] == ["RCV 552", "100LB4", "AV", "OS"]
    assert " B3 AV OS + " in best.designation


def test_next_size_and_first_ok_are_listed_after_a_unit_with_open_checks(catalog):
    listed = gearmotor(catalog, output_torque_nm=20, output_speed_rpm=200).candidates
    assert (listed[0].figure("model"), listed[0].verdict) == ("162", "confirm")
    assert (listed[1].figure("model"), said(listed[1].tags)) == ("202", "Next size up")
    assert (listed[-1].figure("model"), listed[-1].verdict) == ("302", "ok")


def test_a_wider_tolerance_admits_a_slower_ratio_and_a_smaller_motor(catalog):
    # 1400 / 38.76 = 36.1 rpm is 28 % slow, and needs 500 x 36.1 / (9550 x 0.95) = 1.99 kW.
    best = gearmotor(catalog, **EXAMPLE, speed_tolerance_pct=30).candidates[0]
    assert (best.figure("model"), best.figure("motor_kw")) == ("552", 2.2)


def test_the_motor_grows_to_the_smallest_frame_that_fits(catalog):
    found = only("gearmotor", catalog, "552", 30.55, output_torque_nm=20)
    assert found.parts[1].code == "90S4"
    assert found.check("motor_frame").result == "pass"


def test_a_motor_too_large_for_the_flange_is_turned_down(catalog):
    # 453 at 31.10 would need 9.2 kW, in frame 132.
    assert only("gearmotor", catalog, "453", 31.10, output_torque_nm=1600).check("motor_frame").result == "fail"


@pytest.mark.parametrize(("poles", "speed_rpm"), [(2, 2800), (4, 1400), (6, 900)])
def test_poles_set_the_speed(catalog, poles, speed_rpm):
    best = gearmotor(catalog, **EXAMPLE, poles=poles).candidates[0]
    assert best.figure("output_speed_rpm") * best.figure("ratio") == pytest.approx(speed_rpm)
    assert best.parts[1].code.endswith(str(poles))


def test_two_poles_are_advised_for_intermittent_duty_only(catalog):
    assert "intermittent duty only" in said(gearmotor(catalog, **EXAMPLE, poles=2).advice)
    assert not gearmotor(catalog, **EXAMPLE, poles=2, intermittent=True).advice


def test_own_motor_is_rated_on_its_power_and_is_not_sold(catalog):
    found = only("gearmotor", catalog, "552", 30.55, power_kw=4)
    assert found.figure("output_torque_nm") == pytest.approx(4 * 9550 * 0.95 * 30.55 / 1400, rel=1e-3)
    assert found.designation == "RCV 552 P 30.55 112B5 B3"
    assert [part.code for part in found.parts] == ["RCV 552"]
    assert "own motor is not included" in said(found.notes)


def test_a_motor_of_the_given_power_can_be_supplied(catalog):
    found = only("gearmotor", catalog, "552", 30.55, power_kw="3 CV", supply_motor=True)
    assert [part.code for part in found.parts] == ["RCV 552", "100LA4"]


def test_own_motor_must_give_the_torque(catalog):
    check = only("gearmotor", catalog, "552", 30.55, power_kw=2.2, output_torque_nm=500).check("motor_power")
    assert (check.result, check.available) == ("fail", 2.2)
    assert check.required == pytest.approx(2.526, abs=0.001)


def test_own_motor_frame_is_checked(catalog):
    assert only("gearmotor", catalog, "552", 30.55, power_kw=1, motor_frame=80).check("motor_frame").result == "fail"
    assert only("gearmotor", catalog, "602", 4.64, power_kw=37).check("motor_frame").result == "unknown"


@pytest.mark.parametrize(
    "motor",
    [
        {"power_kw": 2.2, "poles": 6},  # the table goes from 1.85 to 3 kW
        {"power_kw": 3.1},
        {"power_kw": "5 hp", "motor_speed_rpm": 1750},
        {"power_kw": 1.5, "motor_speed_rpm": 700},
        {"power_kw": 1.5, "motor_speed_rpm": 700, "poles": 6},
        {"power_kw": 1.5, "motor_speed_rpm": 870},  # six poles at 50 Hz, or eight at 60
        {"power_kw": 1.5, "motor_speed_rpm": 2000},
    ],
)
def test_the_frame_of_a_motor_that_is_not_listed_is_never_guessed(catalog, motor):
    result = gearmotor(catalog, **motor, output_speed_rpm=50)
    assert {(each.verdict, each.check("motor_frame").result) for each in result.candidates} == {("confirm", "unknown")}
    assert "B5" not in result.candidates[0].designation
    assert "Enter the frame" in str(result.candidates[0].check("motor_frame").message)
    assert result.inputs.poles == motor.get("poles", 4 if motor["power_kw"] in (3.1, "5 hp") else None)
    told = gearmotor(catalog, **motor, output_speed_rpm=50, motor_frame=112)
    assert told.candidates[0].check("motor_frame").result == "pass"
    assert "assumed" not in said(told.advice)


@pytest.mark.parametrize(
    ("motor", "frame"),
    [
        ({"power_kw": "1/4 hp"}, 63),
        ({"power_kw": "3 hp", "motor_speed_rpm": 1750}, 100),
        ({"power_kw": "4 CV"}, 100),
        ({"power_kw": "5.5 hp"}, 112),
        ({"power_kw": 1.5, "motor_speed_rpm": 940}, 100),
        ({"power_kw": 0.25, "motor_speed_rpm": 870, "poles": 6}, 71),
    ],
)
def test_a_listed_motor_lends_its_frame_and_that_is_said(catalog, motor, frame):
    result = gearmotor(catalog, **motor, output_speed_rpm=50)
    assert f" {frame}B5 " in result.candidates[0].designation
    assert "assumed" in str(result.candidates[0].check("motor_frame").message)
    assert f"assumed to have IEC frame {frame}" in said(result.advice)


def test_a_larger_motor_is_never_supplied_in_silence(catalog):
    asked = {"output_speed_rpm": 50, "supply_motor": True, "service_factor": 1.5}
    result = gearmotor(catalog, **asked, power_kw=2.2, poles=6)
    assert result.candidates[0].parts[1].code == "132S6"
    assert "no motor of 2.2 kW with 6 poles. The next larger one, of 3 kW" in said(result.advice)
    assert not gearmotor(catalog, **asked, power_kw="3 hp").advice


def test_a_60_hz_motor_is_rated_between_the_tables(catalog):
    found = only("gearmotor", catalog, "552", 30.55, power_kw=3, motor_speed_rpm=1750)
    # 1208 Nm at 1400 rpm and 1009 Nm at 2800: 1208 x (1009 / 1208) ^ log2(1.25).
    assert found.figure("rated_torque_nm") == pytest.approx(1140.0, abs=0.1)
    assert found.figure("output_speed_rpm") == pytest.approx(57.28, abs=0.01)


@pytest.mark.parametrize(
    ("inputs", "written"),
    [
        ({"motor_speed_rpm": 1750}, "230/400 60"),
        ({"voltage": "400/690 V"}, "400/690 50"),
        ({"insulation": "H"}, "CLH"),
        ({"protection": "IP66"}, "IP66"),
    ],
)
def test_a_special_motor_is_on_request_and_has_no_price_code(catalog, inputs, written):
    best = gearmotor(catalog, **EXAMPLE, **inputs).candidates[0]
    assert written in best.designation
    assert (best.verdict, best.parts[1].code) == ("confirm", "")


def test_a_speed_that_no_mains_motor_has_must_be_confirmed(catalog):
    assert "on the mains" in said(gearmotor(catalog, **EXAMPLE, motor_speed_rpm=2000).candidates[0].on_request)


@pytest.mark.parametrize(("motor_type", "verdict"), [("TF", "ok"), ("M", "confirm"), ("MF", "confirm")])
def test_motor_types(catalog, motor_type, verdict):
    best = gearmotor(catalog, **EXAMPLE, motor_type=motor_type).candidates[0]
    assert (best.parts[1].code, best.verdict) == (f"{motor_type} 100LB4", verdict)


@pytest.mark.parametrize("asked", [{"atex": True}, {"options": ["EX"]}])
def test_atex_is_always_to_confirm_and_never_has_a_standard_motor(catalog, asked):
    listed = gearmotor(catalog, **EXAMPLE, **asked).candidates
    assert {each.verdict for each in listed} == {"confirm"}
    assert [part.code for part in listed[0].parts] == ["RCV 552", "", "EX"]
    assert "zones 1, 2, 21 and 22, temperature class T3" in said(listed[0].on_request)


@pytest.mark.parametrize("fast", [{"poles": 2}, {"motor_speed_rpm": 1501}])
def test_atex_stops_at_1500_rpm(catalog, fast):
    result = gearmotor(catalog, **EXAMPLE, atex=True, **fast)
    assert not result.candidates
    assert result.rejected[0].check("input_speed").available == 1500
    assert "1500 rpm or less" in said(result.advice)


def test_a_shape_that_a_model_lacks_rules_it_out(catalog):
    result = gearmotor(catalog, **EXAMPLE, shape="NF300")
    assert result.candidates[0].designation.startswith("RCV 582 NF300 27.15 100B5 B5")
    assert "not made in shape NF300" in str(result.rejected[0].check("build").message)


def test_a_flange_is_filled_in_or_asked_for(catalog):
    assert " F300 " in gearmotor(catalog, **EXAMPLE, shape="F").candidates[0].designation
    assert "NF300, NF350" in said(gearmotor(catalog, **EXAMPLE, shape="NF").candidates[0].on_request)


def test_option_os_is_only_for_the_sizes_that_ship_dry(catalog):
    assert only("gearmotor", catalog, "381", 2.29, output_torque_nm=10, options="OS").check("build").result == "fail"
    filled = only("gearmotor", catalog, "352", 29.45, output_torque_nm=100, options="OS")
    assert (filled.verdict, len(filled.parts)) == ("ok", 2)
    assert "OS is left out" in said(filled.notes)


def test_a_special_shaft_is_on_request(catalog):
    assert gearmotor(catalog, **EXAMPLE, options="AU").candidates[0].verdict == "confirm"


def test_lubrication(catalog):
    dry = gearmotor(catalog, **EXAMPLE).candidates[0]
    assert "Ships without oil" in said(dry.notes)
    for fact in ("first time after 300 h", "25000 h with the oil up to 60 °C", "2000 h", "SHELL Omala S4 WE"):
        assert fact in said(dry.mounting)
    assert "Ships filled with oil" in said(gearmotor(catalog, **EXAMPLE, options="OS").candidates[0].notes)
    assert "food-grade" in said(gearmotor(catalog, **EXAMPLE, options="OA").candidates[0].notes)
    sealed = only("gearmotor", catalog, "352", 29.45, output_torque_nm=100)
    assert "for life" in said(sealed.notes)
    assert "oil after" not in said(sealed.mounting)


def test_a_reconstructed_ratio_is_noted(catalog):
    assert "differ by up to 0.01" in said(only("gearmotor", catalog, "552", 3.17, output_torque_nm=50).notes)
    assert "reconstructed" not in said(gearmotor(catalog, **EXAMPLE).candidates[0].notes)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"output_torque_nm": None}, {"output_torque_nm": "required", "power_kw": "required"}),
        ({"output_speed_rpm": ""}, {"output_speed_rpm": "required"}),
        ({"output_torque_nm": -5}, {"output_torque_nm": "out_of_range"}),
        ({"output_torque_nm": "nan"}, {"output_torque_nm": "not_a_number"}),
        ({"output_speed_rpm": "50 kW"}, {"output_speed_rpm": "wrong_unit"}),
        ({"service_factor": 0.8}, {"service_factor": "out_of_range"}),
        ({"peak_torque_nm": 400}, {"peak_torque_nm": "conflict", "output_torque_nm": "conflict"}),
        ({"poles": 4, "motor_speed_rpm": 2800}, {"poles": "conflict", "motor_speed_rpm": "conflict"}),
        ({"drive_element": "chain"}, {"drive_diameter_mm": "required"}),
        ({"drive_diameter_mm": 100}, {"drive_element": "required"}),
        ({"load_distance_mm": 60}, {"drive_element": "required"}),
        ({"drive_element": "chain", "radial_load_n": 9}, {"drive_element": "conflict", "radial_load_n": "conflict"}),
        ({"options": "AV EV"}, {"options": "conflict"}),
        ({"options": "ME", "power_kw": 3}, {"options": "conflict"}),
        ({"motor_frame": 100}, {"motor_frame": "conflict"}),
        ({"power_kw": 45, "supply_motor": True}, {"power_kw": "conflict", "supply_motor": "conflict"}),
        ({"voltage": "high"}, {"voltage": "invalid"}),
    ],
)
def test_bad_input_is_named(catalog, inputs, expected):
    assert problems("gearmotor", catalog, **EXAMPLE | inputs) == expected


def test_without_motors_the_poles_are_refused(catalog):
    assert problems("gearmotor", edited(catalog, "motors", {"poles": 4}), **EXAMPLE) == {"poles": "conflict"}


def test_a_ratio_with_no_known_frames_is_to_confirm(catalog):
    blanked = edited(catalog, "gear_ratios", {"model": "552"}, iec_frames=())
    assert gearmotor(blanked, **EXAMPLE).candidates[0].check("motor_frame").result == "unknown"
