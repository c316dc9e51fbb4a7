"""The conventions of a sectional drawing: hatching, limit dimensions and leaders."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calculations.rings.seats import Limits, limit_decimals
from calculations.text import Text
from configurator.drawings.canvas import ACCENT, FILL, HIGHLIGHT, MUTED, Canvas, Point
from configurator.wording import Wording

WIDTH = 640
MIDDLE = WIDTH / 2
LEFT_DIMENSION, RIGHT_DIMENSION = 136, 504
PAPER = "#ffffff"
_LINE_HEIGHT = 17
_HATCH_STEP = 10


def arc(centre: Point, radius: float, from_deg: float, to_deg: float, steps: int = 6) -> list[Point]:
    angles = (math.radians(from_deg + (to_deg - from_deg) * step / steps) for step in range(steps + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def limits_text(limits: Limits, wording: Wording) -> tuple[str, str]:
    low, high = (wording.quantity(limit_mm, "mm", limit_decimals(limits)) for limit_mm in limits)
    return low, high


def groove_width_text(width_mm: float, limits: Limits | None, wording: Wording, tolerance: str = "C13") -> str:
    if limits is None:
        return f"{wording.quantity(width_mm, 'mm')} {tolerance}"
    low, high = limits_text(limits, wording)
    return wording.say(Text("{low} to {high} ({tolerance})", low=low, high=high, tolerance=tolerance))


class Section(Canvas):
    """A cut along a level axis. Points are given as (x, radius), the radius being positive above the axis."""

    def __init__(self, height: float, axis_y: float) -> None:
        super().__init__(WIDTH, height)
        self.axis_y = axis_y

    def placed(self, points: Iterable[Point], side: int = 1) -> list[Point]:
        return [(x, self.axis_y - side * radius) for x, radius in points]

    def whole(self, upper_half: Sequence[Point]) -> list[Point]:
        return [*self.placed(upper_half), *self.placed(reversed(upper_half), -1)]

    def cut(self, outline: Sequence[Point], slope: int = 1) -> None:
        """A hatched face, from points that are already placed."""
        self.polygon(outline, fill=FILL, stroke="none")
        self.shape("path", d=_hatching(outline, slope), stroke=MUTED, stroke_width=0.5, fill="none")
        self.polygon(outline, fill="none", stroke_width=1.3)

    def tube(self, upper_half: Sequence[Point], slope: int = 1) -> None:
        for side in (1, -1):
            self.cut(self.placed(upper_half, side), slope)

    def shaft(self, upper_half: Sequence[Point]) -> None:
        """Left plain, as shafts are, and broken off at its first point."""
        x, radius = upper_half[0]
        wave = [(x + 4 * math.sin(math.pi * step / 6), radius * (step / 6 - 1)) for step in range(1, 12)]
        self.polygon([*self.whole(upper_half), *self.placed(wave)], fill=PAPER, stroke_width=1.3)

    def ring(self, left: float, right: float, flat_radius: float, crest_radius: float) -> None:
        """Cut through one of its waves, which rises between two flat edges."""
        inset = math.copysign(1.6, crest_radius - flat_radius)
        flat, crest, edge = flat_radius + inset, crest_radius - inset, min((right - left) / 7, 11)
        xs = (left + 1.5, left + edge, left + 2 * edge, right - 2 * edge, right - edge, right - 1.5)
        profile = list(zip(xs, (flat, flat, crest, crest, flat, flat), strict=True))
        for side in (1, -1):
            self.polyline(self.placed(profile, side), stroke=HIGHLIGHT, stroke_width=3)

    def axis(self, left: float, right: float) -> None:
        self.centre_line((left, self.axis_y), (right, self.axis_y))

    def diameter(self, from_x: float, at_x: float, radius: float, caption: str, *values: str) -> None:
        """Brought out to the margin, so that its figures can be read level; limits stand one above the other."""
        way = 1 if at_x > MIDDLE else -1
        for side in (1, -1):
            self.thin(*self.placed([(from_x, radius), (at_x + 5 * way, radius)], side))
        self._span(*self.placed([(at_x, radius), (at_x, -radius)]))
        top = self.axis_y + 4 - _LINE_HEIGHT * len(values) / 2
        self.caption((at_x + 9 * way, top), caption, [f"Ø {value}" for value in values], "start" if way > 0 else "end")

    def length(self, ends: tuple[Point, Point], at_radius: float, label: str) -> None:
        """Its label stands on the far side from the part, clear of the extension lines."""
        way = 1 if at_radius > 0 else -1
        for x, radius in ends:
            self.thin(*self.placed([(x, radius), (x, at_radius + 4 * way)]))
        start, end = self.placed((x, at_radius) for x, _ in ends)
        self._span(start, end)
        self.text(((start[0] + end[0]) / 2, start[1] + (-9 if way > 0 else 19)), label, fill=ACCENT, font_weight=600)

    def leader(self, target: Point, elbow: Point, caption: str, *values: str) -> None:
        tip, (x, y) = self.placed([target, elbow])
        way = 1 if x > MIDDLE else -1
        self.thin(tip, (x, y), (x + 8 * way, y))
        self.arrowhead((x, y), tip, MUTED, 7)
        self.caption((x + 12 * way, y + 4), caption, values, "start" if way > 0 else "end")

    def caption(self, at: Point, caption: str, values: Sequence[str], anchor: str) -> None:
        self.text(at, caption, anchor, fill=MUTED, font_size=12)
        for line, value in enumerate(values, start=1):
            self.text((at[0], at[1] + _LINE_HEIGHT * line), value, anchor, fill=ACCENT, font_weight=600)

    def not_to_scale(self, wording: Wording) -> None:
        self.text((WIDTH - 4, self.height - 6), wording.say(Text("Not to scale")), "end", fill=MUTED, font_size=11)

    def thin(self, *points: Point) -> None:
        self.polyline(points, stroke=MUTED, stroke_width=0.7)

    def _span(self, start: Point, end: Point) -> None:
        self.thin(start, end)
        self.arrowhead(start, end, MUTED, 7)
        self.arrowhead(end, start, MUTED, 7)


def _hatching(outline: Sequence[Point], slope: int) -> str:
    """Drawn line by line: a pattern would need an id, and a page holds several drawings."""
    levels = [x + slope * y for x, y in outline]
    edges = list(pairwise([*zip(outline, levels, strict=True), (outline[0], levels[0])]))
    strokes = []
    for level in range(math.ceil(min(levels) / _HATCH_STEP) * _HATCH_STEP, math.ceil(max(levels)), _HATCH_STEP):
        crossings = sorted(
            start[0] + (end[0] - start[0]) * (level - first) / (second - first)
            for (start, first), (end, second) in edges
            if (first <= level) != (second <= level)
        )
        for enter, leave in zip(crossings[::2], crossings[1::2], strict=True):
            run = leave - enter
            strokes.append(f"M{enter:.1f} {slope * (level - enter):.1f}l{run:.1f} {-slope * run:.1f}")
    return "".join(strokes)
