"""A joint as it is offered: its forces, its machining and how to put it together."""

import math
from collections.abc import Iterator
from functools import lru_cache

from calculations.parts import ring_part
from calculations.result import Candidate, Figure, candidate_id
from calculations.rings.conditions import fit_columns, material_figure, suspect_notes
from calculations.rings.joint import FREE_SHARE, Joint
from calculations.rings.seats import NEW_RING, Seat, SeatSection, corner_note, machining_figures
from calculations.text import Amount, Formula, Text

# By whether the shaft is the machined part, and whether it has grooves.
_SUMMARIES = {
    (False, True): Text("In a groove in the hub, on a plain shaft"),
    (False, False): Text("In a widened bore, on a plain shaft"),
    (True, True): Text("In a groove in the shaft, in a plain bore"),
    (True, False): Text("On a reduced shaft, in a plain bore"),
}
_ASSEMBLY = {
    (False, True): Text("Put the ring into its groove in the hub, then press the shaft in."),
    (False, False): Text("Put the ring into the bore and back it with a stop, then press the shaft in towards that."),
    (True, True): Text("Put the ring into its groove in the shaft, then press both into the hub."),
    (True, False): Text("Put the ring onto the shaft against a stop, then press the hub on towards that."),
}


def candidate(joint: Joint, *, centred: bool) -> Candidate:
    seat, rings, ring = joint.seat, joint.rings, joint.seat.ring
    figures, notes, mounting = _description(seat, rings, centred)
    return Candidate(
        id=candidate_id(ring.code, f"x{rings}"),
        designation=ring.designation if rings == 1 else f"{rings} × {ring.designation}",
        summary=_SUMMARIES[seat.on_shaft, centred],
        parts=(ring_part(ring, rings),),
        checks=joint.checks,
        figures=figures,
        notes=notes,
        mounting=mounting,
        drawings=lambda: [SeatSection(seat, rings, grooved=centred)],
    )


# None of this depends on the load, and it is most of the work of a selection.
@lru_cache(maxsize=2048)
def _description(
    seat: Seat, rings: int, centred: bool
) -> tuple[tuple[Figure, ...], tuple[Text, ...], tuple[Text, ...]]:
    ring = seat.ring
    figures = (
        Figure("rings", Text("Rings"), rings, formula=Formula("z")),
        material_figure(ring),
        *_force_figures(seat, rings, centred),
        _length_figure(seat, rings, centred),
        *machining_figures(seat, grooved=centred),
        *_modulus_figures(seat),
    )
    notes = list(suspect_notes(ring, "torque_nm", "radial_load_n", *fit_columns(seat.fit)))
    if not centred:
        notes.append(Text("The holding force is that of a centred joint. Count on a fifth less in a free one."))
    return figures, tuple(notes), tuple(_mounting(seat, rings, centred))


def _force_figures(seat: Seat, rings: int, centred: bool) -> Iterator[Figure]:
    each_nm, diameter_mm = seat.ring.torque_nm, seat.ring.diameter_mm
    if not each_nm:
        return
    total_nm = rings * each_nm
    if centred:
        rated_nm, rated = total_nm, Formula("z Mc = {z} × {m}", z=rings, m=each_nm)
    else:
        rated_nm = FREE_SHARE * total_nm
        rated = Formula("{share} z Mc = {share} × {z} × {m}", share=FREE_SHARE, z=rings, m=each_nm)
    # The catalogue's 7 M / d and 2 M / d give kN from Nm and mm, though it prints N.
    press = Formula("7000 z Mc / d = 7000 × {z} × {m} / {d}", z=rings, m=each_nm, d=diameter_mm)
    hold = Formula("2000 z Mc / d = 2000 × {z} × {m} / {d}", z=rings, m=each_nm, d=diameter_mm)
    yield Figure("ring_torque_nm", Text("Catalogue torque of one ring"), each_nm, "Nm", Formula("Mc"))
    yield Figure("rated_torque_nm", Text("Rated torque"), rated_nm, "Nm", rated)
    yield Figure("press_in_force_n", Text("Press-in force"), 7000 * total_nm / diameter_mm, "N", press)
    yield Figure("axial_hold_n", Text("Axial holding force"), 2000 * total_nm / diameter_mm, "N", hold)


def _length_figure(seat: Seat, rings: int, centred: bool) -> Figure:
    formula = Formula(
        "{z} × {b} + {shoulders} × {s}",
        z=rings,
        b=seat.ring.width_mm,
        shoulders=seat.shoulders(rings, grooved=centred),
        s=seat.shoulder_mm,
    )
    length_mm = seat.length_mm(rings, grooved=centred)
    return Figure("joint_length_mm", Text("Least hub length"), length_mm, "mm", formula)


def _modulus_figures(seat: Seat) -> Iterator[Figure]:
    def modulus(key: str, label: Text, diameter_mm: float) -> Figure:
        formula = Formula("Wp = π d³ / 16 = π × {d}³ / 16", d=diameter_mm / 10)
        return Figure(key, label, math.pi * (diameter_mm / 10) ** 3 / 16, "cm³", formula)

    yield modulus("plain_modulus_cm3", Text("Torsion modulus, plain shaft"), seat.ring.diameter_mm)
    if seat.diameter:
        least_mm = seat.diameter.low_mm if seat.on_shaft else seat.ring.diameter_mm
        yield modulus("seat_modulus_cm3", Text("Torsion modulus under the ring"), least_mm)


def _mounting(seat: Seat, rings: int, centred: bool) -> Iterator[Text]:
    diameter = Amount(seat.ring.diameter_mm, "mm")
    if seat.on_shaft:
        yield Text("The hub's bore stays at {diameter} H9; the shaft is machined.", diameter=diameter)
    else:
        yield Text("The shaft stays at {diameter} h9; the hub's bore is machined.", diameter=diameter)
    if seat.lead_in:
        yield Text(
            "Round the edge that slides over the ring to {radius}, or give it a 20° chamfer {length} long.",
            radius=Amount(seat.lead_in.radius_min_mm, "mm"),
            length=Amount(seat.lead_in.chamfer_length_mm, "mm"),
        )
    if centred and seat.lead_in:
        yield corner_note(seat.lead_in)
    if centred:
        yield Text("The shoulders centre the hub: fit them as closely as its running requires.")
    else:
        yield Text("Nothing centres a free joint, so expect the hub to run slightly off centre.")
    if rings > 1 and centred:
        yield Text("Give each ring its own groove.")
    elif rings > 1:
        yield Text("Keep the rings apart with a shoulder or a spacer, so that one cannot ride over the next.")
    yield _ASSEMBLY[seat.on_shaft, centred]
    yield NEW_RING
