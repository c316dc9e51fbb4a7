"""What becomes of a quote once it is out: accepted, declined or expired."""

from django.utils import timezone
from django.utils.translation import gettext as _

from configurator.accounts.models import User
from configurator.errors import Conflict
from configurator.quotes.ledger import at_version, fresh, writing
from configurator.quotes.models import Action, Approval, Quote, Status
from configurator.quotes.notices import tell_sales
from configurator.quotes.search import file_under


def accept(quote: Quote, *, name: str, order_reference: str, by: User | None = None) -> Quote:
    with writing() as writer:
        quote = fresh(quote)
        if quote.status == Status.ACCEPTED and (quote.accepted_by, quote.order_reference) == (name, order_reference):
            return quote
        _require_open(quote)
        quote.status, quote.accepted_by, quote.order_reference = Status.ACCEPTED, name, order_reference
        writer.save_outcome(quote)
        file_under(quote, order_reference)
        writer.record(quote, Action.ACCEPTED, by or name, f"{name} · {order_reference}")
        tell_sales(quote, "accepted")
    return quote


def decline(quote: Quote, *, reason: str = "", by: User | None = None) -> Quote:
    """The customer turns the offer down."""
    with writing() as writer:
        quote = fresh(quote)
        if quote.status == Status.DECLINED:
            return quote
        _require_open(quote)
        quote.status = Status.DECLINED
        writer.save_outcome(quote)
        writer.record(quote, Action.DECLINED, by or quote.customer_name, reason)
        tell_sales(quote, "declined", reason)
    return quote


def close(quote: Quote, *, by: User, version: int, reason: str = "") -> Quote:
    """Staff turn a request down, withdraw an offer, or note that the customer has said no."""
    with writing() as writer:
        quote = at_version(quote, version)
        if quote.status != Status.REQUESTED:
            _require_open(quote)
            quote.status = Status.DECLINED
            writer.save_outcome(quote)
        else:
            quote.status, quote.approval = Status.DECLINED, Approval.NOT_NEEDED
            writer.save(quote)
        writer.record(quote, Action.DECLINED, by, reason)
    return quote


def expire_overdue() -> None:
    overdue = Quote.objects.filter(status=Status.ISSUED, expires_at__lte=timezone.now())
    while overdue.exists():
        # A few at a time, since nobody can issue a quote meanwhile.
        with writing() as writer:
            for quote in overdue[:100]:
                quote.status = Status.EXPIRED
                writer.save_outcome(quote)
                writer.record(quote, Action.EXPIRED)


def _require_open(quote: Quote) -> None:
    if quote.state == Status.ISSUED:
        return
    reasons = {
        Status.ACCEPTED: _("This quote has already been accepted."),
        Status.DECLINED: _("This quote has been declined."),
        Status.EXPIRED: _("This quote has expired. Please ask for a new one."),
        Status.SUPERSEDED: _("This quote has been replaced by a revision."),
    }
    if quote.state in reasons:
        raise Conflict(quote.state.value, reasons[quote.state])
    raise Conflict("not_issued", _("This quote has not been issued yet."))
