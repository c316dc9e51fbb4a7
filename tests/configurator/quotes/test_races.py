"""Each side on a connection of its own."""

import threading
from contextlib import suppress

import pytest
from django.db import connection

from configurator.errors import Conflict
from configurator.mail.models import Mail
from configurator.quotes import answers, drafts, issuing, ledger
from configurator.quotes.listing import Filters, find_quotes
from configurator.quotes.models import Ledger, Quote
from configurator.quotes.repeats import NO_ATTEMPT, Attempt
from configurator.quotes.wanted import WantedLine
from tests.support.quotes import race

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("round_prices")]

HEAD = {"customer_name": "Test Buyer", "customer_email": "buyer@example.com"}
LINES = [WantedLine(code="RE010040")]


def submit(attempt=NO_ATTEMPT):
    return issuing.submit(None, HEAD, LINES, caller="test", attempt=attempt)


def serials():
    return sorted(int(number[-5:]) for number in Quote.objects.values_list("number", flat=True))


@pytest.fixture
def sales(user_as):
    return user_as("sales")


@pytest.fixture
def worst_timing(monkeypatch):
    """Two writers that have both passed their checks wait for each other, unless the lock keeps one out."""
    both, stamp = threading.Barrier(2), ledger.Writer._stamp

    def stamp_together(writer, quote):
        with suppress(threading.BrokenBarrierError):
            both.wait(0.3)
        stamp(writer, quote)

    return lambda: monkeypatch.setattr(ledger.Writer, "_stamp", stamp_together)


def test_twenty_at_once_get_twenty_consecutive_numbers():
    race(*[submit] * 20)
    assert serials() == list(range(1, 21))


def test_one_key_sent_at_once_makes_one_quote():
    quotes = race(*[lambda: submit(Attempt.of(caller="test", key="k", body=1))] * 6)
    assert len({quote.token for quote in quotes}) == 1
    assert (serials(), Mail.objects.count()) == ([1], 1)


def test_a_double_click_on_issue_issues_once(sales):
    draft = drafts.create_draft(sales, HEAD, LINES)
    first, second = race(*[lambda: issuing.issue(draft, by=sales, version=draft.version)] * 2)
    assert first.number == second.number
    assert (serials(), Mail.objects.count()) == ([1], 1)


def edit_twice(sales, worst_timing):
    draft = drafts.create_draft(sales, HEAD, LINES)
    worst_timing()
    return race(
        *(
            lambda note=note: drafts.edit_draft(draft, by=sales, version=draft.version, head={"note": note}, wanted=[])
            for note in ("one", "other")
        )
    )


def test_of_two_editors_the_loser_is_told(sales, worst_timing):
    winner, loser = sorted(edit_twice(sales, worst_timing), key=lambda result: isinstance(result, Conflict))
    assert loser.code == "changed"
    assert Quote.objects.get().note == winner.note


@pytest.mark.usefixtures("postgresql_only")
def test_without_the_lock_one_editor_overwrites_the_other(sales, worst_timing, monkeypatch):
    monkeypatch.setattr(ledger, "_locked_ledger", lambda: Ledger.objects.get_or_create(pk=1)[0])
    assert {result.note for result in edit_twice(sales, worst_timing)} == {"one", "other"}


@pytest.mark.parametrize("head_start", ["accept", "revise"])
def test_accepting_races_with_a_revision(sales, monkeypatch, head_start):
    quote = submit()
    revision = drafts.revise(quote, by=sales)
    calls = {
        "accept": lambda: answers.accept(quote, name="Test Buyer", order_reference="PO 1"),
        "revise": lambda: issuing.issue(revision, by=sales, version=revision.version),
    }
    writing, stamp = threading.Event(), ledger.Writer._stamp

    def stamp_slowly(writer, changed):
        writing.set()
        threading.Event().wait(0.1)
        stamp(writer, changed)

    monkeypatch.setattr(ledger.Writer, "_stamp", stamp_slowly)
    first = calls.pop(head_start)
    _, loser = race(first, lambda: writing.wait(10) and calls.popitem()[1]())
    outcome = (loser.code, *Quote.objects.order_by("pk").values_list("status", flat=True))
    assert (
        outcome
        == {"accept": ("accepted", "accepted", "draft"), "revise": ("superseded", "superseded", "issued")}[head_start]
    )


def test_a_connection_that_dies_in_mid_issue_leaves_no_gap(monkeypatch):
    def die(*args, **options):
        connection.connection.close()
        raise SystemExit

    submit()
    with monkeypatch.context() as patch:
        patch.setattr(issuing, "mail_link_only", die)
        with pytest.raises(SystemExit):
            race(submit)
    submit()
    assert (serials(), Mail.objects.count()) == ([1, 2], 2)


def test_a_slow_writer_is_not_missed_by_updated_since(sales):
    slow, quick = (drafts.create_draft(sales, HEAD, LINES) for _ in range(2))
    stamped, seen, mark = threading.Event(), [], quick.updated_at

    def follow():
        nonlocal mark
        for quote in find_quotes(sales, Filters(updated_since=mark)):
            seen.append(quote.pk)
            mark = quote.updated_at

    def write_slowly():
        with ledger.writing() as writer:
            writer.save(slow)
            stamped.set()
            threading.Event().wait(0.3)

    def write_and_follow():
        stamped.wait(10)
        drafts.edit_draft(quick, by=sales, version=quick.version, head={"note": "x"})
        follow()

    race(write_slowly, write_and_follow)
    follow()
    assert seen == [slow.pk, quick.pk]
