import math

import pytest

from calculations.inputs import values_of
from calculations.registry import SELECTORS
from tests.support.gearboxes import CONVEYOR, drive_train, gearmotor, said
from tests.support.selections import edited

CHAIN = CONVEYOR | {"final_drive": "chain", "centre_distance_mm": 600}
BELT = {"load_torque_nm": 200, "load_speed_rpm": 60, "final_drive": "belt", "centre_distance_mm": 800}
VARIED = {"load_torque_nm": 150, "load_speed_rpm": 60, "variator": True, "slowest_speed_pct": 40}


def tagged(result, tag):
    [found] = [each for each in result.candidates if tag in map(str, each.tags)]
    return found


def test_every_example_gives_trains(catalog):
    selector = SELECTORS["drive-train"]
    assert dict(selector.examples[0].inputs) == CHAIN
    assert all(len(selector.run(each.inputs, catalog).candidates) >= 3 for each in selector.examples)


def test_the_conveyor_gets_a_gearmotor_a_tensioner_and_drawings(catalog):
    best = drive_train(catalog, **CHAIN).candidates[0]
    assert best.verdict == "ok"
    # 1.47 kW / 0.97 / 0.95 = 1.6 kW, and the next motor has 1.85.
    assert [part.code[:4] for part in best.parts if not part.bought_in] == ["RCV ", "90LB", "RE01", "RE01"]
    assert [type(each).__name__ for each in best.drawings()] == ["Schematic", "DriveLayout", "ForceChart"]


def test_sprockets_and_chain_are_specified_as_bought_in(catalog):
    best = drive_train(catalog, **CHAIN).candidates[0]
    chain, z1, z2 = (best.figure(key) for key in ("chain", "driver_teeth", "driven_teeth"))
    pitch_mm = next(row.pitch_mm for row in catalog.roller_chains if row.designation == chain)
    metres = math.ceil(best.figure("chain_links") * pitch_mm / 1000)
    bought = [(part.code, part.quantity) for part in best.parts if part.bought_in]
    assert bought == [(f"{chain} Z{z1}", 1), (f"{chain} Z{z2}", 1), (chain, metres)]
    assert f"cut to {best.figure('chain_links')} links" in str(best.parts[-1].description)


def test_links_are_even_and_the_centres_follow_from_them(catalog):
    for train in drive_train(catalog, **CHAIN).candidates:
        z1, z2, links = (train.figure(key) for key in ("driver_teeth", "driven_teeth", "chain_links"))
        p = next(row.pitch_mm for row in catalog.roller_chains if row.designation == train.figure("chain"))

        def links_at(a, z1=z1, z2=z2, p=p):
            return 2 * a / p + (z1 + z2) / 2 + ((z2 - z1) / (2 * math.pi)) ** 2 * p / a

        assert links == 2 * math.ceil(links_at(600) / 2)
        assert links_at(train.figure("centre_distance_mm")) == pytest.approx(links)
        assert train.figure("fitted_centre_distance_mm") < train.figure("centre_distance_mm")


def test_speed_torque_and_power_at_each_shaft(catalog):
    best = drive_train(catalog, **CHAIN, chain_efficiency=0.9).candidates[0]
    i, r = best.figure("ratio"), best.figure("driven_teeth") / best.figure("driver_teeth")
    shafts = ("motor", "gearbox_output", "load")
    speeds, torques = [1400, 1400 / i, 1400 / i / r], [460.02 / (r * 0.9 * i * 0.95), 460.02 / (r * 0.9), 460.02]
    assert [best.figure(f"{shaft}_speed_rpm") for shaft in shafts] == pytest.approx(speeds)
    assert [best.figure(f"{shaft}_torque_nm") for shaft in shafts] == pytest.approx(torques, rel=1e-4)
    powers = [torque * speed / 9549.3 for torque, speed in zip(torques, speeds, strict=True)]
    assert [best.figure(f"{shaft}_power_kw") for shaft in shafts] == pytest.approx(powers, rel=1e-4)


def test_trains_really_differ_and_are_tagged(catalog):
    result = drive_train(catalog, **CHAIN)
    assert tagged(result, "Smallest") is result.candidates[0]
    assert tagged(result, "Most margin").figure("margin_pct") == max(t.figure("margin_pct") for t in result.candidates)
    assert (
        len({(each.figure("model"), each.figure("chain")) for each in result.candidates}) == len(result.candidates) >= 3
    )


def test_a_chain_allows_a_smaller_gear_unit_than_a_coupling(catalog):
    sizes = [drive_train(catalog, **inputs).candidates[0].figure("model")[:2] for inputs in (CHAIN, CONVEYOR)]
    # Coupled directly, RCV 453 at 50.50 with 1.5 kW has 674 / 480 = 1.4, and size 35 has less than 460 Nm.
    assert sizes == ["30", "45"]


def test_a_direct_drive_is_the_gearmotor(catalog):
    train = drive_train(catalog, load_torque_nm=500, load_speed_rpm=50, service_factor=1.5).candidates[0]
    alone = gearmotor(catalog, output_torque_nm=500, output_speed_rpm=50, service_factor=1.5).candidates[0]
    assert (train.designation, train.parts) == (alone.designation, alone.parts)


def test_the_first_train_with_nothing_open_is_listed(catalog):
    result = drive_train(catalog, load_torque_nm=20, load_speed_rpm=200)
    assert result.candidates[0].verdict == "confirm"
    assert tagged(result, "Smallest with every check passed").verdict == "ok"


def test_the_gear_unit_s_service_factor_leaves_the_chain_s_alone(catalog):
    best = drive_train(catalog, **CHAIN, service_factor=2).candidates[0]
    assert best.check("service_factor").required == 2
    pull_n = 2000 * best.figure("gearbox_output_torque_nm") / best.figure("pitch_diameter_mm")
    assert best.check("overhung_load").required == pytest.approx(pull_n)
    assert best.check("chain_strength").required == pytest.approx(35 * pull_n)


def test_too_much_pull_on_the_shaft_leads_to_a_larger_sprocket(catalog):
    # 108 Nm pull 1560 N on 17 teeth of 16B-1, 1400 N on 19 and 1270 N on 21. The preload adds twice 360 N.
    weak = edited(catalog, "radial_loads", {"model": "302", "shaft": "output"}, load_n=2050)
    weak = edited(weak, "gear_ratings", {}, torque_nm=None)
    weak = edited(weak, "gear_ratings", {"model": "302", "ratio": 19.19}, torque_nm=310)
    best = drive_train(weak, load_torque_nm=250, load_speed_rpm=30.5, final_drive="chain").candidates[0]
    assert (best.figure("model"), best.figure("driver_teeth")) == ("302", 21)
    assert (
        "17 teeth fails “Overhung load with the tensioner's preload”, so the search went to a larger one of 21"
        in said(best.notes)
    )


def test_or_else_to_the_next_gear_unit(catalog):
    result = drive_train(edited(catalog, "radial_loads", {"model": "302", "shaft": "output"}, load_n=100), **CHAIN)
    assert result.candidates[0].figure("model") == "302A"
    assert "Model 302 carries the torque but fails “Overhung load" in said(result.candidates[0].notes)
    assert "302" in [miss.figure("model") for miss in result.rejected if miss.check("overhung_load").result == "fail"]


def test_the_chain_is_never_too_fast_for_its_kit(catalog):
    result = drive_train(catalog, load_torque_nm=150, load_speed_rpm=250, final_drive="chain")
    assert not result.candidates
    assert result.rejected[0].check("chain_speed").result == "fail"
    assert "coupled directly" in said(result.advice)


def test_more_strands_are_tried_when_one_is_not_enough(catalog):
    # On 25 teeth of 24B-1, the strongest simplex chain, 4000 Nm / 5 / 0.97 x 35 needs 190 kN and has 160.
    heavy = {"load_torque_nm": 4000, "load_speed_rpm": 5, "final_drive": "chain"}
    best = drive_train(catalog, **heavy).candidates[0]
    assert best.figure("chain").endswith("-2")
    assert "fewer strands" in said(best.notes)
    assert not drive_train(catalog, **heavy, strands=1).candidates


def test_belts_get_standard_pulleys_and_a_standard_length(catalog):
    for train in drive_train(catalog, **BELT, section="SPB", belts=3).candidates:
        d1, d2, a = (train.figure(key) for key in ("driver_diameter_mm", "driven_diameter_mm", "centre_distance_mm"))
        assert d1 >= 140
        assert {d1, d2} <= {140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000}
        length_mm = 2 * a + math.pi / 2 * (d1 + d2) + (d2 - d1) ** 2 / (4 * a)
        assert (f"SPB {length_mm:.0f}", 3) == (train.parts[-1].code, train.parts[-1].quantity)
        assert round(length_mm) in [row.datum_length_mm for row in catalog.v_belt_lengths if row.section == "SPB"]
        assert (train.check("belt_rating").result, train.verdict) == ("unknown", "confirm")
        assert train.check("overhung_load").required == pytest.approx(2.5 * 2000 * 200 / 0.95 / d2)


def test_a_larger_pulley_is_said_to_be_one(catalog):
    # With 90 and 450 mm the belts pull 2339 N; with 100 and 500 mm, 2105 N.
    weak = edited(catalog, "radial_loads", {"model": "381", "shaft": "output"}, load_n=2200)
    best = drive_train(weak, **BELT).candidates[0]
    assert (
        "pulley of 90 mm fails “Overhung load on the output shaft”, so the search went to a larger one of 100"
        in said(best.notes)
    )


def test_a_variator_train_has_a_motor_of_its_own_and_a_reducer(catalog):
    best = drive_train(catalog, **VARIED).candidates[0]
    # 0.942 kW / 0.95 / 0.9 is just over 1.1 kW.
    assert [part.code[:5] for part in best.parts] == ["90LA4", "RV 16", "ES 16", "28x8-", "CV 25"]
    assert (best.figure("load_speed_rpm"), best.figure("slowest_load_speed_rpm")) == pytest.approx((60, 24))
    shaft = best.check("variator_motor_shaft")
    assert (shaft.required, shaft.available, shaft.result) == (24, 25, "pass")
    assert best.check("variator_driven_shaft").result == "unknown"
    assert best.check("input_overhung_load").result == "pass"
    assert best.figure("travel_stop_rpm") == pytest.approx(60 * best.figure("ratio"))
    assert "Fit a travel stop" in said(best.notes)


def test_a_motor_shaft_too_thick_for_the_bore_takes_the_next_variator(catalog):
    narrow = edited(catalog, "variators", {"size": 160}, bore_max_mm=20)
    assert drive_train(narrow, **VARIED).candidates[0].figure("variator_size") > 160


def test_the_top_speed_may_not_drive_the_gear_unit_above_2800_rpm(catalog):
    # The lowest ratio is 1.14.
    result = drive_train(catalog, load_torque_nm=3, load_speed_rpm=2600, variator=True)
    assert not result.candidates
    assert result.rejected[0].check("input_speed").result == "fail"


def test_the_rating_must_hold_over_the_whole_range(catalog):
    best = drive_train(catalog, **VARIED).candidates[0]
    pick = {"model": best.figure("model"), "ratio": best.figure("ratio")}
    assert best.figure("gearbox_input_speed_rpm") > 1200
    # Still 192 Nm at the top speed, against the 187.5 needed.
    sagging = edited(catalog, "gear_ratings", pick | {"input_speed_rpm": 900}, torque_nm=180)
    assert best.id not in [each.id for each in drive_train(sagging, **VARIED).candidates]


def test_a_tolerance_ring_holds_the_driven_hub_against_torque_and_pull(catalog):
    best = drive_train(catalog, **CHAIN, hub_diameter_mm=70).candidates[0]
    assert best.check("ring_torque").required == pytest.approx(3 * 460.02, abs=0.1)
    assert best.check("ring_radial_load").required == pytest.approx(best.figure("shaft_load_n"))
    assert best.figure("shaft_load_n") > best.check("overhung_load").required
    assert any(part.designation.startswith(("AN 70x", "BN 70x")) for part in best.parts)


@pytest.mark.parametrize("diameter_mm", [30, 33.3])
def test_a_hub_that_no_ring_holds(catalog, diameter_mm):
    result = drive_train(catalog, **CHAIN, hub_diameter_mm=diameter_mm)
    assert not result.candidates
    assert "with a key" in said(result.advice)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (CHAIN | {"centre_distance_mm": 100}, "centre_distance_mm"),
        (CONVEYOR | {"mass_kg": 9000}, "mass_kg"),
        ({"load_torque_nm": 100, "load_speed_rpm": 1}, "load_speed_rpm"),
        (VARIED | {"slowest_speed_pct": 8}, "slowest_speed_pct"),
    ],
)
def test_following_the_advice_gives_a_train(catalog, inputs, field):
    result = drive_train(catalog, **inputs)
    assert not result.candidates
    advice = next(each.values for each in result.advice if "value" in each.values)
    assert advice["input"] == SELECTORS["drive-train"].inputs[field].label
    assert drive_train(catalog, **inputs | {field: advice["value"].value}).candidates


def test_beyond_every_motor_and_every_climate(catalog):
    assert "largest motor has 30 kW" in said(drive_train(catalog, load_torque_nm=3000, load_speed_rpm=200).advice)
    assert "-15 °C to 50 °C" in said(drive_train(catalog, **CHAIN, ambient_c=70).advice)


def test_assumptions_are_filled_in(catalog):
    result = drive_train(catalog, **CHAIN, hub_diameter_mm=90, reversing=True, poles=2)
    shown = values_of(result.inputs)
    assert [shown[name] for name in ("chain_efficiency", "ring_safety_factor", "load_class")] == [0.97, 6, "B"]
    assert "intermittent duty only" in said(result.advice)
