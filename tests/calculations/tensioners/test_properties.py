"""Random duties. The limits are worked out here again from the tables, with none of the selectors' code."""

import math
from contextlib import suppress
from dataclasses import fields, replace
from random import Random

import pytest

from calculations.inputs import Kind
from calculations.problems import InputError
from calculations.registry import SELECTORS
from tests.support.selections import assert_sound
from tests.support.tensioners import (
    SLOW_CHAIN,
    TWO_PULLEYS,
    TWO_SPROCKETS,
    V_BELT,
    belt,
    chain,
    elastic,
    log_uniform,
)

KINDS = ("chain-tensioner", "belt-tensioner", "elastic-element")
LOAD_CHECKS = {"element_force", "element_torque", "chain_strength", "chain_speed", "idler_speed"}


def row(table, designation):
    [found] = [each for each in table if each.designation == designation]
    return found


def force_n(catalog, size, arm, angle_deg):
    table = {0: 0} | {p.angle_deg: p.force_n for p in catalog.preload_points if (p.size, p.arm) == (size, arm)}
    below = min(20, angle_deg // 10 * 10)
    return table[below] + (table[below + 10] - table[below]) * (angle_deg - below) / 10


def any_need(random):
    return {
        "temperature_c": random.choice([20, 20, random.uniform(-50, 110)]),
        "element_type": random.choice(["RE", "FE", "BE", "ME"]),
        "outer_face": random.random() < 0.3,
    }


def any_chain(random):
    return any_need(random) | {
        "reversing": random.random() < 0.3,
        "torque_nm": log_uniform(random, 1, 2000),
        "speed_rpm": log_uniform(random, 5, 200),
        "pitch_diameter_mm": random.uniform(60, 400),
        "centre_distance_mm": log_uniform(random, 500, 30_000),
        "strands": random.randint(1, 3),
    }


def any_belt(random):
    return any_need(random) | {
        "reversing": random.random() < 0.3,
        "power_kw": None,
        "torque_nm": log_uniform(random, 1, 800),
        "speed_rpm": log_uniform(random, 100, 3000),
        "pitch_diameter_mm": random.uniform(60, 400),
        "section": random.choice(["SPZ", "SPA", "SPB", "SPC", "Z", "A", "B"]),
        "belts": random.randint(1, 5),
        "wrap_angle_deg": random.uniform(110, 220),
    }


def any_spring(random):
    return any_need(random) | {"torque_nm": log_uniform(random, 1, 1000), "element_type": random.choice(["any", "CEP"])}


def offers(select, any_duty, catalog):
    random = Random(11)
    duties = [any_duty(random) for _ in range(300)]
    found = [(duty, each) for duty in duties for each in select(catalog, **duty).candidates]
    assert len(found) > 400
    return found


def assert_element_holds(catalog, duty, candidate, kit, needed_n):
    element = row(catalog.elements, candidate.parts[0].designation)
    preload_deg, arm = candidate.figure("preload_deg"), candidate.figure("arm")
    after_set_n = force_n(catalog, element.size, arm, preload_deg - 5) * (0.5 if duty["outer_face"] else 1)
    assert element.size in kit.element_sizes
    assert 10 <= preload_deg <= (15 if duty["reversing"] else 30)
    assert after_set_n >= needed_n * (1 - 1e-9)
    assert preload_deg == 10 or after_set_n == pytest.approx(needed_n)
    assert arm == "A" or element.arm_j_mm
    assert -40 <= duty["temperature_c"] <= min(80, kit.max_temp_c or 80)
    assert [part.quantity for part in candidate.parts] == [2 if duty["reversing"] else 1] * 2


def test_no_offered_chain_tensioner_breaks_a_limit(catalog):
    for duty, candidate in offers(chain, any_chain, catalog):
        kit = row(catalog.chain_kits, candidate.parts[1].designation)
        links, diameter = row(catalog.roller_chains, kit.chain), duty["pitch_diameter_mm"]
        assert links.strands == duty["strands"]
        assert links.min_breaking_load_kn * 1000 >= 10 * 3.5 * duty["torque_nm"] / (diameter / 2000)
        assert diameter >= links.pitch_mm / math.sin(math.pi / 10.95)
        assert math.pi * diameter / 1000 * duty["speed_rpm"] <= {"VR": 20, "OVR": 20, "RO": 30}.get(kit.series, 60)
        assert_element_holds(
            catalog, duty, candidate, kit, links.mass_kg_per_m * duty["centre_distance_mm"] * 0.00980665
        )


def test_no_offered_belt_tensioner_breaks_a_limit(catalog):
    sections = {each.section: each for each in catalog.v_belt_sections}
    for duty, candidate in offers(belt, any_belt, catalog):
        kit, section = row(catalog.belt_kits, candidate.parts[1].designation), sections[duty["section"]]
        ratio = math.exp(0.2 / math.sin(math.radians(17)) * math.radians(duty["wrap_angle_deg"]))
        slack_n = 2.5 * duty["torque_nm"] / (duty["pitch_diameter_mm"] / 2000) / (ratio - 1)
        assert_element_holds(catalog, duty, candidate, kit, 2 * slack_n * math.cos(math.radians(64.5)))
        if kit.series == "SP":
            assert (kit.section[-1], kit.grooves, candidate.verdict) == (duty["section"][-1], duty["belts"], "confirm")
        else:
            assert (duty["belts"] - 1) * section.groove_pitch_mm + section.top_width_mm <= kit.max_belt_width_mm
            assert duty["speed_rpm"] * duty["pitch_diameter_mm"] / kit.outer_diameter_mm <= kit.max_speed_rpm


def test_no_offered_spring_breaks_a_limit(catalog):
    for duty, candidate in offers(elastic, any_spring, catalog):
        element = row(catalog.elements, candidate.designation)
        share = force_n(catalog, element.size, "A", 25) / force_n(catalog, element.size, "A", 30)
        assert duty["torque_nm"] <= element.torque_nm * share * (0.5 if duty["outer_face"] else 1)
        assert -40 <= duty["temperature_c"] <= 80


@pytest.mark.parametrize(
    ("select", "any_duty", "loads"),
    [
        (chain, any_chain, ("torque_nm", "speed_rpm", "centre_distance_mm")),
        (belt, any_belt, ("torque_nm", "speed_rpm")),
        (elastic, any_spring, ("torque_nm",)),
    ],
)
def test_a_heavier_duty_never_turns_a_failed_load_check_into_a_pass(catalog, select, any_duty, loads):
    random, compared = Random(3), 0
    for _ in range(300):
        duty = any_duty(random)
        heavier = select(catalog, **duty | {name: duty[name] * random.uniform(1, 1.5) for name in loads})
        for miss in select(catalog, **duty).rejected:
            if same := heavier.find(miss.id):
                failed = {check.key for check in miss.checks if check.result == "fail"} & LOAD_CHECKS
                assert all(same.check(key).result == "fail" for key in failed)
                compared += len(failed)
    assert compared > 200


def any_value(field, catalog, random):
    if field.kind is Kind.CHOICE:
        return random.choice(list(field.options_in(catalog)))
    if field.kind is Kind.FLAG:
        return True
    inside = log_uniform(random, max(field.low, 0.001), field.high) if field.kind is Kind.NUMBER else field.example
    return random.choice([field.low, field.high, field.example, inside, inside])


@pytest.mark.parametrize("kind", KINDS)
def test_any_input_in_range_gives_a_sound_result_that_can_be_repeated(catalog, kind):
    """A few wild values over an example at a time: all at once, nearly every duty would contradict itself."""
    selector, random, fitted = SELECTORS[kind], Random(7), 0
    for _ in range(300):
        wild = random.sample(list(selector.inputs.values()), random.randint(1, 6))
        given = random.choice(selector.examples).inputs | {each.name: any_value(each, catalog, random) for each in wild}
        if "centre_distance_mm" in given and random.random() < 0.3:
            given |= {"idler_x_mm": random.uniform(1, 700), "idler_y_mm": random.uniform(-50, 300)}
        assert_sound(selector, given, catalog)
        with suppress(InputError):
            fitted += bool(selector.run(given, catalog).candidates)
    assert fitted > 30


def test_a_catalogue_full_of_holes_never_crashes(catalog):
    random = Random(2)

    def damaged(spec):
        blanks = {field.name: None for field in fields(spec) if "None" in str(field.type) and random.random() < 0.3}
        return replace(
            spec, **blanks, **({"dimensions": ()} if hasattr(spec, "dimensions") and random.random() < 0.3 else {})
        )

    tables = ("elements", "preload_points", "chain_kits", "belt_kits", "accessories")
    for _ in range(15):
        holed = replace(
            catalog,
            **{
                name: tuple(damaged(each) for each in getattr(catalog, name) if random.random() < 0.95)
                for name in tables
            },
        )
        for kind, given in (
            ("chain-tensioner", SLOW_CHAIN | TWO_SPROCKETS),
            ("chain-tensioner", SLOW_CHAIN | {"element_type": "CEB", "reversing": True}),
            ("belt-tensioner", V_BELT | TWO_PULLEYS),
            ("belt-tensioner", V_BELT | TWO_PULLEYS | {"idler_x_mm": 250, "idler_y_mm": 100}),
            ("elastic-element", {"use": "scraper", "force_n": 300}),
            ("elastic-element", {"torque_nm": 30}),
        ):
            assert_sound(SELECTORS[kind], given, holed)


@pytest.mark.parametrize("kind", KINDS)
def test_the_first_example_fits(catalog, kind):
    assert SELECTORS[kind].run(SELECTORS[kind].examples[0].inputs, catalog).candidates[0].verdict == "ok"
