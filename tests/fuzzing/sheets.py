"""Uploads, through the sheet reader and the price and batch readers above it."""

import csv
import io
import zipfile
from contextlib import suppress

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from configurator.batch.codes import Codes
from configurator.batch.duties import Duties
from configurator.errors import Refusal
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.imports.service import read_prices
from configurator.sheets import cell_text, read_sheets
from tests.fuzzing.mutations import ODD_PIECES, damaged, damaged_text
from tests.support.sheets import as_ods, as_xls, as_xlsx

TABLES = {
    "prices": [
        ["Price list"],
        ["Code", "Price (EUR)", "Min quantity", "Currency", "Per"],
        ["RE010040", "1.234,50", 1, "EUR", 1],
        ["RE 40", 99.5, 10, "€", 100],
        ["RCV 552", "on request", "", "", ""],
    ],
    "codes": [["Code", "Quantity", "Reference"], ["RE 40", 2, "A"], ["CV 552 P 30.55 B3", "1", ""], ["2 x ES 160"]],
    "gearmotor": [
        ["Reference", "Quantity", "Output torque (Nm)", "output_speed_rpm", "poles", "atex", "options"],
        ["A", 2, 500, "50 rpm", 4, "no", "AV"],
        ["B", "", "25 daNm", 30.5, "", "", ""],
    ],
}
_ODD_CELLS = (0, -1, 0.1, 1e15, 1e308, 1e-308, "")
_ODD_BYTES = (*(piece.encode(errors="replace") for piece in ODD_PIECES), b"\xff" * 4, b"\xff\xfe", b"<", b"&", b"\0\0")
# A workbook takes a process to read, and so the time of a hundred text files.
_WORKBOOK_SHARE = 0.03


def any_sheet(rng):
    kind = rng.choice(list(TABLES))
    rows = _with_damaged_cells(rng, TABLES[kind])
    data = _workbook(rng, rows) if rng.random() < _WORKBOOK_SHARE else _delimited(rng, rows)
    if rng.random() < 0.5:
        return kind, data
    if data.startswith(b"PK") and rng.random() < 0.8:
        return kind, _with_a_damaged_member(rng, data)
    return kind, damaged(rng, data, _ODD_BYTES)


def _with_damaged_cells(rng, table):
    rows, samples = [list(row) for row in table], [str(cell) for row in table for cell in row]
    for row in rng.choices(rows, k=rng.randint(0, 3)):
        place = rng.randrange(len(row))
        changed = damaged(rng, str(row[place]), ODD_PIECES)
        row[place] = rng.choice((changed, changed, damaged_text(rng, samples), rng.choice(_ODD_CELLS)))
    return rows


def _delimited(rng, rows):
    text = io.StringIO()
    csv.writer(text, delimiter=rng.choice(",;\t|")).writerows(rows)
    return text.getvalue().encode(rng.choice(("utf-8", "utf-8-sig", "cp1252", "utf-16")), errors="replace")


def _workbook(rng, rows):
    def writable(cell):
        return ILLEGAL_CHARACTERS_RE.sub("", cell.encode(errors="replace").decode()) if isinstance(cell, str) else cell

    return rng.choice((as_xlsx, as_xls, as_ods))([list(map(writable, row)) for row in rows])


def _with_a_damaged_member(rng, data):
    """Inside the archive, or its checksums would stop nearly everything."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(packed, "w") as new:
        names = old.namelist()
        victim = rng.choice([name for name in names if "sheet" in name or "content" in name or "book" in name])
        for name in names:
            new.writestr(name, damaged(rng, old.read(name), _ODD_BYTES) if name == victim else old.read(name))
    return packed.getvalue()


def try_sheet(given):
    kind, data = given
    form = "workbooks" if data.startswith((b"PK", b"\xd0\xcf")) else "text files"
    try:
        sheets = read_sheets(data)
        assert not any(b"\0" in cell_text(cell).encode() for one in sheets for row in one.rows for cell in row.cells)
        _read_table(kind, sheets)
    except Refusal as refusal:
        refusal.message.encode()
        return f"{form} refused"
    return f"{form} read"


def _read_table(kind, sheets):
    if kind == "prices":
        rows = read_prices(sheets, ImportOptions(currency="EUR")).rows
        assert all(each.amount.is_finite() and each.amount > 0 and each.min_quantity >= 1 for each in rows.breaks)
        return
    table = Codes(sheets) if kind == "codes" else Duties(sheets, kind)
    for row in table.rows:
        with suppress(Refusal):
            table.pick(row)
