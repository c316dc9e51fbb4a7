import math

from calculations.registry import SELECTORS
from tests.support.selections import refused

# The catalogue's two examples; the chain's at the same torque, but slowly enough for a kit.
SLOW_CHAIN = {"torque_nm": 98.1, "speed_rpm": 60, "pitch_diameter_mm": 150, "centre_distance_mm": 2000}
V_BELT = {"power_kw": "3 CV", "speed_rpm": 940, "pitch_diameter_mm": 100, "section": "SPZ", "wrap_angle_deg": 197}

# Changes that turn those into fully given drives.
TWO_SPROCKETS = {"pitch_diameter_mm": None, "teeth": 19, "driven_teeth": 38, "centre_distance_mm": 700}
TWO_PULLEYS = {"wrap_angle_deg": None, "pitch_diameter_mm": 140, "driven_diameter_mm": 315, "centre_distance_mm": 700}


def chain(catalog, **changes):
    return SELECTORS["chain-tensioner"].run(SLOW_CHAIN | changes, catalog)


def belt(catalog, **changes):
    return SELECTORS["belt-tensioner"].run(V_BELT | changes, catalog)


def elastic(catalog, **inputs):
    return SELECTORS["elastic-element"].run(inputs, catalog)


def problems(kind, catalog, **inputs):
    return {field: code for field, (code, _) in refused(SELECTORS[kind], catalog, **inputs).items()}


def log_uniform(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def names(candidates):
    return [each.designation for each in candidates]


def named(result, designation):
    [found] = [each for each in (*result.candidates, *result.rejected) if each.designation == designation]
    return found


def ordered(candidate):
    return [(part.code, part.quantity) for part in candidate.parts]


def with_result(candidate, result):
    return [check.key for check in candidate.checks if check.result == result]


def advised(result, field):
    """The number that the advice gives for `field`, to be typed back in."""
    [value] = [text.values[field] for text in result.advice if field in text.values]
    return getattr(value, "value", value)
