"""One element as a plain spring: its checks, and what is said of it as a candidate."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from calculations.checks import OUR_RULE, Check, Outcome
from calculations.result import Candidate, Figure, candidate_id
from calculations.tensioners import elements
from calculations.tensioners.elastic_inputs import ElasticInputs
from calculations.tensioners.springs import RATED_DEG, Curve, ForceChart, Hole, Spring, Trace, WorkingPoint
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog

_TORQUE = Text("Torque of the element")
_PRELOAD_TORQUE = Text("Torque at that preload")
_UNRATED = Text("No rating is printed for this scraper element. The standard element of its size would do.")
_ON_REQUEST = Text("Scraper elements are supplied on request: the maker confirms the rating and the dimensions.")
_OWN_LEVER = Text("The lever is your own: make it stiff, and keep the load close to the element's face.")
_PIVOT = Text("Let the lever trail, square to the force. The pivot must never lie on that force's line.")


class Demand(NamedTuple):
    """On one element: a force at the end of its own arm, or else a torque."""

    value: float
    unit: str
    lever_mm: float | None


class Fit(NamedTuple):
    spring: Spring
    hole: Hole | None
    curve: Curve | None
    checks: list[Check]

    @property
    def size(self) -> int:
        return self.spring.element.size

    @property
    def holds(self) -> bool:
        return all(check.result is not Outcome.FAIL for check in self.checks)


def rated_fit(spring: Spring, demand: Demand, inputs: ElasticInputs) -> Fit:
    if demand.unit == "N":
        hole, curve = elements.hole_for(spring, demand.value, RATED_DEG, inputs)
        key, label = "element_force", elements.FORCE
    else:
        hole, curve = None, spring.torque.times(elements.face_share(inputs)) if spring.torque else None
        key, label = "element_torque", _TORQUE
    strength = elements.strength_check(key, label, demand.value, demand.unit, curve, RATED_DEG, inputs)
    return Fit(spring, hole, curve, [strength, elements.temperature_check(spring.element, inputs)])


def scraper_fit(spring: Spring, demand: Demand, inputs: ElasticInputs, least_size: int) -> Fit:
    """Without a rating of its own, it is listed only where a rated element of its size holds."""
    fit = rated_fit(spring, demand, inputs)
    if fit.curve is None and fit.size >= least_size:
        unrated = fit.checks[0]
        fit.checks[0] = Check(
            unrated.key, unrated.label, Outcome.UNKNOWN, _UNRATED, OUR_RULE, demand.value, None, demand.unit
        )
    return fit


def candidate_of(fit: Fit, demand: Demand, inputs: ElasticInputs, catalog: Catalog, tags: Sequence[Text]) -> Candidate:
    element = fit.spring.element
    part = elements.part_for(element, inputs, inputs.elements)
    figures = [Figure("element_size", elements.SIZE, element.size), *elements.arm_figures(fit.hole)]
    mounting, preload_deg = [], None
    if fit.holds and fit.curve:
        preload_deg, preload = elements.preload_figure(fit.curve, demand.value)
        tightening_nm = elements.tightening_nm(element, inputs)
        figures += [preload, *_at_preload(fit.hole, fit.curve, demand, preload_deg)]
        figures.append(elements.tightening_figure(tightening_nm))
        mounting = [_PIVOT, *_lever_steps(fit, demand), elements.preload_instruction(preload_deg, tightening_nm)]
    return Candidate(
        id=candidate_id(part.designation),
        designation=part.designation,
        summary=part.description,
        parts=[part],
        checks=fit.checks,
        figures=figures,
        notes=elements.notes_on(element, inputs),
        on_request=[*elements.request_points(element, inputs), *([_ON_REQUEST] if "scraper" in element.traits else [])],
        mounting=mounting,
        accessories=elements.accessory_parts(element, inputs, catalog, inputs.elements) if fit.holds else (),
        tags=tags,
        drawings=partial(_drawings, fit, demand, preload_deg),
    )


def _at_preload(hole: Hole | None, curve: Curve, demand: Demand, preload_deg: float) -> list[Figure]:
    if hole:
        return elements.preloaded_figures(hole, curve, preload_deg)
    torque_nm = curve.at(preload_deg)
    figures = [Figure("preload_torque_nm", _PRELOAD_TORQUE, torque_nm, "Nm")]
    if lever_mm := demand.lever_mm:
        force = Formula("1000 × M / L = 1000 × {m} / {lever}", m=torque_nm, lever=lever_mm)
        travel = Formula("{lever} × sin {angle}°", lever=lever_mm, angle=preload_deg)
        figures += [
            Figure("preload_force_n", elements.PRELOAD_FORCE, 1000 * torque_nm / lever_mm, "N", force),
            Figure("travel_mm", elements.TRAVEL, lever_mm * math.sin(math.radians(preload_deg)), "mm", travel, 0),
        ]
    return figures


def _lever_steps(fit: Fit, demand: Demand) -> list[Text]:
    if fit.hole:
        return [elements.hole_instruction(fit.hole)]
    element = fit.spring.element
    if element.arm_a_mm is None:
        return [_OWN_LEVER]
    if demand.lever_mm in (None, element.arm_a_mm, element.arm_j_mm):
        return []
    return [
        Text(
            "The element's own arm is {arm} long. Bolt a lever of your own to it, to act at {lever}.",
            arm=Amount(element.arm_a_mm, "mm"),
            lever=Amount(demand.lever_mm or 0, "mm"),
        )
    ]


def _drawings(fit: Fit, demand: Demand, preload_deg: float | None) -> list[object]:
    if fit.curve is None:
        return []
    trace = Trace(fit.curve, fit.hole.name, fit.hole.length_mm) if fit.hole else Trace(fit.curve)
    return [ForceChart(fit.spring.element.designation, (trace,), WorkingPoint(demand.value, preload_deg, RATED_DEG))]
