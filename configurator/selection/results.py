"""What the results and comparison pages show of a selection."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from calculations.articles import all_articles
from calculations.checks import Outcome
from calculations.gearboxes.designation import short_name
from calculations.result import MOST_MARGIN, Candidate, Part, Verdict, candidate_id
from catalog.current import current_catalog
from configurator.pricing.offer import Pricing
from configurator.selection.offers import CHEAPEST, Offer, offers_of
from configurator.selection.service import Selection
from configurator.selection.sheet import (
    VERDICT_LABELS,
    CheckRow,
    check_row,
    data_sheet,
    figure_row,
    open_points,
    reasons,
    step_rows,
)
from configurator.wording import Wording

MOST_COMPARED = 3


class Card(NamedTuple):
    id: str
    designation: str
    name: str  # shorter, where the designation is long
    verdict: str
    verdict_label: str
    tags: list[str]
    net: Decimal | None
    headline: list[Any]
    reasons: list[str]  # why it fails, or else what is left to confirm


class LinkedPart(NamedTuple):
    code: str
    designation: str
    description: str
    quantity: int
    slug: str


class Line(NamedTuple):
    label: str
    cells: list[Any]  # one a candidate; None where it has no such figure or check


def results_context(selection: Selection, wanted_id: str, pricing: Pricing, wording: Wording) -> dict[str, Any]:
    offers, misses = offers_of(selection.result, pricing)
    wanted = next((offer for offer in (*offers, *misses) if offer.candidate.id == wanted_id), None)
    opened = wanted or next(iter(offers), None)
    context: dict[str, Any] = {
        "cards": [_card(offer, selection, wording) for offer in offers],
        "misses": [_card(offer, selection, wording) for offer in misses],
        "advice": [wording.say(advice) for advice in selection.result.advice],
        "wanted_is_gone": bool(wanted_id) and wanted is None,
        "shared_steps": step_rows(selection.result.figures, wording) if opened is None else [],
    }
    if opened:
        context |= {
            "opened": _card(opened, selection, wording),
            "is_best": bool(offers) and opened is offers[0],
            "sheet": data_sheet(selection, opened.candidate, wording),
            "parts": [_linked(part, wording) for part in opened.parts],
            "not_included": [_linked(part, wording) for part in opened.not_included],
            "accessories": tuple(
                (_linked(part, wording), pricing.net([part])) for part in opened.candidate.accessories
            ),
        }
    if (keys := selection.selector.side_by_side) and len(offers) > 1 and wanted is None:
        context["comparison"] = _comparison(_most_different(offers), selection, wording, keys)
    return context


def comparison_context(selection: Selection, ids: Sequence[str], pricing: Pricing, wording: Wording) -> dict[str, Any]:
    """The candidates with these ids, filled up to two with the best ones."""
    offers, misses = offers_of(selection.result, pricing)
    chosen = [offer for offer in (*offers, *misses) if offer.candidate.id in ids]
    spare = [offer for offer in (*offers, *misses) if offer not in chosen]
    shown = chosen[:MOST_COMPARED] if len(chosen) > 1 else [*spare[: 2 - len(chosen)], *chosen]
    return {"comparison": _comparison(shown, selection, wording), "too_many": len(chosen) > MOST_COMPARED}


def _most_different(offers: Sequence[Offer]) -> list[Offer]:
    """The best, the cheapest and the one with most margin, filled up with the next best."""
    wanted = sorted(offers[1:], key=lambda offer: CHEAPEST not in offer.tags and MOST_MARGIN not in offer.tags)
    return [offers[0], *(offer for offer in offers if offer in wanted[: MOST_COMPARED - 1])]


def _comparison(
    offers: Sequence[Offer], selection: Selection, wording: Wording, only: Sequence[str] = ()
) -> dict[str, Any]:
    """Every figure and check, or `only` these figures."""
    figures: dict[str, Line] = {}
    checks: dict[str, Line] = {}
    for place, offer in enumerate(offers):
        for figure in (each for each in offer.candidate.figures if not only or each.key in only):
            row = figure_row(figure, wording)
            figures.setdefault(figure.key, Line(row["label"], [None] * len(offers))).cells[place] = row["value"]
        for check in () if only else offer.candidate.checks:
            outcome: CheckRow = check_row(check, wording)
            checks.setdefault(check.key, Line(outcome["label"], [None] * len(offers))).cells[place] = outcome
    return {
        "cards": [_card(offer, selection, wording) for offer in offers],
        "figures": list(figures.values()),
        "checks": list(checks.values()),
    }


def _card(offer: Offer, selection: Selection, wording: Wording) -> Card:
    candidate: Candidate = offer.candidate
    verdict = candidate.verdict
    figures = {figure.key: figure for figure in candidate.figures}
    return Card(
        id=candidate.id,
        designation=candidate.designation,
        name=short_name(candidate.designation),
        verdict=verdict.value,
        verdict_label=wording.say(VERDICT_LABELS[verdict]),
        tags=[wording.say(tag) for tag in offer.tags],
        net=offer.net,
        headline=[figure_row(figures[key], wording) for key in selection.selector.headline if key in figures],
        reasons=reasons(candidate, Outcome.FAIL, wording)
        if verdict is Verdict.REJECTED
        else open_points(candidate, wording),
    )


def _linked(part: Part, wording: Wording) -> LinkedPart:
    slug = candidate_id(part.designation)
    slug = slug if slug in all_articles(current_catalog()) else ""
    return LinkedPart(part.code, part.designation, wording.say(part.description), part.quantity, slug)
