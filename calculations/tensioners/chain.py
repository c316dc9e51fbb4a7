"""The chain tensioner: the chain that holds, and the element and kit that keep it taut."""

from dataclasses import replace

from calculations.result import Result
from calculations.selector import Example, Selector
from calculations.tensioners.advice import ASK_SALES
from calculations.tensioners.assembly import HEADLINE, candidates_of, missing_candidate
from calculations.tensioners.chain_advice import chain_advice
from calculations.tensioners.chain_duty import ChainDuty, chain_for
from calculations.tensioners.chain_inputs import ChainInputs
from calculations.tensioners.trial import Trial, choose
from calculations.text import Text
from catalog.specs import Catalog

_TABLE_MATCH = Text("The table's match")


def select(inputs: ChainInputs, catalog: Catalog) -> Result:
    chain = chain_for(inputs, catalog)
    if chain is None:
        return Result(inputs=inputs, figures=[], candidates=[], advice=[ASK_SALES])
    duty = ChainDuty(inputs, chain)
    fits, misses = choose(duty, duty.options(catalog))
    return Result(
        inputs=inputs if inputs.strands else replace(inputs, strands=chain.strands),
        figures=duty.figures(),
        candidates=candidates_of(duty, fits, catalog),
        rejected=[
            missing_candidate(duty, miss, [_TABLE_MATCH] if _is_table_match(miss) else [])
            for miss in sorted(misses, key=lambda miss: not _is_table_match(miss))
        ],
        advice=chain_advice(duty, fits, misses, catalog),
    )


def _is_table_match(miss: Trial) -> bool:
    """The catalogue's method reads the RO wheel off its table by the chain alone, and never looks at the speed."""
    return miss.idler.series == "RO" and [check.key for check in miss.failed] == ["chain_speed"]


SELECTOR = Selector(
    kind="chain-tensioner",
    title=Text("Chain tensioner"),
    summary=Text("The roller chain that holds your drive, and the element and kit that keep it taut."),
    inputs_class=ChainInputs,
    select=select,
    examples=(
        Example(
            Text("A slow conveyor chain"),
            {"torque_nm": 98.1, "speed_rpm": 60, "pitch_diameter_mm": 150, "centre_distance_mm": 2000},
        ),
        Example(
            Text("A gearmotor's chain, drawn to scale"),
            {"power_kw": 0.55, "speed_rpm": 70, "teeth": 19, "driven_teeth": 38, "centre_distance_mm": 700},
        ),
        Example(
            Text("The catalogue's example, too fast for its own kit"),
            {"power_kw": 15, "speed_rpm": 1460, "pitch_diameter_mm": 150, "centre_distance_mm": 2000},
        ),
    ),
    headline=HEADLINE,
    not_checked=(
        Text("The chain is checked against its breaking load only. That is a static check, not a wear rating."),
        Text("Lubrication, alignment, the strength of shafts and bearings, and the frame that carries the element."),
    ),
)
