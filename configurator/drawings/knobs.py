"""Sections through a knob on its rod, and through a lever in its hub."""

import math

from calculations.rings.lever import LeverSeat
from calculations.text import Text
from catalog.specs.rings import Knob
from configurator.drawings.canvas import Drawing, Point
from configurator.drawings.registry import draw
from configurator.drawings.sections import (
    LEFT_DIMENSION,
    MIDDLE,
    RIGHT_DIMENSION,
    Section,
    arc,
    groove_width_text,
)
from configurator.wording import Wording

_LARGEST_LENGTH, _LARGEST_DIAMETER = 240, 190
_GAP = 9


@draw.register
def _knob(knob: Knob, wording: Wording) -> Drawing:
    def mm(length_mm: float) -> str:
        return wording.quantity(length_mm, "mm")

    section, say = Section(330, 160), wording.say
    scale = min(_LARGEST_LENGTH / knob.height_mm, _LARGEST_DIAMETER / knob.outer_diameter_mm)
    rod, radius = knob.shaft_diameter_mm * scale / 2, knob.outer_diameter_mm * scale / 2
    left, right = MIDDLE + 10 - knob.height_mm * scale / 2, MIDDLE + 10 + knob.height_mm * scale / 2
    floor, outside = left + knob.bore_depth_mm * scale, _knob_outline(knob, left, right, radius, rod + _GAP + 6)
    start, end = left + 0.18 * (floor - left), left + 0.8 * (floor - left)
    bore = [(floor, 0), (floor, rod), (end, rod), (end, rod + _GAP), (start, rod + _GAP), (start, rod), (left, rod)]
    section.cut(section.whole([*bore, *outside]))
    section.shaft([(left - 44, rod), *arc((floor - 7, rod - 7), 7, 90, 0)])
    section.ring(start, end, rod + _GAP, rod)
    section.axis(left - 56, right + 12)
    rod_size = f"{mm(knob.shaft_diameter_mm)} {knob.shaft_tolerance}"
    section.diameter(left - 44, LEFT_DIMENSION, rod, say(Text("Rod")), rod_size)
    section.diameter(right - radius, RIGHT_DIMENSION, radius, say(Text("Grip")), mm(knob.outer_diameter_mm))
    section.length(((left, outside[0][1]), (right, 0)), 124, mm(knob.height_mm))
    section.length(((left, -outside[0][1]), (floor, -rod)), -120, mm(knob.bore_depth_mm))
    section.leader((floor - 2, 2 - rod), (right + 24, -118), say(Text("Lead-in")), f"R {mm(knob.lead_in_radius_mm)}")
    section.not_to_scale(wording)
    return section.drawing(say(Text("Section through {knob} on its rod", knob=knob.designation)))


def _knob_outline(knob: Knob, left: float, right: float, radius: float, least_neck: float) -> list[Point]:
    """From the face to the tip: a ball with a flat, or a handle that tapers from its round end."""
    centre = (right - radius, 0.0)
    if knob.kind == "ball_knob" and centre[0] - left < radius:
        return arc(centre, radius, math.degrees(math.acos((left - centre[0]) / radius)), 0, steps=28)
    return [(left, max(0.6 * radius, least_neck)), *arc(centre, radius, 96, 0, steps=18)]


@draw.register
def _lever(seat: LeverSeat, wording: Wording) -> Drawing:
    def mm(length_mm: float) -> str:
        return wording.quantity(length_mm, "mm")

    section, say, fixing = Section(330, 164), wording.say, seat.fixing
    rod, groove, hub, rounding = 50, 37, 98, 10
    left, start, end, floor, right = 226, 262, 366, 402, 446
    mouth = arc((left + rounding, rod + rounding), rounding, 270, 180)
    section.cut(section.whole([(floor, 0), (floor, rod), *mouth, (left, hub), (right, hub)]))
    section.shaft([(170, rod), (start, rod), (start, groove), (end, groove), (end, rod), (floor - 5, rod)])
    for x in (start, end):
        section.polyline(section.whole([(x, groove)]), stroke_width=0.8)
    section.ring(start, end, groove, rod)
    section.axis(158, right + 12)
    section.diameter(170, LEFT_DIMENSION, rod, say(Text("Bore")), f"{mm(fixing.bore_mm)} H9")
    groove_size = f"{wording.quantity(fixing.groove_diameter_mm, 'mm', 2)} {fixing.groove_diameter_tolerance}"
    section.diameter(end, RIGHT_DIMENSION - 14, groove, say(Text("Groove")), groove_size)
    width = groove_width_text(fixing.groove_width_mm, seat.groove_width, wording, fixing.groove_width_tolerance)
    section.length(((start, rod), (end, rod)), hub + 28, width)
    section.length(((left, -hub), (floor, -rod)), -hub - 26, mm(fixing.bore_depth_mm))
    section.leader((left + 3, rod + 3), (left - 44, hub + 8), say(Text("Lead-in")), f"R {mm(fixing.lead_in_radius_mm)}")
    section.leader((end - 26, -rod), (right + 24, -hub + 4), say(Text("Ring")), seat.ring.designation)
    section.not_to_scale(wording)
    return section.drawing(say(Text("Section through a lever held by {ring}", ring=seat.ring.designation)))
