"""What the preload does to the strand, and so to the driver's shaft."""

import math
from typing import NamedTuple

from calculations.result import Figure
from calculations.tensioners.duty import Duty
from calculations.tensioners.springs import LEAST_PRELOAD_DEG, as_set_deg, preload_deg
from calculations.tensioners.trial import Trial
from calculations.text import Amount, Formula, Text

# The reserve for the rubber's set can double the force of a new element, so only more than that is remarked on.
_USUAL_EXCESS = 2

_TENSION = Text("Strand tension from the preload, when new")
_TENSION_ASSUMED = Text("Strand tension from the preload, when new, at the assumed bend")
_SHAFT_LOAD = Text("Pull on the driver's shaft, running with that tension")


class Tension(NamedTuple):
    preload_deg: int
    force_n: float  # of the new element, at that preload
    half_angle_deg: float
    turn_deg: float
    pull_n: float
    wrap_deg: float | None  # on the driver; None until the idler has a place

    @property
    def strand_n(self) -> float:
        """A turned arm has less leverage against the strands, so they pull harder before it yields."""
        return self.force_n / (2 * math.cos(math.radians(self.half_angle_deg)) * math.cos(math.radians(self.turn_deg)))

    @property
    def shaft_load_n(self) -> float | None:
        """The spring holds the slack strand at its tension, and the tight one carries the pull on top."""
        if self.wrap_deg is None:
            return None
        slack_n = self.strand_n
        tight_n = slack_n + self.pull_n
        return math.sqrt(slack_n**2 + tight_n**2 - 2 * slack_n * tight_n * math.cos(math.radians(self.wrap_deg)))

    def figures(self) -> list[Figure]:
        values = {"set": self.preload_deg, "f": self.force_n, "gamma": self.half_angle_deg}
        strand = Formula("Ts = F({set}°) / (2 cos γ) = {f} / (2 cos {gamma}°)", **values)
        if self.turn_deg:
            strand = Formula(
                "Ts = F({set}°) / (2 cos γ cos δ) = {f} / (2 cos {gamma}° × cos {turn}°)", turn=self.turn_deg, **values
            )
        if self.wrap_deg is None or (shaft_load_n := self.shaft_load_n) is None:
            return [Figure("strand_tension_n", _TENSION_ASSUMED, self.strand_n, "N", strand)]
        shaft = Formula(
            "√(Ts² + Tt² − 2 Ts Tt cos α); Ts = {slack}; Tt = Ts + 2000 M / Dp = {tight}; α = {wrap}°",
            slack=self.strand_n,
            tight=self.strand_n + self.pull_n,
            wrap=self.wrap_deg,
        )
        return [
            Figure("strand_tension_n", _TENSION, self.strand_n, "N", strand),
            Figure("shaft_load_n", _SHAFT_LOAD, shaft_load_n, "N", shaft),
        ]


def tension_of(duty: Duty, trial: Trial) -> Tension | None:
    """None for arm V, whose bend is not known."""
    if trial.force is None or trial.spring.double_arm:
        return None
    set_deg = as_set_deg(preload_deg(trial.force, trial.needed_n))
    route = trial.mounting.route if trial.mounting else trial.route
    half_angle_deg = route.strand_half_angle_deg if route else 90 - duty.bend_deg / 2
    wrap_deg = route.whole_loop.wraps_deg[0] if route else None
    return Tension(
        set_deg, trial.force.at(set_deg), half_angle_deg, duty.inputs.arm_turn_deg, duty.running_pull_n, wrap_deg
    )


def notes_on(tension: Tension, trial: Trial) -> list[Text]:
    """Where no preload is low enough for the place, and the excess matters beside the drive's own pull."""
    needless = tension.preload_deg == LEAST_PRELOAD_DEG and tension.force_n > _USUAL_EXCESS * (trial.needed_n or 0)
    if tension.wrap_deg is None or not needless or tension.strand_n <= tension.pull_n:
        return []
    return [
        Text(
            "At this bend even the least preload tightens the strand to {tension}, more than the drive's own pull of "
            "{pull}. Check both shafts and their bearings for it. A sharper bend lowers it.",
            tension=Amount(tension.strand_n, "N"),
            pull=Amount(tension.pull_n, "N"),
        )
    ]
