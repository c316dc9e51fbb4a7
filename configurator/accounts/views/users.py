from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from configurator.accounts.forms import UserForm, show_refusal
from configurator.accounts.models import Company
from configurator.accounts.roles import sales_required, user_of
from configurator.accounts.searching import USER_FIELDS, matching
from configurator.accounts.users import change_user, invite_user, resend_invitation, users_managed_by
from configurator.errors import Refusal


@sales_required
def user_list(request: HttpRequest) -> HttpResponse:
    users = matching(users_managed_by(user_of(request)), request.GET.get("q", ""), USER_FIELDS)
    return render(request, "accounts/users.html", {"page": Paginator(users, 50).get_page(request.GET.get("page"))})


@sales_required
def invite(request: HttpRequest, company_id: int | None = None) -> HttpResponse:
    company = None if company_id is None else get_object_or_404(Company, pk=company_id)
    initial = {"company": company, "language": company.language} if company else {}
    form = UserForm(request.POST if request.method == "POST" else None, initial=initial, by=user_of(request))
    if form.is_valid():
        try:
            invited = invite_user(form.cleaned_data, by=user_of(request))
        except Refusal as refusal:
            show_refusal(form, refusal)
        else:
            messages.success(request, _("An invitation is on its way to %(email)s.") % {"email": invited.email})
            return redirect("company", company.pk) if company else redirect("users")
    return render(request, "accounts/user.html", {"form": form})


@sales_required
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    staff = user_of(request)
    person = get_object_or_404(users_managed_by(staff), pk=pk)
    form = UserForm(request.POST if request.method == "POST" else None, instance=person, by=staff)
    if form.is_valid():
        try:
            change_user(pk, form.cleaned_data, by=staff)
        except Refusal as refusal:
            show_refusal(form, refusal)
        else:
            messages.success(request, _("The user is saved."))
            return redirect("users")
    return render(request, "accounts/user.html", {"form": form, "person": person})


@sales_required
@require_POST
def invite_again(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(users_managed_by(user_of(request)), pk=pk)
    try:
        resend_invitation(person)
    except Refusal as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, _("An invitation is on its way to %(email)s.") % {"email": person.email})
    return redirect("user", pk)
