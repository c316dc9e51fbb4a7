import random
from collections import Counter
from dataclasses import replace

import pytest

from calculations.inputs import values_of
from calculations.problems import InputError
from calculations.registry import SELECTORS
from tests.support.gearboxes import any_inputs, assert_sound, drive_train, log_uniform, only


def random_machine(rng):
    machine = {
        "load_torque_nm": log_uniform(rng, 10, 900),
        "load_speed_rpm": log_uniform(rng, 6, 90),
        "service_factor": rng.uniform(1, 2),
        "ambient_c": rng.uniform(-10, 45),
        "final_drive": rng.choice(["direct", "chain", "chain", "belt"]),
        "reversing": rng.random() < 0.2,
    }
    if machine["final_drive"] != "direct":
        machine |= {"centre_distance_mm": rng.uniform(500, 1500), "load_distance_mm": rng.uniform(5, 50)}
    if rng.random() < 0.3:
        machine |= {"variator": True, "slowest_speed_pct": rng.uniform(25, 90)}
    return machine | ({"hub_diameter_mm": 90} if rng.random() < 0.2 else {})


def offers(kind, catalog, train, **inputs):
    """Whether that selector, asked on its own, offers parts that the train has."""
    parts = set(train.parts)
    return any(set(each.parts) <= parts for each in SELECTORS[kind].run(inputs, catalog).candidates)


def output_of(machine, train):
    """The torque and speed at the gear unit's output, worked out from the load."""
    if machine["final_drive"] == "direct":
        return machine["load_torque_nm"], train.figure("load_speed_rpm"), {}
    if machine["final_drive"] == "chain":
        ratio, efficiency = train.figure("driven_teeth") / train.figure("driver_teeth"), 0.97
        assert 17 <= train.figure("driver_teeth") <= 25
        assert train.figure("driven_teeth") <= 114
        wheel = {"drive_element": "chain", "drive_diameter_mm": train.figure("pitch_diameter_mm")}
    else:
        ratio, efficiency = train.figure("driven_diameter_mm") / train.figure("driver_diameter_mm"), 0.95
        wheel = {"drive_element": "v_belt", "drive_diameter_mm": train.figure("driver_diameter_mm")}
    assert 1 <= ratio <= 5
    assert train.check("wrap").available >= 120
    wheel["load_distance_mm"] = machine["load_distance_mm"]
    return machine["load_torque_nm"] / ratio / efficiency, train.figure("load_speed_rpm") * ratio, wheel


def assert_gear_unit_holds(catalog, machine, train, torque_nm, speed_rpm, wheel):
    model, ratio = train.figure("model"), train.figure("ratio")
    duty = {"output_torque_nm": torque_nm, **wheel} | {name: machine[name] for name in ("service_factor", "ambient_c")}
    if not machine.get("variator"):
        alone = only("gearmotor", catalog, model, ratio, **duty)
        assert alone.verdict != "rejected"
        assert alone.parts == train.parts[:2]
        assert speed_rpm * ratio == pytest.approx(1400)
        return
    top_rpm, slowest = speed_rpm * ratio, machine["slowest_speed_pct"] / 100
    size = next(row for row in catalog.variators if row.size == train.figure("variator_size"))
    for share in (slowest, (slowest + 1) / 2, 1):
        pulley_mm = (size.dw_min_mm + size.dw_max_mm) / (1 + top_rpm * share / 1400)
        pulley = {"input_drive_element": "v_belt", "input_drive_diameter_mm": pulley_mm}
        alone = only("reducer", catalog, model, ratio, input_speed_rpm=top_rpm * share, **duty, **pulley)
        assert alone.verdict != "rejected"
    assert alone.figure("motor_kw") / 0.9 <= train.figure("motor_kw")
    speeds = {"motor_speed_rpm": 1400, "min_speed_rpm": top_rpm * slowest, "max_speed_rpm": top_rpm}
    assert offers("variator", catalog, train, power_kw=train.figure("motor_kw"), **speeds)


def assert_tensioner_holds(catalog, machine, train, torque_nm, speed_rpm):
    duty = {"torque_nm": torque_nm, "speed_rpm": speed_rpm, "centre_distance_mm": train.figure("centre_distance_mm")}
    duty |= {"temperature_c": machine["ambient_c"], "reversing": machine["reversing"]}
    if machine["final_drive"] == "chain":
        teeth = {"teeth": train.figure("driver_teeth"), "driven_teeth": train.figure("driven_teeth")}
        alone = SELECTORS["chain-tensioner"].run(duty | teeth | {"chain": train.figure("chain")}, catalog)
        chain = next(row for row in catalog.roller_chains if row.designation == train.figure("chain"))
        assert alone.figure("required_breaking_load_n") <= chain.min_breaking_load_kn * 1000
        assert any(set(each.parts) <= set(train.parts) for each in alone.candidates)
    else:
        duty |= {"pitch_diameter_mm": train.figure("driver_diameter_mm"), "section": "SPA", "belts": 2}
        assert offers("belt-tensioner", catalog, train, **duty, driven_diameter_mm=train.figure("driven_diameter_mm"))


def test_each_part_of_any_train_passes_its_own_selector(catalog):
    rng, seen = random.Random(5), Counter()
    for _ in range(45):
        machine = random_machine(rng)
        for train in drive_train(catalog, **machine).candidates:
            assert train.figure("load_speed_rpm") == pytest.approx(machine["load_speed_rpm"], rel=0.1)
            torque_nm, speed_rpm, wheel = output_of(machine, train)
            assert_gear_unit_holds(catalog, machine, train, torque_nm, speed_rpm, wheel)
            if wheel:
                assert_tensioner_holds(catalog, machine, train, torque_nm, speed_rpm)
            if "hub_diameter_mm" in machine:
                pull_n = train.check("ring_radial_load").required if wheel else None
                assert not wheel or pull_n >= train.check("overhung_load").required
                joint = {"torque_nm": machine["load_torque_nm"], "reversing": machine["reversing"]}
                assert offers("tolerance-ring", catalog, train, **joint, diameter_mm=90, radial_load_n=pull_n)
            seen.update([machine["final_drive"], *machine.keys() & {"variator", "hub_diameter_mm"}])
    assert len(seen) == 5
    assert min(seen.values()) >= 10


@pytest.mark.parametrize("share_kept", [1, 0.7])
def test_any_input_on_any_remnant_of_the_catalogue_gives_a_sound_and_repeatable_result(catalog, share_kept):
    rng, selector, answered = random.Random(7), SELECTORS["drive-train"], 0
    tables = {name: rows for name, rows in vars(catalog).items() if isinstance(rows, tuple)}
    catalog = replace(catalog, **{n: tuple(r for r in rows if rng.random() < share_kept) for n, rows in tables.items()})
    needed = [
        "load",
        "final_drive",
        "load_torque_nm",
        "load_speed_rpm",
        "mass_kg",
        "linear_speed_m_s",
        "drum_diameter_mm",
    ]
    for _ in range(40):
        try:
            result = selector.run(any_inputs(selector, catalog, rng, always=needed), catalog)
        except InputError:
            continue
        assert_sound(result)
        assert all(each.drawings() for each in (*result.candidates, *result.rejected))
        if result.candidates:
            again = selector.run(values_of(result.inputs), catalog)
            assert again.inputs == result.inputs
            assert [each.id for each in again.candidates] == [each.id for each in result.candidates]
        answered += 1
    assert answered > 15
