"""The last line of defence for "an issued quote never changes". The services never run into it."""

from collections.abc import Iterable
from typing import Any, TypeVar

from django.db import models

M = TypeVar("M", bound=models.Model)

# What becomes of a quote after it is issued. None of it is printed.
LATER_FIELDS = frozenset(
    {"status", "version", "updated_at", "accepted_by", "order_reference", "owner", "created_by", "company", "revises"}
)


class IssuedQuoteChanged(Exception):
    pass


def refuse_if_any(issued: models.QuerySet[Any]) -> None:
    if issued.exists():
        raise IssuedQuoteChanged("An issued quote never changes. Make a revision of it.")


class QuoteQuerySet(models.QuerySet[M]):
    def refuse_if_issued(self) -> None:
        refuse_if_any(self.filter(issued_at__isnull=False))

    def update(self, **changes: Any) -> int:
        if not LATER_FIELDS.issuperset(changes):
            self.refuse_if_issued()
        return super().update(**changes)

    def delete(self) -> tuple[int, dict[str, int]]:
        self.refuse_if_issued()
        return super().delete()

    def delete_after_retention(self) -> None:
        super().delete()


class ContentsQuerySet(models.QuerySet[M]):
    def update(self, **changes: Any) -> int:
        refuse_if_any(self.filter(quote__issued_at__isnull=False))
        return super().update(**changes)

    def delete(self) -> tuple[int, dict[str, int]]:
        refuse_if_any(self.filter(quote__issued_at__isnull=False))
        return super().delete()

    def bulk_create(self, objs: Iterable[M], *args: Any, **options: Any) -> list[M]:
        rows: list[Any] = list(objs)
        quotes = self.model._meta.apps.get_model("quotes", "Quote").objects
        quotes.filter(pk__in={row.quote_id for row in rows}).refuse_if_issued()
        return super().bulk_create(rows, *args, **options)
