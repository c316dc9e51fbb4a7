"""The draft quotes of a batch: as many as its rows need, since a quote's lines are limited."""

from typing import Any

from django.utils.translation import gettext as _

from configurator.accounts.models import Company
from configurator.batch.rows import Answer
from configurator.errors import Refusal
from configurator.jobs.models import Job
from configurator.quotes.drafts import draft_of
from configurator.quotes.limits import MOST_LINES
from configurator.quotes.repeats import Attempt


class Drafts:
    """Each is made as soon as it is full, and its answers are told their lines."""

    def __init__(self, job: Job, company: Company | None) -> None:
        self._job, self._head = job, {"reference": job.parameters["reference"], "company": company}
        self._waiting: list[Answer] = []
        self._tried = 0
        self.made: list[dict[str, Any]] = []
        self.notes: list[str] = []

    def add(self, answer: Answer) -> None:
        if answer.pick.item:
            self._waiting.append(answer)
        if len(self._waiting) == MOST_LINES:
            self._make()

    def finish(self) -> None:
        if self._waiting:
            self._make()
        if len(self.made) > 1:
            note = _("A quote holds %(most)s lines, so the rows are spread over %(count)s drafts.")
            self.notes.append(note % {"most": MOST_LINES, "count": len(self.made)})

    def _make(self) -> None:
        job, group, self._waiting = self._job, self._waiting, []
        items = [answer.pick.item for answer in group if answer.pick.item]
        for answer in group:
            answer.drop_proof()
        rows = {"first_row": group[0].row.number, "last_row": group[-1].row.number}
        attempt = Attempt.of(caller=f"job {job.pk}", key=f"draft {self._tried}", body=rows)
        self._tried += 1
        try:
            quote = draft_of(job.owner, self._head, items, attempt)
        except Refusal as refusal:
            note = _("No draft was made for rows %(first_row)s to %(last_row)s: %(reason)s")
            self.notes.append(note % {**rows, "reason": refusal.message})
            return
        self.made.append({"id": quote.pk, "name": str(quote), "url": quote.url_for(job.owner), **rows})
        for line, answer in enumerate(group, start=1):
            answer.quote_line = _("%(quote)s, line %(line)s") % {"quote": quote, "line": line}
