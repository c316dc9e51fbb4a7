"""Reads the tables that ship with the product. Their columns are the fields of the specs."""

import csv
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

from catalog.specs import TABLES, Basis, Catalog, Row, Table
from catalog.specs.row import Dimensions

DATA_DIR = Path(__file__).parent / "data"


def _list_of(read: Callable[[str], Any]) -> Callable[[str], tuple[Any, ...]]:
    return lambda cell: tuple(read(item) for item in cell.split(";") if item)


CELL_READERS: dict[object, Callable[[str], Any]] = {
    str: str,
    int: int,
    float: float,
    bool: {"yes": True, "no": False}.__getitem__,
    Basis: Basis,
    int | None: lambda cell: int(cell) if cell else None,
    float | None: lambda cell: float(cell) if cell else None,
    tuple[str, ...]: _list_of(str),
    tuple[int, ...]: _list_of(int),
    tuple[float, ...]: _list_of(float),
    Dimensions: _list_of(lambda item: tuple(item.split("="))),
}


def file_of(table: Table) -> Path:
    return DATA_DIR / table.family / f"{table.name}.csv"


def read_table(table: Table) -> tuple[Row, ...]:
    readers = {column: CELL_READERS[kind] for column, kind in get_type_hints(table.spec).items()}
    with file_of(table).open(encoding="utf-8", newline="") as file:
        return tuple(
            table.spec(**{column: readers[column](cell) for column, cell in row.items()})
            for row in csv.DictReader(file)
        )


@cache
def bundled_catalog() -> Catalog:
    tables: dict[str, Any] = {table.name: read_table(table) for table in TABLES}
    return Catalog(**tables)
