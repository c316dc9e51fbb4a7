"""Adding a price list, and choosing which one is current."""

from collections.abc import Collection
from typing import Any
from uuid import UUID, uuid4

from django.db import connection, transaction

from catalog.prices.book import Break, prices_changed
from catalog.prices.models import PriceList

_INSERT = "INSERT INTO prices_price (price_list_id, code, min_quantity, amount) VALUES (%s, %s, %s, %s)"


@transaction.atomic
def add_price_list(breaks: Collection[Break], *, import_key: UUID | None = None, **head: Any) -> PriceList:
    """Store checked prices as a new version, and make it current. A repeated `import_key` finds the first list."""
    take_turn()
    if import_key and (earlier := PriceList.objects.filter(import_key=import_key).first()):
        return earlier
    added = PriceList.objects.create(import_key=import_key or uuid4(), price_count=len(breaks), **head)
    with connection.cursor() as cursor:
        # Plain SQL: building 100,000 model objects would hold SQLite's one write lock for seconds.
        cursor.executemany(_INSERT, [(added.pk, *each) for each in breaks])
    make_current(added)
    return added


@transaction.atomic
def make_current(price_list: PriceList) -> None:
    take_turn()
    PriceList.objects.filter(company=price_list.company_id, is_current=True).update(is_current=False)
    price_list.is_current = True
    price_list.save(update_fields=["is_current"])


@transaction.atomic
def withdraw(price_list: PriceList) -> None:
    take_turn()
    price_list.is_current = False
    price_list.save(update_fields=["is_current"])


def take_turn() -> None:
    """Moving the revision locks its row until the transaction ends, so changes to price lists queue up."""
    prices_changed()
