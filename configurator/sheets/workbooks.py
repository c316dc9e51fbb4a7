"""XLSX, XLS and ODS, read by a process that has limits."""

import io
import json
import math
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from configurator.sheets.cells import Cell, DateText, Row, Sheet, clean_text, filled_row
from configurator.sheets.delimited import not_a_sheet
from configurator.sheets.limits import MOST_UNPACKED_BYTES, too_many_cells, within_limits
from configurator.sheets.workbook_process import UNREADABLE

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SCRIPT = Path(__file__).with_name("workbook_process.py")
_WAIT_SECONDS = 90


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def read_workbook(data: bytes, most_rows: int) -> list[Sheet]:
    if data.startswith(_ZIP) and _unpacked_bytes(data) > MOST_UNPACKED_BYTES:
        raise too_many_cells()
    sheets, name = [], ""
    records = map(json.loads, io.BytesIO(_run_reader(data)))
    for are_names, run in groupby(records, key=lambda record: isinstance(record, str)):
        if are_names:
            *_empty_sheets, name = run
        else:
            sheets.append(Sheet(clean_text(name), within_limits(_rows(run), most_rows)))
    return sheets


def _unpacked_bytes(data: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise not_a_sheet() from error


def _run_reader(data: bytes) -> bytes:
    try:
        done = subprocess.run([sys.executable, "-P", _SCRIPT], input=data, capture_output=True, timeout=_WAIT_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise too_many_cells() from error
    if done.returncode == UNREADABLE:
        raise not_a_sheet()
    if done.returncode == 1:
        raise RuntimeError(f"The workbook reader did not start: {done.stderr.decode(errors='replace')}")
    if done.returncode:  # it gave up, or met a limit and was ended
        raise too_many_cells()
    return done.stdout


def _rows(records: Iterator[list[int]]) -> Iterator[Row | None]:
    return (filled_row(number, [_cell(each) for each in cells]) for number, *cells in records)


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float) and math.isfinite(value):
        return float(value)
    return DateText(value[0]) if isinstance(value, list) else clean_text(str(value))
