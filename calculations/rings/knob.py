"""Knobs, handles and lever fixings for a plain rod."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations.checks import OUR_RULE, Check, Outcome, failed_checks, limit_check
from calculations.inputs import choice, number, same_as
from calculations.parts import knob_part
from calculations.result import Candidate, Figure, Result, Verdict, candidate_id, shortlist
from calculations.rings.conditions import Conditions, material_advice
from calculations.rings.lever import LEVER_FIXING, LEVER_FIXING_NAME, LeverSeat, lever_candidate, lever_seats
from calculations.rings.seats import nearest_diameters, size_key
from calculations.selector import Example, Selector
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.rings import Knob

_PLASTIC_LIMIT_C = 100.0
_STYLES = {
    "ball_knob": Text("Ball knob"),
    "knob_handle": Text("Knob handle"),
    "lever_handle": Text("Lever handle"),
    LEVER_FIXING: LEVER_FIXING_NAME,
}
_GRIP = Text("Grip diameter")
_ROD_LENGTH = Text("Free length of the rod")
_RING_UNKNOWN = Text("The catalogue does not say whether the knob's ring is stainless. Ask the maker.")


@dataclass(frozen=True, kw_only=True)
class KnobInputs:
    shaft_diameter_mm: float = number(
        Text("Rod diameter"),
        help=Text("A plain rod or lever, such as bright steel bar. It needs no thread."),
        unit="mm",
        low=1,
        high=200,
        example=10,
        symbol="d",
    )
    style: str = choice(
        Text("Kind"),
        help=Text("A lever fixing holds the rod's other end in a hub."),
        options={"any": Text("Any"), **_STYLES},
        default="any",
    )
    min_grip_mm: float | None = number(
        Text("Smallest grip diameter"),
        help=Text("How large the knob has to be in the hand. Leave it empty to see them all."),
        unit="mm",
        low=1,
        high=200,
        example=30,
        default=None,
        when=("style", ("any", "ball_knob", "knob_handle", "lever_handle")),
    )
    rod_length_mm: float | None = number(
        _ROD_LENGTH,
        help=Text("How much plain rod there is to go into the bore."),
        unit="mm",
        low=1,
        high=2000,
        example=25,
        default=None,
    )
    temperature_c: float = same_as(Conditions, "temperature_c")
    corrosive: bool = same_as(Conditions, "corrosive", help=Text("The ring then has to be stainless."))

    @property
    def conditions(self) -> Conditions:
        return Conditions(temperature_c=self.temperature_c, corrosive=self.corrosive)


@per_catalog
def _by_diameter(catalog: Catalog) -> dict[float, list[Knob | LeverSeat]]:
    """By rising rod diameter: the smallest knob first, and the lever fixing last."""
    knobs = sorted(catalog.knobs, key=lambda knob: (knob.outer_diameter_mm, knob.code))
    found: dict[float, list[Knob | LeverSeat]] = {}
    for knob in knobs:
        found.setdefault(size_key(knob.shaft_diameter_mm), []).append(knob)
    for seat in lever_seats(catalog):
        found.setdefault(size_key(seat.fixing.bore_mm), []).append(seat)
    return dict(sorted(found.items()))


def select(inputs: KnobInputs, catalog: Catalog) -> Result:
    by_diameter = _by_diameter(catalog)
    tried = _tried(by_diameter.get(size_key(inputs.shaft_diameter_mm), []), inputs)
    fitting = [each for each in tried if each.verdict is not Verdict.REJECTED]
    # The lever fixing stays in a list that is full of knobs.
    offered = shortlist(
        fitting,
        is_ok=lambda each: each.verdict is Verdict.OK,
        size_of=lambda each: each.figure("style") == LEVER_FIXING,
    )
    misses = {each.figure("style"): each for each in tried if each.verdict is Verdict.REJECTED}
    advice = [] if offered else list(_what_to_change(tried, by_diameter, inputs))
    return Result(inputs=inputs, figures=(), candidates=offered, rejected=list(misses.values()), advice=advice)


def _tried(items: Sequence[Knob | LeverSeat], inputs: KnobInputs) -> list[Candidate]:
    candidates = []
    for item in items:
        if isinstance(item, Knob):
            if inputs.style in ("any", item.kind):
                candidates.append(_knob_candidate(item, inputs))
        elif inputs.style == LEVER_FIXING or (inputs.style == "any" and not inputs.min_grip_mm):
            candidates.append(lever_candidate(item, inputs.conditions, _rod_checks(item.fixing.bore_depth_mm, inputs)))
    return candidates


def _rod_checks(bore_depth_mm: float, inputs: KnobInputs) -> Iterator[Check]:
    if inputs.rod_length_mm:
        yield limit_check("rod_length", _ROD_LENGTH, bore_depth_mm, inputs.rod_length_mm, "mm", OUR_RULE)


def _knob_checks(knob: Knob, inputs: KnobInputs) -> Iterator[Check]:
    yield limit_check("temperature", Text("Temperature"), inputs.temperature_c, _PLASTIC_LIMIT_C, "°C", knob.source)
    if inputs.min_grip_mm:
        yield limit_check("grip", _GRIP, inputs.min_grip_mm, knob.outer_diameter_mm, "mm", knob.source)
    yield from _rod_checks(knob.bore_depth_mm, inputs)
    if inputs.corrosive:
        yield Check("corrosion", Text("Corrosion"), Outcome.UNKNOWN, _RING_UNKNOWN, knob.source)


def _knob_candidate(knob: Knob, inputs: KnobInputs) -> Candidate:
    part = knob_part(knob)
    return Candidate(
        id=candidate_id(knob.code),
        designation=knob.designation,
        summary=part.description,
        parts=(part,),
        checks=list(_knob_checks(knob, inputs)),
        figures=[
            Figure("style", Text("Kind"), knob.kind, shown_as=_STYLES.get(knob.kind)),
            Figure("grip_diameter_mm", _GRIP, knob.outer_diameter_mm, "mm"),
            Figure("height_mm", Text("Height"), knob.height_mm, "mm"),
            Figure("bore_depth_mm", Text("Bore depth"), knob.bore_depth_mm, "mm"),
            Figure("lead_in_radius_mm", Text("Lead-in radius"), knob.lead_in_radius_mm, "mm"),
        ],
        notes=(Text("Black moulded plastic. The ring comes with it."),),
        mounting=(
            Text(
                "The rod must be {diameter} {tolerance}, with its end rounded to {radius}.",
                diameter=Amount(knob.shaft_diameter_mm, "mm"),
                tolerance=knob.shaft_tolerance,
                radius=Amount(knob.lead_in_radius_mm, "mm"),
            ),
            Text("Tap it on with a rubber or plastic hammer of at most {mass}.", mass=Amount(0.2, "kg")),
        ),
        drawings=lambda: [knob],
    )


def _what_to_change(
    tried: Sequence[Candidate], by_diameter: dict[float, list[Knob | LeverSeat]], inputs: KnobInputs
) -> Iterator[Text]:
    if not tried:
        yield Text("Nothing of this kind is sold for a rod of {d}.", d=Amount(inputs.shaft_diameter_mm, "mm"))
    else:
        nearest = min(reversed(tried), key=lambda each: len(failed_checks(each.checks)))
        yield from (_mend(check, nearest, inputs) for check in failed_checks(nearest.checks))

    def any_fits(items: Sequence[Knob | LeverSeat]) -> bool:
        return any(each.verdict is not Verdict.REJECTED for each in _tried(items, inputs))

    if diameters := nearest_diameters(by_diameter, inputs.shaft_diameter_mm, any_fits):
        yield Text("The nearest rod diameters at which something fits: {diameters}.", diameters=diameters)


def _mend(check: Check, miss: Candidate, inputs: KnobInputs) -> Text:
    name = miss.designation
    if check.key == "grip":
        return Text("{part} has a grip of {size}.", part=name, size=Amount(miss.figure("grip_diameter_mm"), "mm"))
    if check.key == "rod_length":
        return Text("{part} needs {length} of free rod.", part=name, length=Amount(miss.figure("bore_depth_mm"), "mm"))
    if miss.figure("style") == LEVER_FIXING:
        return material_advice(inputs.conditions)
    return Text("The knobs' plastic stands up to {limit}.", limit=Amount(_PLASTIC_LIMIT_C, "°C"))


SELECTOR = Selector(
    kind="knob",
    title=Text("Knob or lever fixing"),
    summary=Text("Knobs and handles that tap onto a plain rod, and the ring that fixes a lever in its hub."),
    inputs_class=KnobInputs,
    select=select,
    examples=(
        Example(
            Text("A ball knob for a gear lever"), {"shaft_diameter_mm": 10, "style": "ball_knob", "min_grip_mm": 30}
        ),
        Example(Text("A lever fixed in its hub"), {"shaft_diameter_mm": 12, "style": LEVER_FIXING}),
    ),
    headline=("style", "grip_diameter_mm", "bore_depth_mm"),
    not_checked=(Text("The force that pulls a knob or lever off: the catalogue gives none. Hang no load on it."),),
)
