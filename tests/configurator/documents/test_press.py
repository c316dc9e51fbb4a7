import pytest

from configurator.documents import press
from configurator.documents.quote import render_quote
from configurator.documents.typesetting import typeset
from tests.support.documents import a_quote, text_of


@pytest.fixture
def process():
    press.close_presses()
    render_quote(a_quote())
    return press._idle[0].process


def test_a_process_serves_many_documents_and_ends_once_it_has_had_its_fill(process, monkeypatch):
    render_quote(a_quote())
    assert process.poll() is None
    monkeypatch.setattr(press, "DATA_BYTES_A_PRESS", 100)
    render_quote(a_quote())
    assert process.poll() is not None


def test_a_killed_process_costs_no_document(process):
    process.kill()
    process.wait()
    assert "Q-2027-0001" in text_of(render_quote(a_quote()).content)


def test_a_process_ends_with_its_parents_pipe(process):
    process.stdin.close()
    assert process.wait(30) == 0
    press.close_presses()


def test_a_fault_in_a_template_is_raised():
    with pytest.raises(press.TypesettingError, match="labels"):
        typeset("quote.typ", {}, b"")
