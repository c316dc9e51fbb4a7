"""A price list as a file that imports again."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from django.http import FileResponse, Http404
from django.utils.translation import gettext as _

from calculations.articles import find_articles
from catalog.current import current_catalog
from catalog.prices.book import read_book
from catalog.prices.models import PriceList
from configurator.pricing.money import FINEST_PRICE, unit_price
from configurator.sheets import Column, Tab, download, write_csv, write_workbook
from configurator.sheets.writing import MONEY_FORMAT, TEXT_FORMAT, Value

WRITERS: dict[str, Callable[[Tab], bytes]] = {"xlsx": write_workbook, "csv": write_csv}


def export_file(price_list: PriceList, file_format: str) -> FileResponse:
    if file_format not in WRITERS:
        raise Http404
    columns = [
        Column("code", 16, TEXT_FORMAT),
        Column("designation", 26),
        Column("min_quantity", 14),
        Column("price", 12, MONEY_FORMAT),
        Column("currency", 10),
        *([Column("note", 24)] if price_list.is_demo else []),
    ]
    content = WRITERS[file_format](Tab(_("Prices"), columns, _rows(price_list)))
    return download(content, f"{'demo-' if price_list.is_demo else ''}prices-{price_list.pk}.{file_format}")


def designation_of(code: str) -> str:
    return " / ".join(article.part.designation for article in find_articles(code, current_catalog())) or code


def _rows(price_list: PriceList) -> Iterator[list[Value]]:
    note = [str(price_list)] if price_list.is_demo else []
    last_code = designation = ""
    for code, quantity, amount in read_book(price_list.import_key):
        if code != last_code:
            last_code, designation = code, designation_of(code)
        yield [code, designation, quantity, _unmistakable(amount), price_list.currency, *note]


def _unmistakable(amount: Decimal) -> Decimal:
    """Two decimals or four: with three, 1.125 could be read as a thousand and more."""
    short = unit_price(amount)
    return short.quantize(FINEST_PRICE) if short.as_tuple().exponent == -3 else short
