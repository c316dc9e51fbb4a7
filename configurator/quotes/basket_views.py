import secrets
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from calculations.registry import SELECTORS
from configurator.accounts.roles import company_of, is_sales, user_of
from configurator.errors import Refusal
from configurator.pricing.offer import pricing_for
from configurator.quotes.basket import TYPED_CONTACT, Basket
from configurator.quotes.content import without_totals, working_content
from configurator.quotes.document import document_lines, total_rows
from configurator.quotes.drafts import add_lines, create_draft, new_quote
from configurator.quotes.forms import AddForm, BasketForm, ContactForm, errors_of
from configurator.quotes.issuing import submit
from configurator.quotes.items import Item, find_item
from configurator.quotes.limits import LONGEST_NOTE
from configurator.quotes.lines import price_quote
from configurator.quotes.listing import latest_editable
from configurator.quotes.models import Quote
from configurator.quotes.obstacles import needs_a_person
from configurator.quotes.private import private, visitor_of
from configurator.quotes.repeats import Attempt, caller_of
from configurator.quotes.wanted import ChosenCandidate, WantedLine
from configurator.selection.form import typed_inputs
from configurator.wording import wording_for


@require_POST
def add(request: HttpRequest) -> HttpResponse:
    form = AddForm(request.POST)
    if not form.is_valid():
        messages.error(request, errors_of(form))
        return redirect("basket")
    try:
        item = find_item(_wanted(form.cleaned_data))
        Basket(request).add([item])
        messages.success(request, _("%(name)s is in your quote.") % {"name": item.designation})
    except Refusal as refusal:
        messages.error(request, causes_of(refusal))
    return redirect("basket")


@private
@require_http_methods(["GET", "HEAD", "POST"])
def basket(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _page(request)
    held = Basket(request)
    items = held.items()
    if "finish" in request.POST and not items:
        return _after_finishing(request)
    request.session[TYPED_CONTACT] = {
        name: request.POST.get(name, "")[:LONGEST_NOTE] for name in ContactForm.base_fields
    }
    form = BasketForm(request.POST, items)
    _change(held, form, request.POST.get("remove", ""))
    if form.errors:
        return _page(request, form=form, status=400)
    if "finish" not in request.POST:
        return redirect("basket")
    if set(form.quantities()) != set(held.line_ids()):
        messages.warning(request, _("Your lines have changed. Check them, then go on."))
        return redirect("basket")
    return _into_draft(request, held) if is_sales(request.user) else _submit(request, held)


def causes_of(refusal: Refusal) -> str:
    return " ".join(error.message for errors in refusal.fields.values() for error in errors) or refusal.message


def _wanted(posted: dict[str, Any]) -> WantedLine:
    quantity, kind = posted["quantity"] or 1, posted["kind"]
    if not kind:
        return WantedLine(code=posted["code"], quantity=quantity)
    inputs = typed_inputs(SELECTORS[kind], QueryDict(posted["query"])) if kind in SELECTORS else {}
    chosen = ChosenCandidate(kind=kind, inputs=dict(inputs), candidate=posted["candidate"])
    return WantedLine(selection=chosen, quantity=quantity)


def _change(held: Basket, form: BasketForm, removed: str) -> None:
    """Whatever can be used is kept, also where another field is wrong."""
    form.is_valid()
    held.set_quantities(form.quantities() | {removed: 0})
    if code := form.cleaned_data.get("code"):
        try:
            held.add([find_item(WantedLine(code=code))])
        except Refusal as refusal:
            form.add_error("code", causes_of(refusal))


def _attempt(request: HttpRequest) -> Attempt:
    body = {name: value for name, value in request.POST.items() if name != "csrfmiddlewaretoken"}
    return Attempt.of(caller=f"session {request.session.session_key}", key=request.POST.get("key", ""), body=body)


def _after_finishing(request: HttpRequest) -> HttpResponse:
    """The second half of a double click finds the basket empty already."""
    try:
        quote = _attempt(request).earlier_quote()
    except Refusal:
        quote = None
    return redirect(quote.url_for(request.user) if quote else "basket")


def _submit(request: HttpRequest, held: Basket) -> HttpResponse:
    contact = _contact_form(request, request.POST)
    if not contact.is_valid():
        return _page(request, contact=contact, status=400)
    head = contact.cleaned_data | {"units": wording_for(request).units}
    try:
        quote = submit(
            visitor_of(request),
            head,
            held.wanted(),
            caller=caller_of(request),
            message=head["message"],
            attempt=_attempt(request),
        )
    except Refusal as refusal:
        again = _("This page was sent once before. Check your lines, then go on.")
        messages.error(request, again if refusal.code == "key_reused" else causes_of(refusal))
        return redirect("basket")
    return _finished(request, held, quote)


def _into_draft(request: HttpRequest, held: Basket) -> HttpResponse:
    user, chosen = user_of(request), request.POST.get("draft", "")
    target = next((quote for quote in latest_editable() if str(quote.pk) == chosen), None)
    try:
        if target:
            return _finished(request, held, add_lines(target, held.wanted(), by=user))
        if chosen:
            raise Refusal("not_editable", _("That quote can no longer be changed."))
        head = {"units": wording_for(request).units}
        return _finished(request, held, create_draft(user, head, held.wanted(), _attempt(request)))
    except Refusal as refusal:
        messages.error(request, causes_of(refusal))
        return redirect("basket")


def _finished(request: HttpRequest, held: Basket, quote: Quote) -> HttpResponse:
    held.empty()
    request.session[TYPED_CONTACT] |= {"reference": "", "message": ""}
    return redirect(quote.url_for(request.user))


def _contact_form(request: HttpRequest, data: QueryDict | None = None) -> ContactForm:
    user = visitor_of(request)
    known = {"customer_name": user.name, "customer_email": user.email} if user else {}
    typed = {name: value for name, value in request.session.get(TYPED_CONTACT, {}).items() if value}
    form = ContactForm(data, initial=known | typed)
    if company_of(user):
        del form.fields["customer_company"]
    return form


def _page(
    request: HttpRequest, *, form: BasketForm | None = None, contact: ContactForm | None = None, status: int = 200
) -> HttpResponse:
    items = Basket(request).items()
    if form is None or any(f"quantity-{line_id}" not in form.fields for line_id in items):
        form = BasketForm(None, items)
    context = {
        "form": form,
        "contact": contact or _contact_form(request),
        "key": secrets.token_urlsafe(16),
        "for_staff": is_sales(request.user),
        "drafts": latest_editable() if items and is_sales(request.user) else (),
        **_priced(request, items, form),
    }
    return render(request, "quotes/basket.html", context, status=status)


def _priced(request: HttpRequest, items: dict[str, Item], form: BasketForm) -> dict[str, Any]:
    wording, visible = wording_for(request), pricing_for(request.user).visible
    quote = new_quote(visitor_of(request), {"units": wording.units})
    lines = price_quote(quote, list(items.values()))
    is_request = not visible or needs_a_person(lines)
    content = working_content(quote, lines)
    if is_request:
        content = without_totals(content, with_prices=visible)
    rows = [
        {"id": line_id, "line": line, "quantity": form[f"quantity-{line_id}"], "item": item}
        for (line_id, item), line in zip(items.items(), document_lines(content, wording), strict=True)
    ]
    return {"rows": rows, "totals": total_rows(content, wording), "demo": content["demo"], "is_request": is_request}
