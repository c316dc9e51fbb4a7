import re

import pytest
from django.contrib.staticfiles import finders

from calculations.gearboxes.designation import short_name
from calculations.registry import SELECTORS
from configurator.selection.examples import sketch_of


@pytest.mark.parametrize("kind", SELECTORS)
def test_a_sketch_names_only_symbols_of_its_form(kind):
    with open(finders.find(sketch_of(kind)), encoding="utf-8") as sketch:
        named = set(re.findall(r">([^<>]+)</text>", sketch.read()))
    assert named
    assert named <= {getattr(field, "symbol", "") for field in SELECTORS[kind].inputs.values()}


@pytest.mark.parametrize(
    ("designation", "name"),
    [
        ("RCV 552 P 30.55 100B5 B3 AV + T 100LB 4 230/400 50 CLF IP55", "RCV 552 P 30.55 + T 100LB 4"),
        ("CV 452 P 19.99 B3", "CV 452 P 19.99"),
        (
            "RCV 302A P 12.63 90B5 B3 + TF 90LB 4 230/400 60 CLH IP65 B + RE 40 + ZN 40-5 S",
            "RCV 302A P 12.63 + TF 90LB 4 + RE 40 + ZN 40-5 S",
        ),
        ("RE 20 + RP 2/3", "RE 20 + RP 2/3"),
    ],
)
def test_headings_leave_out_a_gearmotors_build(designation, name):
    assert short_name(designation) == name
