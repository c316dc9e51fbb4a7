"""Shorthand for the gear unit and drive train tests."""

import math

import pytest

from calculations.inputs import Kind
from calculations.problems import InputError
from calculations.registry import SELECTORS

EXAMPLE = {"output_torque_nm": 500, "output_speed_rpm": 50, "service_factor": 1.5}
CONVEYOR = {
    "load": "conveyor",
    "mass_kg": 800,
    "linear_speed_m_s": 0.4,
    "drum_diameter_mm": 250,
    "friction": 0.3,
    "incline_deg": 10,
}


def drive_train(catalog, **inputs):
    return SELECTORS["drive-train"].run(inputs, catalog)


def gearmotor(catalog, **inputs):
    return SELECTORS["gearmotor"].run(inputs, catalog)


def reducer(catalog, **inputs):
    return SELECTORS["reducer"].run(inputs, catalog)


def only(kind, catalog, model, ratio, **inputs):
    """One model at one ratio, whether it holds or not."""
    speed = inputs.get("input_speed_rpm") or inputs.get("motor_speed_rpm") or 1400
    pinned = {"model": model, "output_speed_rpm": speed / ratio, "speed_tolerance_pct": 0.1, "service_factor": 1}
    result = SELECTORS[kind].run(pinned | inputs, catalog)
    [found] = [*result.candidates, *result.rejected]
    return found


def problems(kind, catalog, **inputs):
    with pytest.raises(InputError) as raised:
        SELECTORS[kind].run(inputs, catalog)
    return {problem.field: problem.code for problem in raised.value.problems}


def said(texts):
    return " ".join(map(str, texts))


def log_uniform(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def any_inputs(selector, catalog, random, *, always=(), share=0.15):
    """Values from anywhere in the declared ranges, their ends included."""
    values = {}
    for name, field in selector.inputs.items():
        if not (field.required or name in always or random.random() < share):
            continue
        if field.kind is Kind.NUMBER:
            inside = log_uniform(random, max(field.low, 0.001), field.high)
            values[name] = random.choice([field.low, field.high, field.example, field.example, inside, inside])
        elif field.kind is Kind.INTEGER:
            values[name] = random.choice([field.low, field.high, field.example])
        elif field.kind is Kind.CHOICE:
            values[name] = random.choice(list(field.options_in(catalog)) or [None])
        elif field.kind is Kind.CHOICES:
            values[name] = [option for option in field.options_in(catalog) if random.random() < 0.2]
        else:
            values[name] = True if field.kind is Kind.FLAG else field.example
    return values


def assert_sound(result):
    """Finite numbers, sentences that can be said, distinct ids, and advice where nothing fits."""
    listed = [*result.candidates, *result.rejected]
    assert len(result.candidates) <= 8
    assert len(result.rejected) <= 5
    assert len({each.id for each in listed}) == len(listed)
    assert [each.verdict == "rejected" for each in listed] == [each in result.rejected for each in listed]
    assert result.candidates or result.advice
    figures = [*result.figures, *(figure for each in listed for figure in each.figures)]
    checks = [check for each in listed for check in each.checks]
    numbers = [figure.value for figure in figures] + [value for c in checks for value in (c.required, c.available)]
    assert all(math.isfinite(value) for value in numbers if isinstance(value, float))
    texts = [*result.advice, *(figure.formula for figure in figures), *(check.message for check in checks)]
    assert not {"nan", "inf"} & set(said(texts).split())
    for each in listed:
        assert len({check.key for check in each.checks}) == len(each.checks)
        assert len({figure.key for figure in each.figures}) == len(each.figures)
        assert said([each.summary, *each.notes, *each.on_request, *each.mounting])
