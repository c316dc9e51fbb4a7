from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from configurator.accounts.forms import show_refusal
from configurator.accounts.roles import sales_required, user_of
from configurator.errors import Refusal
from configurator.operations.body_size import accepts_uploads
from configurator.seller.current import current_seller, stored_settings
from configurator.seller.forms import SellerForm
from configurator.seller.services import save_settings


@accepts_uploads
@sales_required
def seller_settings(request: HttpRequest) -> HttpResponse:
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    form = SellerForm(*sent, instance=stored_settings(), by=user_of(request))
    if form.is_valid():
        try:
            save_settings(form.changes(), by=user_of(request))
        except Refusal as refusal:
            show_refusal(form, refusal)
        else:
            messages.success(request, _("The settings are saved. Quotes that are already issued stay as they are."))
            return redirect("seller-settings")
    return render(request, "seller/settings.html", {"form": form, "seller": current_seller()})


@require_safe
@cache_control(public=True, max_age=24 * 3600)
def logo(request: HttpRequest) -> HttpResponse:
    if not (png := current_seller().logo):
        raise Http404
    return HttpResponse(png, content_type="image/png")
