from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from configurator.accounts.roles import sales_required
from configurator.mail.outbox import try_again, unsent_mail


class DiscardForm(forms.Form):
    discard = forms.UUIDField()


@sales_required
def outbox(request: HttpRequest) -> HttpResponse:
    """Never shows a mail's text, which may hold somebody's link to set a password."""
    if request.method != "POST":
        context = {
            "page": Paginator(unsent_mail(), 50).get_page(request.GET.get("page")),
            "kept_as_files": settings.EMAIL_BACKEND == "configurator.mail.files.FileBackend",
        }
        return render(request, "mail/outbox.html", context)
    if (form := DiscardForm(request.POST)).is_valid():
        unsent_mail().filter(pk=form.cleaned_data["discard"]).delete()
        messages.success(request, _("The mail is discarded."))
    elif "retry" in request.POST:
        try_again(unsent_mail())
        messages.success(request, _("The mail is being sent again."))
    return redirect("outbox")
