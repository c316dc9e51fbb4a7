"""The two mails with a link to set a password."""

from datetime import timedelta

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from configurator.accounts.models import User
from configurator.mail.models import Mail
from configurator.mail.outbox import queue_mail
from configurator.seller.current import current_seller

# Anybody can ask for a reset, so it must not serve to flood a mailbox.
TIME_BETWEEN_RESETS = timedelta(minutes=5)


def send_invitation(user: User) -> None:
    with translation.override(user.language):
        subject = _("Your account at %(seller)s") % {"seller": current_seller().name}
        queue_mail(to=user.email, subject=subject, body=_body("accounts/invitation.txt", user))


@transaction.atomic
def send_password_reset(email: str) -> None:
    """Silent where there is no such user, so that nobody learns who has an account."""
    user = User.objects.select_for_update().filter(email=email.lower(), is_active=True).first()
    if user is None:
        return
    with translation.override(user.language):
        subject = _("Set a new password at %(seller)s") % {"seller": current_seller().name}
        recent = Mail.objects.filter(to=user.email, created_at__gt=timezone.now() - TIME_BETWEEN_RESETS)
        if not recent.filter(subject=subject).exists():
            queue_mail(to=user.email, subject=subject, body=_body("accounts/password_reset.txt", user))


def _body(template: str, user: User) -> str:
    link = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    context = {
        "email": user.email,
        "seller": current_seller().name,
        "link": settings.SITE_URL + reverse("password-set", args=link),
        "days": settings.PASSWORD_RESET_TIMEOUT // (24 * 3600),
    }
    return render_to_string(template, context).strip() + "\n"
