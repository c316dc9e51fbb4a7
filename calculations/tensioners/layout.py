"""A tensioner on its drive: the pivot's coordinates, what it takes up, warnings, and the drawing's data."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.geometry.arm import Clash, Mounting, turned_clear
from calculations.result import Figure
from calculations.tensioners.duty import Duty
from calculations.tensioners.mounting import arm_of, collisions, mounting_of
from calculations.tensioners.placement import MOST_ARM_TURN_DEG
from calculations.tensioners.trial import Trial
from calculations.text import Amount, Formula, Text

_CLOSE_UP_ARMS = 14

_WRAP = Text("Least wrap with the idler in place")
_HALF_ANGLE = Text("Half the strands' angle in that place")
_PATH = Text("Length over the idler")
_PATH_OVER_BOTH = Text("Length over both idlers")
_IDLER_X = Text("Idler's centre, along")
_IDLER_Y = Text("Idler's centre, across")
_PIVOT_X = Text("Pivot, along")
_PIVOT_Y = Text("Pivot, across")
_TAKE_UP = Text("Elongation that the arm takes up")
_COORDINATES = Text(
    "Coordinates run from the driver's centre: along towards the driven wheel, and across upwards, seen with the "
    "driver on the left. They hold with the arm preloaded."
)
_FORCE_FALLS = Text(
    "The force falls as the arm takes up slack, to nothing at the end: set the preload again before then."
)
_NO_LAYOUT = Text("No layout is drawn, as the catalogue lacks a dimension of this arm or idler.")
_BODY_ON_THE_STRAND = Text(
    "Seen from the side, the strand crosses the element's body. If both lie in one plane they collide: put the kit on "
    "the outer face of the arm and select again."
)


@dataclass(frozen=True, kw_only=True)
class DriveLayout:
    """For drawing."""

    mounting: Mounting
    turned: Mounting | None  # the way out, where the strand crosses the body
    is_chain: bool
    slack_side: int  # the mounting is worked out for 1, and mirrored for -1
    driven_assumed: bool
    proposed: bool
    close_up: bool = False


class Placed(NamedTuple):
    figures: list[Figure]
    warnings: list[Text]
    instructions: list[Text]


def placed(duty: Duty, trial: Trial) -> Placed:
    """Only for a drive that is fully given: coordinates from an assumed wheel would get drilled."""
    if duty.drive is None or duty.driven_assumed or trial.hole is None:
        return Placed([], [], [])
    mounting = trial.mounting
    if mounting is None:
        return Placed([], [] if arm_of(duty, trial.spring, trial.hole, trial.idler) else [_NO_LAYOUT], [])
    warnings = collisions(mounting)[1:]  # the first is the message of its check
    if _strand_in_the_way(duty, mounting):
        warnings.append(_body_warning(turned_clear(mounting, MOST_ARM_TURN_DEG), duty.inputs.slack_side))
    figures = _figures(mounting, duty.inputs.slack_side)
    return Placed(figures, warnings + duty.notes_on_route(mounting.route), [_COORDINATES, _FORCE_FALLS])


def drive_layouts(duty: Duty, trial: Trial) -> list[DriveLayout]:
    """The whole drive, and a close-up as well where the arm would be too small to see."""
    mounting = _sketched(duty, trial) if duty.driven_assumed else trial.mounting
    if mounting is None:
        return []
    whole = DriveLayout(
        mounting=mounting,
        turned=turned_clear(mounting, MOST_ARM_TURN_DEG) if _strand_in_the_way(duty, mounting) else None,
        is_chain=duty.is_chain,
        slack_side=duty.inputs.slack_side,
        driven_assumed=duty.driven_assumed,
        proposed=trial.route is None,
    )
    centres_mm = mounting.route.drive.driven.centre.real
    is_long = centres_mm > _CLOSE_UP_ARMS * mounting.arm.length_mm and mounting.route.idler.centre.real < centres_mm / 3
    return [whole, replace(whole, close_up=True)] if is_long and not duty.driven_assumed else [whole]


def _sketched(duty: Duty, trial: Trial) -> Mounting | None:
    arm = arm_of(duty, trial.spring, trial.hole, trial.idler) if trial.hole else None
    return mounting_of(duty, arm, trial.force, trial.idler, None) if arm and trial.force else None


def _strand_in_the_way(duty: Duty, mounting: Mounting) -> bool:
    return Clash.BODY_ON_ITS_STRAND in mounting.clashes and not duty.inputs.outer_face


def _body_warning(turned: Mounting | None, up: int) -> Text:
    if turned is None:
        return _BODY_ON_THE_STRAND
    return Text(
        "Seen from the side, the strand crosses the element's body. If both lie in one plane, turn the arm {turn} from "
        "square: the pivot then clears it, at {x} along and {y} across.",
        turn=Amount(turned.arm.turn_deg, "°"),
        x=Amount(turned.body.centre.real, "mm", 1),
        y=Amount(up * turned.body.centre.imag, "mm", 1),
    )


def _figures(mounting: Mounting, up: int) -> list[Figure]:
    idler, pivot = mounting.route.idler.centre, mounting.body.centre
    path_mm, take_up_mm = mounting.route.whole_loop.length_mm, mounting.take_up_mm
    path = _PATH_OVER_BOTH if mounting.route.drive.mirrored_idler else _PATH
    lengths = Formula(
        "ΔL = {swung} − {fitted}", swung=Amount(path_mm + take_up_mm, "", 1), fitted=Amount(path_mm, "", 1)
    )
    return [
        Figure("idler_x_mm", _IDLER_X, idler.real, "mm", decimals=1),
        Figure("idler_y_mm", _IDLER_Y, up * idler.imag, "mm", decimals=1),
        Figure("pivot_x_mm", _PIVOT_X, pivot.real, "mm", decimals=1),
        Figure("pivot_y_mm", _PIVOT_Y, up * pivot.imag, "mm", decimals=1),
        Figure("wrap_angle_deg", _WRAP, mounting.route.least_wrap_deg, "°", decimals=1),
        Figure("strand_half_angle_deg", _HALF_ANGLE, mounting.route.strand_half_angle_deg, "°", decimals=1),
        Figure("path_length_mm", path, path_mm, "mm", decimals=0),
        Figure("take_up_mm", _TAKE_UP, take_up_mm, "mm", lengths, 1),
    ]
