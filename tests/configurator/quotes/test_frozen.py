"""The models themselves refuse to change an issued quote."""

import pytest
from django.db import IntegrityError, transaction

from configurator.quotes.models import Copy, IssuedQuoteChanged, Line, Quote
from tests.support.quotes import ask

CHANGES = {
    "save": lambda quote: quote.save(),
    "save the total": lambda quote: quote.save(update_fields=["total"]),
    "update": lambda quote: Quote.objects.update(reference="x"),
    "bulk update": lambda quote: Quote.objects.bulk_update([quote], ["note"]),
    "delete": lambda quote: quote.delete(),
    "delete all": lambda quote: Quote.objects.all().delete(),
    "save a line": lambda quote: quote.lines.get().save(),
    "update lines": lambda quote: quote.lines.update(quantity=9),
    "delete a line": lambda quote: quote.lines.get().delete(),
    "delete lines": lambda quote: quote.lines.all().delete(),
    "add lines": lambda quote: Line.objects.bulk_create([Line(quote=quote)]),
    "save the copy": lambda quote: quote.copy.save(),
    "replace the PDF": lambda quote: Copy.objects.update(pdf=b""),
}


def test_no_way_through_the_orm_changes_it(guest):
    ask(guest)
    for change in CHANGES.values():
        with pytest.raises(IssuedQuoteChanged), transaction.atomic():
            change(Quote.objects.get())


def test_it_never_becomes_a_draft_again(guest):
    ask(guest)
    with pytest.raises(IntegrityError):
        Quote.objects.update(status="draft")
