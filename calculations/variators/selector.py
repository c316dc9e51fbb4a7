"""The smallest variator that takes the motor, with its belt and the centres that the belt needs."""

from collections.abc import Sequence

from calculations.checks import holds
from calculations.result import MOST_MISSES, Result
from calculations.selector import Example, Selector
from calculations.text import Text
from calculations.variators.advice import belt_advice, changes_for, power_advice
from calculations.variators.assembly import Assembly, Duty, assemble, candidate
from calculations.variators.inputs import VariatorInputs, completed, motor_of
from calculations.variators.pairs import Pair, pairs_of
from calculations.variators.shafts import MotorShaft, shaft_figures, standard_shaft
from catalog.specs import Catalog

_NEXT_SIZE = (Text("Next size up"),)


def select(inputs: VariatorInputs, catalog: Catalog) -> Result:
    inputs = completed(inputs)
    poles, motor_rpm = motor_of(inputs)
    given_mm = inputs.motor_shaft_mm
    shaft = MotorShaft(given_mm) if given_mm else standard_shaft(inputs.power_kw, poles, motor_rpm, catalog)
    duty = Duty(inputs, motor_rpm, shaft)
    pairs = pairs_of(catalog)[inputs.driving_pulley, poles]
    first = next(
        (place for place, pair in enumerate(pairs) if pair.rating and holds(inputs.power_kw, pair.rating.power_kw)),
        len(pairs),
    )
    offered, missed = _try_in_turn(pairs[first:], duty)
    if offered:
        advice = list(belt_advice(offered[0]))
        missed = [miss for miss in missed if miss.pair.driven.size < offered[0].pair.driven.size][::-1]
    elif missed:
        missed.sort(key=lambda miss: (miss.checks[0] in miss.failures, len(miss.failures)))
        advice = list(changes_for(missed[0], duty))
    else:
        advice = [power_advice(pairs, poles)]
    too_weak = [assemble(pairs[first - 1], duty)] if first else []
    return Result(
        inputs=inputs,
        figures=shaft_figures(duty.motor_shaft),
        candidates=[candidate(each, duty, _NEXT_SIZE if place == 1 else ()) for place, each in enumerate(offered)],
        rejected=[candidate(each, duty) for each in [*missed[: MOST_MISSES - 1], *too_weak]],
        advice=advice,
    )


def _try_in_turn(pairs: Sequence[Pair], duty: Duty) -> tuple[list[Assembly], list[Assembly]]:
    """The first two sizes that fit and the first with nothing to confirm; and those turned down on the way."""
    offered: list[Assembly] = []
    missed: list[Assembly] = []
    none_can_be_ok = duty.motor_shaft.diameter_mm is None
    for pair in pairs:
        assembly = assemble(pair, duty)
        if assembly.failures:
            missed.append(assembly)
        elif len(offered) < 2 or assembly.is_ok:
            offered.append(assembly)
            if len(offered) >= 2 and (none_can_be_ok or any(each.is_ok for each in offered)):
                break
    return offered, missed


SELECTOR = Selector(
    kind="variator",
    title=Text("Belt variator"),
    summary=Text("Stepless speed from a fixed-speed motor: two pulleys, their belt and the centre distance."),
    inputs_class=VariatorInputs,
    select=select,
    examples=(
        Example(Text("A small motor at fixed centres"), {"power_kw": 1.5, "poles": 4, "centre_distance_mm": 300}),
        Example(
            Text("A slow mixer, Z mounted, with no handwheel"),
            {
                "power_kw": 0.75,
                "poles": 6,
                "centre_distance_mm": 350,
                "min_speed_rpm": 400,
                "max_speed_rpm": 2000,
                "driven_shaft_mm": 19,
                "driving_pulley": "R",
                "mounting": "Z",
            },
        ),
    ),
    headline=("min_speed_rpm", "max_speed_rpm", "belt_length_mm", "centre_distance_mm"),
    not_checked=(
        Text("Shock loads and frequent starts: the catalogue rates a variator by motor power alone."),
        Text("Whether the driven machine stands the variator's top speed, and its torque at the slowest."),
        Text("The belt's pull on the shafts, its slip and life, and the ambient temperature."),
    ),
)
