import datetime
from decimal import Decimal

from configurator.sheets import Column, Tab, write_csv, write_workbook
from tests.support.sheets import opened

TEXTS = ["=7*6", "+1", "@SUM(A1)", "https://example.com", "081001054", "two\nlines", "Привод", "<r><t>a</t> & b</r>"]


def test_text_stays_text_in_a_workbook():
    sheet = opened(write_workbook(Tab("A/B", [Column("=1")], [[text] for text in TEXTS]))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(text, "s") for text in ["=1", *TEXTS]]


def test_numbers_and_dates_keep_their_type():
    row = [Decimal("37.52"), 3, datetime.date(2027, 3, 31), None]
    sheet = opened(write_workbook(Tab("A", [Column("x")] * 4, [row]))).active
    assert [cell.value for cell in sheet[2]] == [37.52, 3, datetime.datetime.fromisoformat("2027-03-31"), None]


def test_a_csv_cell_is_never_a_formula():
    content = write_csv(Tab("A", [Column("x"), Column("y")], [["=7*6", Decimal("-1.50")], [" @x", None]]))
    assert content.decode("utf-8-sig") == "x,y\r\n'=7*6,-1.50\r\n' @x,\r\n"
