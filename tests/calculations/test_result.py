import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.checks import Check, Outcome
from calculations.result import Candidate, Result, candidate_id, shortlist
from calculations.text import Text

WORDS = Text("Words")


def candidate(*outcomes, name="a", on_request=()):
    checks = [Check(f"check{place}", WORDS, Outcome(each), WORDS, "Maker") for place, each in enumerate(outcomes)]
    return Candidate(id=name, designation=name, summary=WORDS, parts=(), checks=checks, on_request=on_request)


@pytest.mark.parametrize(
    ("outcomes", "on_request", "verdict"),
    [
        (["pass", "pass"], (), "ok"),
        (["pass", "unknown"], (), "confirm"),
        (["pass"], (WORDS,), "confirm"),
        (["unknown", "fail"], (), "rejected"),
        (["fail"], (WORDS,), "rejected"),
    ],
)
def test_the_verdict_is_that_of_the_worst_check(outcomes, on_request, verdict):
    assert candidate(*outcomes, on_request=on_request).verdict == verdict


def test_offered_and_rejected_candidates_are_found_by_id():
    offered, missed = candidate("pass", name="a"), candidate("fail", name="b")
    result = Result(inputs=None, figures=(), candidates=[offered], rejected=[missed])
    assert [result.find(name) for name in "abc"] == [offered, missed, None]


def test_an_id_is_fit_for_an_address():
    assert candidate_id("RE 20 + RP 2/3", "(J)", 30.55) == "re-20-rp-2-3-j-30.55"


@given(st.lists(st.tuples(st.integers(1, 3), st.sampled_from([False] * 7 + [True])), max_size=30))
def test_a_shortlist_keeps_its_order_the_best_the_first_ok_and_the_next_size(rows):
    ranked = [(place, size, ok) for place, (size, ok) in enumerate(sorted(rows))]
    kept = shortlist(ranked, is_ok=lambda row: row[2], size_of=lambda row: row[1])
    first_ok = [row for row in ranked if row[2]][:1]
    next_size = [row for row in ranked if row[1] > ranked[0][1]][:1]
    assert kept == sorted(kept)
    assert len(kept) == min(8, len(ranked))
    assert {*ranked[:1], *first_ok, *next_size} <= set(kept)
