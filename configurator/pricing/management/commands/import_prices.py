from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from configurator.accounts.models import Company
from configurator.errors import Refusal
from configurator.pricing.amounts import AMBIGUOUS, DECIMAL_MARKS
from configurator.pricing.imports.layout import UNCLEAR_COLUMNS
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.imports.service import apply_prices, read_prices, refuse_bad_rows
from configurator.seller.current import current_seller
from configurator.sheets import read_sheets
from configurator.sheets.limits import check_size

_AS_GIVEN = ("sheet", "header_row", "code_column", "price_column", "quantity_column", "decimal_mark")
_HINTS = {
    AMBIGUOUS: "Say which is the decimal mark, with --decimal-mark , or --decimal-mark .",
    UNCLEAR_COLUMNS: "Name the columns with --code-column, --price-column and --quantity-column.",
}


class Command(BaseCommand):
    help = "Make a sheet with the columns code, price and optionally min_quantity the current price list."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="CSV, TSV, XLSX, XLS or ODS")
        parser.add_argument("--dry-run", action="store_true", help="print the rows as read, and change nothing")
        parser.add_argument("--name", default="", help="the list's name; by default the file's")
        parser.add_argument("--company", help="the name or id of the company whose agreed net prices these are")
        parser.add_argument("--sheet", default="", help="the name of the sheet to read")
        parser.add_argument("--header-row", type=int, help="the header's row number, or 0 for none")
        parser.add_argument("--code-column", default="", help="a letter or a heading")
        parser.add_argument("--price-column", default="", help="a letter or a heading")
        parser.add_argument("--quantity-column", default="", help="a letter, a heading or none")
        parser.add_argument("--decimal-mark", default="", choices=DECIMAL_MARKS, help="settles prices such as 1,250")

    def handle(self, *args: Any, **given: Any) -> None:
        options = ImportOptions(
            currency=current_seller().currency,
            name=given["name"] or given["file"].name,
            company_id=_company_id(given["company"]) if given["company"] else None,
            **{name: given[name] for name in _AS_GIVEN},
        )
        try:
            self._import(given["file"], options, dry_run=given["dry_run"])
        except Refusal as refusal:
            errors = [error for errors in refusal.fields.values() for error in errors]
            hints = [hint for code, hint in _HINTS.items() if code in (refusal.code, *(each.code for each in errors))]
            raise CommandError("\n".join([refusal.message, *(each.message for each in errors), *hints])) from refusal

    def _import(self, file: Path, options: ImportOptions, *, dry_run: bool) -> None:
        rows, notes = read_prices(read_sheets(_content_of(file)), options)
        for note in notes:
            self.stderr.write(note, style_func=str)
        if dry_run:
            self.stdout.write("code,price,min_quantity")
            for each in rows.breaks:
                self.stdout.write(f"{each.code},{each.amount},{each.min_quantity}")
            refuse_bad_rows(rows)
        else:
            added = apply_prices(rows, options)
            self.stdout.write(f"“{added}” is now current. Prices in {added.currency}: {added.price_count}.")


def _content_of(file: Path) -> bytes:
    try:
        check_size(file.stat().st_size)
        return file.read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {file}: {error.strerror}.") from error


def _company_id(given: str) -> int:
    companies = Company.objects.all()
    found = companies.filter(pk=int(given)) if given.isdecimal() else companies.filter(name__iexact=given)
    if len(found) != 1:
        raise CommandError(f"{len(found)} companies match “{given}”. Give the exact name or the id of one.")
    return found[0].pk
