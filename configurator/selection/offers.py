"""Candidates with their prices. Money stays out of `calculations`, so the cheapest is found here."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from calculations.result import Candidate, Part, Result
from calculations.text import Text
from configurator.pricing.offer import Pricing

CHEAPEST = Text("Cheapest")


class Offer(NamedTuple):
    candidate: Candidate
    net: Decimal | None
    parts: Sequence[Part]
    not_included: Sequence[Part]
    tags: Sequence[Text]


def offers_of(result: Result, pricing: Pricing) -> tuple[list[Offer], list[Offer]]:
    """The candidates and the nearest misses, in their own order."""
    offers = [_offer(candidate, pricing) for candidate in result.candidates]
    priced = [(offer.net, place) for place, offer in enumerate(offers) if offer.net is not None]
    if len(priced) > 1:
        _, place = min(priced)
        offers[place] = offers[place]._replace(tags=(*offers[place].tags, CHEAPEST))
    return offers, [_offer(candidate, pricing) for candidate in result.rejected]


def _offer(candidate: Candidate, pricing: Pricing) -> Offer:
    apart = pricing.not_included(candidate.parts)
    parts = [part for part in candidate.parts if part not in apart] if apart else candidate.parts
    return Offer(candidate, pricing.net(candidate.parts), parts, apart, candidate.tags)
