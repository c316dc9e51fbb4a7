from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.registry import SELECTORS
from configurator.accounts.roles import sales_required, user_of
from configurator.desk.editor import Editor
from configurator.desk.export import export_quotes
from configurator.desk.forms import FilterForm, VersionForm
from configurator.downloads import download
from configurator.errors import Refusal
from configurator.quotes import answers, drafts
from configurator.quotes.copies import pdf_for_staff
from configurator.quotes.forms import errors_of
from configurator.quotes.issuing import mail_again
from configurator.quotes.listing import PAGE_SIZE, Filters, Page, find_quotes, page_of
from configurator.quotes.models import Action, Copy, Quote, Status
from configurator.quotes.private import private
from configurator.selection.service import selection_url
from configurator.wording import wording_for

_FEW = 5


@sales_required
@require_safe
def inbox(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    context = {
        "requests": page_of(user, Filters(status=Status.REQUESTED), PAGE_SIZE),
        "approvals": page_of(user, Filters(awaiting_approval=True), PAGE_SIZE),
        "drafts": page_of(user, Filters(status=Status.DRAFT, mine=True), _FEW),
        "accepted": page_of(user, Filters(status=Status.ACCEPTED), _FEW),
    }
    return render(request, "desk/inbox.html", context)


@sales_required
@require_safe
def quote_list(request: HttpRequest) -> HttpResponse:
    form = FilterForm(request.GET)
    page = page_of(user_of(request), form.filters(), PAGE_SIZE) if form.is_valid() else Page([], None)
    return render(request, "desk/list.html", {"form": form, "page": page}, status=400 if form.errors else 200)


@sales_required
@require_safe
def export(request: HttpRequest) -> FileResponse | HttpResponse:
    form = FilterForm(request.GET)
    try:
        if form.is_valid():
            return export_quotes(find_quotes(user_of(request), form.filters()), **_export_choice(request))
    except Refusal as refusal:
        messages.error(request, refusal.message)
    return redirect(reverse("desk-quotes", query=request.GET))


@sales_required
@require_safe
def export_one(request: HttpRequest, pk: int) -> FileResponse:
    quote = get_object_or_404(Quote, pk=pk)
    return export_quotes(Quote.objects.filter(pk=quote.pk), name=quote.number or "draft", **_export_choice(request))


@sales_required
@require_POST
def new_draft(request: HttpRequest) -> HttpResponse:
    return redirect("desk-quote", drafts.create_draft(user_of(request), {"units": wording_for(request).units}, []).pk)


@sales_required
@private
@require_http_methods(["GET", "HEAD", "POST"])
def quote_page(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    if quote.editable or request.method == "POST":
        return Editor(request, quote).respond()
    events = list(quote.events.all())
    context = {
        "quote": quote,
        "document": Copy.objects.filter(quote=quote).values_list("document", flat=True).first(),
        "revision": Quote.objects.filter(revises=quote).first(),
        "selections": [
            (line, selection_url(**chosen))
            for line in quote.lines.all()
            if (chosen := line.wanted["selection"]) and chosen["kind"] in SELECTORS
        ],
        "warnings": [event.detail for event in events if event.action == Action.PDF_WARNING],
        "close_form": VersionForm(initial={"version": quote.version}),
        "events": events,
    }
    return render(request, "desk/quote.html", context)


@sales_required
@private
@require_safe
def quote_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    return download(pdf_for_staff(quote), quote.file_name, "application/pdf")


@sales_required
@require_POST
def act(request: HttpRequest, pk: int) -> HttpResponse:
    quote, by = get_object_or_404(Quote, pk=pk), user_of(request)
    try:
        match request.POST.get("action"):
            case "duplicate":
                quote = drafts.duplicate(quote, by=by)
                messages.success(request, _("This is the duplicate, at today's prices."))
            case "revise":
                quote = drafts.revise(quote, by=by)
            case "send":
                mail_again(quote, by=by)
                messages.success(request, _("The mail is on its way to %(email)s.") % {"email": quote.customer_email})
            case "decline":
                answers.close(quote, by=by, **_posted(request))
            case "discard":
                drafts.discard(quote, by=by, version=_posted(request)["version"])
    except Refusal as refusal:
        messages.error(request, refusal.message)
    return redirect("desk-quote", quote.pk)


def _export_choice(request: HttpRequest) -> dict[str, Any]:
    return {"by_line": request.GET.get("rows") == "lines", "as_csv": request.GET.get("file_type") == "csv"}


def _posted(request: HttpRequest) -> dict[str, Any]:
    form = VersionForm(request.POST)
    if not form.is_valid():
        raise Refusal("invalid", errors_of(form))
    return form.cleaned_data
