"""One lock for every change to quotes, held until the commit.

That gives three things at once. A number is taken in the transaction that uses it, so a crash leaves no gap. Whoever
holds the lock sees the latest state, so the loser of a race can be told. And times of change rise in the order of
the commits, so a reader that asks for changes since the last one it saw misses none.
"""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from configurator.errors import Conflict
from configurator.quotes.models import Action, Event, Ledger, Quote
from configurator.quotes.models.frozen import LATER_FIELDS


class Writer:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger

    def next_number(self, year: int) -> str:
        ledger = self._ledger
        # Never back to an earlier year, which a change of time zone at New Year could ask for.
        if year > ledger.year:
            ledger.year, ledger.last_serial = year, 0
        ledger.last_serial += 1
        return f"Q-{ledger.year}-{ledger.last_serial:05d}"

    def save(self, quote: Quote) -> None:
        self._stamp(quote)
        if quote.pk is None:
            quote.created_at = quote.updated_at
        quote.save()

    def save_outcome(self, quote: Quote) -> None:
        """Only what may change after issue."""
        self._stamp(quote)
        quote.save(update_fields=LATER_FIELDS)

    def record(self, quote: Quote, action: Action, actor: object = None, detail: str = "") -> None:
        Event.objects.create(quote=quote, at=timezone.now(), actor=str(actor or ""), action=action, detail=detail)

    def _stamp(self, quote: Quote) -> None:
        # The clocks of two servers differ, and a clock may be set back.
        earliest = self._ledger.last_change + datetime.timedelta(microseconds=1)
        quote.updated_at = self._ledger.last_change = max(timezone.now(), earliest)
        quote.version += 1


@contextmanager
def writing() -> Iterator[Writer]:
    with transaction.atomic():
        ledger = _locked_ledger()
        yield Writer(ledger)
        ledger.save()


def fresh(quote: Quote) -> Quote:
    return Quote.objects.get(pk=quote.pk)


def at_version(quote: Quote, version: int) -> Quote:
    """The quote as it is now, provided that this is the version that its editor saw."""
    quote = fresh(quote)
    if quote.version != version:
        raise Conflict("changed", _("Somebody else has changed this quote meanwhile. Nothing was overwritten."))
    return quote


def _locked_ledger() -> Ledger:
    # SQLite ignores this lock, and takes its own when the transaction begins.
    return Ledger.objects.select_for_update().get_or_create(pk=1)[0]
