"""An element with its kit, as a candidate: parts, preload, notes and how to mount it."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import TypedDict

from calculations.parts import accessory_part
from calculations.result import Candidate, Figure, Part, candidate_id
from calculations.tensioners import elements, layout, tension
from calculations.tensioners.duty import Duty
from calculations.tensioners.springs import ForceChart, Hole, Trace, WorkingPoint
from calculations.tensioners.trial import Trial, most_preload_deg, needs_hot_build
from calculations.text import Amount, Text
from catalog.specs import Basis, Catalog, per_catalog
from catalog.specs.tensioners import BeltKit, ChainKit

HEADLINE = ("element_size", "arm", "preload_deg", "preload_force_n")

_SIDE = Text("Side of the idler")
_SIDES = {"outside": Text("Outside"), "inside": Text("Inside")}
_HOT_KIT = Text("High-temperature kit, made on request")
_KIT_ON_REQUEST = Text("The kit is made on request and has no code: the maker must confirm it.")
_STANDARD_KIT = Text("The kit and its bolt are of the standard materials: check that they suit the surroundings.")
_DOUBLE_ARM = Text("Thread the chain between the two idlers in an S. Each idler gives half of the element's force.")
_PIVOT = Text("Let the arm trail, square to the force of the strands. The pivot must never lie on that force's line.")
_BOTH_STRANDS = Text("Fit one tensioner to each strand, close to the driver.")
_PLACES = {
    "outside": Text("Fit it outside the slack strand, close to the driver."),
    "inside": Text("Fit it inside the slack strand, close to the driver."),
}


def candidates_of(duty: Duty, fits: Sequence[Trial], catalog: Catalog) -> list[Candidate]:
    larger = next((trial for trial in fits if trial.size > fits[0].size), None)
    return [
        fitting_candidate(duty, trial, catalog, [elements.NEXT_SIZE_UP] if trial is larger else []) for trial in fits
    ]


def fitting_candidate(duty: Duty, trial: Trial, catalog: Catalog, tags: Sequence[Text]) -> Candidate:
    if trial.hole is None or trial.force is None:
        raise ValueError("An element without a rating never fits.")
    inputs, element = duty.inputs, trial.spring.element
    preload_deg, preload = elements.preload_figure(trial.force, trial.needed_n)
    tightening_nm = elements.tightening_nm(element, inputs)
    placed = layout.placed(duty, trial)
    tensioned = tension.tension_of(duty, trial)
    parts = _parts(duty, trial)
    return Candidate(
        **_names(parts),
        summary=_summary(duty, trial, parts),
        parts=parts,
        checks=trial.checks,
        figures=[
            *_figures(trial),
            preload,
            *elements.preloaded_figures(trial.hole, trial.force, preload_deg),
            elements.tightening_figure(tightening_nm),
            *placed.figures,
            *(tensioned.figures() if tensioned else ()),
        ],
        notes=[
            *placed.warnings,
            *(tension.notes_on(tensioned, trial) if tensioned else ()),
            *duty.notes_on(trial.idler),
            *_notes(duty, trial, catalog),
        ],
        on_request=[*elements.request_points(element, inputs), *([] if parts[-1].code else [_KIT_ON_REQUEST])],
        mounting=[
            *_fitting_steps(duty, trial, trial.hole),
            elements.preload_instruction(preload_deg, tightening_nm),
            *placed.instructions,
        ],
        accessories=elements.accessory_parts(element, inputs, catalog, parts[0].quantity),
        tags=tags,
        drawings=partial(_drawings, duty, trial, preload_deg),
    )


def missing_candidate(duty: Duty, trial: Trial, tags: Sequence[Text] = ()) -> Candidate:
    """It has no preload and no mounting notes: nobody should fit it."""
    parts = _parts(duty, trial)
    return Candidate(
        **_names(parts),
        summary=_summary(duty, trial, parts),
        parts=parts,
        checks=trial.checks,
        figures=_figures(trial),
        tags=tags,
        drawings=partial(_drawings, duty, trial, None),
    )


def _parts(duty: Duty, trial: Trial) -> list[Part]:
    count = 2 if duty.inputs.reversing else 1
    element = elements.part_for(trial.spring.element, duty.inputs, count)
    kit = trial.idler.part
    if trial.idler.kit and needs_hot_build(trial.idler.kit, duty.inputs):
        kit = Part("", f"{kit.designation} special", _HOT_KIT)
    if trial.spring.double_arm:
        return [element, accessory_part(trial.spring.double_arm, count), kit._replace(quantity=2 * count)]
    return [element, kit if count == 1 else kit._replace(quantity=count)]


class _Names(TypedDict):
    id: str
    designation: str


def _names(parts: Sequence[Part]) -> _Names:
    designation = " + ".join([part.designation for part in parts])
    return {"id": candidate_id(designation), "designation": designation}


def _side(trial: Trial) -> str:
    if trial.route:
        return "outside" if trial.route.idler.outside else "inside"
    return trial.idler.sides[0]


def _summary(duty: Duty, trial: Trial, parts: Sequence[Part]) -> Text:
    kit = parts[-1].description
    if duty.inputs.reversing:
        return Text("{kit}, on an element of size {size}: one for each strand", kit=kit, size=trial.size)
    return Text("{kit}, on an element of size {size}", kit=kit, size=trial.size)


def _figures(trial: Trial) -> list[Figure]:
    side = _side(trial)
    figures = [
        Figure("element_size", elements.SIZE, trial.size),
        Figure("idler_side", _SIDE, side, shown_as=_SIDES[side]),
        *elements.arm_figures(trial.hole),
    ]
    return [*figures, trial.needed_there] if trial.needed_there else figures


def _notes(duty: Duty, trial: Trial, catalog: Catalog) -> list[Text]:
    notes = elements.notes_on(trial.spring.element, duty.inputs)
    kit = trial.idler.kit
    if kit and duty.inputs.environment in ("corrosive", "stainless", "plastic"):
        notes.append(_STANDARD_KIT)
    if kit and kit.code in _shared_codes(catalog):
        notes.append(
            Text("Code {code} names two kits: put {kit} on the order as well.", code=kit.code, kit=kit.designation)
        )
    if kit and kit.basis is Basis.INFERRED:
        notes.append(
            Text("The catalogue contradicts itself on this kit's bolt. {bolt} is inferred: check it.", bolt=kit.bolt)
        )
    return notes


def _fitting_steps(duty: Duty, trial: Trial, hole: Hole) -> list[Text]:
    steps = [_BOTH_STRANDS if duty.inputs.reversing else _PLACES[_side(trial)]]
    if trial.spring.double_arm:
        steps.append(_DOUBLE_ARM)
    elif turn_deg := duty.inputs.arm_turn_deg:
        steps.append(
            Text(
                "Let the arm trail, turned {turn} from square to the force of the strands.", turn=Amount(turn_deg, "°")
            )
        )
    else:
        steps.append(_PIVOT)
    steps.append(elements.hole_instruction(hole))
    if trial.idler.kit and trial.idler.kit.widen_hole:
        steps.append(_drilling(trial.idler.kit))
    return steps


def _drilling(kit: ChainKit | BeltKit) -> Text:
    hole = Amount(kit.lever_hole_mm, "mm")
    return Text("Drill out the lever's {hole} hole to take the kit's {bolt} bolt.", hole=hole, bolt=kit.bolt)


def _drawings(duty: Duty, trial: Trial, preload_deg: float | None) -> list[object]:
    if trial.hole is None or trial.force is None:
        return []
    chart = ForceChart(
        trial.spring.element.designation,
        (Trace(trial.force, trial.hole.name, trial.hole.length_mm),),
        WorkingPoint(trial.needed_n, preload_deg, most_preload_deg(duty.inputs)),
    )
    return [*layout.drive_layouts(duty, trial), chart] if preload_deg else [chart]


@per_catalog
def _shared_codes(catalog: Catalog) -> set[str]:
    codes = Counter([kit.code for kit in catalog.chain_kits] + [kit.code for kit in catalog.belt_kits])
    return {code for code, count in codes.items() if count > 1}
