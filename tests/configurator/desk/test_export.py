import csv
import io

import openpyxl

from tests.support.pages import words_of
from tests.support.quotes import GEARMOTOR, ask


def workbook_rows(response):
    head, *rows = openpyxl.load_workbook(io.BytesIO(response.getvalue())).active.iter_rows()
    return [dict(zip((cell.value for cell in head), row, strict=True)) for row in rows]


def csv_rows(response):
    return list(csv.DictReader(io.StringIO(response.getvalue().decode("utf-8-sig"))))


def test_quotes_export_with_numbers_as_numbers_and_text_as_text(guest, sales_desk):
    ask(guest, reference="=7*6")
    ask(guest, {"code": "RE010060"})
    for path in ("/api/v1/desk/quotes/export/", "/desk/quotes/export/"):
        [row] = workbook_rows(sales_desk.client.get(path, {"status": "issued"}))
        assert (row["Total"].value, row["Reference"].value, row["Reference"].data_type) == (244, "=7*6", "s")
        request, quote = csv_rows(sales_desk.client.get(path, {"file_type": "csv"}))
        assert (request["Total"], quote["Total"], quote["Reference"]) == ("", "244.00", "'=7*6")


def test_one_quotes_lines_export_with_their_order_codes(sales_desk):
    sales_desk.draft()
    quote = sales_desk.draft({"selection": GEARMOTOR, "discount": "10"}, {"text": "Fitting", "net_price": "50"})
    rows = csv_rows(sales_desk.client.get(f"/desk/quotes/{quote['id']}/export/?rows=lines&file_type=csv"))
    assert [(row["Order code"], row["Net"]) for row in rows] == [("RCV 552 + 100LB4", "630.00"), ("", "50.00")]


def test_too_large_an_export_is_refused_not_cut_short(sales_desk, monkeypatch):
    monkeypatch.setattr("configurator.desk.export.MOST_EXPORTED_ROWS", 1)
    sales_desk.draft(*[{"code": "RE010040"}] * 2)
    assert sales_desk.client.get("/api/v1/desk/quotes/export/?rows=lines").json()["code"] == "too_many_rows"
    assert "rows at most" in words_of(sales_desk.client.get("/desk/quotes/export/?rows=lines", follow=True))
