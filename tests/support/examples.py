"""The worked examples, as a client sends them."""

import pytest

from calculations.registry import SELECTORS

GEARMOTOR = {"output_torque_nm": 500, "output_speed_rpm": 50, "service_factor": 1.5}
V_BELT = {
    "power_kw": "3 CV",
    "speed_rpm": 940,
    "pitch_diameter_mm": 100,
    "wrap_angle_deg": 197,
    "belt_type": "v",
    "section": "SPZ",
}
EXAMPLES = [
    pytest.param(kind, dict(example.inputs), id=f"{kind}-{place}")
    for kind, selector in SELECTORS.items()
    for place, example in enumerate(selector.examples)
]
