"""A stored mail as a message, with nothing in a header that could end it or add another."""

import re
from email.utils import quote

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.validators import validate_email

from configurator.mail.models import Mail
from configurator.seller.current import current_seller

LONGEST_HEADER = 250


def message_of(mail: Mail) -> EmailMessage:
    """Raise a ValidationError for anything but one plain address."""
    seller = current_seller()
    sender = settings.MAIL_FROM or seller.sales_email
    reply_to = mail.reply_to or seller.sales_email
    validate_email(mail.to)
    validate_email(reply_to)
    message = EmailMessage(
        subject=_header_text(mail.subject),
        body=mail.body,
        from_email=f'"{quote(_header_text(seller.name))}" <{sender}>',
        to=[mail.to],
        reply_to=[reply_to],
        # The same id on every try lets a mailbox drop a mail that left twice.
        headers={"Message-ID": f"<{mail.pk}@drivewright.invalid>", "Auto-Submitted": "auto-generated"},
    )
    if mail.attachment_name:
        message.attach(_header_text(mail.attachment_name), bytes(mail.attachment), mail.attachment_type)
    return message


def _header_text(text: str) -> str:
    one_line = re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", text).strip()
    # "=?" opens an encoded word, which mail programs would decode into anything.
    return one_line.replace("=?", "= ?")[:LONGEST_HEADER]
