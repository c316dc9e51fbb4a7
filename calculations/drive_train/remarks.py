"""What has to be said of a train as a whole, beyond the notes of its parts."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculations.drive_train.train import Train
from calculations.gearboxes.curves import FASTEST_INPUT_RPM
from calculations.geometry.idler import centres_for_length_mm
from calculations.mechanics import belt_length_mm
from calculations.result import Figure
from calculations.text import Amount, Text

_STOP = Text("Travel stop: top speed of the variator")
_FITTED = Text("Centre distance once tensioned")
_COUPLING = Text("The coupling to the load is not included.")
_SLIPPING = Text(
    "Belts and tolerance rings hold by friction, and here they lie between the brake and the load. If one slips or "
    "breaks, the load runs away: fit a brake or a backstop on the load's own shaft."
)
_ON_FEET = Text("The motor stands apart from the gear unit: order it with feet.")
_JAM = Text(
    "At the slowest setting the motor can give far more torque than the gear unit bears. If the machine can jam, fit "
    "a torque limiter."
)


class Remark(NamedTuple):
    figures: Sequence[Figure] = ()
    notes: Sequence[Text] = ()


def remarks_on(train: Train) -> Iterator[Text]:
    stage, inputs = train.stage, train.machine.inputs
    if train.passed_over:
        smaller, check = train.passed_over
        if stage.element == "chain":
            yield Text(
                "A driving sprocket of {smaller} teeth fails “{check}”, so the search went to a larger one of {teeth}.",
                smaller=smaller.driver,
                check=check,
                teeth=stage.driver,
            )
        else:
            yield Text(
                "A driving pulley of {smaller} fails “{check}”, so the search went to a larger one of {diameter}.",
                smaller=Amount(smaller.driver, "mm"),
                check=check,
                diameter=Amount(stage.driver, "mm"),
            )
    if stage.strands > 1 and not inputs.strands:
        yield Text("No train works with fewer strands, so the search went to {strands}.", strands=stage.strands)
    if inputs.variator:
        top_rpm = train.duty.input_speed_rpm
        yield Text(
            "The gear unit is checked from {slow} to {top} at its input, and each check shows its worst case.",
            slow=Amount(top_rpm * inputs.slowest_speed_pct / 100, "rpm"),
            top=Amount(top_rpm, "rpm"),
        )
        yield _JAM
        yield _ON_FEET
    if not stage.element:
        yield _COUPLING


def why_not_smaller(train: Train, misses: Sequence[Train]) -> Iterator[Text]:
    for miss in misses:
        if miss.headline_nm < train.headline_nm and miss.carries_the_torque:
            yield Text(
                "Model {model} carries the torque but fails “{check}”, so the search went on to the next gear unit.",
                model=miss.model,
                check=miss.failed[0].label,
            )
            return


def open_points(train: Train) -> Iterator[Text]:
    inputs = train.machine.inputs
    if train.machine.load.overhauling and (inputs.variator or inputs.final_drive == "belt" or inputs.hub_diameter_mm):
        yield _SLIPPING


def travel_stop(train: Train) -> Remark:
    if not train.variation or not train.variation.top_driver_mm:
        return Remark()
    top_rpm = train.duty.input_speed_rpm
    note = Text(
        "Fit a travel stop so that the variator gives {top} at most, with the belt at about {diameter} on the driving "
        "pulley. The train is not checked above that, and the gear unit must never exceed {limit}.",
        top=Amount(top_rpm, "rpm"),
        diameter=Amount(train.variation.top_driver_mm, "mm", 0),
        limit=Amount(FASTEST_INPUT_RPM, "rpm"),
    )
    return Remark([Figure("travel_stop_rpm", _STOP, top_rpm, "rpm")], [note])


def fitted_centres(train: Train) -> Remark:
    """The length is worked out taut, but the way round the idler is longer."""
    stage, trial = train.stage, train.tensioner.trial if train.tensioner else None
    if not trial or not trial.mounting:
        return Remark()
    route, length_mm = trial.mounting.route, belt_length_mm(stage.centres_mm, stage.driver_mm, stage.driven_mm)
    taken_mm = max(route.whole_loop.length_mm - length_mm, 0)
    fitted_mm = math.floor(min(centres_for_length_mm(route, length_mm), stage.centres_mm))
    note = Text(
        "At centres of {taut} the chain or belt is taut with no idler. Tensioning takes {taken} of its "
        "length, so let the shafts come as close as {fitted}.",
        taut=Amount(stage.centres_mm, "mm", 1),
        taken=Amount(taken_mm, "mm", 0),
        fitted=Amount(fitted_mm, "mm", 0),
    )
    return Remark([Figure("fitted_centre_distance_mm", _FITTED, fitted_mm, "mm", decimals=0)], [note])
