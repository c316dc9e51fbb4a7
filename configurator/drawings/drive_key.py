"""The numbered key of a drive's drawing. Words stay below the drive, where no language or layout makes them overlap."""

import math
import textwrap
from collections.abc import Callable, Iterator
from typing import NamedTuple

from calculations.geometry.loop import Loop
from calculations.tensioners.layout import DriveLayout
from calculations.text import Amount, Text
from configurator.drawings.canvas import FAINT, INK, MUTED, Canvas, Point
from configurator.wording import Wording

_ROW = 19
_LINE_CHARACTERS = 84
_MARK_RADIUS = 8.5
_MARK_SPACING = 24
_MARK_LEAN = 22


class _Entry(NamedTuple):
    text: Text
    target: complex | None = None  # what its number points at
    on_slack_side: bool = True


class DriveKey:
    def __init__(self, layout: DriveLayout, loop: Loop, wording: Wording) -> None:
        self._entries = [*_wheel_entries(layout, loop), *_tensioner_entries(layout), *_remarks(layout)]
        self._lines = [textwrap.wrap(wording.say(entry.text), _LINE_CHARACTERS) for entry in self._entries]
        self.height = _ROW * (1 + sum(map(len, self._lines)))

    def draw_marks(self, canvas: Canvas, at: Callable[[complex], Point], slack_y: float, tight_y: float) -> None:
        """In a row on each side of the drive, in the order of what they point at."""
        targets = [
            (at(entry.target), number, slack_y if entry.on_slack_side else tight_y)
            for number, entry in enumerate(self._entries, 1)
            if entry.target is not None
        ]
        last_x = {slack_y: -math.inf, tight_y: -math.inf}
        for target, number, y in sorted(targets):
            x = last_x[y] = max(target[0] - _MARK_LEAN, last_x[y] + _MARK_SPACING, _MARK_RADIUS + 2)
            canvas.line((x, y), target, stroke=MUTED, stroke_width=0.6)
            _mark(canvas, (x, y), number)

    def draw(self, canvas: Canvas, top: float) -> None:
        canvas.line((12, top), (canvas.width - 12, top), stroke=FAINT, stroke_width=0.8)
        y = top + _ROW + 2
        for number, (entry, lines) in enumerate(zip(self._entries, self._lines, strict=True), 1):
            if entry.target is not None:
                _mark(canvas, (22, y - 4), number)
            for line in lines:
                canvas.text((38, y), line, "start", fill=MUTED if entry.target is None else INK)
                y += _ROW


def _mark(canvas: Canvas, centre: Point, number: int) -> None:
    canvas.circle(centre, _MARK_RADIUS, fill="#fff", stroke=MUTED, stroke_width=0.8)
    canvas.text((centre[0], centre[1] + 4), str(number), font_size=11)


def _wheel_entries(layout: DriveLayout, loop: Loop) -> Iterator[_Entry]:
    def sized(place: int) -> dict[str, Amount]:
        diameter_mm = 2 * loop.wheels[place].radius_mm
        return {"diameter": Amount(diameter_mm, "mm"), "wrap": Amount(loop.wraps_deg[place], "°", 0)}

    yield _Entry(Text("Driver: Ø {diameter}, wrap {wrap}. Its centre is x 0, y 0.", **sized(0)), 0j, False)
    if layout.driven_assumed:
        assumed = Text("Driven wheel: not given, so assumed like the driver. Do not drill from this drawing.")
        yield _Entry(assumed, loop.wheels[2].centre, False)
    elif not layout.close_up:
        yield _Entry(Text("Driven wheel: Ø {diameter}, wrap {wrap}", **sized(2)), loop.wheels[2].centre, False)


def _tensioner_entries(layout: DriveLayout) -> Iterator[_Entry]:
    def located(point: complex) -> dict[str, Amount]:
        return {"x": Amount(point.real, "mm", 1), "y": Amount(layout.slack_side * point.imag, "mm", 1)}

    mounting = layout.mounting
    pivot, idler = mounting.body.centre, mounting.route.idler.centre
    arm = Amount(mounting.arm.length_mm, "mm")
    yield _Entry(Text("Pivot: x {x}, y {y}, with an arm of {arm}", arm=arm, **located(pivot)), pivot)
    if layout.turned:
        turn, clear = Amount(layout.turned.arm.turn_deg, "°"), layout.turned.body.centre
        text = Text("Or, turned {turn} for the body to clear the strand: x {x}, y {y}", turn=turn, **located(clear))
        yield _Entry(text, clear)
    if layout.proposed:
        yield _Entry(Text("Idler, as proposed: x {x}, y {y}", **located(idler)), idler)
    else:
        yield _Entry(Text("Idler, as given: x {x}, y {y}", **located(idler)), idler)


def _remarks(layout: DriveLayout) -> Iterator[_Entry]:
    mounting = layout.mounting
    take_up = Amount(mounting.take_up_mm, "mm", 1)
    yield _Entry(Text("Dashed: the end of the arm's swing, having taken up {length}.", length=take_up))
    yield _Entry(Text("The arrow on the idler is its force. The others show the direction of travel."))
    if mounting.route.drive.mirrored_idler:
        yield _Entry(Text("The second tensioner is the mirror image of the first."))
    if mounting.collides:
        yield _Entry(Text("The tensioner collides in this position, and is drawn in red."))
