from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from configurator.accounts.companies import delete_company, save_company
from configurator.accounts.forms import CompanyForm, show_refusal
from configurator.accounts.models import Company
from configurator.accounts.roles import manager_required, sales_required, user_of
from configurator.accounts.searching import COMPANY_FIELDS, matching
from configurator.errors import Refusal


@sales_required
def company_list(request: HttpRequest) -> HttpResponse:
    companies = matching(Company.objects.all(), request.GET.get("q", ""), COMPANY_FIELDS)
    counted = companies.annotate(user_count=Count("users")).order_by("name", "pk")
    page = Paginator(counted, 50).get_page(request.GET.get("page"))
    return render(request, "accounts/companies.html", {"page": page})


@sales_required
def edit(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    company = None if pk is None else get_object_or_404(Company, pk=pk)
    form = CompanyForm(request.POST if request.method == "POST" else None, instance=company)
    if form.is_valid():
        try:
            saved = save_company(pk, form.cleaned_data, by=user_of(request))
        except Refusal as refusal:
            show_refusal(form, refusal)
        else:
            messages.success(request, _("The company is saved."))
            return redirect("company", saved.pk)
    return render(request, "accounts/company.html", {"form": form, "company": company})


@manager_required
@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        delete_company(get_object_or_404(Company, pk=pk))
    except Refusal as refusal:
        messages.error(request, refusal.message)
        return redirect("company", pk)
    messages.success(request, _("The company is deleted."))
    return redirect("companies")
