"""The belt tensioner: the force that keeps a belt from slipping, and the element and idler that give it."""

from calculations.result import Result
from calculations.selector import Example, Selector
from calculations.tensioners.assembly import HEADLINE, candidates_of, missing_candidate
from calculations.tensioners.belt_advice import belt_advice
from calculations.tensioners.belt_duty import BeltDuty
from calculations.tensioners.belt_idlers import belt_options
from calculations.tensioners.belt_inputs import BeltInputs, sections_by_name
from calculations.tensioners.trial import choose
from calculations.text import Text
from catalog.specs import Catalog


def select(inputs: BeltInputs, catalog: Catalog) -> Result:
    duty = BeltDuty(inputs, sections_by_name(catalog).get(inputs.section or ""))
    fits, misses = choose(duty, belt_options(duty, catalog))
    first = next((trial for trial in (*fits, *misses) if trial.route), None)
    return Result(
        inputs=duty.understood(),
        figures=duty.figures(first.route, first.idler.part.designation) if first else duty.figures(),
        candidates=candidates_of(duty, fits, catalog),
        rejected=[missing_candidate(duty, miss) for miss in misses],
        advice=belt_advice(duty, fits, misses),
    )


SELECTOR = Selector(
    kind="belt-tensioner",
    title=Text("Belt tensioner"),
    summary=Text("The element and the roller or pulley that keep a V, flat, round or toothed belt taut."),
    inputs_class=BeltInputs,
    select=select,
    examples=(
        Example(
            Text("The catalogue's V-belt example"),
            {"power_kw": "3 CV", "speed_rpm": 940, "pitch_diameter_mm": 100, "section": "SPZ", "wrap_angle_deg": 197},
        ),
        Example(
            Text("A fan on two V-belts, drawn to scale"),
            {
                "power_kw": 7.5,
                "speed_rpm": 1450,
                "pitch_diameter_mm": 160,
                "section": "SPA",
                "belts": 2,
                "driven_diameter_mm": 315,
                "centre_distance_mm": 700,
            },
        ),
    ),
    headline=HEADLINE,
    not_checked=(
        Text("The belt's own power rating and life, and the tension that its speed adds."),
        Text("Alignment, the strength of shafts and bearings, and the frame that carries the element."),
    ),
)
