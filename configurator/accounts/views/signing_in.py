from typing import Any

from axes.utils import reset as forget_failures
from django.contrib import messages
from django.contrib.auth import views as auth_views
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from configurator.accounts.forms import ResetForm, SignInForm
from configurator.accounts.password_mail import send_password_reset
from configurator.accounts.roles import is_sales


class SignIn(auth_views.LoginView):
    template_name = "accounts/login.html"
    form_class = SignInForm

    def get_default_redirect_url(self) -> str:
        return reverse("desk" if is_sales(self.request.user) else "home")


@require_http_methods(["GET", "HEAD", "POST"])
def reset_password(request: HttpRequest) -> HttpResponse:
    form = ResetForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "accounts/password_reset.html", {"form": form})
    send_password_reset(form.cleaned_data["email"])
    messages.success(request, _("If this address has an account, a link to set a new password is on its way."))
    return redirect("login")


class SetPassword(auth_views.PasswordResetConfirmView):
    """Where an invitation or a reset leads."""

    template_name = "accounts/password_set.html"
    success_url = reverse_lazy("account")
    post_reset_login = True
    post_reset_login_backend = "django.contrib.auth.backends.ModelBackend"

    def get_user(self, uidb64: str) -> Any:
        user = super().get_user(uidb64)
        return user if user and user.is_active else None

    def form_valid(self, form: Any) -> HttpResponse:
        forget_failures(username=form.user.email)
        messages.success(self.request, _("Your password is set, and you are signed in."))
        return super().form_valid(form)


class ChangePassword(auth_views.PasswordChangeView):
    template_name = "accounts/password_change.html"
    success_url = reverse_lazy("account")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("Your password is changed. Your other browsers are signed out."))
        return super().form_valid(form)
