"""A manager's consent to prices below the discount limit."""

from django.utils.translation import gettext as _

from configurator.accounts.models import User
from configurator.errors import Conflict, NotAllowed
from configurator.quotes.drafts import editable_at
from configurator.quotes.ledger import writing
from configurator.quotes.models import Action, Approval, Quote
from configurator.quotes.notices import tell_managers, tell_owner_of_approval


def ask_approval(quote: Quote, *, by: User, version: int) -> Quote:
    with writing() as writer:
        quote = _awaiting(quote, version)
        if quote.approval != Approval.ASKED:
            quote.approval, quote.owner = Approval.ASKED, quote.owner or by
            writer.save(quote)
            writer.record(quote, Action.APPROVAL_ASKED, by)
            tell_managers(quote)
    return quote


def approve(quote: Quote, *, by: User, version: int) -> Quote:
    if not by.is_manager:
        raise NotAllowed("permission_denied", _("Only a manager can approve a discount."))
    with writing() as writer:
        quote = _awaiting(quote, version)
        quote.approval = Approval.GIVEN
        writer.save(quote)
        writer.record(quote, Action.APPROVED, by)
        if quote.owner != by:
            tell_owner_of_approval(quote)
    return quote


def _awaiting(quote: Quote, version: int) -> Quote:
    quote = editable_at(quote, version)
    if quote.approval not in (Approval.NEEDED, Approval.ASKED):
        raise Conflict("nothing_to_approve", _("Nothing on this quote is waiting for approval."))
    return quote
