"""The page of a draft or a request: one form, so that no button loses what was typed."""

from typing import Any

from django.contrib import messages
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _

from configurator.accounts.roles import user_of
from configurator.desk.forms import HeadForm, VersionForm
from configurator.desk.line_forms import LineForm, LineForms, NewLinesForm, initial_of
from configurator.errors import Refusal
from configurator.quotes.approvals import approve, ask_approval
from configurator.quotes.basket import Basket, basket_size
from configurator.quotes.content import money_text, percent_text, working_content
from configurator.quotes.document import document_lines, total_rows
from configurator.quotes.drafts import HEAD_FIELDS, edit_draft, editable_at
from configurator.quotes.issuing import issue
from configurator.quotes.models import Action, Approval, Quote
from configurator.quotes.obstacles import obstacles
from configurator.quotes.wanted import WantedLine
from configurator.selection.service import selection_url
from configurator.seller.current import current_seller
from configurator.wording import wording_for


class Editor:
    def __init__(self, request: HttpRequest, quote: Quote) -> None:
        self.request, self.quote = request, quote
        self.lines = list(quote.lines.all())
        posted = request.POST if request.method == "POST" else None
        stored = {name: getattr(quote, name) for name in (*HEAD_FIELDS, "version")}
        self.head = HeadForm(posted, initial=stored)
        initial = None if posted else [initial_of(line) for line in self.lines]
        self.line_forms = LineForms(posted, initial=initial, prefix="line", form_kwargs={"empty_permitted": False})
        self.new = NewLinesForm(posted)

    def respond(self) -> HttpResponse:
        if self.request.method != "POST":
            return self._page()
        if not all([self.head.is_valid(), self.line_forms.is_valid(), self.new.is_valid()]):
            return self._page(Refusal("invalid", _("Nothing was saved: some fields need attention.")))
        try:
            self._act(self.request.POST.get("action", "save"))
        except Refusal as refusal:
            if refusal.code not in ("repriced", "not_ready", "approval_needed"):
                return self._page(refusal)
            messages.error(self.request, refusal.message)
        return redirect("desk-quote", self.quote.pk)

    def _act(self, action: str) -> None:
        request, typed = self.request, self.head.cleaned_data
        seen: dict[str, Any] = {"by": user_of(request), "version": typed["version"]}
        head = {name: typed[name] for name in HEAD_FIELDS if name in self.head.changed_data}
        basket = Basket(request).wanted() if action == "add_basket" else []
        wanted = self._wanted(basket)
        if head or wanted != [line.as_wanted() for line in self.lines]:
            edit_draft(self.quote, head=head, wanted=wanted, **seen)
            if basket:
                Basket(request).empty()
            # Nobody issues or approves a total that they have not seen.
            stopped = action in ("issue", "approve", "ask_approval")
            messages.success(request, _("Saved. Check the new totals, then go on.") if stopped else _("Saved."))
        elif action == "issue":
            issued = issue(self.quote, send_mail=typed["send_mail"], **seen)
            messages.success(request, _("%(number)s is issued.") % {"number": issued.number})
        elif action == "approve":
            approve(self.quote, **seen)
            messages.success(request, _("The prices are approved."))
        elif action == "ask_approval":
            ask_approval(self.quote, **seen)
            messages.success(request, _("The managers have been asked."))
        else:
            editable_at(self.quote, seen["version"])
            messages.success(request, _("Nothing has changed."))

    def _kept_forms(self) -> list[LineForm]:
        return [form for form in self.line_forms if not form.cleaned_data["remove"]]

    def _wanted(self, basket: list[WantedLine]) -> list[WantedLine]:
        with translation.override(self.head.cleaned_data["language"]):
            added = self.new.wanted(freight_text=_("Freight"))
        return [*(form.wanted() for form in self._kept_forms()), *added, *basket]

    def _place_errors(self, refusal: Refusal) -> None:
        forms: list[Form] = [*self._kept_forms(), self.new] if refusal.fields else []
        for path, errors in refusal.fields.items():
            _lines, place, name, *_rest = [*path.split("."), "", ""]
            form = forms[int(place)] if place and int(place) < len(forms) else self.head
            form.add_error(name if name in form.fields else None, " ".join(error.message for error in errors))

    def _page(self, refusal: Refusal | None = None) -> HttpResponse:
        if refusal:
            self._place_errors(refusal)
        quote, wording = self.quote, wording_for(self.request)
        content = working_content(quote, self.lines)
        events = list(quote.events.all())
        context = {
            "quote": quote,
            "refusal": refusal,
            "head": self.head,
            "line_forms": self.line_forms,
            "new": self.new,
            "rows": self._rows(document_lines(content, wording)),
            "totals": total_rows(content, wording),
            "to_do": [error.message for errors in obstacles(quote, self.lines).values() for error in errors],
            "awaits_approval": quote.approval in (Approval.NEEDED, Approval.ASKED),
            "limit": wording.number(float(current_seller().discount_limit_pct)),
            "basket_size": basket_size(self.request),
            "close_form": VersionForm(initial={"version": quote.version}, auto_id="close_%s"),
            "customers_message": next((event.detail for event in events if event.action == Action.REQUESTED), ""),
            "events": events,
        }
        return render(self.request, "desk/editor.html", context, status=refusal.status if refusal else 200)

    def _rows(self, shown: list[Any]) -> list[dict[str, Any]]:
        """Each form beside its line's saved figures, if the draft still has that line."""
        saved = [(line.as_wanted(), line, printed) for line, printed in zip(self.lines, shown, strict=True)]
        standing = self.quote.company.discount if self.quote.company else ""
        rows = []
        for form in self.line_forms:
            line, printed = next((each[1:] for each in saved if each[0] == form.original), (None, None))
            form.fields["vat_pct"].widget.attrs["placeholder"] = percent_text(self.quote.vat_pct)
            if "discount" in form.fields:
                form.fields["discount"].widget.attrs["placeholder"] = standing
            chosen = form.original.selection
            rows.append(
                {
                    "form": form,
                    "line": line,
                    "printed": printed or {"designation": form.designation},
                    "list_price": line and money_text(line.list_price),
                    "selection_url": chosen and line and not line.withdrawn and selection_url(**chosen),
                }
            )
        return rows
