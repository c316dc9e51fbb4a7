"""Finding users and companies by a piece of text."""

from typing import TypeVar

from django.db.models import Model, Q, QuerySet

Row = TypeVar("Row", bound=Model)

COMPANY_FIELDS = ("name", "vat_number")
USER_FIELDS = ("name", "email", "company__name")


def matching(rows: QuerySet[Row], text: str, fields: tuple[str, ...]) -> QuerySet[Row]:
    text = text.replace("\0", "").strip()[:200]
    # SQLite folds the case of ASCII letters only, so the usual spellings are tried in turn.
    spellings = {text, text.lower(), text.upper(), text.title()}
    tests = [(f"{field}__icontains", spelling) for field in fields for spelling in spellings]
    return rows.filter(Q(*tests, _connector=Q.OR)) if text else rows
