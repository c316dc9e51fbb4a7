"""A selection as the REST API answers it. Numbers are in the unit that their name ends with, in every language."""

from collections.abc import Iterable, Sequence
from typing import Any

from calculations.result import Candidate, Figure, Part
from configurator.api.serializers import price_answer
from configurator.pricing.offer import Pricing
from configurator.selection.offers import Offer, offers_of
from configurator.selection.service import Selection
from configurator.selection.sheet import open_points
from configurator.wording import Wording

_MILLIONTHS = 1e6


def selection_answer(selection: Selection, pricing: Pricing, wording: Wording) -> dict[str, Any]:
    result = selection.result
    candidates, rejected = offers_of(result, pricing)
    return {
        "inputs": selection.inputs,
        "figures": _figures(result.figures),
        "steps": _steps(result.figures, wording),
        "candidates": [_candidate(offer, pricing, wording) for offer in candidates],
        "rejected": [_candidate(offer, pricing, wording) for offer in rejected],
        "advice": [wording.say(advice) for advice in result.advice],
        "not_checked": [wording.say(point) for point in selection.selector.not_checked],
    }


def _candidate(offer: Offer, pricing: Pricing, wording: Wording) -> dict[str, Any]:
    candidate, say = offer.candidate, wording.say
    return {
        "id": candidate.id,
        "designation": candidate.designation,
        "summary": say(candidate.summary),
        "verdict": candidate.verdict,
        "tags": [say(tag) for tag in offer.tags],
        "parts": _parts(offer.parts, wording),
        "not_included": _parts(offer.not_included, wording),
        "accessories": _parts(candidate.accessories, wording),
        "figures": _figures(candidate.figures),
        "steps": _steps(candidate.figures, wording),
        "checks": _checks(candidate, wording),
        "open_points": open_points(candidate, wording),
        "notes": [say(note) for note in candidate.notes],
        "mounting": [say(note) for note in candidate.mounting],
        "price": price_answer(offer.net, pricing),
    }


def _checks(candidate: Candidate, wording: Wording) -> list[dict[str, Any]]:
    return [
        {
            "key": check.key,
            "label": wording.say(check.label),
            "result": check.result,
            "required": _rounded(check.required),
            "available": _rounded(check.available),
            "lower_bound": check.lower_bound,
            "unit": check.unit,
            "message": wording.say(check.message),
            "source": check.source,
        }
        for check in candidate.checks
    ]


def _parts(parts: Iterable[Part], wording: Wording) -> list[dict[str, Any]]:
    return [
        {
            "code": part.code or None,
            "designation": part.designation,
            "description": wording.say(part.description),
            "quantity": part.quantity,
        }
        for part in parts
    ]


def _figures(figures: Sequence[Figure]) -> dict[str, float | str | None]:
    return {figure.key: _rounded(figure.value) for figure in figures}


def _steps(figures: Sequence[Figure], wording: Wording) -> list[dict[str, Any]]:
    return [
        {
            "key": figure.key,
            "label": wording.say(figure.label),
            "formula": wording.say(figure.formula),
            "value": _rounded(figure.value),
            "unit": figure.unit,
        }
        for figure in figures
        if figure.formula
    ]


def _rounded(value: float | str | None) -> float | str | None:
    # Three times as quick as round(value, 6), of which an answer needs over a hundred.
    return round(value * _MILLIONTHS) / _MILLIONTHS if type(value) is float else value
