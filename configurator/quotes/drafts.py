"""Making and changing what is not yet issued. Selections run before the lock is taken; the version guards the gap."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from configurator.accounts.models import Role, User
from configurator.errors import Conflict
from configurator.quotes.copies import make_copy
from configurator.quotes.items import Item, find_items, items_again, refusal_at
from configurator.quotes.ledger import Writer, at_version, fresh, writing
from configurator.quotes.lines import price_quote
from configurator.quotes.models import Action, Approval, Line, Quote, Status
from configurator.quotes.repeats import NO_ATTEMPT, Attempt
from configurator.quotes.search import file_for_search
from configurator.quotes.wanted import WantedLine
from configurator.wording import wording_in

# What staff may set on a quote, apart from its lines.
HEAD_FIELDS = (
    "company",
    "customer_name",
    "customer_email",
    "customer_company",
    "customer_address",
    "reference",
    "note",
    "language",
    "units",
    "valid_until",
)


def new_quote(by: User | None, head: Mapping[str, Any]) -> Quote:
    """Not saved. A customer's quote is always their own company's."""
    quote = Quote(created_by=by, language=wording_in(get_language() or "").language)
    if by and by.is_sales:
        quote.owner = by
    elif by and by.company:
        own = {"company": by.company, "customer_company": by.company.name}
        head = {"customer_name": str(by), "customer_email": by.email, "language": quote.language, **head, **own}
    _fill_in(quote, head)
    return quote


def create_draft(
    by: User, head: Mapping[str, Any], wanted: Sequence[WantedLine], attempt: Attempt = NO_ATTEMPT
) -> Quote:
    allowed = wanted if by.is_sales else [line.as_customers_would_ask() for line in wanted]
    return draft_of(by, head, find_items(allowed), attempt)


def draft_of(by: User, head: Mapping[str, Any], items: Sequence[Item], attempt: Attempt) -> Quote:
    """For items that the server has found itself."""
    quote = new_quote(by, head)
    quote.key_digest, quote.body_digest = attempt
    quote.shared = not by.is_sales
    lines = price_quote(quote, items)
    # A draft has no number to wait for, so nobody waits while it is typeset.
    copy = make_copy(quote, lines, sheets=[])[0] if quote.shared else None
    with writing() as writer:
        if earlier := attempt.earlier_quote():
            return earlier
        store(writer, quote, lines)
        writer.record(quote, Action.CREATED, by)
        if copy:
            copy.quote = quote
            copy.save()
    return quote


def edit_draft(
    quote: Quote, *, by: User, version: int, head: Mapping[str, Any], wanted: Sequence[WantedLine] | None = None
) -> Quote:
    """Change the fields in `head` and, if `wanted` is given, replace the lines. An approval does not outlive that."""
    quote = editable_at(quote, version)
    old_lines, was_approved = list(quote.lines.all()), quote.approval == Approval.GIVEN
    _require_same_sender(quote, head)
    _fill_in(quote, head)
    quote.owner = quote.owner or by
    lines = price_quote(quote, items_again(old_lines, wanted))
    with writing() as writer:
        at_version(quote, version)
        store(writer, quote, lines)
        writer.record(quote, Action.EDITED, by, _changed_lines(old_lines, lines))
        if was_approved:
            writer.record(quote, Action.APPROVAL_VOID, by)
    return quote


def add_lines(quote: Quote, wanted: Sequence[WantedLine], *, by: User) -> Quote:
    had = [line.as_wanted() for line in quote.lines.all()]
    return edit_draft(quote, by=by, version=quote.version, head={}, wanted=[*had, *wanted])


def duplicate(original: Quote, *, by: User) -> Quote:
    quote, lines = _repriced_copy(original, by)
    with writing() as writer:
        store(writer, quote, lines)
        writer.record(quote, Action.CREATED, by, str(original))
    return quote


def revise(original: Quote, *, by: User) -> Quote:
    """The original stands until its revision is issued. It has one revision at a time: a second call finds it."""
    quote, lines = _repriced_copy(original, by)
    with writing() as writer:
        original = revisable(original)
        if begun := Quote.objects.filter(revises=original).first():
            return begun
        quote.revises, quote.revision = original, original.revision + 1
        store(writer, quote, lines)
        writer.record(quote, Action.CREATED, by, original.number)
        writer.save_outcome(original)
        writer.record(original, Action.REVISED, by)
    return quote


def discard(quote: Quote, *, by: User, version: int) -> Quote:
    with writing() as writer:
        quote = editable_at(quote, version)
        if quote.status != Status.DRAFT:
            raise Conflict("not_a_draft", _("A customer is waiting for an answer to this request. Decline it instead."))
        quote.status, quote.approval, quote.shared, quote.revises = Status.DISCARDED, Approval.NOT_NEEDED, False, None
        writer.save(quote)
        writer.record(quote, Action.DISCARDED, by)
    return quote


def editable_at(quote: Quote, version: int) -> Quote:
    quote = at_version(quote, version)
    if not quote.editable:
        raise Conflict("not_editable", _("Only a draft or a request can be changed. Make a revision or a duplicate."))
    return quote


def revisable(quote: Quote) -> Quote:
    quote = fresh(quote)
    if quote.status == Status.ACCEPTED:
        message = _("The customer has accepted %(number)s, so it cannot be revised.") % {"number": quote.number}
        raise Conflict("accepted", message)
    if not quote.revisable:
        raise Conflict("not_revisable", _("Only the latest issued version of a quote can be revised."))
    return quote


def store(writer: Writer, quote: Quote, lines: Sequence[Line]) -> None:
    writer.save(quote)
    replace_lines(quote, lines)


def replace_lines(quote: Quote, lines: Sequence[Line]) -> None:
    Line.objects.filter(quote=quote).delete()
    for line in lines:
        line.quote = quote
    Line.objects.bulk_create(lines)
    file_for_search(quote, lines)


def _require_same_sender(quote: Quote, head: Mapping[str, Any]) -> None:
    """Both companies would hold its link, and see each other's prices."""
    by_customer = quote.created_by is not None and quote.created_by.role == Role.CUSTOMER
    if by_customer and head.get("company", quote.company) != quote.company:
        message = _("This stays with the company that sent it. For another company, make a duplicate.")
        raise refusal_at("company", "invalid", message)


def _fill_in(quote: Quote, head: Mapping[str, Any]) -> None:
    company = head.get("company")
    if company and company != quote.company:
        quote.customer_company, quote.customer_address = company.name, company.address
        quote.language = company.language
    for name in HEAD_FIELDS:
        if name in head:
            setattr(quote, name, head[name])


def _repriced_copy(original: Quote, by: User) -> tuple[Quote, list[Line]]:
    head = {name: getattr(original, name) for name in HEAD_FIELDS if name != "valid_until"}
    quote = Quote(created_by=by, owner=by, **head)
    return quote, price_quote(quote, items_again(list(original.lines.all())))


def _changed_lines(old: Sequence[Line], new: Sequence[Line]) -> str:
    """In signs, which read the same in every language: plus is added, minus is taken out, ~ is changed."""
    before, after = ({line.designation: line.wanted for line in lines} for lines in (old, new))
    return "\n".join(
        f"{'+' if name not in before else '−' if name not in after else '~'} {name}"
        for name in before | after
        if before.get(name) != after.get(name)
    )
