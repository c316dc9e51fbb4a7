from dataclasses import asdict, replace
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.articles import price_code
from catalog.current import current_catalog
from catalog.prices.models import PriceList
from configurator.accounts.models import Company
from configurator.accounts.roles import manager_required, sales_required, user_of
from configurator.errors import Refusal
from configurator.operations.body_size import accepts_uploads
from configurator.pricing.export import designation_of, export_file
from configurator.pricing.forms import LayoutForm, UploadForm, column_choices
from configurator.pricing.imports.jobs import apply_preview, options_of, previews_of, start_preview
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.lists import all_lists, set_current
from configurator.pricing.money import unit_price
from configurator.seller.current import current_seller

_SAMPLE_ROWS_BELOW_HEADER = 5


@sales_required
@require_safe
def price_lists(request: HttpRequest) -> HttpResponse:
    return _lists_page(request, UploadForm(initial={"company": request.GET.get("company")}))


@accepts_uploads
@manager_required
@require_http_methods(["GET", "POST"])
def upload(request: HttpRequest) -> HttpResponse:
    if request.method == "GET":
        return redirect("price-lists")
    form = UploadForm(request.POST, request.FILES)
    if not form.is_valid():
        return _lists_page(request, form)
    file, name, company = (form.cleaned_data[each] for each in ("file", "name", "company"))
    options = ImportOptions(
        currency=current_seller().currency, name=name or file.name, company_id=company and company.pk
    )
    return redirect(start_preview(user_of(request), file.read(), file.name, options))


@manager_required
@require_http_methods(["GET", "POST"])
def preview(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = get_object_or_404(previews_of(user_of(request)), pk=pk)
    options, found = options_of(job), job.result_data
    form = LayoutForm(found, request.POST if request.method == "POST" else None, initial=asdict(options))
    if form.is_valid():
        again = replace(options, **form.cleaned_data)
        return redirect(start_preview(job.owner, bytes(job.input_file), job.input_name, again))
    context = {
        "job": job,
        "found": found,
        "options": options,
        "form": form,
        "company": Company.objects.filter(pk=options.company_id or 0).first(),
        "applied": PriceList.objects.filter(import_key=job.pk).first(),
        "letters": [letter for letter, _label in column_choices(found)],
        "sample": found["sample"][: found["header_row"] + _SAMPLE_ROWS_BELOW_HEADER],
    }
    return render(request, "pricing/preview.html", context)


@manager_required
@require_POST
def apply(request: HttpRequest, pk: UUID) -> HttpResponse:
    try:
        return redirect(apply_preview(get_object_or_404(previews_of(user_of(request)), pk=pk)))
    except Refusal as refusal:
        messages.error(request, refusal.message)
        return redirect("price-preview", pk)


@sales_required
@require_safe
def price_list(request: HttpRequest, pk: int) -> HttpResponse:
    shown = get_object_or_404(all_lists(), pk=pk)
    prices = shown.prices.order_by("code", "min_quantity")
    if wanted := request.GET.get("code", "").replace("\0", "").strip()[:100]:
        prices = prices.filter(code__icontains=price_code(wanted, current_catalog()) or wanted)
    page = Paginator(prices, 60).get_page(request.GET.get("page"))
    rows = [(each.code, designation_of(each.code), each.min_quantity, unit_price(each.amount)) for each in page]
    return render(request, "pricing/list.html", {"list": shown, "page": page, "rows": rows, "wanted": wanted})


@sales_required
@require_safe
def export(request: HttpRequest, pk: int, file_format: str) -> FileResponse:
    return export_file(get_object_or_404(PriceList, pk=pk), file_format)


@manager_required
@require_POST
def switch(request: HttpRequest, pk: int, current: bool) -> HttpResponse:
    chosen = get_object_or_404(PriceList, pk=pk)
    try:
        set_current(chosen, current)
    except Refusal as refusal:
        messages.error(request, refusal.message)
    else:
        done = _("“%(name)s” is now current.") if current else _("“%(name)s” is no longer used.")
        messages.success(request, done % {"name": chosen})
    return redirect("price-lists")


def _lists_page(request: HttpRequest, form: UploadForm) -> HttpResponse:
    context = {
        "page": Paginator(all_lists(), 25).get_page(request.GET.get("page")),
        "current": all_lists().filter(company=None, is_current=True).first(),
        "form": form,
    }
    return render(request, "pricing/lists.html", context)
