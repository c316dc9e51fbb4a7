"""Workbooks made by other libraries than the product's own."""

import datetime
import io

import openpyxl
import xlwt
from odf import opendocument, table, text


def as_xlsx(rows, **more_sheets):
    workbook = openpyxl.Workbook()
    for sheet, its_rows in [(workbook.active, rows), *((workbook.create_sheet(n), r) for n, r in more_sheets.items())]:
        for row in its_rows:
            sheet.append(row)
    return saved(workbook)


def as_xls(rows):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Sheet")
    date_style = xlwt.easyxf(num_format_str="yyyy-mm-dd")
    for number, row in enumerate(rows):
        for place, value in enumerate(row):
            sheet.write(number, place, value, *([date_style] if isinstance(value, datetime.date) else []))
    return saved(workbook)


def as_ods(rows):
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Sheet")
    for row in rows:
        written = table.TableRow()
        for value in row or [None]:
            written.addElement(_ods_cell(value))
        sheet.addElement(written)
    document.spreadsheet.addElement(sheet)
    return saved(document)


def _ods_cell(value):
    if value is None:
        return table.TableCell()
    if isinstance(value, datetime.date):
        return table.TableCell(valuetype="date", datevalue=value.isoformat())
    if not isinstance(value, str):
        return table.TableCell(valuetype="float", value=value)
    cell = table.TableCell(valuetype="string")
    cell.addElement(text.P(text=value))
    return cell


def saved(workbook):
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))
