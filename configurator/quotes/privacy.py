"""A customer's personal data: its export, its erasure, and the end of the retention period."""

import datetime
from typing import Any, NamedTuple

from axes.models import AccessAttempt
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.db.models import Q, QuerySet
from django.utils import timezone

from configurator.accounts.models import Role, User
from configurator.mail.models import Mail
from configurator.mail.outbox import erase_mail
from configurator.quotes.basket import TYPED_CONTACT
from configurator.quotes.content import working_content
from configurator.quotes.ledger import Writer, writing
from configurator.quotes.models import Action, Approval, Copy, Event, GuestMail, Line, Quote, Status
from configurator.quotes.notices import recipient_digest
from configurator.quotes.search import file_for_search
from configurator.seller.current import current_seller

_PERSONAL_FIELDS = ("customer_name", "customer_email", "customer_company", "customer_address", "reference", "note")


class Erasure(NamedTuple):
    erased_quotes: int
    erased_account: bool
    kept_quotes: int
    kept_until: datetime.date | None


def quotes_of(email: str) -> QuerySet[Quote]:
    return Quote.objects.filter(customer_email__iexact=email).order_by("pk")


def account_of(email: str) -> User | None:
    return User.objects.filter(email=email.lower(), role=Role.CUSTOMER).select_related("company").first()


def personal_data(email: str) -> dict[str, Any]:
    account = account_of(email)
    return {
        "email": email,
        "account": account
        and {
            "name": account.name,
            "company": str(account.company),
            "language": account.language,
            "last_login": account.last_login,
        },
        "quotes": [
            {
                **working_content(quote, list(quote.lines.all())),
                "status": quote.state.value,
                "accepted_by": quote.accepted_by,
                "order_reference": quote.order_reference,
                "timeline": [
                    {"at": event.at, "actor": event.actor, "action": event.action, "detail": event.detail}
                    for event in quote.events.all()
                ],
            }
            for quote in quotes_of(email).prefetch_related("lines", "events")
        ],
        "mail": list(Mail.objects.filter(to__iexact=email).values("subject", "body", "sent_at")),
    }


def erase_personal_data(email: str, *, by: User) -> Erasure:
    """Issued quotes are business records, and stay whole until their retention period ends."""
    _end_sessions(email)
    with writing() as writer:
        quotes = list(quotes_of(email))
        issue_times = [quote.issued_at for quote in quotes if quote.issued_at]
        for quote in quotes:
            if quote.issued_at is None:
                _blank(writer, quote, by)
        erase_mail(email)
        GuestMail.objects.filter(recipient=recipient_digest(email)).delete()
        AccessAttempt.objects.filter(username=email.lower()).delete()
        if account := account_of(email):
            Event.objects.filter(quote__created_by=account, quote__issued_at=None, actor=str(account)).update(actor="")
            account.delete()
    kept_until = _years_on(max(issue_times), current_seller().retention_years).date() if issue_times else None
    return Erasure(len(quotes) - len(issue_times), account is not None, len(issue_times), kept_until)


def delete_past_retention() -> None:
    """Counted from the day of issue, or from the last change of what was never issued."""
    limit = _years_on(timezone.now(), -current_seller().retention_years)
    old = Quote.objects.filter(Q(issued_at__lt=limit) | Q(updated_at__lt=limit), created_at__lt=limit)
    while ids := list(old.values_list("pk", flat=True)[:100]):
        with writing():
            old.filter(pk__in=ids).delete_after_retention()


def _end_sessions(email: str) -> None:
    """They hold what was typed into the basket. All have to be read, so this is done outside the lock."""
    account, theirs = account_of(email), []
    for session in Session.objects.iterator():
        held = session.get_decoded()
        typed = held.get(TYPED_CONTACT, {}).get("customer_email", "")
        if typed.strip().lower() == email.lower() or (account and held.get(SESSION_KEY) == str(account.pk)):
            theirs.append(session.pk)
    Session.objects.filter(pk__in=theirs).delete()


def _blank(writer: Writer, quote: Quote, by: User) -> None:
    """The bare row stays, so that its number is accounted for and programs that follow changes hear of it."""
    for name in _PERSONAL_FIELDS:
        setattr(quote, name, "")
    quote.status, quote.approval, quote.shared = Status.DISCARDED, Approval.NOT_NEEDED, False
    quote.company = quote.created_by = quote.revises = None
    quote.key_digest = quote.body_digest = ""
    Line.objects.filter(quote=quote).delete()
    Copy.objects.filter(quote=quote).delete()
    quote.events.all().delete()
    writer.save(quote)
    writer.record(quote, Action.ERASED, by)
    file_for_search(quote, [])


def _years_on(moment: datetime.datetime, years: int) -> datetime.datetime:
    leap_day = (moment.month, moment.day) == (2, 29)
    return moment.replace(year=moment.year + years, day=28 if leap_day else moment.day)
