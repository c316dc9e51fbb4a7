"""A small SVG writer with the house style. Attributes only: the pages' CSP allows no inline style."""

import math
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import NamedTuple

Point = tuple[float, float]

INK = "#16262e"
MUTED = "#55666f"
FAINT = "#c9d3d8"
FILL = "#eef2f4"
ACCENT = "#0b5c73"
HIGHLIGHT = "#b4500b"
ALERT = "#b3261e"


class Drawing(NamedTuple):
    title: str
    svg: str


class Canvas:
    """Coordinates are SVG's own, y downwards. A width near 640 keeps 13-unit text legible on page and paper."""

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._shapes: list[str] = []

    def shape(self, tag: str, text: str = "", **attributes: object) -> None:
        """Any element; `stroke_width` becomes `stroke-width`."""
        written = " ".join([_attribute(name, value) for name, value in attributes.items()])
        self._shapes.append(f"<{tag} {written}>{escape(text)}</{tag}>" if text else f"<{tag} {written}/>")

    def line(self, start: Point, end: Point, **style: object) -> None:
        self.polyline((start, end), **style)

    def polyline(self, points: Iterable[Point], **style: object) -> None:
        self.shape("polyline", "", **{"points": _points(points), "fill": "none", "stroke": INK, **style})

    def polygon(self, points: Iterable[Point], **style: object) -> None:
        self.shape("polygon", "", **{"points": _points(points), "fill": FILL, "stroke": INK, **style})

    def circle(self, centre: Point, radius: float, **style: object) -> None:
        self.shape(
            "circle", "", **{"cx": centre[0], "cy": centre[1], "r": radius, "fill": FILL, "stroke": INK, **style}
        )

    def rect(self, corner: Point, width: float, height: float, **style: object) -> None:
        box = {"x": corner[0], "y": corner[1], "width": width, "height": height}
        self.shape("rect", "", **{**box, "fill": FILL, "stroke": INK, **style})

    def text(self, at: Point, text: str, anchor: str = "middle", **style: object) -> None:
        self.shape("text", text, **{"x": at[0], "y": at[1], "text_anchor": anchor, "fill": INK, **style})

    def centre_line(self, start: Point, end: Point) -> None:
        self.line(start, end, stroke=MUTED, stroke_width=0.6, stroke_dasharray="9 3 2 3")

    def arrowhead(self, tail: Point, tip: Point, colour: str = INK, size: float = 8) -> None:
        heading = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [
            (tip[0] - size * math.cos(heading + side), tip[1] - size * math.sin(heading + side))
            for side in (-0.33, 0.33)
        ]
        self.polygon((tip, *barbs), fill=colour, stroke="none")

    def arrow(self, tail: Point, tip: Point, colour: str = INK) -> None:
        self.line(tail, tip, stroke=colour, stroke_width=1.2)
        self.arrowhead(tail, tip, colour)

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """A line with an arrowhead at each end, and its label along it."""
        self.line(start, end, stroke=MUTED, stroke_width=0.8)
        self.arrowhead(start, end, MUTED, 7)
        self.arrowhead(end, start, MUTED, 7)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        slope_deg = (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90) % 180 - 90
        self.text((x, y - 5), label, transform=f"rotate({slope_deg:.1f} {x:.1f} {y:.1f})")

    def drawing(self, title: str) -> Drawing:
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:.0f} {self.height:.0f}" role="img" '
            f'aria-label="{escape(title)}" font-family="Noto Sans, system-ui, sans-serif" font-size="13" '
            'stroke-linejoin="round">'
        )
        return Drawing(title, f"{head}{''.join(self._shapes)}</svg>")


@lru_cache(maxsize=4096)  # most are the same few colours and widths
def _attribute(name: str, value: object) -> str:
    written = f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else escape(str(value))
    return f'{name.replace("_", "-")}="{written}"'


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
