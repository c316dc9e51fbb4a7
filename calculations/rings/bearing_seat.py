"""The lightest ring that seats a rolling bearing."""

from collections.abc import Iterator, Sequence

from calculations.checks import OUR_RULE, Check, failed_checks, limit_check, rating_check
from calculations.parts import ring_part
from calculations.result import Candidate, Figure, Result, Verdict, candidate_id, shortlist
from calculations.rings.bearing_inputs import BearingInputs, completed
from calculations.rings.conditions import (
    MATERIAL_CHECKS,
    RADIAL_LOAD,
    fit_check,
    fit_columns,
    is_lower_bound,
    material_advice,
    material_checks,
    material_figure,
    radial_outcome,
    suspect_notes,
)
from calculations.rings.seats import (
    NEW_RING,
    Fit,
    Seat,
    SeatSection,
    corner_note,
    machining_figures,
    nearest_diameters,
    seats_by_diameter,
    size_key,
)
from calculations.selector import Example, Selector
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog

_WIDTH = Text("Bearing width")
_NO_WIDTH = Text("Give the bearing's width: the ring may not be wider.")
_NO_LOAD = Text("Give the radial load, so that it can be checked against the rating.")


@per_catalog
def _bearing_seats(catalog: Catalog) -> dict[str, dict[float, list[Seat]]]:
    return {
        "housing": seats_by_diameter(("ANL", "ANS", "AN"), Fit.BEARING, catalog),
        "shaft": seats_by_diameter(("BN",), Fit.BEARING, catalog),
    }


def select(inputs: BearingInputs, catalog: Catalog) -> Result:
    inputs = completed(inputs, catalog)
    by_diameter, diameter_mm = _bearing_seats(catalog)[inputs.seat], inputs.diameter_mm or 0
    seats = [seat for seat in by_diameter.get(size_key(diameter_mm), []) if _suits(seat, inputs)]
    seats.sort(key=lambda seat: _series_rank(seat.ring.series, inputs))
    tried = [_candidate(seat, inputs) for seat in seats]
    offered = shortlist(
        (each for each in tried if each.verdict is not Verdict.REJECTED),
        is_ok=lambda each: each.verdict is Verdict.OK,
        size_of=lambda each: each.figure("width_mm"),
    )
    advice: list[Text] = []
    if not seats:
        advice.append(Text("No ring is sold for this bearing, of diameter {d}.", d=Amount(diameter_mm, "mm")))
        if nearest := nearest_diameters(by_diameter, diameter_mm, bool):
            advice.append(Text("The nearest diameters that have one: {diameters}.", diameters=nearest))
    elif not offered:
        advice.extend(_what_to_change(tried, inputs))
    return Result(inputs=inputs, figures=(), candidates=offered, rejected=_nearest_misses(tried), advice=advice)


def _suits(seat: Seat, inputs: BearingInputs) -> bool:
    """An ANL ring is made for one size of bearing."""
    if seat.ring.series != "ANL" or inputs.width_mm is None:
        return True
    return size_key(seat.ring.width_mm) == size_key(inputs.width_mm)


def _series_rank(series: str, inputs: BearingInputs) -> int:
    return {"ANL": 0, "ANS": 1 if inputs.light_alloy else 3}.get(series, 2)


def _checks(seat: Seat, inputs: BearingInputs) -> Iterator[Check]:
    ring, load_n = seat.ring, inputs.radial_load_n
    if load_n is None and ring.radial_load_n:
        yield limit_check("radial_load", RADIAL_LOAD, None, ring.radial_load_n, "N", ring.source, unknown=_NO_LOAD)
    else:
        at_least = is_lower_bound(ring, "radial_load_n")
        rated = rating_check(
            "radial_load", RADIAL_LOAD, load_n or 0, ring.radial_load_n, "N", ring.source, lower_bound=at_least
        )
        yield radial_outcome(rated, ring, varying=inputs.varying_load)
    width_mm = inputs.width_mm and size_key(inputs.width_mm)
    yield limit_check("width", _WIDTH, ring.width_mm, width_mm, "mm", OUR_RULE, unknown=_NO_WIDTH)
    yield from material_checks(ring, inputs)
    yield fit_check(seat, inputs)


def _candidate(seat: Seat, inputs: BearingInputs) -> Candidate:
    ring, part = seat.ring, ring_part(seat.ring)
    grooved = ring.series != "ANS"
    figures = [Figure("series", Text("Series"), ring.series), material_figure(ring)]
    figures.append(Figure("width_mm", Text("Ring width"), ring.width_mm, "mm"))
    if ring.radial_load_n:
        figures.append(Figure("rated_radial_load_n", Text("Rated radial load"), ring.radial_load_n, "N"))
    if ring.outer_diameter_mm:
        figures.append(Figure("edge_diameter_mm", Text("Diameter of the slanted edge"), ring.outer_diameter_mm, "mm"))
    return Candidate(
        id=candidate_id(ring.code),
        designation=ring.designation,
        summary=part.description,
        parts=(part,),
        checks=list(_checks(seat, inputs)),
        figures=[*figures, *machining_figures(seat, grooved=grooved)],
        notes=list(_notes(seat)),
        mounting=list(_mounting(seat, grooved=grooved)),
        drawings=lambda: [SeatSection(seat, 1, grooved)],
    )


def _notes(seat: Seat) -> Iterator[Text]:
    if seat.ring.bearings:
        yield Text("Made for these bearings: {bearings}.", bearings=seat.ring.bearings)
    yield from suspect_notes(seat.ring, "radial_load_n", *fit_columns(seat.fit))


def _mounting(seat: Seat, *, grooved: bool) -> Iterator[Text]:
    if not grooved:
        yield Text("The slanted edge holds the ring in a light-alloy housing; the catalogue gives no groove for it.")
    elif seat.on_shaft:
        yield Text("Put the ring into its groove in the shaft, then press the bearing on by its inner ring.")
    else:
        yield Text("Put the ring into its groove in the housing, then press the bearing in by its outer ring.")
    if grooved and seat.lead_in:
        yield corner_note(seat.lead_in)
    yield NEW_RING


def _failed(candidate: Candidate) -> set[str]:
    return {check.key for check in failed_checks(candidate.checks)}


def _distance(miss: Candidate) -> tuple[bool, int, float]:
    """Nearest is the strongest ring that the bearing has room for, or else the narrowest."""
    failed = _failed(miss)
    if "width" in failed:
        return True, len(failed), miss.figure("width_mm")
    return False, len(failed), -(miss.check("radial_load").available or 0)


def _nearest_misses(tried: Sequence[Candidate]) -> list[Candidate]:
    misses: dict[str, Candidate] = {}
    for miss in sorted((each for each in tried if each.verdict is Verdict.REJECTED), key=_distance):
        misses.setdefault(miss.figure("series"), miss)
    return list(misses.values())


def _what_to_change(tried: Sequence[Candidate], inputs: BearingInputs) -> Iterator[Text]:
    nearest = min(tried, key=_distance)
    failed, rated_n = _failed(nearest), nearest.check("radial_load").available
    if "width" in failed:
        width = Amount(nearest.figure("width_mm"), "mm")
        yield Text("{ring} needs a bearing at least {width} wide.", ring=nearest.designation, width=width)
    if "radial_load" in failed and rated_n:
        yield Text(
            "{ring} carries up to {load}. Lower the load, or take a wider or larger bearing.",
            ring=nearest.designation,
            load=Amount(rated_n, "N"),
        )
    elif "radial_load" in failed:
        yield Text("{ring} has no rating in the catalogue. Ask the maker for it.", ring=nearest.designation)
    if failed & MATERIAL_CHECKS:
        yield material_advice(inputs)


SELECTOR = Selector(
    kind="bearing-seat",
    title=Text("Bearing seat"),
    summary=Text("Seat a rolling bearing in a tolerance ring, so that its housing needs no close fit."),
    inputs_class=BearingInputs,
    select=select,
    examples=(
        Example(Text("A 6203 in a small motor"), {"bearing": "6203", "radial_load_n": 500}),
        Example(
            Text("A large bearing in an aluminium housing"),
            {"diameter_mm": 110, "width_mm": 22, "radial_load_n": 3000, "light_alloy": True, "temperature_c": 80},
        ),
    ),
    headline=("rated_radial_load_n", "width_mm", "seat_diameter_min_mm", "seat_diameter_max_mm"),
    not_checked=(
        Text("The bearing's own load rating, life and running clearance."),
        Text("Axial loads: hold the bearing against a shoulder."),
        Text("Housings much softer than steel, such as plastics, and running below freezing."),
    ),
)
