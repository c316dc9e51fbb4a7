"""A quote behind its private link, and a customer's own list."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from configurator.accounts.roles import user_of, user_required
from configurator.downloads import download
from configurator.errors import Refusal
from configurator.quotes import answers
from configurator.quotes.basket import Basket
from configurator.quotes.forms import AcceptForm, DeclineForm, SearchForm
from configurator.quotes.items import find_items
from configurator.quotes.listing import PAGE_SIZE, Filters, Page, page_of
from configurator.quotes.models import Copy, Quote, Status
from configurator.quotes.private import private, shared_quote, visitor_of
from configurator.quotes.wanted import WantedLine


@private
@require_safe
def quote_page(request: HttpRequest, token: str) -> HttpResponse:
    return _page(request, shared_quote(token))


@private
@require_safe
def quote_pdf(request: HttpRequest, token: str) -> HttpResponse:
    quote = shared_quote(token)
    pdf = Copy.objects.values_list("pdf", flat=True).get(quote=quote)
    return download(bytes(pdf), quote.file_name, "application/pdf")


@private
@require_POST
def accept(request: HttpRequest, token: str) -> HttpResponse:
    quote, form = shared_quote(token), AcceptForm(request.POST)
    if not form.is_valid():
        return _page(request, quote, status=400, accept_form=form)
    try:
        answers.accept(quote, by=visitor_of(request), **form.cleaned_data)
    except Refusal as refusal:
        messages.error(request, refusal.message)
    return redirect(quote)


@private
@require_POST
def decline(request: HttpRequest, token: str) -> HttpResponse:
    quote, form = shared_quote(token), DeclineForm(request.POST)
    if not form.is_valid():
        return _page(request, quote, status=400, decline_form=form)
    try:
        answers.decline(quote, by=visitor_of(request), **form.cleaned_data)
    except Refusal as refusal:
        messages.error(request, refusal.message)
    return redirect(quote)


@private
@require_POST
def ask_again(request: HttpRequest, token: str) -> HttpResponse:
    """Into the basket, where it is priced anew."""
    quote = shared_quote(token)
    shown = Copy.objects.values_list("content", flat=True).get(quote=quote)["lines"]
    held = [
        (WantedLine(code=line["order_as"], selection=line["selection"], quantity=line["quantity"]), line["designation"])
        for line in shown
        if line["order_as"] or line["selection"]
    ]
    try:
        Basket(request).add(find_items([line for line, _name in held], held))
    except Refusal as refusal:
        messages.error(request, refusal.message)
    return redirect("basket")


@user_required
@require_safe
def my_quotes(request: HttpRequest) -> HttpResponse:
    user, form = user_of(request), SearchForm(request.GET)
    if user.is_sales:
        return redirect("desk-quotes")
    page = page_of(user, Filters(**form.cleaned_data), PAGE_SIZE) if form.is_valid() else Page([], None)
    return render(request, "quotes/mine.html", {"form": form, "page": page}, status=400 if form.errors else 200)


def _page(request: HttpRequest, quote: Quote, status: int = 200, **forms: Any) -> HttpResponse:
    successor = Quote.objects.filter(revises=quote).first() if quote.status == Status.SUPERSEDED else None
    user = visitor_of(request)
    context = {
        "quote": quote,
        "document": Copy.objects.values_list("document", flat=True).get(quote=quote),
        # A revision may be addressed to somebody else, whose link this reader must not get.
        "successor": successor if successor and successor.customer_email == quote.customer_email else None,
        "accept_form": AcceptForm(initial={"name": user.name if user and not user.is_sales else ""}),
        "decline_form": DeclineForm(),
        **forms,
    }
    return render(request, "quotes/quote.html", context, status=status)
