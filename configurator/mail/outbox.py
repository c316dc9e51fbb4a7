"""All mail goes through here: it is stored with the change that it tells of, and leaves when it can."""

from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from configurator.jobs.publishing import publish_after_commit
from configurator.mail.models import Mail
from configurator.mail.tasks import send_mail


class Attachment(NamedTuple):
    name: str
    content: bytes
    media_type: str = "application/pdf"


def queue_mail(*, to: str, subject: str, body: str, attachment: Attachment | None = None, reply_to: str = "") -> Mail:
    """A plain-text mail to one address. Call it inside the transaction that makes the mail true."""
    name, content, media_type = attachment or ("", b"", "")
    mail = Mail.objects.create(
        to=to,
        reply_to=reply_to,
        subject=subject,
        body=body,
        attachment=content,
        attachment_name=name,
        attachment_type=media_type,
    )
    publish_after_commit(send_mail.name, mail.pk)
    return mail


def unsent_mail() -> QuerySet[Mail]:
    return Mail.objects.filter(sent_at=None).defer("body", "attachment")


@transaction.atomic
def try_again(mails: QuerySet[Mail]) -> None:
    """Without waiting, and also where the mail server had refused it for good."""
    for mail_id in mails.values_list("pk", flat=True):
        publish_after_commit(send_mail.name, mail_id)
    mails.update(due_at=timezone.now())


def erase_mail(address: str) -> None:
    """Delete all mail, sent or not, to this address or on its behalf."""
    if address:
        Mail.objects.filter(Q(to__iexact=address) | Q(reply_to__iexact=address)).delete()
