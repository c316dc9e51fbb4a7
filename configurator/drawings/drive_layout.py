"""A chain or belt drive to scale, with its tensioner."""

import cmath
import math
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from calculations.geometry.arm import Clash, Mounting
from calculations.geometry.loop import Loop, Strand, Wheel, loop_round
from calculations.tensioners.layout import DriveLayout
from calculations.text import Amount, Text
from configurator.drawings.canvas import ACCENT, ALERT, FAINT, HIGHLIGHT, INK, MUTED, Canvas, Drawing, Point
from configurator.drawings.registry import draw
from configurator.wording import Wording

_WIDTH = 640
_SIDE = 34
_TALLEST = 340
_ABOVE = 46  # for the marks of the key
_BELOW = 78  # for those, and the centre distance
_ROW = 19
_LINE_CHARACTERS = 86
_MARK_RADIUS = 9
_MARK_SPACING = 24


class _View(NamedTuple):
    """From the drive's millimetres to the sheet."""

    scale: float
    origin: complex
    up: int
    height: float  # of the drive on the sheet

    def at(self, point: complex) -> Point:
        return self.origin.real + point.real * self.scale, self.origin.imag - self.up * point.imag * self.scale


class _Entry(NamedTuple):
    text: Text
    target: complex | None = None  # what its number points at
    side: int = 1  # 1 to point from the slack strand's side, -1 from the other


@draw.register
def drive_layout(layout: DriveLayout, wording: Wording) -> Drawing:
    mounting = layout.mounting
    reversing = mounting.route.drive.mirrored_idler
    loop = _whole_loop(mounting)
    view = _view(layout, loop)
    entries = _entries(layout, loop)
    lines = [textwrap.wrap(wording.say(entry.text), _LINE_CHARACTERS) for entry in entries]
    key_top = _ABOVE + view.height + _BELOW + 22
    canvas = Canvas(_WIDTH, key_top + _ROW * sum(map(len, lines)))
    _wheels(canvas, view, loop, wording)
    for sided in (view, view._replace(up=-view.up))[: 1 + reversing]:
        _tensioner(canvas, sided, mounting)
    _belt(canvas, view, loop, layout.is_chain)
    _rotation(canvas, view, loop.wheels[0], reversing)
    for strand in _longest_of_each_side(loop):
        _travel(canvas, view, strand, reversing)
    _marks(canvas, view, entries)
    _key(canvas, key_top, entries, lines)
    title = Text("The chain drive, to scale") if layout.is_chain else Text("The belt drive, to scale")
    return canvas.drawing(wording.say(title))


def _mirrored(wheel: Wheel) -> Wheel:
    return wheel._replace(centre=wheel.centre.conjugate())


def _whole_loop(mounting: Mounting) -> Loop:
    route = mounting.route
    both = loop_round(*route.loop.wheels, _mirrored(route.idler)) if route.drive.mirrored_idler else None
    return both or route.loop


def _view(layout: DriveLayout, loop: Loop) -> _View:
    mounting = layout.mounting
    circles = [*loop.wheels, mounting.body, mounting.swung.idler]
    if mounting.route.drive.mirrored_idler:
        circles += map(_mirrored, circles[:])
    xs = [wheel.centre.real + sign * wheel.radius_mm for wheel in circles for sign in (-1, 1)]
    ys = [layout.slack_side * wheel.centre.imag + sign * wheel.radius_mm for wheel in circles for sign in (-1, 1)]
    scale = min((_WIDTH - 2 * _SIDE) / (max(xs) - min(xs)), _TALLEST / (max(ys) - min(ys)))
    origin = complex(_WIDTH / 2 - scale * (max(xs) + min(xs)) / 2, _ABOVE + scale * max(ys))
    return _View(scale, origin, layout.slack_side, scale * (max(ys) - min(ys)))


def _wheels(canvas: Canvas, view: _View, loop: Loop, wording: Wording) -> None:
    driver, _, driven = loop.wheels[:3]
    line_y = _ABOVE + view.height + _BELOW - 14
    for wheel in (driver, driven):
        (x, y), radius = view.at(wheel.centre), wheel.radius_mm * view.scale
        canvas.circle((x, y), radius, stroke=MUTED, stroke_width=0.8)
        canvas.centre_line((x, y - radius - 7), (x, line_y + 6))
        canvas.circle((x, y), min(3.0, radius / 3), fill=INK, stroke="none")
    (left, y), (right, _) = view.at(driver.centre), view.at(driven.centre)
    canvas.centre_line((left - driver.radius_mm * view.scale - 7, y), (right + driven.radius_mm * view.scale + 7, y))
    canvas.dimension((left, line_y), (right, line_y), wording.quantity(driven.centre.real, "mm"))


def _tensioner(canvas: Canvas, view: _View, mounting: Mounting) -> None:
    idler, body, swung = mounting.route.idler, mounting.body, mounting.swung.idler
    centre, pivot = view.at(idler.centre), view.at(body.centre)
    collides = set(mounting.clashes) - {Clash.BODY_ON_ITS_STRAND}
    colour = ALERT if collides else ACCENT
    faint = {"stroke": ACCENT, "stroke_width": 0.8, "stroke_dasharray": "3 3", "stroke_opacity": 0.7}
    canvas.circle(view.at(swung.centre), swung.radius_mm * view.scale, fill="none", **faint)
    canvas.line(pivot, view.at(swung.centre), **faint)
    canvas.circle(pivot, body.radius_mm * view.scale, fill=colour, fill_opacity=0.14, stroke=colour, stroke_width=0.8)
    canvas.circle(centre, idler.radius_mm * view.scale, fill="#fff", fill_opacity=0.8, stroke=colour, stroke_width=1.2)
    width = max(2.5, 0.7 * min(body.radius_mm, idler.radius_mm) * view.scale)
    canvas.line(pivot, centre, stroke=colour, stroke_width=width, stroke_linecap="round")
    for hole in (pivot, centre):
        canvas.circle(hole, width / 4, fill="#fff", stroke="none")
    push = -mounting.route.resultant / view.scale
    contact = idler.centre - push * (idler.radius_mm * view.scale + 2)
    canvas.arrow(view.at(contact - push * 20), view.at(contact), HIGHLIGHT)


def _belt(canvas: Canvas, view: _View, loop: Loop, is_chain: bool) -> None:
    steps = ["M {:.1f} {:.1f}".format(*view.at(loop.strands[-1].end))]
    for wheel, wrap_deg, strand in zip(loop.wheels, loop.wraps_deg, loop.strands, strict=True):
        radius = wheel.radius_mm * view.scale
        sweep = int((view.up == 1) != wheel.outside)
        # In two halves: an arc of nearly half a turn is ill-defined by its rounded ends.
        half_back = cmath.rect(1, math.radians(-wrap_deg if wheel.outside else wrap_deg) / 2)
        for end in (wheel.centre + (strand.start - wheel.centre) * half_back, strand.start):
            steps.append("A {0:.2f} {0:.2f} 0 0 {1} {2:.2f} {3:.2f}".format(radius, sweep, *view.at(end)))
        steps.append("L {:.2f} {:.2f}".format(*view.at(strand.end)))
    path = " ".join(steps)
    canvas.shape("path", d=path, fill="none", stroke=INK, stroke_width=3.4 if is_chain else 2.4)
    if is_chain:
        rollers = {"stroke_width": 1.6, "stroke_dasharray": "0.01 5", "stroke_linecap": "round"}
        canvas.shape("path", "", d=path, fill="none", stroke="#fff", **rollers)


def _rotation(canvas: Canvas, view: _View, driver: Wheel, both_ways: bool) -> None:
    """Inside the driver, or round it where it is too small for that."""
    radius = driver.radius_mm * view.scale
    radius_mm = (0.62 * radius if radius > 24 else radius + 11) / view.scale
    points = [view.at(cmath.rect(radius_mm, math.radians(angle))) for angle in range(245, 114, -10)]
    canvas.polyline(points[both_ways:-1], stroke_width=1.2)
    canvas.arrowhead(points[-3], points[-1])
    if both_ways:
        canvas.arrowhead(points[2], points[0])


def _longest_of_each_side(loop: Loop) -> list[Strand]:
    return [max(side, key=lambda strand: strand.length_mm) for side in (loop.strands[:2], loop.strands[2:])]


def _travel(canvas: Canvas, view: _View, strand: Strand, both_ways: bool) -> None:
    if strand.length_mm * view.scale < 60:
        return
    along = strand.heading / view.scale
    middle = strand.start + strand.heading * strand.length_mm / 2 + 11j * along
    tail, tip = view.at(middle - 18 * along), view.at(middle + 18 * along)
    canvas.arrow(tail, tip)
    if both_ways:
        canvas.arrowhead(tip, tail)


def _entries(layout: DriveLayout, loop: Loop) -> list[_Entry]:
    mounting = layout.mounting
    driver, idler, driven = loop.wheels[:3]

    def sized(place: int) -> dict[str, Amount]:
        return {
            "diameter": Amount(2 * loop.wheels[place].radius_mm, "mm"),
            "wrap": Amount(loop.wraps_deg[place], "°", 0),
        }

    def located(point: complex) -> dict[str, Amount]:
        return {"x": Amount(point.real, "mm", 1), "y": Amount(layout.slack_side * point.imag, "mm", 1)}

    if layout.driven_assumed:
        driven_text = Text("Driven wheel: not given, so assumed like the driver. Do not drill from this drawing.")
    else:
        driven_text = Text("Driven wheel: Ø {diameter}, wrap {wrap}", **sized(2))
    if layout.proposed:
        idler_text = Text("Idler, as proposed: x {x}, y {y}", **located(idler.centre))
    else:
        idler_text = Text("Idler, as given: x {x}, y {y}", **located(idler.centre))
    arm = Amount(abs(mounting.body.centre - idler.centre), "mm")
    entries = [
        _Entry(Text("Driver: Ø {diameter}, wrap {wrap}. Its centre is x 0, y 0.", **sized(0)), driver.centre, -1),
        _Entry(driven_text, driven.centre, -1),
        _Entry(
            Text("Pivot: x {x}, y {y}, with an arm of {arm}", arm=arm, **located(mounting.body.centre)),
            mounting.body.centre,
        ),
        _Entry(idler_text, idler.centre),
        _Entry(
            Text(
                "Dashed: the end of the arm's swing, having taken up {length}. Orange arrow: the idler's force.",
                length=Amount(mounting.take_up_mm, "mm", 1),
            )
        ),
    ]
    if mounting.route.drive.mirrored_idler:
        entries.append(_Entry(Text("The second tensioner is the mirror image of the first.")))
    if set(mounting.clashes) - {Clash.BODY_ON_ITS_STRAND}:
        entries.append(_Entry(Text("Red: the tensioner collides here. See the notes.")))
    return entries


def _marks(canvas: Canvas, view: _View, entries: Sequence[_Entry]) -> None:
    """Numbers stand in a row above or below the drive, so that none can cover it or another."""
    targets = [
        (view.at(entry.target), number, entry.side)
        for number, entry in enumerate(entries, 1)
        if entry.target is not None
    ]
    last_x = {1: -math.inf, -1: -math.inf}
    for (x, y), number, side in sorted(targets):
        mark_x = last_x[side] = max(x - 20, last_x[side] + _MARK_SPACING, _MARK_RADIUS + 2)
        mark_y = _ABOVE - 33 if side * view.up == 1 else _ABOVE + view.height + 33
        canvas.line((mark_x, mark_y), (x, y), stroke=MUTED, stroke_width=0.6)
        _mark(canvas, (mark_x, mark_y), number)


def _mark(canvas: Canvas, centre: Point, number: int) -> None:
    canvas.circle(centre, _MARK_RADIUS - 0.5, fill="#fff", stroke=MUTED, stroke_width=0.8)
    canvas.text((centre[0], centre[1] + 4), str(number), font_size=11)


def _key(canvas: Canvas, top: float, entries: Sequence[_Entry], lines: Sequence[Sequence[str]]) -> None:
    canvas.line((12, top - 20), (_WIDTH - 12, top - 20), stroke=FAINT, stroke_width=0.8)
    y = top
    for number, (entry, wrapped) in enumerate(zip(entries, lines, strict=True), 1):
        if entry.target is not None:
            _mark(canvas, (22, y - 4), number)
        for line in wrapped:
            canvas.text((38, y), line, "start", fill=MUTED if entry.target is None else INK)
            y += _ROW
