"""The rubber element as a plain spring: for scrapers, pressure rollers and guides."""

import math

from calculations.checks import Outcome
from calculations.problems import InputError
from calculations.result import MOST_CANDIDATES, MOST_MISSES, Figure, Result
from calculations.selector import Example, Selector
from calculations.tensioners import elements
from calculations.tensioners.advice import round_down
from calculations.tensioners.elastic_fit import Demand, Fit, candidate_of, rated_fit, scraper_fit
from calculations.tensioners.elastic_inputs import BASE_TYPES, ElasticInputs
from calculations.tensioners.inputs import AGREEMENT
from calculations.tensioners.springs import springs_by_series
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog

_SERIES = ("RE", *BASE_TYPES, "FE", "BE", "ME")
_SCRAPERS = ("RER", "REMER", "RERU")

_FORCE_EACH = Text("Force on each element")
_TORQUE_EACH = Text("Torque on each element")
_NONE_MADE = Text("No element of this type is in the catalogue. Choose another type.")
_ENTER_LEVER = Text("Enter the lever's length to see the base elements too, which have no arm of their own.")


def select(inputs: ElasticInputs, catalog: Catalog) -> Result:
    demand, figure = _demand(inputs)
    fits, misses = _rated(inputs, demand, catalog)
    larger = _next_size_up(fits, inputs, demand, catalog)
    scrapers = _scrapers(inputs, demand, catalog, fits[0].size) if fits else []
    listed_apart = [*([larger] if larger else []), *(fit for fit in scrapers if fit.holds)]
    shown = [*fits[: MOST_CANDIDATES - len(listed_apart)], *listed_apart][:MOST_CANDIDATES]
    misses = [*misses[:1], *(fit for fit in scrapers if not fit.holds), *misses[1:]][:MOST_MISSES]
    if fits:
        advice = [_ENTER_LEVER] if demand.unit == "N" and inputs.element_type == "any" else []
    else:
        advice = _advice(misses[0], inputs) if misses else [_NONE_MADE]
    return Result(
        inputs=inputs,
        figures=[figure],
        candidates=[
            candidate_of(fit, demand, inputs, catalog, [elements.NEXT_SIZE_UP] if fit is larger else [])
            for fit in shown
        ],
        rejected=[candidate_of(fit, demand, inputs, catalog, []) for fit in misses],
        advice=advice,
    )


def _demand(inputs: ElasticInputs) -> tuple[Demand, Figure]:
    force_n, lever_mm, torque_nm, count = inputs.force_n, inputs.lever_length_mm, inputs.torque_nm, inputs.elements
    if force_n and lever_mm:
        total_nm = force_n * lever_mm / 1000
        if torque_nm and not math.isclose(torque_nm, total_nm, rel_tol=AGREEMENT):
            message = Text(
                "This force and lever give {torque}. Enter the force or the torque, or make them agree.",
                torque=Amount(total_nm, "Nm"),
            )
            raise InputError.at("force_n", "torque_nm", message=message)
        formula = Formula("F × L / 1000 / k = {f} × {lever} / 1000 / {k}", f=force_n, lever=lever_mm, k=count)
    elif force_n and torque_nm:
        raise InputError.at("force_n", "torque_nm", message=Text("Enter the force or the torque, not both."))
    elif torque_nm:
        total_nm, formula = torque_nm, Formula("M / k = {m} / {k}", m=torque_nm, k=count)
    elif not force_n:
        raise InputError.at("force_n", "torque_nm", message=Text("Enter the force or the torque."), code="required")
    elif inputs.element_type in BASE_TYPES:
        message = Text("A base element has no arm of its own: enter the length of your lever.")
        raise InputError.at("lever_length_mm", message=message, code="required")
    else:
        formula = Formula("F / k = {f} / {k}", f=force_n, k=count)
        return Demand(force_n / count, "N", None), Figure("element_force_n", _FORCE_EACH, force_n / count, "N", formula)
    each_nm = total_nm / count
    return Demand(each_nm, "Nm", lever_mm), Figure("element_torque_nm", _TORQUE_EACH, each_nm, "Nm", formula)


def _rated(inputs: ElasticInputs, demand: Demand, catalog: Catalog) -> tuple[list[Fit], list[Fit]]:
    """Of each series, the smallest that holds and the nearest that does not."""
    fits, misses = [], []
    for series in _SERIES if inputs.element_type == "any" else (inputs.element_type,):
        if demand.unit == "N" and series in BASE_TYPES:
            continue
        miss = None
        for spring in elements.springs_for(series, inputs, catalog):
            fit = rated_fit(spring, demand, inputs)
            if fit.holds:
                fits.append(fit)
                break
            miss = fit
            if fit.checks[0].result is not Outcome.FAIL:
                break  # strong enough, so no larger one comes nearer
        misses += [miss] if miss else []
    return sorted(fits, key=lambda fit: fit.size), misses


def _next_size_up(fits: list[Fit], inputs: ElasticInputs, demand: Demand, catalog: Catalog) -> Fit | None:
    if not fits:
        return None
    springs = springs_by_series(catalog)[fits[0].spring.element.series]
    larger = (rated_fit(spring, demand, inputs) for spring in springs if spring.element.size > fits[0].size)
    return next((fit for fit in larger if fit.holds), None)


def _scrapers(inputs: ElasticInputs, demand: Demand, catalog: Catalog, least_size: int) -> list[Fit]:
    if inputs.use != "scraper":
        return []
    springs = (spring for series in _SCRAPERS for spring in springs_by_series(catalog).get(series, ()))
    return [scraper_fit(spring, demand, inputs, least_size) for spring in springs]


def _advice(miss: Fit, inputs: ElasticInputs) -> list[Text]:
    strength, temperature = miss.checks
    advice = [elements.temperature_advice(temperature, inputs)] if temperature.result is Outcome.FAIL else []
    if strength.result is Outcome.FAIL and strength.required and strength.available:
        advice.append(
            Text(
                "The largest element gives {most}. Share the load between {count} elements.",
                most=Amount(strength.available, strength.unit),
                count=math.ceil(inputs.elements * strength.required / strength.available),
            )
        )
        if inputs.force_n and inputs.lever_length_mm:
            longest_mm = round_down(inputs.lever_length_mm * strength.available / strength.required)
            advice.append(Text("Or shorten the lever to {lever}.", lever=Amount(longest_mm, "mm")))
    return advice or [_NONE_MADE]


SELECTOR = Selector(
    kind="elastic-element",
    title=Text("Elastic element"),
    summary=Text("A rubber spring for a scraper, a pressure roller or a guide, by force or by torque."),
    inputs_class=ElasticInputs,
    select=select,
    examples=(
        Example(Text("A pressure roller"), {"use": "pressure_roller", "force_n": 200}),
        Example(Text("A belt scraper"), {"use": "scraper", "force_n": 600, "lever_length_mm": 200, "elements": 2}),
        Example(Text("A base element, by torque"), {"use": "guide", "torque_nm": 20, "element_type": "CEA"}),
    ),
    headline=("element_size", "preload_deg", "preload_force_n", "preload_torque_nm"),
    not_checked=(
        Text("Shocks, the rubber's life under fast oscillation, and the weight of the lever and what it carries."),
        Text("Your own lever, and the frame that carries the element."),
    ),
)
