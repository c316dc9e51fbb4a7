"""Issuing: number, lines, copy, PDF and mail are stored in one transaction, or none of them is."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.result import Verdict
from configurator.accounts.models import User
from configurator.documents.quote import LineSheet
from configurator.errors import Conflict, NotAllowed, Refusal
from configurator.pricing.offer import pricing_for
from configurator.quotes.copies import data_sheets, make_copy
from configurator.quotes.drafts import editable_at, new_quote, replace_lines, revisable, store
from configurator.quotes.items import find_items, items_again
from configurator.quotes.ledger import Writer, at_version, fresh, writing
from configurator.quotes.lines import price_quote
from configurator.quotes.models import Action, Approval, Copy, Line, Quote, Status
from configurator.quotes.notices import mail_customer, mail_link_only, tell_sales
from configurator.quotes.obstacles import has_many_selections, needs_a_person, obstacles
from configurator.quotes.repeats import NO_ATTEMPT, Attempt
from configurator.quotes.wanted import WantedLine
from configurator.seller.current import current_seller

_FROM_OUTSIDE = ("parts", "not_included", "verdict", "failed_checks", "open_points", "withdrawn", "net", "vat_pct")


def submit(
    by: User | None,
    head: Mapping[str, Any],
    wanted: Sequence[WantedLine],
    *,
    caller: str,
    message: str = "",
    attempt: Attempt = NO_ATTEMPT,
) -> Quote:
    """Issue a quote at the caller's own prices or, where a person has to look at it first, file it as a request."""
    if earlier := attempt.earlier_quote():
        return earlier
    quote = new_quote(by, head)
    quote.key_digest, quote.body_digest = attempt
    items = find_items([line.as_customers_would_ask() for line in wanted])
    lines = price_quote(quote, items)
    sheets = [] if has_many_selections(lines) else data_sheets(quote, items)
    prices_visible = pricing_for(by).visible
    needs_sales = bool(message) or needs_a_person(lines) or not prices_visible
    with writing() as writer:
        if earlier := attempt.earlier_quote():
            return earlier
        quote.number, quote.status, quote.shared = _number_for(writer, quote), Status.REQUESTED, True
        store(writer, quote, lines)
        actor = by or quote.customer_name
        if needs_sales:
            copy, _warnings = make_copy(quote, lines, sheets, with_prices=prices_visible)
            copy.save()
            writer.record(quote, Action.REQUESTED, actor, message)
            tell_sales(quote, "requested", message)
        else:
            copy = _seal(writer, quote, lines, sheets, actor)
        if by and (by.is_sales or by.email == quote.customer_email.lower()):
            _mail(writer, quote, copy)
        elif mail_link_only(quote, caller):
            writer.record(quote, Action.MAILED, detail=quote.customer_email)
        else:
            writer.record(quote, Action.NOT_MAILED)
    return quote


def issue(quote: Quote, *, by: User, version: int, send_mail: bool = True) -> Quote:
    """Issue exactly the version that `by` has seen. Asking twice for the same version issues it once."""
    try:
        return _issue(editable_at(quote, version), by, send_mail)
    except Conflict:
        quote = fresh(quote)
        if quote.issued_at and quote.version == version + 1:
            return quote
        raise


def mail_again(quote: Quote, *, by: User) -> Quote:
    with writing() as writer:
        quote = fresh(quote)
        if quote.state != Status.ISSUED:
            raise Conflict("not_issued", _("Only a quote that is open for acceptance can be sent."))
        _mail(writer, quote, quote.copy, by)
    return quote


def _issue(quote: Quote, by: User, send_mail: bool) -> Quote:
    version, approval = quote.version, quote.approval
    seen_lines = list(quote.lines.all())
    seen = _basis(quote, seen_lines)
    items = items_again(seen_lines)
    lines = price_quote(quote, items)
    if _basis(quote, lines) != seen:
        _keep_repriced(quote, lines, by)
        raise Conflict("repriced", _("Prices or the catalogue have changed. Check the new figures, then issue again."))
    if found := obstacles(quote, lines):
        raise Refusal("not_ready", _("This quote cannot be issued yet."), found)
    approves = approval in (Approval.NEEDED, Approval.ASKED)
    if approves and not by.is_manager:
        raise NotAllowed("approval_needed", _("A manager has to approve these prices first."))
    quote.approval, quote.owner = Approval.GIVEN if approves else approval, quote.owner or by
    sheets = data_sheets(quote, items)
    with writing() as writer:
        original = at_version(quote, version).revises
        quote.revises = original and revisable(original)
        quote.number = quote.number or _number_for(writer, quote)
        replace_lines(quote, lines)
        if approves:
            writer.record(quote, Action.APPROVED, by)
        copy = _seal(writer, quote, lines, sheets, by)
        if send_mail:
            _mail(writer, quote, copy)
    return quote


def _basis(quote: Quote, lines: Sequence[Line]) -> list[object]:
    """All that can change under a draft without anybody editing it."""
    head = (quote.currency, quote.demo, quote.vat_note, quote.approval == Approval.NOT_NEEDED)
    return [head, *([getattr(line, name) for name in _FROM_OUTSIDE] for line in lines)]


def _keep_repriced(quote: Quote, lines: Sequence[Line], by: User) -> None:
    with writing() as writer:
        was_approved = at_version(quote, quote.version).approval == Approval.GIVEN
        store(writer, quote, lines)
        writer.record(quote, Action.REPRICED, by)
        if was_approved:
            writer.record(quote, Action.APPROVAL_VOID)


def _number_for(writer: Writer, quote: Quote) -> str:
    if quote.revises:
        return f"{quote.revises.first_number}-R{quote.revision}"
    return writer.next_number(current_seller().today().year)


def _seal(writer: Writer, quote: Quote, lines: Sequence[Line], sheets: list[LineSheet], actor: object) -> Copy:
    seller = current_seller()
    quote.status, quote.shared, quote.issued_at = Status.ISSUED, True, timezone.now()
    quote.valid_until = quote.valid_until or seller.today() + datetime.timedelta(days=seller.validity_days)
    day_after = quote.valid_until + datetime.timedelta(days=1)
    quote.expires_at = datetime.datetime.combine(day_after, datetime.time.min, seller.zone)
    copy, warnings = make_copy(quote, lines, sheets)
    # The copy goes first: once the row says that it is issued, nothing under it can be written.
    copy.save()
    writer.save(quote)
    for line in lines:
        if line.verdict == Verdict.REJECTED:
            writer.record(quote, Action.OVERRULED, actor, f"{line.designation}: {line.wanted['reason']}")
    writer.record(quote, Action.ISSUED, actor)
    for warning in warnings:
        writer.record(quote, Action.PDF_WARNING, detail=warning)
    if original := quote.revises:
        original.status = Status.SUPERSEDED
        writer.save_outcome(original)
        writer.record(original, Action.SUPERSEDED, actor, quote.number)
    return copy


def _mail(writer: Writer, quote: Quote, copy: Copy, by: User | None = None) -> None:
    mail_customer(quote, copy)
    writer.record(quote, Action.MAILED, by, quote.customer_email)
