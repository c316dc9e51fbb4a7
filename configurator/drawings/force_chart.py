"""An element's force or torque against its angle, with the working point."""

import math
from typing import NamedTuple

from calculations.tensioners.springs import PERMANENT_SET_DEG, RATED_DEG, ForceChart, Trace, WorkingPoint
from calculations.text import Amount, Text
from calculations.units import US_UNITS, convert
from configurator.drawings.canvas import ACCENT, ALERT, FAINT, FILL, HIGHLIGHT, MUTED, Canvas, Drawing, Point
from configurator.drawings.registry import draw
from configurator.wording import Wording

_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 620, 34, 264
_ROW = 20
_DASHES = ("none", "7 4")


class _Axes(NamedTuple):
    unit: str
    shown_unit: str
    step: float  # of the grid, in the shown unit
    steps: int

    def at(self, angle_deg: float, value: float) -> Point:
        share = convert(value, self.unit, self.shown_unit) / (self.step * self.steps)
        return _LEFT + (_RIGHT - _LEFT) * angle_deg / RATED_DEG, _BOTTOM - (_BOTTOM - _TOP) * share


@draw.register
def force_chart(chart: ForceChart, wording: Wording) -> Drawing:
    working = chart.working
    is_force = bool(chart.traces[0].arm)
    highest = max(value for trace in chart.traces for _, value in trace.curve.points)
    axes = _axes("N" if is_force else "Nm", max(highest, (working and working.needed) or 0), wording)
    marks = 0 if working is None else 1 + (working.needed is not None) + (working.preload_deg is not None)
    canvas = Canvas(640, _BOTTOM + 52 + _ROW * (len(chart.traces) + marks))
    rows = iter(range(_BOTTOM + 60, int(canvas.height), _ROW))
    if working:
        _reserve(canvas, axes, working)
    _grid(canvas, axes, wording)
    for trace, dashes in zip(chart.traces, _DASHES, strict=False):
        style = {"stroke": ACCENT, "stroke_width": 2.2, "stroke_dasharray": dashes}
        canvas.polyline((axes.at(*point) for point in trace.curve.points), **style)
        y = next(rows)
        canvas.line((_LEFT, y - 4), (_LEFT + 24, y - 4), **style)
        canvas.text((_LEFT + 34, y), wording.say(_name(trace)), "start")
    if working:
        for y, text in zip(rows, _working_point(canvas, axes, chart.traces[0], working), strict=False):
            canvas.text((_LEFT + 34, y), wording.say(text), "start")
    if is_force:
        return canvas.drawing(wording.say(Text("{element}: force against angle", element=chart.designation)))
    return canvas.drawing(wording.say(Text("{element}: torque against angle", element=chart.designation)))


def _axes(unit: str, highest: float, wording: Wording) -> _Axes:
    shown_unit = US_UNITS[unit] if wording.units == "us" else unit
    top = convert(highest, unit, shown_unit) * 1.03
    decade = 10.0 ** math.floor(math.log10(top / 6))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade * 6 >= top * 0.999)
    return _Axes(unit, shown_unit, step, math.ceil(top / step))


def _grid(canvas: Canvas, axes: _Axes, wording: Wording) -> None:
    for place in range(axes.steps + 1):
        y = _BOTTOM - (_BOTTOM - _TOP) * place / axes.steps
        canvas.line((_LEFT, y), (_RIGHT, y), stroke=FAINT if place else MUTED, stroke_width=0.8)
        canvas.text((_LEFT - 8, y + 4), wording.number(place * axes.step), "end", fill=MUTED)
    for angle_deg in range(0, int(RATED_DEG) + 1, 5):
        x, _ = axes.at(angle_deg, 0)
        canvas.line((x, _BOTTOM), (x, _BOTTOM + 5), stroke=MUTED, stroke_width=0.8)
        canvas.text((x, _BOTTOM + 19), wording.quantity(angle_deg, "°"), fill=MUTED)
    canvas.text((_LEFT - 8, _TOP - 16), axes.shown_unit, "end", fill=MUTED)
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 38), wording.say(Text("Angle of the arm")), fill=MUTED)


def _name(trace: Trace) -> Text:
    if not trace.arm:
        return Text("Torque")
    return Text("Force on arm {arm}, {length} long", arm=trace.arm, length=Amount(trace.length_mm, "mm"))


def _reserve(canvas: Canvas, axes: _Axes, working: WorkingPoint) -> None:
    x, _ = axes.at(working.most_deg - PERMANENT_SET_DEG, 0)
    canvas.rect((x, _TOP), _RIGHT - x, _BOTTOM - _TOP, stroke="none")


def _working_point(canvas: Canvas, axes: _Axes, trace: Trace, working: WorkingPoint) -> list[Text]:
    """Marks it on the curve and in the key, and returns the key's lines."""
    lines: list[Text] = []

    def key_at() -> Point:
        return _LEFT + 12, _BOTTOM + 56 + _ROW * (1 + len(lines))

    if working.needed is not None:
        colour = ALERT if working.preload_deg is None else HIGHLIGHT
        reach_deg = trace.curve.angle_for(working.needed)
        point = axes.at(reach_deg, working.needed)
        canvas.line((_LEFT, point[1]), point, stroke=colour, stroke_dasharray="4 3")
        for centre in (point, key_at()):
            canvas.circle(centre, 5, fill=colour, stroke="#fff")
        lines.append(Text("Needed: {needed}", needed=Amount(working.needed, axes.unit)))
    if working.preload_deg is not None:
        value = trace.curve.at(working.preload_deg)
        point = axes.at(working.preload_deg, value)
        canvas.line(point, (point[0], _BOTTOM), stroke=ACCENT, stroke_dasharray="4 3")
        for centre in (point, key_at()):
            canvas.circle(centre, 5, fill="#fff", stroke=ACCENT, stroke_width=2)
        angle = Amount(working.preload_deg, "°", 1)
        lines.append(Text("Preload: {angle}, giving {new} when new", angle=angle, new=Amount(value, axes.unit)))
    x, y = key_at()
    canvas.rect((x - 12, y - 6), 24, 12, fill=FILL, stroke=FAINT)
    usable = Amount(working.most_deg - PERMANENT_SET_DEG, "°")
    return [*lines, Text("Beyond {usable}: not counted on, as the rubber sets", usable=usable)]
