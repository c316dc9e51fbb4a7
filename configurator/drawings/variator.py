"""A variator seen from above, in U or Z mounting."""

from calculations.text import Text
from calculations.variators.assembly import VariatorLayout
from configurator.drawings.canvas import ACCENT, FAINT, FILL, HIGHLIGHT, INK, MUTED, Canvas, Drawing
from configurator.drawings.registry import draw
from configurator.drawings.sections import PAPER, WIDTH
from configurator.wording import Wording

_BELT_X, _HALF_BELT, _BELT_HEIGHT = 340, 14, 10
_DRIVER_Y, _DRIVEN_Y = 104, 290
_RIM, _SHAFT = 72, 7
# Where the belt runs on each pulley, and how fast the flanges open towards the rim.
_ON_DRIVER, _ON_DRIVEN, _TAPER = 32, 60, 0.2
_MOVING_FILL = "#f6d9c3"
_TITLES = {"U": Text("U mounting, seen from above"), "Z": Text("Z mounting, seen from above")}


@draw.register
def _(layout: VariatorLayout, wording: Wording) -> Drawing:
    canvas, say = Canvas(WIDTH, 430), wording.say
    machine_side = -1 if layout.mounting == "U" else 1
    _machine(canvas, _DRIVER_Y, -1, say(Text("Motor")), finned=True)
    _machine(canvas, _DRIVEN_Y, machine_side, say(Text("Driven machine")), finned=False)
    top, bottom = _DRIVER_Y - _ON_DRIVER, _DRIVEN_Y + _ON_DRIVEN
    canvas.rect((_BELT_X - _HALF_BELT + 2, top), 2 * _HALF_BELT - 4, bottom - top, fill=FAINT, stroke=MUTED)
    _adjuster(canvas, layout.driving_pulley, wording)
    _spring(canvas, wording)
    # The moving flanges lie on opposite sides of the belt, whichever side the shafts come from.
    _pulley(canvas, _DRIVER_Y, _ON_DRIVER, moving_side=1)
    _pulley(canvas, _DRIVEN_Y, _ON_DRIVEN, moving_side=-1)
    canvas.text((_BELT_X, _DRIVER_Y - _RIM - 10), f"{layout.driving_pulley} {layout.size}", font_weight=600)
    canvas.text((_BELT_X, _DRIVEN_Y + _RIM + 20), f"ES {layout.size}", font_weight=600)
    belt = say(Text("Belt {belt}", belt=layout.belt))
    canvas.text((_BELT_X + 24, (_DRIVER_Y + _DRIVEN_Y) / 2 + 4), belt, "start")
    for y, right in ((_DRIVER_Y, 476), (_DRIVEN_Y, 600 if machine_side > 0 else 410)):
        canvas.centre_line((38, y), (right, y))
    canvas.dimension((48, _DRIVEN_Y), (48, _DRIVER_Y), f"A = {wording.quantity(layout.centre_distance_mm, 'mm')}")
    _key(canvas, wording)
    return canvas.drawing(say(_TITLES[layout.mounting]))


def _band(canvas: Canvas, y: float, from_x: float, to_x: float, radius: float, **style: object) -> None:
    """A cylinder on the axis `y`; x counts from the belt."""
    canvas.rect((_BELT_X + min(from_x, to_x), y - radius), abs(to_x - from_x), 2 * radius, **style)


def _machine(canvas: Canvas, y: float, side: int, name: str, *, finned: bool) -> None:
    near, far = 130 * side, 246 * side
    _band(canvas, y, near, -24 * side, _SHAFT, fill=PAPER)
    _band(canvas, y, near, near - 8 * side, 24)
    _band(canvas, y, near, far, 42, rx=8 if finned else 2, stroke_width=1.3)
    for offset in (-30, -18, 18, 30) if finned else ():
        canvas.line((_BELT_X + near + 14 * side, y + offset), (_BELT_X + far - 14 * side, y + offset), stroke=FAINT)
    canvas.text((_BELT_X + (near + far) / 2, y + 60), name)


def _pulley(canvas: Canvas, y: float, belt_radius: float, moving_side: int) -> None:
    def half_gap(radius: float) -> float:
        return _HALF_BELT + (radius - belt_radius) * _TAPER

    _band(canvas, y, -30, 30, _SHAFT + 3, fill=FILL)
    face, rim = half_gap(_SHAFT + 3), half_gap(_RIM)
    upper = [(face, _SHAFT + 3), (rim, _RIM), (rim + 5, _RIM), (rim + 9, 20), (rim + 24, 20)]
    outline = [*upper, *((x, -radius) for x, radius in reversed(upper))]
    for side in (1, -1):
        style = {"fill": _MOVING_FILL, "stroke": HIGHLIGHT} if side == moving_side else {}
        canvas.polygon([(_BELT_X + side * x, y + radius) for x, radius in outline], stroke_width=1.3, **style)
    inner, outwards = belt_radius - _BELT_HEIGHT, -1 if y == _DRIVER_Y else 1
    corners = ((-1, belt_radius), (1, belt_radius), (1, inner), (-1, inner))
    belt = [(_BELT_X + way * half_gap(radius), y + outwards * radius) for way, radius in corners]
    canvas.polygon(belt, fill=ACCENT, stroke="none")
    arrow_y, near = y - 42, rim + 14
    ends = (_BELT_X + moving_side * near, arrow_y), (_BELT_X + moving_side * (near + 30), arrow_y)
    canvas.arrow(*ends, HIGHLIGHT)
    canvas.arrowhead(ends[1], ends[0], HIGHLIGHT)


def _adjuster(canvas: Canvas, series: str, wording: Wording) -> None:
    _band(canvas, _DRIVER_Y, 40, 78, 26, rx=2)
    if series == "R":
        name = Text("Bearing")
    else:
        name = Text("Handwheel")
        _band(canvas, _DRIVER_Y, 78, 112, 6)
        _band(canvas, _DRIVER_Y, 110, 122, 44, rx=6, stroke_width=1.3)
    canvas.text((_BELT_X + 52, _DRIVER_Y + 60), wording.say(name), "start", fill=MUTED, font_size=12)


def _spring(canvas: Canvas, wording: Wording) -> None:
    near, far, turns = -40, -92, 8
    _band(canvas, _DRIVEN_Y, near, far, _SHAFT + 3)
    coil = [(_BELT_X + near + (far - near) * step / turns, _DRIVEN_Y + 19 * (-1) ** step) for step in range(turns + 1)]
    canvas.polyline(coil, stroke=INK, stroke_width=1.8)
    _band(canvas, _DRIVEN_Y, far, far - 6, 24)
    canvas.text((_BELT_X - 68, _DRIVEN_Y + 42), wording.say(Text("Spring")), fill=MUTED, font_size=12)


def _key(canvas: Canvas, wording: Wording) -> None:
    canvas.rect((38, 407), 14, 14, fill=_MOVING_FILL, stroke=HIGHLIGHT)
    words = wording.say(Text("Moving flanges: always on opposite sides of the belt"))
    canvas.text((60, 419), words, "start", fill=MUTED, font_size=12)
