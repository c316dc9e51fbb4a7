"""Mail about quotes. Call these within `ledger.writing()`, so that a mail is stored with what it tells of."""

import datetime

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone, translation

from configurator.accounts.models import Role, User
from configurator.mail.outbox import Attachment, queue_mail
from configurator.quotes import limits
from configurator.quotes.models import Copy, GuestMail, Quote
from configurator.quotes.repeats import digest
from configurator.seller.current import current_seller

_A_DAY = datetime.timedelta(days=1)


def mail_customer(quote: Quote, copy: Copy) -> None:
    attachment = Attachment(quote.file_name, bytes(copy.pdf)) if quote.issued_at else None
    _send("customer", quote, to=quote.customer_email, language=quote.language, attachment=attachment)


def mail_link_only(quote: Quote, caller: str) -> bool:
    """For an address that nobody has vouched for. False where a limit is reached, and nothing is sent.

    The mail holds no word that the sender typed, and so not the PDF either, which prints their name and reference.
    """
    if settings.RATE_LIMITS:
        mail = GuestMail(recipient=recipient_digest(quote.customer_email), caller=digest(caller))
        recent = GuestMail.objects.filter(at__gt=timezone.now() - _A_DAY)
        if (
            recent.filter(recipient=mail.recipient).count() >= limits.GUEST_MAILS_A_DAY_TO_ONE_ADDRESS
            or recent.filter(caller=mail.caller).count() >= limits.GUEST_MAILS_A_DAY_FROM_ONE_CALLER
        ):
            return False
        mail.save()
    _send("link", quote, to=quote.customer_email, language=quote.language)
    return True


def recipient_digest(address: str) -> str:
    """Capitals, dots and a +tag usually reach the same mailbox."""
    mailbox, _, domain = address.lower().rpartition("@")
    return digest([mailbox.partition("+")[0].replace(".", ""), domain])


def forget_old_guest_mail() -> None:
    GuestMail.objects.filter(at__lte=timezone.now() - _A_DAY).delete()


def tell_sales(quote: Quote, news: str, message: str = "") -> None:
    languages = {current_seller().sales_email: settings.LANGUAGE_CODE}
    if quote.owner and quote.owner.is_sales:
        languages[quote.owner.email] = quote.owner.language
    for address, language in languages.items():
        if address:
            _send(news, quote, to=address, language=language, reply_to=quote.customer_email, message=message)


def tell_managers(quote: Quote) -> None:
    for manager in User.objects.filter(role=Role.MANAGER, is_active=True):
        _send("approval_asked", quote, to=manager.email, language=manager.language)


def tell_owner_of_approval(quote: Quote) -> None:
    if quote.owner and quote.owner.is_sales:
        _send("approved", quote, to=quote.owner.email, language=quote.owner.language)


def _send(
    template: str,
    quote: Quote,
    *,
    to: str,
    language: str,
    attachment: Attachment | None = None,
    reply_to: str = "",
    message: str = "",
) -> None:
    """The template's first line is the subject."""
    seller = current_seller()
    context = {
        "quote": quote,
        "seller": seller,
        "message": message,
        "link": settings.SITE_URL + quote.get_absolute_url(),
        "desk_link": settings.SITE_URL + reverse("desk-quote", args=[quote.pk]),
    }
    with translation.override(language):
        subject, _, body = render_to_string(f"quotes/mail/{template}.txt", context).strip().partition("\n")
    queue_mail(
        to=to, subject=subject, body=f"{body.strip()}\n", attachment=attachment, reply_to=reply_to or seller.sales_email
    )
