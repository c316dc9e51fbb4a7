from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from configurator.accounts.forms import ProfileForm, TokenForm, show_refusal
from configurator.accounts.roles import user_of, user_required
from configurator.accounts.tokens import create_token
from configurator.accounts.users import FIRST_LOGIN
from configurator.errors import Refusal
from configurator.seller.current import current_seller


@user_required
def account(request: HttpRequest) -> HttpResponse:
    form = ProfileForm(request.POST if request.method == "POST" else None, instance=user_of(request))
    if not form.is_valid():
        return _account_page(request, profile_form=form)
    # These fields alone: a whole row could undo what a manager has just changed.
    form.instance.save(update_fields=form.fields)
    messages.success(request, _("Your details are saved."))
    return redirect("account")


@user_required
@require_POST
def add_token(request: HttpRequest) -> HttpResponse:
    """Answers with the page itself: a redirect would have to keep the secret somewhere."""
    form = TokenForm(request.POST, prefix="token")
    if form.is_valid():
        try:
            return _account_page(request, secret=create_token(user_of(request), form.cleaned_data["name"])[1])
        except Refusal as refusal:
            show_refusal(form, refusal)
    return _account_page(request, token_form=form)


@user_required
@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    get_object_or_404(user_of(request).tokens, pk=pk).delete()
    messages.success(request, _("The token is revoked."))
    return redirect("account")


def _account_page(request: HttpRequest, **shown: object) -> HttpResponse:
    user = user_of(request)
    context = {
        "profile_form": ProfileForm(instance=user),
        "token_form": TokenForm(prefix="token"),
        "tokens": user.tokens.all(),
        "has_first_login": user.email == FIRST_LOGIN,
        "zone": current_seller().zone,
    }
    return render(request, "accounts/account.html", context | shown)
