"""Spreadsheets in and out. Every upload is read by `read_sheets`."""

from configurator.sheets.cells import Cell, DateText, Row, Sheet, cell_text
from configurator.sheets.reading import read_sheet, read_sheets
from configurator.sheets.writing import Column, Tab, download, write_csv, write_workbook

__all__ = [
    "Cell",
    "Column",
    "DateText",
    "Row",
    "Sheet",
    "Tab",
    "cell_text",
    "download",
    "read_sheet",
    "read_sheets",
    "write_csv",
    "write_workbook",
]
