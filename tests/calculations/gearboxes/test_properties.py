"""Random duties, against a second and plainer reading of the tables."""

import math
import random
from dataclasses import replace
from itertools import pairwise

import pytest

from calculations.gearboxes import search
from calculations.inputs import values_of
from calculations.problems import InputError
from calculations.registry import SELECTORS
from tests.support.gearboxes import EXAMPLE, any_inputs, assert_sound, gearmotor, log_uniform, only

KW_PER_NM_RPM = math.pi / 30_000
WHEEL_FACTORS = {"chain": 1, "gear": 1.25, "v_belt": 2.5}
LOAD_CHECKS = {
    "service_factor",
    "rated_torque",
    "motor_power",
    "peak_torque",
    "thermal_power",
    "overhung_load",
    "axial_load",
}


def linear(points, at):
    points = sorted(points)
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 <= at <= x1 and y0 and y1:
            return y0 + (y1 - y0) * (at - x0) / (x1 - x0)
    return points[0][1] if at < points[0][0] else None


class Tables:
    def __init__(self, catalog):
        self.catalog = catalog
        self.gearboxes = {row.model: row for row in catalog.gearboxes}
        self.ratings = {(row.model, row.ratio, row.input_speed_rpm): row.torque_nm for row in catalog.gear_ratings}

    def rating_nm(self, row, n1):
        cells = [(speed, self.ratings[row.model, row.ratio, speed]) for speed in (900, 1400, 2800)]
        if not all(torque for _, torque in cells):
            return 0
        return math.exp(linear([(math.log(speed), math.log(torque)) for speed, torque in cells], math.log(n1)))

    def fitting(self, duty):
        """Every (headline torque, motor power, speed error, model, ratio) that breaks no known limit."""
        n1 = duty.get("input_speed_rpm") or {2: 2800, 4: 1400, 6: 900}[duty["poles"]]
        for row in self.catalog.gear_ratios:
            gearbox, n2 = self.gearboxes[row.model], n1 / row.ratio
            error = abs(n2 / duty["output_speed_rpm"] - 1)
            if error > 0.1:
                continue
            torque_nm = rated_on_nm = duty["output_torque_nm"]
            needed_kw, motor_kw = torque_nm * n2 * KW_PER_NM_RPM / gearbox.efficiency, 0
            if "poles" in duty:
                motors = (m for m in self.catalog.motors if m.poles == duty["poles"] and m.iec_frame in row.iec_frames)
                motor_kw = min((m.power_kw for m in motors if m.power_kw >= needed_kw), default=math.inf)
                rated_on_nm *= motor_kw / needed_kw
            rating_nm = self.rating_nm(row, n1)
            heat = [(t.ambient_c, t.power_kw) for t in self.catalog.thermal_ratings if t.model == row.model]
            thermal_kw = (gearbox.stages < 3 and linear(heat, duty["ambient_c"])) or math.inf
            loads = [
                (load.speed_rpm, load.load_n)
                for load in self.catalog.radial_loads
                if (load.model, load.shaft) == (row.model, "output")
            ]
            radial_n = linear(loads, n2) or max(loads)[1]
            pull_n = 2000 * torque_nm * WHEEL_FACTORS[duty["drive_element"]] / duty["drive_diameter_mm"]
            if (
                rated_on_nm * duty["service_factor"] <= rating_nm
                and duty["peak_torque_nm"] <= 2 * rating_nm
                and needed_kw <= thermal_kw
                and pull_n <= radial_n
                and duty["axial_load_n"] <= 0.2 * radial_n
            ):
                yield gearbox.headline_torque_nm, motor_kw, error, row.model, row.ratio


def random_duty(rng, kind):
    torque_nm = log_uniform(rng, 3, 2500)
    speed = {"poles": rng.choice([2, 4, 4, 6])} if kind == "gearmotor" else {"input_speed_rpm": rng.uniform(300, 2800)}
    return speed | {
        "output_torque_nm": torque_nm,
        "output_speed_rpm": log_uniform(rng, 5, 700),
        "service_factor": rng.uniform(1, 2),
        "peak_torque_nm": torque_nm * rng.uniform(1, 4),
        "ambient_c": rng.uniform(-15, 50),
        "drive_element": rng.choice(list(WHEEL_FACTORS)),
        "drive_diameter_mm": rng.uniform(80, 600),
        "axial_load_n": log_uniform(rng, 1, 2000),
    }


@pytest.mark.parametrize("kind", ["gearmotor", "reducer"])
def test_no_offer_breaks_a_limit_and_the_smallest_comes_first(catalog, kind):
    rng, tables, fitted = random.Random(kind), Tables(catalog), 0
    for _ in range(150):
        duty = random_duty(rng, kind)
        expected = [(model, ratio) for *_, model, ratio in sorted(tables.fitting(duty))]
        result = SELECTORS[kind].run(duty, catalog)
        offered = [(each.figure("model"), each.figure("ratio")) for each in result.candidates]
        assert offered == [pick for pick in expected if pick in offered], duty
        assert offered[:1] == expected[:1], duty
        sizes = sorted({tables.gearboxes[model].headline_torque_nm for model, _ in expected})
        assert set(sizes[:2]) <= {tables.gearboxes[model].headline_torque_nm for model, _ in offered}, duty
        assert len({each.figure("model") for each in result.rejected}) == len(result.rejected)
        fitted += bool(offered)
    assert fitted > 90


def test_the_first_ok_unit_is_always_listed(catalog):
    rng = random.Random(3)
    for _ in range(15):
        duty = {"output_torque_nm": log_uniform(rng, 3, 200), "output_speed_rpm": log_uniform(rng, 20, 500)}
        listed = [each.figure("model") for each in gearmotor(catalog, **duty).candidates if each.verdict == "ok"]
        headline_nm = {gearbox.model: gearbox.headline_torque_nm for gearbox in catalog.gearboxes}
        one_by_one = [
            torque_nm
            for model, torque_nm in headline_nm.items()
            if any(each.verdict == "ok" for each in gearmotor(catalog, **duty, model=model).candidates)
        ]
        assert headline_nm[listed[0]] == min(one_by_one)


@pytest.mark.parametrize("kind", ["gearmotor", "reducer"])
def test_a_heavier_duty_never_mends_a_failed_load_check(catalog, kind):
    rng, failures = random.Random(kind), 0
    for _ in range(60):
        row, duty = rng.choice(catalog.gear_ratios), random_duty(rng, kind)
        duty |= {"power_kw": log_uniform(rng, 0.1, 20), "load_distance_mm": rng.uniform(1, 100)}
        duty |= {"poles": 4} if kind == "gearmotor" else {}
        del duty["output_speed_rpm"]
        heavier = duty | {"ambient_c": rng.uniform(duty["ambient_c"], 60)}
        heavier["drive_diameter_mm"] *= rng.uniform(0.5, 1)
        more = rng.uniform(1, 2)
        for name in ("output_torque_nm", "peak_torque_nm", "service_factor", "axial_load_n", "load_distance_mm"):
            heavier[name] *= more
        before, after = (only(kind, catalog, row.model, row.ratio, **each) for each in (duty, heavier))
        failed = {check.key for check in before.checks if check.result == "fail"} & LOAD_CHECKS
        assert {after.check(key).result for key in failed} <= {"fail"}, duty
        failures += len(failed)
    assert failures > 60


@pytest.mark.parametrize("kind", ["gearmotor", "reducer"])
@pytest.mark.parametrize("share_kept", [1, 0.7])
def test_any_input_on_any_remnant_of_the_catalogue_gives_a_sound_and_repeatable_result(catalog, kind, share_kept):
    rng, selector, answered = random.Random(kind), SELECTORS[kind], 0
    tables = {name: rows for name, rows in vars(catalog).items() if isinstance(rows, tuple)}
    catalog = replace(catalog, **{n: tuple(r for r in rows if rng.random() < share_kept) for n, rows in tables.items()})
    for _ in range(120):
        try:
            result = selector.run(any_inputs(selector, catalog, rng, always=["output_torque_nm"], share=0.1), catalog)
        except InputError:
            continue
        assert_sound(result)
        again = selector.run(values_of(result.inputs), catalog)
        assert (again.inputs, again.candidates) == (result.inputs, result.candidates)
        answered += 1
    assert answered > 30


def test_a_catalogue_ten_times_the_size_needs_few_checks(catalog, monkeypatch):
    tables = ("gearboxes", "gear_ratios", "gear_ratings", "thermal_ratings", "radial_loads", "radial_constants")
    copies = {
        name: tuple(replace(row, model=f"{row.model}-{copy}") for copy in range(10) for row in getattr(catalog, name))
        for name in tables
    }
    checked, checks_of = [], search.checks_of
    monkeypatch.setattr(search, "checks_of", lambda *trial: checked.append(trial) or checks_of(*trial))
    result = gearmotor(replace(catalog, **copies), **EXAMPLE)
    assert result.candidates[0].figure("model") == "552-0"
    assert len(checked) < 20  # of 4130 gearings
