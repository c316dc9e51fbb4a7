"""A drive train from motor to load, with its shafts numbered, over a table of their figures."""

from calculations.drive_train.shafts import POWER, SPEED, TORQUE, Schematic
from calculations.text import Text
from configurator.drawings.canvas import ACCENT, FAINT, INK, MUTED, Canvas, Drawing
from configurator.drawings.registry import draw
from configurator.drawings.sections import PAPER, WIDTH
from configurator.wording import Wording

_AXIS_Y, _TABLE_Y, _ROW = 64, 186, 28
_COLUMNS_X = (370, 500, 620)
_NAMES = {
    "motor": Text("Motor"),
    "variator": Text("Variator"),
    "gearbox": Text("Gear unit"),
    "chain": Text("Chain"),
    "belt": Text("V-belts"),
    "shaft": Text("Load"),
    "conveyor": Text("Conveyor"),
    "hoist": Text("Hoist"),
}


@draw.register
def _(schematic: Schematic, wording: Wording) -> Drawing:
    canvas = Canvas(WIDTH, _TABLE_Y + _ROW * len(schematic.shafts) + 20)
    step = WIDTH / len(schematic.links)
    canvas.line((step / 2, _AXIS_Y), (WIDTH - step / 2, _AXIS_Y), stroke=MUTED, stroke_width=4)
    for place, (kind, name) in enumerate(schematic.links):
        x = step * (place + 0.5)
        _SYMBOLS[kind](canvas, x)
        canvas.text((x, _AXIS_Y + 66), wording.say(_NAMES[kind]), font_weight=600)
        canvas.text((x, _AXIS_Y + 84), name, fill=MUTED, font_size=12)
        if place:
            _number(canvas, step * place, _AXIS_Y, place)
    _table(canvas, schematic, wording)
    return canvas.drawing(wording.say(Text("The drive train, running under its load")))


def _number(canvas: Canvas, x: float, y: float, number: int) -> None:
    canvas.circle((x, y), 10, fill=ACCENT, stroke="none")
    canvas.text((x, y + 4.5), str(number), fill=PAPER, font_weight=600, font_size=12)


def _table(canvas: Canvas, schematic: Schematic, wording: Wording) -> None:
    for x, heading in zip(_COLUMNS_X, (SPEED, TORQUE, POWER), strict=True):
        canvas.text((x, _TABLE_Y), wording.say(heading), "end", fill=MUTED)
    for number, shaft in enumerate(schematic.shafts, 1):
        y = _TABLE_Y + _ROW * number
        canvas.line((20, y - 19), (_COLUMNS_X[-1], y - 19), stroke=FAINT)
        _number(canvas, 32, y - 4.5, number)
        canvas.text((52, y), wording.say(shaft.name), "start")
        cells = (shaft.speed_rpm, "rpm"), (shaft.torque_nm, "Nm"), (shaft.power_kw, "kW")
        for x, cell in zip(_COLUMNS_X, cells, strict=True):
            canvas.text((x, y), wording.quantity(*cell), "end")


def _motor(canvas: Canvas, x: float) -> None:
    canvas.rect((x - 12, _AXIS_Y - 35), 26, 10, rx=2)
    canvas.rect((x - 26, _AXIS_Y + 24), 52, 8)
    canvas.rect((x - 38, _AXIS_Y - 26), 76, 52, rx=8)
    for dy in (-15, -5, 5, 15):
        canvas.line((x - 24, _AXIS_Y + dy), (x + 28, _AXIS_Y + dy), stroke=MUTED, stroke_width=0.8)


def _variator(canvas: Canvas, x: float) -> None:
    canvas.rect((x - 38, _AXIS_Y - 42), 76, 84, rx=6, fill=PAPER, stroke=FAINT)
    canvas.rect((x - 4, _AXIS_Y - 28), 8, 58, fill=ACCENT, stroke="none")
    for y in (_AXIS_Y - 19, _AXIS_Y + 19):
        for side in (-1, 1):
            canvas.polygon([(x + side * 2, y), (x + side * 12, y - 17), (x + side * 12, y + 17)])
    canvas.arrow((x - 28, _AXIS_Y + 26), (x + 30, _AXIS_Y - 28), MUTED)


def _gearbox(canvas: Canvas, x: float) -> None:
    canvas.rect((x - 40, _AXIS_Y + 34), 80, 8)
    canvas.rect((x - 36, _AXIS_Y - 36), 72, 72, rx=8)
    for centre, radius in (((x - 17, _AXIS_Y - 14), 9.0), ((x + 7, _AXIS_Y + 7), 20.0)):
        canvas.circle(centre, radius, fill=PAPER, stroke_width=4, stroke_dasharray="3 3")
        canvas.circle(centre, radius - 2, fill=PAPER)
        canvas.circle(centre, 2, fill=INK)


def _two_wheels(canvas: Canvas, x: float, dashes: str) -> None:
    canvas.rect((x - 30, _AXIS_Y - 4), 50, 8, fill=PAPER, stroke="none")
    for centre_x, radius in ((x - 30, 11), (x + 18, 24)):
        canvas.circle((centre_x, _AXIS_Y), radius)
        canvas.circle((centre_x, _AXIS_Y), 2, fill=INK)
    for side in (-1, 1):
        strand = (x - 33, _AXIS_Y + side * 10.6), (x + 11.5, _AXIS_Y + side * 23.1)
        canvas.line(*strand, stroke=ACCENT, stroke_width=2.4, stroke_dasharray=dashes)
    canvas.line((x - 16, _AXIS_Y - 23), (x - 32, _AXIS_Y - 30), stroke_width=2)
    canvas.circle((x - 16, _AXIS_Y - 23), 6, fill=PAPER)


def _shaft(canvas: Canvas, x: float) -> None:
    canvas.rect((x - 32, _AXIS_Y - 28), 64, 56, rx=8)
    canvas.shape("path", d=f"M{x - 15:.1f} {_AXIS_Y} a15 15 0 1 1 15 15", fill="none", stroke=INK, stroke_width=1.4)
    canvas.arrowhead((x + 6, _AXIS_Y + 15), (x - 7, _AXIS_Y + 15))


def _conveyor(canvas: Canvas, x: float) -> None:
    canvas.rect((x - 12, _AXIS_Y - 34), 30, 22)
    canvas.rect((x - 42, _AXIS_Y - 12), 92, 24, rx=12, fill=PAPER)
    for centre_x in (x - 30, x + 38):
        canvas.circle((centre_x, _AXIS_Y), 9)


def _hoist(canvas: Canvas, x: float) -> None:
    canvas.line((x + 16, _AXIS_Y), (x + 16, _AXIS_Y + 28))
    canvas.circle((x, _AXIS_Y), 16)
    canvas.circle((x, _AXIS_Y), 2, fill=INK)
    canvas.rect((x + 3, _AXIS_Y + 26), 26, 20)


_SYMBOLS = {
    "motor": _motor,
    "variator": _variator,
    "gearbox": _gearbox,
    "chain": lambda canvas, x: _two_wheels(canvas, x, "4 2"),
    "belt": lambda canvas, x: _two_wheels(canvas, x, "none"),
    "shaft": _shaft,
    "conveyor": _conveyor,
    "hoist": _hoist,
}
