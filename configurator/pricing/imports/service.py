"""Reading a price file, and making it the current list. The page, the API and the command all come through here."""

from typing import NamedTuple
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.prices.models import PriceList
from catalog.prices.versions import add_price_list, take_turn
from configurator.accounts.models import Company
from configurator.errors import Conflict, FieldError, Refusal
from configurator.pricing.imports.layout import Layout, chosen_sheet, find_layout
from configurator.pricing.imports.options import LONGEST_NAME, ImportOptions
from configurator.pricing.imports.rows import PriceRows, Progress, read_rows
from configurator.sheets import Sheet

MOST_NAMED_ROWS = 50


class Reading(NamedTuple):
    rows: PriceRows
    notes: list[str]  # what was passed over or decided, so that nothing is silent


def read_prices(sheets: list[Sheet], options: ImportOptions, progress: Progress = lambda done, total: None) -> Reading:
    layout = find_layout(chosen_sheet(sheets, options.sheet), options)
    rows = read_rows(layout, options, progress)
    if not rows.breaks and not rows.bad:
        raise Refusal("no_prices", _("The sheet has no prices below its header."))
    return Reading(rows, _notes(sheets, layout, rows))


def refuse_bad_rows(rows: PriceRows) -> None:
    if rows.bad:
        fields = {f"rows.{bad.row}": [FieldError(bad.code, str(bad))] for bad in rows.bad[:MOST_NAMED_ROWS]}
        raise Refusal("bad_rows", _("Nothing was imported. Bad rows: %(count)s.") % {"count": len(rows.bad)}, fields)


@transaction.atomic
def apply_prices(
    rows: PriceRows, options: ImportOptions, *, by: str = "", key: UUID | None = None, compared_with: str | None = None
) -> PriceList:
    """All of `rows` or none. `compared_with` is the `current_key` that a preview was made against."""
    refuse_bad_rows(rows)
    take_turn()
    if options.company_id and not Company.objects.filter(pk=options.company_id).exists():
        raise Conflict("unknown_company", _("The company has been deleted."))
    repeated = key is not None and PriceList.objects.filter(import_key=key).exists()
    if not repeated and compared_with not in (None, current_key(options.company_id)):
        raise Conflict(
            "stale_preview", _("Another list has been made current since this preview. Upload the file again.")
        )
    head = {"name": options.name[:LONGEST_NAME], "currency": options.currency, "company_id": options.company_id}
    return add_price_list(rows.breaks, import_key=key, created_by=by, **head)


def current_key(company_id: int | None) -> str:
    current = PriceList.objects.filter(company=company_id, is_current=True).first()
    return str(current.import_key) if current else ""


def _notes(sheets: list[Sheet], layout: Layout, rows: PriceRows) -> list[str]:
    other_sheets = [sheet.name for sheet in sheets if sheet is not layout.sheet]
    notes = (
        (_("Sheets that were not read: %(which)s."), ", ".join(other_sheets)),
        (_("Columns that were not read: %(which)s."), ", ".join(layout.unread_headings)),
        (_("Rows that are on request, and so get no price: %(which)s."), rows.on_request),
        (_("Rows that repeat an earlier one, and count once: %(which)s."), rows.repeated),
        (_("The decimal mark is “%(which)s”."), rows.decimal_mark),
    )
    return [note % {"which": which} for note, which in notes if which]
