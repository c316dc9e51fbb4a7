"""Answering a request for quotation, as a background job."""

import logging
from collections import Counter
from typing import Any

from django.db import DatabaseError, InterfaceError
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.revisions import one_look
from configurator.accounts.models import Company, User
from configurator.batch.codes import Codes
from configurator.batch.drafts import Drafts
from configurator.batch.duties import Duties
from configurator.batch.rows import CODES, ERROR, MOST_ROWS, NOTHING_FITS, VERDICTS, Answer, Pick
from configurator.batch.tables import Table
from configurator.batch.workbook import answers_workbook
from configurator.errors import FieldError, NotAllowed, Refusal
from configurator.jobs.models import Job, JobStatus
from configurator.jobs.queue import JobResult, enqueue
from configurator.pricing.offer import Pricing, pricing_for_company
from configurator.sheets import Row, read_sheets
from configurator.sheets.limits import check_size

logger = logging.getLogger(__name__)

_LONGEST_NOTE = 500


def start_batch(
    by: User,
    *,
    kind: str,
    file: Any = None,
    text: str = "",
    reference: str = "",
    company: Company | None = None,
    site: str,
) -> Job:
    """`file` is an upload, and `text` is pasted in its place. `site` starts the workbook's links."""
    if bool(file) == bool(text):
        message = _("Either choose a file or paste the rows.")
        raise Refusal("invalid", message, {"file": [FieldError("required", message)]})
    if company and not by.is_sales:
        raise NotAllowed("permission_denied", _("Only staff can choose the customer."))
    check_size(file.size if file else 0)
    customer = company or by.company
    return enqueue(
        answer_batch,
        owner=by,
        title=_("Batch: %(name)s") % {"name": reference or (file.name if file else _("Pasted rows"))},
        parameters={
            "kind": kind,
            "reference": reference,
            "company": customer and customer.pk,
            "site": site.rstrip("/"),
        },
        input_file=file.read() if file else text.encode(),
        input_name=file.name if file else "",
        start_url=f"{reverse('batch')}?kind={kind}",
    )


def batches_of(user: User) -> QuerySet[Job]:
    handler = f"{__name__}.{answer_batch.__name__}"
    return user.jobs.filter(handler=handler, status=JobStatus.DONE).defer("input_file", "result_file")


def answer_batch(job: Job) -> JobResult:
    kind, sheets = job.parameters["kind"], read_sheets(bytes(job.input_file), most_rows=MOST_ROWS)
    company = Company.objects.filter(pk=job.parameters["company"] or 0).first()
    with one_look():
        table = Codes(sheets) if kind == CODES else Duties(sheets, kind)
        pricing, answers, drafts = pricing_for_company(company), list[Answer](), Drafts(job, company)
        for row in table.rows:
            job.report(len(answers), len(table.rows))
            answers.append(_answer(table, row, pricing))
            drafts.add(answers[-1])
        drafts.finish()
    unread = dict.fromkeys(heading for row in table.rows for heading in table.unread_in(row))
    notes = [*([_unread_note(list(unread))] if unread else []), *drafts.notes]
    counts = dict.fromkeys(VERDICTS, 0) | Counter(answer.pick.verdict for answer in answers)
    data = {"counts": counts, "notes": notes, "drafts": drafts.made, "currency": pricing.currency, "demo": pricing.demo}
    return JobResult(
        summary="\n".join([_summary(counts), *notes]),
        url=reverse("batch-result", args=[job.pk]),
        file=answers_workbook(table, answers, pricing, job.parameters["site"]),
        file_name="batch-result.xlsx",
        data=data | {"rows": [_as_json(answer) for answer in answers]},
    )


def _answer(table: Table, row: Row, pricing: Pricing) -> Answer:
    pick = _pick(table, row)
    if unread := table.unread_in(row):
        pick = pick._replace(notes=[_unread_note(unread), *pick.notes])
    answer = Answer(row, table.reference(row), pick)
    if answer.quantity:
        answer.price = pricing.line(pick.parts, answer.quantity)
        answer.not_included = pricing.not_included(pick.parts, answer.quantity)
    return answer


def _pick(table: Table, row: Row) -> Pick:
    try:
        return table.pick(row)
    except Refusal as refusal:
        return Pick(ERROR, error=refusal.message)
    except (DatabaseError, InterfaceError):
        raise
    except Exception:  # even a fault of ours in one row must not cost the others
        logger.exception("Row %s of a batch failed", row.number)
        return Pick(ERROR, error=_("Something went wrong on our side. It has been logged."))


def _summary(counts: dict[str, int]) -> str:
    picked = sum(counts.values()) - counts[NOTHING_FITS] - counts[ERROR]
    summary = _("Rows with a part: %(picked)s. Nothing fits: %(nothing_fits)s. Errors: %(error)s.")
    return summary % {"picked": picked, **counts}


def _unread_note(headings: list[str]) -> str:
    return _("Columns that were not read: %(which)s.") % {"which": ", ".join(headings)[:_LONGEST_NOTE]}


def _as_json(answer: Answer) -> dict[str, Any]:
    pick = answer.pick
    return {
        "row": answer.row.number,
        "reference": answer.reference,
        "verdict": pick.verdict,
        "designation": pick.designation,
        "quantity": answer.quantity,
        "net": str(answer.price.net) if answer.price else None,
        "open_points": pick.open_points,
        "not_included": [part.designation for part in answer.not_included],
        "advice": pick.notes if pick.verdict == NOTHING_FITS else [],
        "error": pick.error,
        "url": pick.url,
    }
