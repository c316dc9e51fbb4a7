import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.errors import Refusal
from configurator.sheets import DateText, read_sheet, read_sheets
from tests.support.sheets import as_ods, as_xls, as_xlsx, saved


def refusal_of(data, **limits):
    with pytest.raises(Refusal) as refusal:
        read_sheets(data, **limits)
    return refusal.value


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(("delimiter", "line_end"), [(";", "\r\n"), ("\t", "\n"), ("|", "\r")])
def test_text_is_read_in_any_encoding_and_dialect(encoding, delimiter, line_end):
    text = "Prices, net\nfor May, June\n\nQuantità;Preis €\n ; \n 1 ;1,5;\n".replace(";", delimiter)
    rows = read_sheet(text.replace("\n", line_end).encode(encoding)).rows
    assert rows[2:] == [(4, ("Quantità", "Preis €")), (6, ("1", "1,5"))]


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ('a,b\n"x;y","1,5"\n', ("x;y", "1,5")),
        ("a,b\nx;y,2\n", ("x;y", "2")),
        ("sep=;\na,b\nx,y;2\n", ("x,y", "2")),
        ('a,b\n"two\nlines",5"\n', ("two\nlines", '5"')),
        ('a;b\n="0123";\u00a0x\u200b\n', ("0123", "x")),
    ],
)
def test_quoting_and_padding(text, cells):
    assert read_sheet(text.encode()).rows[1] == (2, cells)


@pytest.mark.parametrize("text", ['a,b\n1,"open\n2,x\n', 'a,b\n1,"open\n2,x\n3,"y z\n'])
def test_a_stray_quotation_mark_swallows_no_rows(text):
    assert refusal_of(text.encode()).message.startswith("Row 2 ")


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods])
def test_a_workbook_keeps_its_row_numbers_columns_and_types(save):
    rows = read_sheet(save([[], [], [None, " 012 ", 12], [], [None, datetime.date(2027, 3, 1), 1.5]])).rows
    assert rows == [(3, ("", "012", 12.0)), (5, ("", "2027-03-01", 1.5))]
    assert isinstance(rows[1].cells[1], DateText)


def test_an_error_cell_is_not_taken_for_an_empty_one():
    assert read_sheet(as_xlsx([["a", "#N/A"]])).rows == [(1, ("a", "#N/A"))]


def test_one_stray_byte_does_not_garble_the_rest():
    assert read_sheet("Größe;x".encode() + b"\xeb").rows == [(1, ("Größe", "x\ufffd"))]


def test_hidden_and_empty_sheets_are_passed_over():
    workbook = openpyxl.Workbook()
    for name in ("old", "new"):
        workbook.create_sheet(name).append([name])
    workbook["old"].sheet_state = "hidden"
    assert [sheet.name for sheet in read_sheets(saved(workbook))] == ["new"]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "empty_file"),
        (b"\n;;\n", "empty_file"),
        (b"%PDF-1.7", "not_a_sheet"),
        (b"<html><table>", "not_a_sheet"),
        (b"code,price\0", "not_a_sheet"),
        (b"PK\x03\x04 cut short", "not_a_sheet"),
        (b"\xd0\xcf\x11\xe0 cut short", "not_a_sheet"),
        (b"x," * 300, "too_many_cells"),
    ],
)
def test_what_is_no_sheet_is_refused(data, code):
    assert refusal_of(data).code == code


def test_the_limits_on_size_and_rows():
    assert refusal_of(b"x" * (20 * 1024**2 + 1)).message == "A file may be 20 MB at most."
    assert refusal_of(b"x\n" * 200_100).message == "A sheet may have 200000 rows at most."
    assert refusal_of(as_xlsx([["x"]] * 50), most_rows=10).code == "too_many_rows"


@pytest.mark.parametrize("far_cell", ["XFD1000000", "Z1000000"])
def test_a_sparse_workbook_is_refused(far_cell):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = workbook.active[far_cell] = "x"
    assert refusal_of(saved(workbook)).code == "too_many_cells"


def test_a_zip_bomb_is_refused():
    file = io.BytesIO(as_xlsx([["x"]]))
    with (
        zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.xml", "w") as bomb,
    ):
        for _ in range(251):
            bomb.write(b" " * 1024**2)
    assert refusal_of(file.getvalue()).code == "too_many_cells"


@given(st.binary(max_size=60) | st.text(',;"\r\n\t a1=', max_size=40).map(str.encode))
def test_any_bytes_give_filled_rows_or_a_refusal(data):
    try:
        rows = read_sheet(data).rows
    except Refusal:
        return
    assert all(row.cells[-1] and "\0" not in "".join(row.cells) for row in rows)
