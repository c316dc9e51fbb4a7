"""A chain or belt drive to scale, with its tensioner."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from calculations.geometry.arm import Mounting
from calculations.geometry.loop import Loop, Strand, Wheel
from calculations.tensioners.layout import DriveLayout
from calculations.text import Text
from configurator.drawings.canvas import ACCENT, ALERT, HIGHLIGHT, INK, MUTED, Canvas, Drawing, Point
from configurator.drawings.drive_key import DriveKey
from configurator.drawings.registry import draw
from configurator.wording import Wording

_WIDTH = 640
_SIDE = 34
_TALLEST = 340
_ABOVE = 46  # for the marks of the key
_BELOW = 82  # for those, and the centre distance
_MARKS_OFF = 33
_LABEL_WIDTH = 80


class _View(NamedTuple):
    """From the drive's millimetres to the sheet."""

    scale: float
    origin: complex
    up: int
    bottom: float  # of the drive on the sheet

    def at(self, point: complex) -> Point:
        return self.origin.real + point.real * self.scale, self.origin.imag - self.up * point.imag * self.scale


@draw.register
def drive_layout(layout: DriveLayout, wording: Wording) -> Drawing:
    mounting = layout.mounting
    reversing = mounting.route.drive.mirrored_idler
    loop = mounting.route.whole_loop
    strands = _cut_short(loop, mounting) if layout.close_up else loop.strands
    view = _view(layout, loop, strands)
    key = DriveKey(layout, loop, wording)
    key_top = view.bottom + _BELOW
    canvas = Canvas(_WIDTH, key_top + key.height)
    _wheels(canvas, view, loop.wheels[:1] if layout.close_up else (loop.wheels[0], loop.wheels[2]))
    _dimension(canvas, view, mounting.body if layout.close_up else loop.wheels[2], wording)
    for sided in (view, view._replace(up=-view.up))[: 1 + reversing]:
        if layout.turned:
            _turned_arm(canvas, sided, layout.turned)
        _tensioner(canvas, sided, mounting)
    _belt(canvas, _belt_path(view, loop, strands), layout.is_chain)
    _rotation(canvas, view, loop.wheels[0], reversing)
    for side in (strands[:2], strands[2:]):
        _travel(canvas, view, max(side, key=lambda strand: strand.length_mm), reversing)
    rows = (_ABOVE - _MARKS_OFF, view.bottom + _MARKS_OFF)
    key.draw_marks(canvas, view.at, *rows[:: view.up])
    key.draw(canvas, key_top)
    return canvas.drawing(wording.say(_title(layout)))


def _title(layout: DriveLayout) -> Text:
    if layout.close_up:
        return Text("The tensioner close up, to scale")
    return Text("The chain drive, to scale") if layout.is_chain else Text("The belt drive, to scale")


def _cut_short(loop: Loop, mounting: Mounting) -> list[Strand]:
    """The strands, with the two that meet the driven wheel ending a little beyond the idler."""
    edge_mm = mounting.route.idler.centre.real + 2 * mounting.arm.length_mm
    first, onward, back, *rest = loop.strands
    dropped_mm = (edge_mm - back.start.real) / back.heading.real
    return [
        first,
        onward._replace(length_mm=(edge_mm - onward.start.real) / onward.heading.real),
        Strand(back.start + back.heading * dropped_mm, back.heading, back.length_mm - dropped_mm),
        *rest,
    ]


def _view(layout: DriveLayout, loop: Loop, strands: Sequence[Strand]) -> _View:
    mounting = layout.mounting
    far_end = [Wheel(strands[1].end, 0), Wheel(strands[2].start, 0)] if layout.close_up else [loop.wheels[2]]
    circles = [*loop.wheels[:2], *far_end, mounting.body, mounting.swung.idler, (layout.turned or mounting).body]
    if mounting.route.drive.mirrored_idler:
        circles += [circle.mirrored for circle in circles]
    xs = [wheel.centre.real + sign * wheel.radius_mm for wheel in circles for sign in (-1, 1)]
    ys = [layout.slack_side * wheel.centre.imag + sign * wheel.radius_mm for wheel in circles for sign in (-1, 1)]
    scale = min((_WIDTH - 2 * _SIDE) / (max(xs) - min(xs)), _TALLEST / (max(ys) - min(ys)))
    origin = complex(_WIDTH / 2 - scale * (max(xs) + min(xs)) / 2, _ABOVE + scale * max(ys))
    return _View(scale, origin, layout.slack_side, _ABOVE + scale * (max(ys) - min(ys)))


def _wheels(canvas: Canvas, view: _View, wheels: Sequence[Wheel]) -> None:
    for wheel in wheels:
        centre, radius = view.at(wheel.centre), wheel.radius_mm * view.scale
        canvas.circle(centre, radius, stroke=MUTED, stroke_width=0.8)
        canvas.circle(centre, min(3.0, radius / 3), fill=INK, stroke="none")
    first, last = wheels[0], wheels[-1]
    overhang_mm = 7 / view.scale
    canvas.centre_line(
        view.at(first.centre - first.radius_mm - overhang_mm), view.at(last.centre + last.radius_mm + overhang_mm)
    )


def _dimension(canvas: Canvas, view: _View, to: Wheel, wording: Wording) -> None:
    """Along the line of centres, from the driver."""
    line_y = view.bottom + _BELOW - 16
    (left, left_y), (right, right_y) = view.at(0j), view.at(to.centre)
    for x, y in ((left, left_y), (right, right_y)):
        canvas.centre_line((x, y - 12), (x, line_y + 6))
    label = wording.quantity(abs(to.centre.real), "mm", 1)
    if abs(right - left) > _LABEL_WIDTH:
        canvas.dimension((left, line_y), (right, line_y), label)
    else:
        canvas.line((left, line_y), (right, line_y), stroke=MUTED, stroke_width=0.8)
        canvas.text((max(left, right) + 8, line_y + 4), label, "start")


def _turned_arm(canvas: Canvas, view: _View, turned: Mounting) -> None:
    pivot = view.at(turned.body.centre)
    canvas.circle(pivot, turned.body.radius_mm * view.scale, fill="none", stroke=ACCENT, stroke_width=0.8)
    canvas.line(pivot, view.at(turned.route.idler.centre), stroke=ACCENT, stroke_width=0.8)
    canvas.circle(pivot, 1.5, fill=ACCENT, stroke="none")


def _tensioner(canvas: Canvas, view: _View, mounting: Mounting) -> None:
    idler, body, swung = mounting.route.idler, mounting.body, mounting.swung.idler
    centre, pivot = view.at(idler.centre), view.at(body.centre)
    colour = ALERT if mounting.collides else ACCENT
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


def _belt_path(view: _View, loop: Loop, strands: Sequence[Strand]) -> str:
    steps = ["M {:.2f} {:.2f}".format(*view.at(strands[-1].end))]
    for wheel, wrap_deg, whole, strand in zip(loop.wheels, loop.wraps_deg, loop.strands, strands, strict=True):
        if strand.start != whole.start:  # its wheel is off the sheet
            steps.append("M {:.2f} {:.2f} L {:.2f} {:.2f}".format(*view.at(strand.start), *view.at(strand.end)))
            continue
        radius = wheel.radius_mm * view.scale
        sweep = int((view.up == 1) != wheel.outside)
        # In two halves: an arc of nearly half a turn is ill-defined by its rounded ends.
        half_back = cmath.rect(1, math.radians(-wrap_deg if wheel.outside else wrap_deg) / 2)
        for end in (wheel.centre + (strand.start - wheel.centre) * half_back, strand.start):
            steps.append("A {0:.2f} {0:.2f} 0 0 {1} {2:.2f} {3:.2f}".format(radius, sweep, *view.at(end)))
        steps.append("L {:.2f} {:.2f}".format(*view.at(strand.end)))
    return " ".join(steps)


def _belt(canvas: Canvas, path: str, is_chain: bool) -> None:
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


def _travel(canvas: Canvas, view: _View, strand: Strand, both_ways: bool) -> None:
    if strand.length_mm * view.scale < 60:
        return
    along = strand.heading / view.scale
    middle = strand.start + strand.heading * strand.length_mm / 2 + 11j * along
    tail, tip = view.at(middle - 18 * along), view.at(middle + 18 * along)
    canvas.arrow(tail, tip)
    if both_ways:
        canvas.arrowhead(tip, tail)
