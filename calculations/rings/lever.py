"""A lever held in a blind bore by a BN ring."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculations.checks import Check
from calculations.parts import ring_part
from calculations.result import Candidate, Figure, candidate_id
from calculations.rings.conditions import Conditions, hot_fit_check, material_checks, material_figure
from calculations.rings.seats import NEW_RING, Limits, c13_limits, groove_width_figures
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.rings import LeverFixing, Ring

LEVER_FIXING = "lever_fixing"
LEVER_FIXING_NAME = Text("Lever fixing")


@dataclass(frozen=True, slots=True)
class LeverSeat:
    fixing: LeverFixing
    ring: Ring
    groove_width: Limits | None


@per_catalog
def lever_seats(catalog: Catalog) -> list[LeverSeat]:
    rings = {ring.code: ring for ring in catalog.rings if ring.code}
    return [
        LeverSeat(
            fixing,
            rings[fixing.ring_code],
            c13_limits(fixing.groove_width_mm, catalog) if fixing.groove_width_tolerance == "C13" else None,
        )
        for fixing in sorted(catalog.lever_fixings, key=lambda fixing: fixing.ring_code)
        if fixing.ring_code in rings
    ]


def lever_candidate(seat: LeverSeat, conditions: Conditions, rod_checks: Iterable[Check]) -> Candidate:
    fixing, ring = seat.fixing, seat.ring
    groove = Text("Groove diameter ({tolerance})", tolerance=fixing.groove_diameter_tolerance)
    return Candidate(
        id=candidate_id(ring.code),
        designation=ring.designation,
        summary=Text("A ring that fixes a lever in a blind bore, with no thread"),
        parts=(ring_part(ring),),
        checks=[*material_checks(ring, conditions), hot_fit_check(ring, conditions), *rod_checks],
        figures=[
            Figure("style", Text("Kind"), LEVER_FIXING, shown_as=LEVER_FIXING_NAME),
            material_figure(ring),
            Figure("bore_depth_mm", Text("Bore depth"), fixing.bore_depth_mm, "mm"),
            Figure("groove_diameter_mm", groove, fixing.groove_diameter_mm, "mm", decimals=2),
            *groove_width_figures(seat.groove_width),
            Figure("lead_in_radius_mm", Text("Lead-in radius"), fixing.lead_in_radius_mm, "mm"),
        ],
        mounting=(
            Text(
                "Bore the hub to {bore} H9 and round its mouth. Press the lever in with the ring in its groove.",
                bore=Amount(fixing.bore_mm, "mm"),
            ),
            NEW_RING,
        ),
        drawings=lambda: [seat],
    )
