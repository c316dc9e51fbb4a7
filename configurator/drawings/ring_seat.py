"""A dimensioned section through a tolerance ring and the parts that it joins."""

from typing import NamedTuple

from calculations.rings.seats import Fit, SeatSection
from calculations.text import Amount, Text
from configurator.drawings.canvas import FAINT, HIGHLIGHT, MUTED, Drawing, Point
from configurator.drawings.registry import draw
from configurator.drawings.sections import (
    LEFT_DIMENSION,
    MIDDLE,
    PAPER,
    RIGHT_DIMENSION,
    Section,
    arc,
    groove_width_text,
    limits_text,
)
from configurator.wording import Wording

_NOMINAL = 62
_GAP = 14
_OUTSIDE = 116
_SHOULDER = 20
_LONGEST_HUB = 250
_ROUNDING = 10
_SHAFT_OVERHANG = 26
_RACE = 11


class Layout(NamedTuple):
    left: float
    right: float
    rings: list[tuple[float, float]]
    seat_radius: float


@draw.register
def _(subject: SeatSection, wording: Wording) -> Drawing:
    seat, layout = subject.seat, _layout(subject)
    section = Section(372 if seat.fit is Fit.TORQUE else 322, 176)
    if seat.fit is Fit.TORQUE:
        _outer_part(section, subject, layout)
        _shaft(section, subject, layout)
        _torque_notes(section, subject, layout, wording)
    else:
        _bearing_parts(section, subject, layout)
    if seat.fit is Fit.TORQUE and not subject.grooved:
        _stop_and_spacers(section, subject, layout, wording)
    for left, right in layout.rings:
        section.ring(left, right, layout.seat_radius, _NOMINAL)
    if seat.ring.outer_diameter_mm:
        _slanted_edge(section, layout, seat.ring.outer_diameter_mm, wording)
    section.axis(layout.left - _SHAFT_OVERHANG - 12, layout.right + _SHAFT_OVERHANG + 12)
    _diameters(section, subject, layout, wording)
    _widths(section, subject, layout, wording)
    _name_ring(section, subject, layout, wording)
    section.not_to_scale(wording)
    return section.drawing(wording.say(Text("Section through {ring} and its seat", ring=seat.ring.designation)))


def _layout(subject: SeatSection) -> Layout:
    ring, count = subject.seat.ring, subject.rings
    widest = (_LONGEST_HUB - (count + 1) * _SHOULDER) / count
    width = min(max(2 * _NOMINAL * ring.width_mm / ring.diameter_mm, 56), widest)
    half = (count * width + (count + 1) * _SHOULDER) / 2
    starts = (MIDDLE - half + _SHOULDER + place * (width + _SHOULDER) for place in range(count))
    seat_radius = _NOMINAL - _GAP if subject.seat.on_shaft else _NOMINAL + _GAP
    return Layout(MIDDLE - half, MIDDLE + half, [(start, start + width) for start in starts], seat_radius)


def _machined_surface(subject: SeatSection, layout: Layout, left: float, right: float) -> list[Point]:
    if not subject.grooved:
        return [(left, layout.seat_radius), (right, layout.seat_radius)]
    grooves = [
        corner
        for start, end in layout.rings
        for corner in ((start, _NOMINAL), (start, layout.seat_radius), (end, layout.seat_radius), (end, _NOMINAL))
    ]
    return [(left, _NOMINAL), *grooves, (right, _NOMINAL)]


def _outer_part(section: Section, subject: SeatSection, layout: Layout) -> None:
    if subject.seat.on_shaft:
        mouth = arc((layout.left + _ROUNDING, _NOMINAL + _ROUNDING), _ROUNDING, 180, 270)
        bore = [*mouth, (layout.right, _NOMINAL)]
    else:
        bore = _machined_surface(subject, layout, layout.left, layout.right)
    section.tube([*bore, (layout.right, _OUTSIDE), (layout.left, _OUTSIDE)])


def _shaft(section: Section, subject: SeatSection, layout: Layout) -> None:
    left, right = layout.left - _SHAFT_OVERHANG, layout.right + _SHAFT_OVERHANG
    if not subject.seat.on_shaft:
        section.shaft([(left, _NOMINAL), *arc((right - _ROUNDING, _NOMINAL - _ROUNDING), _ROUNDING, 90, 0)])
        return
    section.shaft(_machined_surface(subject, layout, left, right))
    for x in (x for ring in layout.rings for x in ring if subject.grooved):
        section.polyline(section.placed([(x, layout.seat_radius), (x, -layout.seat_radius)]), stroke_width=0.8)


def _bearing_parts(section: Section, subject: SeatSection, layout: Layout) -> None:
    # An ANL ring is exactly as wide as its bearing.
    margin = 0 if subject.seat.ring.series == "ANL" else 6
    left, right = layout.rings[0][0] - margin, layout.rings[0][1] + margin
    if subject.seat.on_shaft:
        _shaft(section, subject, layout)
        inner, outer = _NOMINAL, _NOMINAL + 42
    else:
        _outer_part(section, subject, layout)
        inner, outer = _NOMINAL - 42, _NOMINAL
    section.polygon(section.whole([(left, outer), (right, outer)]), fill="none", stroke_width=0.8)
    for radius in (inner, outer - _RACE):
        section.tube([(left, radius), (right, radius), (right, radius + _RACE), (left, radius + _RACE)], slope=-1)
    for centre in section.whole([(MIDDLE, (inner + outer) / 2)]):
        section.circle(centre, (outer - inner) / 2 - _RACE + 4, fill=PAPER, stroke_width=1.3)


def _slanted_edge(section: Section, layout: Layout, diameter_mm: float, wording: Wording) -> None:
    x = layout.rings[0][1] - 2
    tip = (x + 7, layout.seat_radius + 6)
    for side in (1, -1):
        section.polyline(section.placed([(x, layout.seat_radius - 1.6), tip], side), stroke=HIGHLIGHT, stroke_width=3)
    label = f"Ø {wording.quantity(diameter_mm, 'mm')}"
    section.leader(tip, (layout.right + 34, _OUTSIDE + 8), wording.say(Text("Slanted edge")), label)


def _stop_and_spacers(section: Section, subject: SeatSection, layout: Layout, wording: Wording) -> None:
    """The stop is on the side that the ring is pushed towards."""

    def block(left: float, right: float, **style: object) -> None:
        corners = [(left, _NOMINAL), (right, _NOMINAL), (right, layout.seat_radius), (left, layout.seat_radius)]
        for side in (1, -1):
            section.polygon(section.placed(corners, side), stroke=MUTED, **style)

    for (_, end), (start, _) in zip(layout.rings, layout.rings[1:], strict=False):
        block(end, start, fill=FAINT)
    way, x = (-1, layout.rings[0][0]) if subject.seat.on_shaft else (1, layout.rings[-1][1])
    end = x + way * (_SHOULDER + 12)
    block(x, end, fill=PAPER, stroke_dasharray="3 2")
    target = (end - 4 * way, -max(_NOMINAL, layout.seat_radius))
    section.leader(target, (end + 20 * way, -_OUTSIDE), wording.say(Text("Assembly stop")))


def _torque_notes(section: Section, subject: SeatSection, layout: Layout, wording: Wording) -> None:
    seat = subject.seat
    if seat.lead_in is None:
        return
    if seat.on_shaft:
        target, elbow = (layout.left + 3, _NOMINAL + 3), (layout.left - 44, _OUTSIDE + 8)
    else:
        end = layout.right + _SHAFT_OVERHANG
        target, elbow = (end - 3, _NOMINAL - 3), (end + 26, _OUTSIDE + 8)
    radius = f"R {wording.quantity(seat.lead_in.radius_min_mm, 'mm')}"
    section.leader(target, elbow, wording.say(Text("Lead-in")), radius)
    ends = (layout.left, layout.right) if subject.grooved else (layout.rings[0][0], layout.rings[-1][1])
    length = Amount(seat.length_mm(subject.rings, grooved=subject.grooved), "mm")
    if seat.shoulders(subject.rings, grooved=subject.grooved):
        label = Text("At least {length}, with shoulders of {each}", length=length, each=Amount(seat.shoulder_mm, "mm"))
        from_radius = -_OUTSIDE if subject.grooved else -max(_NOMINAL, layout.seat_radius)
        section.length(((ends[0], from_radius), (ends[1], from_radius)), -_OUTSIDE - 34, wording.say(label))


def _diameters(section: Section, subject: SeatSection, layout: Layout, wording: Wording) -> None:
    seat, say = subject.seat, wording.say
    nominal = wording.quantity(seat.ring.diameter_mm, "mm")
    if seat.fit is Fit.BEARING:
        section.diameter(layout.rings[0][0], LEFT_DIMENSION, _NOMINAL, say(Text("Bearing")), nominal)
    elif seat.on_shaft:
        section.diameter(layout.left + _ROUNDING, LEFT_DIMENSION, _NOMINAL, say(Text("Bore")), f"{nominal} H9")
    else:
        section.diameter(layout.left, LEFT_DIMENSION, _NOMINAL, say(Text("Shaft")), f"{nominal} h9")
    plain = Text("Shaft") if seat.on_shaft else Text("Bore")
    limits = limits_text(seat.diameter, wording)[::-1] if seat.diameter else (say(Text("unknown")),)
    caption = say(Text("Groove") if subject.grooved else plain)
    section.diameter(layout.rings[-1][1], RIGHT_DIMENSION, layout.seat_radius, caption, *limits)


def _widths(section: Section, subject: SeatSection, layout: Layout, wording: Wording) -> None:
    seat, (left, right) = subject.seat, layout.rings[0]
    label = wording.quantity(seat.ring.width_mm, "mm")
    if subject.grooved:
        label = groove_width_text(seat.ring.width_mm, seat.groove_width, wording)
    radius = max(_NOMINAL, layout.seat_radius)
    section.length(((left, radius), (right, radius)), _OUTSIDE + 30, label)


def _name_ring(section: Section, subject: SeatSection, layout: Layout, wording: Wording) -> None:
    ring, on_shaft = subject.seat.ring, subject.seat.on_shaft
    left, right = layout.rings[-1 if on_shaft else 0]
    target = (right - 22, -_NOMINAL) if on_shaft else (left + 5, -layout.seat_radius)
    elbow_x = layout.right + 34 if on_shaft else layout.left - 34
    name = ring.designation if subject.rings == 1 else f"{subject.rings} × {ring.designation}"
    section.leader(target, (elbow_x, -_OUTSIDE + 8), wording.say(Text("Ring")), name)
