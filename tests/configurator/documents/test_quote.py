import io
from concurrent.futures import ThreadPoolExecutor

import pypdfium2
import pytest
from django.utils import translation
from PIL import Image, ImageStat
from pypdf import PdfReader

from configurator.documents.quote import render_quote
from tests.support.documents import a_line, a_quote, a_sheet, assert_nothing_overlaps, pages_of, text_of


def printed(**changes):
    return text_of(render_quote(a_quote(**changes)).content)


def everywhere(text):
    party, fact = {"name": text, "lines": [text]}, {"label": "Reference", "value": text}
    part = {"code": text, "designation": text, "quantity": "1"}
    lists = {name: [text] for name in ("not_included", "warnings", "notes")}
    line = a_line(code=text, designation=text, description=text, parts=[part], **lists)
    return a_quote(seller=party, customer=party, facts=[fact], lines=[line], terms=[fact], note=text, vat_note=text)


def test_a_quote_prints_its_parties_lines_totals_and_terms():
    kit = a_line(
        2,
        parts=[{"code": "PART0007", "designation": "Idler", "quantity": "3"}],
        not_included=["Chain"],
        warnings=["Too fast."],
        notes=["Confirm it."],
        discount="30+5 %",
    )
    text = printed(lines=[a_line(), kit], vat_note="Exempt from VAT.", note="Thank you.")
    for expected in (
        "Quote Q-2027-0001",
        "Test Seller 1 Seller Street",
        "Test Customer 2 Customer Road",
        "Valid until 31 March 2027",
        "CODE0001 Test element",
        "PART0007 3 × Idler Not included: Chain Too fast. Confirm it. 2 €10.25 30+5 % €20.50",
        "Exempt from VAT. Net total €30.75 VAT 22 % €6.77 Grand total €37.52",
        "Thank you.",
        "Payment Within 30 days.",
    ):
        assert expected in text
    assert "Demo" not in text


def test_a_request_has_no_totals_and_no_empty_columns():
    line = a_line(unit_price="", net="On request")
    text = printed(kind="request", totals=[], notices=["We will price it."], lines=[line])
    assert all(words in text for words in ("Request for a quote", "We will price it.", "On request"))
    assert not any(words in text for words in ("total", "Unit price", "Discount", "accept"))


def test_demo_prices_and_drafts_are_marked_on_every_page():
    quote = a_quote(kind="draft", number="", demo=True, lines=[], sheets=[{"position": "1", "sheet": a_sheet()}])
    pages = pages_of(render_quote(quote).content)
    assert ["Demo prices" in page and "Draft: not an offer" in page for page in pages] == [True, True]
    assert "Data sheet for line 1" in pages[1]


def test_45_lines_and_a_70_line_note_repeat_the_header_and_total_once():
    note = "\n".join(f"Remark {number}." for number in range(70))
    pdf = render_quote(a_quote(lines=[a_line(number) for number in range(1, 46)], note=note)).content
    pages, text = pages_of(pdf), text_of(pdf)
    assert ["Unit price" in page for page in pages if "CODE" in page] == [True] * sum("CODE" in page for page in pages)
    assert "CODE" in pages[1]
    assert (text.count("CODE"), text.count("Remark"), text.count("Grand total")) == (45, 70, 1)
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    assert_nothing_overlaps(pdf)


@pytest.mark.parametrize("text", ["W" * 200, "x\N{NO-BREAK SPACE}" * 100, "x\n" * 100], ids=["word", "joined", "lines"])
def test_long_text_stays_in_its_place(text):
    pdf = render_quote(everywhere(text)).content
    assert_nothing_overlaps(pdf)
    assert text_of(pdf).count(text[0]) >= 14 * text.count(text[0])


@pytest.mark.parametrize(
    "text",
    [
        "Łożyska Żuraw & Syn",
        "Привод Север",
        "Ø25 µm mm²",
        "π ω √ ≤ ≥ × − n₂",
        "#panic()",
        "=7*6 <script>",
        '$x$ _a_ ] \\ " //',
    ],
)
def test_text_prints_as_it_was_typed(text):
    pdf = render_quote(everywhere(text))
    assert f"Reference {text}" in text_of(pdf.content)
    assert pdf.warnings == []


def test_the_widest_figures_leave_room_for_the_item():
    wide = {"unit_price": "CHF9,999,999.9999", "discount": "10.25+10.25+10.25+10.25 %", "net": "CHF999,999,999,999.00"}
    line = a_line(designation="Kettenspannelement", quantity="100,000", **wide)
    assert_nothing_overlaps(render_quote(a_quote(lines=[line])).content)


def test_labels_are_in_the_quotes_language_and_not_the_readers(monkeypatch):
    for module in ("quote", "datasheet"):
        monkeypatch.setattr(f"configurator.documents.{module}._", lambda words: f"{translation.get_language()}:{words}")
    with translation.override("de"):
        text = printed(language="it")
    assert all(words in text for words in ("it:Quote", "it:Customer", "it:Page 1 of 1"))


def test_control_characters_print_as_spaces():
    assert "one two three four" in printed(note="one\0two\tthree\r\nfour")


def test_bold_puts_more_ink_on_the_page():
    def ink(**line):
        quote = a_quote(lines=[a_line(**{"designation": "", "description": ""} | line)])
        with pypdfium2.PdfDocument(render_quote(quote).content) as document:
            return -ImageStat.Stat(document[0].render(scale=2).to_pil().convert("L")).sum[0]

    blank = ink(description=".")
    bold_9_pt, regular_8_pt = ink(designation="minimum") - blank, ink(description="minimum") - blank
    assert bold_9_pt > 1.4 * regular_8_pt * (9 / 8) ** 2


def test_a_logo_and_the_language_are_in_the_file():
    logo = io.BytesIO()
    Image.new("RGB", (900, 30), "red").save(logo, "PNG")
    reader = PdfReader(io.BytesIO(render_quote(a_quote(language="it"), logo.getvalue()).content))
    assert [picture.image.size for picture in reader.pages[0].images] == [(900, 30)]
    assert reader.root_object["/Lang"] == "it"


def test_threads_do_not_mix_their_documents():
    with ThreadPoolExecutor(4) as pool:
        texts = list(pool.map(lambda number: printed(note=f"Note number {number}."), range(8)))
    assert all(f"Note number {number}." in text for number, text in enumerate(texts))
