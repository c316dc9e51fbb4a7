"""Lists of quotes. Nothing is counted and nothing skipped over, so a page costs the same however many there are."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Q, QuerySet, Subquery
from django.utils import timezone

from configurator.accounts.models import User
from configurator.quotes.models import EDITABLE, Approval, Quote, Status
from configurator.quotes.search import matching
from configurator.seller.current import current_seller

PAGE_SIZE = 25


@dataclass(frozen=True, kw_only=True)
class Filters:
    search: str = ""
    status: str = ""
    company: int | None = None
    mine: bool = False
    awaiting_approval: bool = False
    created_from: datetime.date | None = None
    created_to: datetime.date | None = None
    updated_since: datetime.datetime | None = None
    before: int | None = None


class Page(NamedTuple):
    quotes: list[Quote]
    step: tuple[str, str] | None  # the name and value that lead to the next page


def visible_to(user: User) -> QuerySet[Quote]:
    return Quote.objects.all() if user.is_sales else Quote.objects.filter(company=user.company_id, shared=True)


def find_quotes(user: User, filters: Filters) -> QuerySet[Quote]:
    """Newest first; with `updated_since`, in the order of their changes."""
    quotes = visible_to(user).filter(_by_status(filters), _by_day(filters))
    if filters.search:
        quotes = matching(quotes, filters.search)
    if filters.company is not None:
        quotes = quotes.filter(company=filters.company)
    if filters.mine:
        quotes = quotes.filter(owner=user) if user.is_sales else quotes.filter(created_by=user)
    if filters.awaiting_approval and user.is_sales:
        quotes = quotes.filter(approval=Approval.ASKED)
    if filters.before is not None:
        quotes = quotes.filter(pk__lt=filters.before)
    if filters.updated_since:
        return quotes.filter(updated_at__gt=filters.updated_since).order_by("updated_at")
    return quotes.order_by("-pk")


def page_of(user: User, filters: Filters, size: int) -> Page:
    found = list(find_quotes(user, filters)[: size + 1])
    if len(found) <= size:
        return Page(found, None)
    last = found[size - 1]
    step = ("updated_since", last.updated_at.isoformat()) if filters.updated_since else ("before", str(last.pk))
    return Page(found[:size], step)


def latest_editable() -> list[Quote]:
    return list(Quote.objects.filter(status__in=EDITABLE).order_by("-updated_at")[:PAGE_SIZE])


def _by_status(filters: Filters) -> Q:
    if filters.status == Status.ISSUED:
        return Q(status=Status.ISSUED, expires_at__gt=timezone.now())
    if filters.status:
        return Q(status=filters.status)
    # A program that follows changes must hear of a discarded draft too.
    return Q() if filters.updated_since else ~Q(status=Status.DISCARDED)


def _by_day(filters: Filters) -> Q:
    """As a range of ids, which rise with time: the list can then begin right at the last day."""
    zone, condition = current_seller().zone, Q()
    if filters.created_from:
        start = datetime.datetime.combine(filters.created_from, datetime.time.min, zone)
        first = Quote.objects.filter(created_at__gte=start).order_by("created_at")
        condition &= Q(pk__gte=Subquery(first.values("pk")[:1]))
    if filters.created_to:
        end = datetime.datetime.combine(filters.created_to, datetime.time.max, zone)
        last = Quote.objects.filter(created_at__lte=end).order_by("-created_at")
        condition &= Q(pk__lte=Subquery(last.values("pk")[:1]))
    return condition
