"""What to change when no ring fits. Each change is tried before it is advised."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.rings.conditions import MATERIAL_CHECKS, material_advice
from calculations.rings.joint import MOST_RINGS, Duty, Joint, join, of_series, rings_needed, torque_seats
from calculations.rings.joint_inputs import JointInputs
from calculations.rings.seats import Seat, nearest_diameters, size_key
from calculations.text import Amount, Text
from catalog.specs import Catalog

# The least that the catalogue suggests, for a pulley that runs one way.
_LEAST_SAFETY_FACTOR = 2.5


def safety_advice(inputs: JointInputs) -> Iterator[Text]:
    least = inputs.usual_safety_factor if inputs.reversing else _LEAST_SAFETY_FACTOR
    if inputs.factor < least:
        yield Text("The catalogue advises a safety factor of at least {least} for this duty.", least=least)


def what_to_change(seats: Sequence[Seat], strong: Sequence[Joint], duty: Duty, catalog: Catalog) -> Iterator[Text]:
    """`seats` are the rings that were tried, and `strong` the joints that carry the loads but fail otherwise."""
    inputs = duty.inputs
    here = torque_seats(catalog).get(size_key(inputs.diameter_mm), [])
    yield from _what_stands_in_the_way(seats, strong, duty)
    if not inputs.centred and _any_fits(seats, duty._replace(inputs=replace(inputs, mounting="centred"))):
        yield Text("Choose centred mounting: then a ring fits.")
    if inputs.ring and _any_fits(of_series(here, inputs), duty):
        yield Text("Another ring of this diameter fits. Leave the ring's name empty to see it.")
    elif not inputs.ring and len(here) > len(seats) and _any_fits(here, duty):
        yield Text("A ring fits if the other part may be machined.")
    diameters = nearest_diameters(
        torque_seats(catalog), inputs.diameter_mm, lambda others: _any_fits(of_series(others, inputs), duty)
    )
    if diameters and not inputs.ring:
        yield Text("The nearest joint diameters at which a ring fits: {diameters}.", diameters=diameters)


def _what_stands_in_the_way(seats: Sequence[Seat], strong: Sequence[Joint], duty: Duty) -> Iterator[Text]:
    diameter = Amount(duty.inputs.diameter_mm, "mm")
    if not seats:
        yield Text("No ring of this kind is sold for a diameter of {diameter}.", diameter=diameter)
    elif not strong:
        yield from _load_advice(seats, duty)
    else:
        nearest = min(strong, key=lambda joint: (len(joint.failed), _length_mm(joint, duty)))
        if nearest.failed & MATERIAL_CHECKS:
            yield material_advice(duty.inputs)
        if "hub_length" in nearest.failed:
            yield Text("Lengthen the hub to {length}.", length=Amount(_length_mm(nearest, duty), "mm"))
        if "mounting" in nearest.failed:
            yield Text("A radial load needs centred mounting.")


def _load_advice(seats: Sequence[Seat], duty: Duty) -> Iterator[Text]:
    rated = [(seat.ring.torque_nm, seat.ring.radial_load_n) for seat in seats if seat.ring.torque_nm]
    if len(rated) < len(seats):
        yield Text("Some rings of this diameter have no torque in the catalogue. Ask the maker whether one would hold.")
    if not rated:
        return
    torque_nm, radial_n = max(rated, key=lambda ratings: ratings[0])
    running_nm = MOST_RINGS * torque_nm * duty.share / duty.inputs.factor
    yield Text(
        "Three rings here carry a running torque of up to {torque}, at this safety factor and with no axial load.",
        torque=Amount(_rounded_down(running_nm), "Nm"),
    )
    if radial_n and (duty.inputs.radial_load_n or 0) > MOST_RINGS * radial_n:
        yield Text("Three rings here carry a radial load of up to {load}.", load=Amount(MOST_RINGS * radial_n, "N"))


def _any_fits(seats: Sequence[Seat], duty: Duty) -> bool:
    return any((count := rings_needed(seat.ring, duty)) and not join(seat, count, duty).failed for seat in seats)


def _length_mm(joint: Joint, duty: Duty) -> float:
    return joint.seat.length_mm(joint.rings, grooved=duty.inputs.centred)


def _rounded_down(value: float) -> float:
    """To three digits, so that the figure as shown still holds."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return round(math.floor(value / step + 1e-9) * step, 9)
