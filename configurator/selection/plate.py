"""Fills a form from a motor plate that was pasted as one line."""

from typing import NamedTuple

from calculations.motor_plate import plate_inputs, plate_notes, read_motor_plate
from calculations.selector import Selector
from configurator.selection.form import Typed
from configurator.wording import Wording


class PlateReport(NamedTuple):
    text: str
    understood: str
    problems: list[str]


def with_plate(selector: Selector, typed: Typed, text: str, wording: Wording) -> tuple[Typed, PlateReport]:
    plate = read_motor_plate(text)
    filled = {name: value for name, value in {**typed, **plate_inputs(plate, selector)}.items() if value}
    problems = [wording.say(problem) for problem in (*plate.not_understood, *plate_notes(plate, selector))]
    return filled, PlateReport(text, wording.say(plate.understood), problems)
