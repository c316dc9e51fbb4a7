import logging
from datetime import timedelta
from smtplib import SMTPRecipientsRefused

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db.models import F
from django.utils import timezone

from configurator.celery import app
from configurator.mail.message import message_of
from configurator.mail.models import Mail

logger = logging.getLogger(__name__)

KEPT_FOR = timedelta(days=30)
_LEASE_SWEEPS = 8  # a mail that has not left by then is taken to have died with its worker
_LONGEST_WAIT_SWEEPS = 40


@app.task
def send_mail(mail_id: str) -> None:
    """Sends at least once: a worker that dies between sending and noting it sends again."""
    row = Mail.objects.filter(pk=mail_id)
    now = timezone.now()
    claimed = row.filter(due_at__lte=now).update(attempts=F("attempts") + 1, due_at=now + _sweeps(_LEASE_SWEEPS))
    if not claimed or (mail := row.first()) is None:
        return
    try:
        message_of(mail).send()
    except (OSError, ValueError, ValidationError) as error:
        # Only the kind of error is logged: its text may hold the address.
        logger.warning("Mail %s did not leave: %s", mail_id, type(error).__name__)
        wait = _sweeps(min(2 ** (mail.attempts - 1), _LONGEST_WAIT_SWEEPS))
        row.filter(sent_at=None).update(
            due_at=None if _is_final(error) else timezone.now() + wait, last_error=_told(error)
        )
    else:
        row.update(sent_at=timezone.now(), due_at=None, last_error="", body="", attachment=b"")


@app.task
def sweep_mail() -> None:
    due = Mail.objects.filter(due_at__lte=timezone.now()).order_by("due_at")
    for mail_id in due.values_list("pk", flat=True)[:500]:
        send_mail.delay(str(mail_id))


@app.task
def purge_mail() -> None:
    """Mail that is still being tried stays."""
    Mail.objects.filter(due_at=None, created_at__lt=timezone.now() - KEPT_FOR).delete()


def _sweeps(count: int) -> timedelta:
    return timedelta(seconds=count * settings.SWEEP_SECONDS)


def _is_final(error: Exception) -> bool:
    if isinstance(error, SMTPRecipientsRefused):
        return all(code >= 500 for code, _reply in error.recipients.values())
    return not isinstance(error, OSError)


def _told(error: Exception) -> str:
    if isinstance(error, SMTPRecipientsRefused):
        told = " ".join(f"{code} {reply.decode(errors='replace')}" for code, reply in error.recipients.values())
    else:
        told = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
    return told.replace("\0", "")[:500] or type(error).__name__
