import orjson
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from configurator.accounts.roles import manager_required, sales_required, user_of
from configurator.desk.forms import ErasureForm, PersonForm
from configurator.downloads import download
from configurator.quotes.forms import errors_of
from configurator.quotes.listing import PAGE_SIZE
from configurator.quotes.privacy import account_of, erase_personal_data, personal_data, quotes_of
from configurator.seller.current import current_seller
from configurator.wording import active_wording


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def person(request: HttpRequest) -> HttpResponse:
    """By POST, so that the address stays out of logs and the browser's history."""
    form = PersonForm(request.POST if request.method == "POST" else None)
    context: dict[str, object] = {"form": form, "years": current_seller().retention_years}
    if form.is_valid():
        email = form.cleaned_data["email"]
        if "export" in request.POST:
            content = orjson.dumps(personal_data(email), option=orjson.OPT_INDENT_2)
            return download(content, "personal-data.json", "application/json")
        context |= {
            "email": email,
            "account": account_of(email),
            "quotes": quotes_of(email).reverse()[:PAGE_SIZE],
            "erasure": ErasureForm(initial={"email": email}),
        }
    return render(request, "desk/person.html", context, status=400 if form.errors else 200)


@manager_required
@require_POST
def erase(request: HttpRequest) -> HttpResponse:
    form = ErasureForm(request.POST)
    if not form.is_valid():
        messages.error(request, errors_of(form))
        return redirect("desk-person")
    done = erase_personal_data(form.cleaned_data["email"], by=user_of(request))
    messages.success(request, _("The account, drafts, requests and mail of this address are erased."))
    if done.kept_until:
        kept = _("Its issued quotes stay whole until their retention period ends, the last on %(day)s.")
        messages.warning(request, kept % {"day": active_wording().date(done.kept_until)})
    return redirect("desk-person")
