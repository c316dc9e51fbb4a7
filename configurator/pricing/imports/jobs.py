"""Imports as background jobs. A preview stores no price: applying it reads the same file again."""

from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.prices.book import NO_PRICES, read_book
from catalog.prices.models import PriceList
from configurator.accounts.models import User
from configurator.errors import Conflict, Refusal
from configurator.jobs.models import Job, JobStatus
from configurator.jobs.queue import JobResult, enqueue
from configurator.pricing.amounts import AMBIGUOUS
from configurator.pricing.imports.changes import changes_of
from configurator.pricing.imports.layout import UNCLEAR_COLUMNS, chosen_sheet, header_of
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.imports.service import apply_prices, read_prices
from configurator.sheets import Sheet, cell_text, read_sheets
from configurator.sheets.limits import HEAD_ROWS, check_size

_SAMPLE_COLUMNS = 52
_SAMPLE_CHARACTERS = 40


def start_preview(by: User, data: bytes, file_name: str, options: ImportOptions) -> Job:
    return _start(preview_prices, _("Checking %(file)s"), by, data, file_name, options=asdict(options))


def start_import(by: User, data: bytes, file_name: str, options: ImportOptions, **from_preview: str) -> Job:
    return _start(import_prices, _("Importing %(file)s"), by, data, file_name, options=asdict(options), **from_preview)


def apply_preview(preview: Job) -> Job:
    if not preview.result_data["can_apply"]:
        raise Conflict("not_applicable", _("This preview has bad rows or an open question, so it cannot be applied."))
    basis = {"key": str(preview.pk), "compared_with": preview.result_data["compared_with"]}
    return start_import(preview.owner, bytes(preview.input_file), preview.input_name, options_of(preview), **basis)


def previews_of(user: User) -> QuerySet[Job]:
    handler = f"{__name__}.{preview_prices.__name__}"
    return user.jobs.filter(handler=handler, status=JobStatus.DONE).defer("input_file", "result_file")


def options_of(job: Job) -> ImportOptions:
    return ImportOptions(**job.parameters["options"])


def preview_prices(job: Job) -> JobResult:
    options, sheets = options_of(job), read_sheets(bytes(job.input_file))
    url = reverse("price-preview", args=[job.pk])
    data = {"can_apply": False, "question": "", **_sample(sheets, options)}
    try:
        rows, notes = read_prices(sheets, options, job.report)
    except Refusal as refusal:
        if refusal.code != UNCLEAR_COLUMNS:
            raise
        return JobResult(refusal.message, url, data=data | {"question": UNCLEAR_COLUMNS})
    current = PriceList.objects.filter(company=options.company_id, is_current=True).first()
    book = NO_PRICES
    if current and current.currency == options.currency:
        book = read_book(current.import_key)
        notes.insert(0, _("Compared with “%(name)s”.") % {"name": current})
    data |= changes_of(rows, book)
    data |= {"notes": notes, "can_apply": not rows.bad, "compared_with": str(current.import_key) if current else ""}
    if any(bad.code == AMBIGUOUS for bad in rows.bad):
        data["question"] = AMBIGUOUS
    summary = _("New: %(new)s. Changed: %(changed)s. Dropped: %(dropped)s. Bad: %(bad)s.") % data["counts"]
    return JobResult(summary, url, data=data)


def import_prices(job: Job) -> JobResult:
    options = options_of(job)
    rows, notes = read_prices(read_sheets(bytes(job.input_file)), options, job.report)
    key, compared_with = UUID(job.parameters.get("key", str(job.pk))), job.parameters.get("compared_with")
    added = apply_prices(rows, options, by=str(job.owner), key=key, compared_with=compared_with)
    summary = _("“%(name)s” is now current. Prices: %(count)s.") % {"name": added, "count": added.price_count}
    return JobResult(summary, reverse("price-list", args=[added.pk]), data={"price_list": added.pk, "notes": notes})


def _start(handler: Any, title: str, by: User, data: bytes, file_name: str, **parameters: object) -> Job:
    check_size(len(data))
    return enqueue(
        handler,
        owner=by,
        title=title % {"file": file_name},
        parameters=parameters,
        input_file=data,
        input_name=file_name,
        start_url=reverse("price-lists"),
    )


def _sample(sheets: list[Sheet], options: ImportOptions) -> dict[str, Any]:
    """The top of the sheet, for choosing its columns by hand."""
    sheet = chosen_sheet(sheets, options.sheet)
    top = [
        {"row": row.number, "cells": [cell_text(cell)[:_SAMPLE_CHARACTERS] for cell in row.cells[:_SAMPLE_COLUMNS]]}
        for row in sheet.rows[:HEAD_ROWS]
    ]
    return {"sheets": [each.name for each in sheets], "header_row": header_of(sheet, options).number, "sample": top}
