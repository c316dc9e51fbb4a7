"""Faults that quoting systems are known for. Each figure is the same in the API, on the page and on the PDF."""

import datetime

import pytest

from catalog.models import Element
from configurator.seller.current import change_seller
from tests.support.documents import assert_nothing_overlaps, pages_of
from tests.support.pages import words_of
from tests.support.prices import set_prices
from tests.support.quotes import CUSTOMER, GEARMOTOR, accept, actions, ask, pdf_text


def shown(client, quote):
    return [words_of(client.get(quote["page_url"])), pdf_text(client, quote)]


def assert_everywhere(client, quote, *, nets, tax=None, total=None):
    answer = client.get(quote["url"]).json()
    assert [line["net"] for line in answer["lines"]] == nets
    assert total is None or (answer["tax"], answer["total"]) == (tax, total)
    for text in shown(client, quote):
        for amount in filter(None, [*nets, tax, total]):
            assert f"€{amount}" in text.replace(",", "")


def test_vat_is_worked_out_once_a_rate_and_rounded_half_up(guest):
    quote = ask(guest, *[{"code": "RE010020"}] * 3).json()
    assert_everywhere(guest, quote, nets=["10.25"] * 3, tax="6.77", total="37.52")


def test_each_rate_has_its_own_row(guest, sales_desk):
    freight = {"text": "Freight", "freight": True, "net_price": "18.05", "vat_pct": "10"}
    quote = sales_desk.issued({"code": "RE010040"}, freight)
    assert [(row["vat_pct"], row["tax"]) for row in quote["taxes"]] == [("22", "22.00"), ("10", "1.81")]
    assert quote["lines"][1]["kind"] == "freight"
    assert (quote["tax"], quote["total"]) == ("23.81", "141.86")
    assert all("VAT 10 % on €18.05 €1.81" in text and "€141.86" in text for text in shown(guest, quote))


def test_a_line_is_rounded_once(guest, managers_desk):
    quote = managers_desk.issued({"code": "RE010030", "quantity": 500, "discount": "35"})
    assert_everywhere(guest, quote, nets=["763.75"])
    assert not [text for text in (*shown(guest, quote), str(quote["lines"])) if "1.53" in text]


def test_a_chain_of_discounts_and_an_agreed_net_price(guest, managers_desk):
    chained = {"code": "RCV 552", "discount": "30+5"}
    quote = managers_desk.issued(chained, {**chained, "net_price": "350"})
    assert_everywhere(guest, quote, nets=["319.20", "350.00"])
    assert [line["discount"] for line in quote["lines"]] == ["30+5", ""]
    assert [text.count("30+5") for text in shown(guest, quote)] == [1, 1]


def test_breaks_follow_the_quantity_down_as_well(guest, sales_desk):
    draft = sales_desk.draft()
    for quantity, net in ((50, "1650.00"), (10, "380.00"), (9, "378.00")):
        draft = sales_desk.edit(draft, lines=[{"code": "RE010050", "quantity": quantity}])
        assert_everywhere(guest, sales_desk.do("issue", sales_desk.do("duplicate", draft)), nets=[net])


def test_below_the_first_break_is_on_request(guest):
    quote = ask(guest, {"code": "RE010010", "quantity": 4}).json()
    assert (quote["status"], quote["lines"][0]["net"]) == ("requested", None)
    assert all("On request" in text and "0.00" not in text for text in shown(guest, quote))


def test_only_a_revision_reprices(guest, sales_desk):
    quote = ask(guest, {"code": "RE010040"}, {"selection": GEARMOTOR}).json()

    def everything():
        page = guest.get(quote["page_url"]).text
        return guest.get(quote["url"]).json(), page[page.index("<article") : page.index("</article")], pdf()

    def pdf():
        return guest.get(quote["pdf_url"]).content

    before = everything()
    set_prices({"RE010040": "110", "RCV 552": "500", "100LB4": "220"})
    Element.objects.filter(code="RE010040").update(designation="RE 40 new")
    change_seller(name="Renamed", vat_pct=10, terms={"en": {"payment": "In advance."}})
    assert everything() == before
    revision = sales_desk.do("issue", sales_desk.do("revise", quote))
    assert_everywhere(guest, revision, nets=["110.00", "720.00"], tax="83.00", total="913.00")
    assert pdf() == before[2]


@pytest.mark.parametrize(("hour", "minute", "status"), [(21, 59, 200), (22, 0, 409)])
def test_validity_ends_at_midnight_in_rome(guest, sales_desk, set_clock, hour, minute, status):
    set_clock(datetime.datetime(2027, 3, 1, tzinfo=datetime.UTC))
    sales_desk.client.force_login(sales_desk.client.user)
    quote = sales_desk.issued(valid_until="2027-03-31")
    assert all("31 March 2027" in text for text in shown(guest, quote))
    set_clock(datetime.datetime(2027, 3, 31, hour, minute, tzinfo=datetime.UTC))
    assert ("Accept and order" in guest.get(quote["page_url"]).text) is (status == 200)
    assert accept(guest, quote).status_code == status
    assert guest.get(quote["url"]).json()["status"] == ("accepted" if status == 200 else "expired")


def test_other_alphabets_print(guest, sales_desk):
    names = {"name": "Привод Север", "company": "Łożyska Żuraw & Syn"}
    quote = sales_desk.issued(customer=CUSTOMER | names, reference="Ø25 µm mm²")
    assert "pdf_warning" not in actions(quote)
    assert names.items() <= quote["customer"].items()
    for text in shown(guest, quote):
        assert all(words in text.replace("μ", "µ") for words in (*names.values(), "Ø25 µm mm²"))


def test_a_glyph_that_no_font_has_gives_a_warning(sales_desk):
    quote = sales_desk.issued(reference="軸")
    assert "軸" in next(event["detail"] for event in quote["timeline"] if event["action"] == "pdf_warning")
    assert "no installed font" in words_of(sales_desk.client.get(f"/desk/quotes/{quote['id']}/"))


def test_45_lines_and_a_note_of_70(guest, sales_desk):
    note = "\n".join(f"Remark {number}." for number in range(1, 71))
    quote = sales_desk.issued(*[{"code": "RE010020"}] * 45, note=note)
    assert_everywhere(guest, quote, nets=["10.25"] * 45, tax="101.48", total="562.73")
    content = guest.get(quote["pdf_url"]).content
    pages = pages_of(content)
    with_lines = [page for page in pages if "RE010020" in page]
    assert len(with_lines) > 1
    assert all("Unit price" in page for page in with_lines)
    assert " ".join(pages).count("562.73") == 1
    assert all(f"Remark {number}." in " ".join(pages) for number in range(1, 71))
    assert_nothing_overlaps(content)


@pytest.mark.parametrize("reference", ["=7*6", "<script>", "#panic()", "one\nBcc: other@example.com"])
def test_a_reference_stays_text(guest, sales_desk, work_off, mailoutbox, reference):
    quote = sales_desk.issued(reference=reference)
    work_off()
    assert guest.get(quote["url"]).json()["reference"] == reference
    assert all(" ".join(reference.split()) in text for text in shown(guest, quote))
    assert "<script>" not in guest.get(quote["page_url"]).text
    [mail] = mailoutbox
    assert reference in mail.body
    assert (mail.recipients(), mail.message()["Bcc"]) == (["buyer@example.com"], None)
