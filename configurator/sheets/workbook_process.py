"""Run as a script: a workbook on standard input, its cells as JSON lines on standard output.

The reader lays a sheet out whole, so 5 KB with one far-off cell can ask for gigabytes. In a process of its own, with
limits, that ends the process and not the server.
"""

import contextlib
import io
import json
import resource
import sys
import zipfile
from collections.abc import Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

MEMORY_BYTES = 400 * 1024**2
CPU_SECONDS = 20
MOST_OUTPUT_BYTES = 64 * 1024**2
UNREADABLE, TOO_LARGE = 3, 4
_ERROR_CELL, _TEXT_CELL = b' t="e"', b' t="str"'


def main() -> int:
    for limit, most in (
        (resource.RLIMIT_AS, MEMORY_BYTES),
        (resource.RLIMIT_CPU, CPU_SECONDS),
        (resource.RLIMIT_CORE, 0),
    ):
        with contextlib.suppress(ValueError):  # macOS has no limit on memory, and a host may have a lower one
            resource.setrlimit(limit, (most, most))
    written = 0
    try:
        for record in _records(sys.stdin.buffer.read()):
            written += sys.stdout.write(json.dumps(record, default=_moment) + "\n")
            if written > MOST_OUTPUT_BYTES:
                return TOO_LARGE
    except MemoryError:
        return TOO_LARGE
    except BaseException as error:  # a panic in the reader is no Exception
        return TOO_LARGE if "limit exceeded" in str(error) else UNREADABLE
    return 0


def _records(data: bytes) -> Iterator[object]:
    """A sheet's name, then each of its filled rows as its number and its cells."""
    workbook = CalamineWorkbook.from_filelike(_with_errors_as_text(data))
    for about in workbook.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible or about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        if sheet.start is None:
            continue
        yield about.name
        # The rows start at row 1, but at the first filled column.
        margin = [""] * sheet.start[1]
        for number, cells in enumerate(sheet.iter_rows(), start=1):
            if cells.count("") < len(cells):
                yield [number, *margin, *cells]


def _with_errors_as_text(data: bytes) -> io.BytesIO:
    """The reader gives #N/A as an empty cell, which would pass for a default. In XLSX it can be retyped as text."""
    if not data.startswith(b"PK"):
        return io.BytesIO(data)
    retyped = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        sheets = [name for name in source.namelist() if name.startswith("xl/worksheets/")]
        if not any(_ERROR_CELL in source.read(name) for name in sheets):
            return io.BytesIO(data)
        with zipfile.ZipFile(retyped, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
            for name in source.namelist():
                target.writestr(name, source.read(name).replace(_ERROR_CELL, _TEXT_CELL))
    retyped.seek(0)
    return retyped


def _moment(value: object) -> list[str]:
    return [str(value)]


if __name__ == "__main__":
    sys.exit(main())
