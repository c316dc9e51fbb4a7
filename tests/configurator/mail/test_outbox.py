from datetime import timedelta

import pytest
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from configurator.mail.models import Mail
from configurator.mail.outbox import Attachment, erase_mail, queue_mail
from configurator.mail.tasks import purge_mail, send_mail
from configurator.seller.current import change_seller

pytestmark = pytest.mark.django_db


@pytest.fixture
def smtp(smtp_server, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", smtp_server.port
    return smtp_server


def a_mail(**changes):
    return queue_mail(**{"to": "buyer@example.com", "subject": "Your quote", "body": "A private link"} | changes)


def test_a_mail_leaves_once_with_its_pdf_and_is_then_emptied(smtp, work_off):
    mail = a_mail(subject="Привод Север", attachment=Attachment("Q-1.pdf", b"%PDF-\xff"))
    work_off()
    send_mail(str(mail.pk))
    [message] = smtp.messages
    [pdf] = message.iter_attachments()
    assert (message["Subject"], message["From"]) == ("Привод Север", "Demo Seller <sales@example.com>")
    assert (pdf.get_filename(), pdf.get_content()) == ("Q-1.pdf", b"%PDF-\xff")
    mail.refresh_from_db()
    assert (mail.body, bytes(mail.attachment), mail.due_at) == ("", b"", None)


def test_a_mail_is_rolled_back_with_its_transaction(work_off, mailoutbox):
    with transaction.atomic():
        a_mail()
        transaction.set_rollback(True)
    work_off()
    assert mailoutbox == []


@pytest.mark.parametrize(
    ("text", "header"),
    [
        ("Order\r\nBcc: other@example.com", "Order Bcc: other@example.com"),
        ("One\u2028two\x85three", "One two three"),
        ("=?utf-8?q?=0ABcc?=", "= ?utf-8?q?=0ABcc?="),
        ('=7*6 <script> #panic(), "Żuraw"', '=7*6 <script> #panic(), "Żuraw"'),
    ],
)
def test_text_stays_text_in_headers(smtp, work_off, text, header):
    change_seller(name=text)
    a_mail(subject=text)
    work_off()
    [message] = smtp.messages
    [sender] = message["From"].addresses
    assert (message["Subject"], sender.display_name, message["Bcc"]) == (header, header, None)


@pytest.mark.parametrize("text", ["Привод, Север " * 14, "Works, Ltd. " * 16], ids=["cyrillic", "ascii"])
def test_long_names_and_subjects_arrive(smtp, work_off, text):
    change_seller(name=text)
    a_mail(subject=text, body=text * 20)
    work_off()
    [message] = smtp.messages
    assert (message["Subject"].strip(), message["From"].addresses[0].addr_spec) == (text.strip(), "sales@example.com")
    assert message.get_content().strip() == (text * 20).strip()


@pytest.mark.parametrize("to", ["a@example.com, b@example.com", "a@example.com\nBcc: b@example.com", ""])
def test_anything_but_one_address_is_never_sent(work_off, mailoutbox, to):
    a_mail(to=to)
    work_off()
    assert mailoutbox == []
    assert Mail.objects.values_list("due_at", "sent_at").get() == (None, None)


def test_the_wait_doubles_up_to_ten_minutes_while_the_mail_server_is_down(smtp, work_off):
    smtp.stop()
    a_mail()
    waits_s = []
    for _ in range(8):
        Mail.objects.update(due_at=timezone.now())
        work_off()
        waits_s.append((Mail.objects.get().due_at - timezone.now()).total_seconds())
    assert waits_s == pytest.approx([15, 30, 60, 120, 240, 480, 600, 600], abs=7)
    work_off()
    assert Mail.objects.get().attempts == 8


@pytest.mark.parametrize(("reply", "tried_again"), [("550 No such user", False), ("451 Greylisted", True)])
def test_staff_see_why_a_mail_has_not_left_but_not_its_text(smtp, work_off, client_as, reply, tried_again):
    async def refuse(*_):
        return reply

    smtp.handle_RCPT = refuse
    a_mail()
    work_off()
    page = client_as("sales").get(reverse("outbox")).text
    assert reply in page
    assert "A private link" not in page
    assert (Mail.objects.get().due_at is not None) == tried_again


def test_staff_discard_one_mail_and_send_a_refused_one_again(client_as, work_off, mailoutbox):
    unwanted, _wanted = a_mail(), a_mail(subject="Wanted")
    Mail.objects.update(due_at=None)
    client_as("sales").post(reverse("outbox"), {"discard": unwanted.pk})
    client_as("sales").post(reverse("outbox"), {"retry": ""})
    work_off()
    assert [message.subject for message in mailoutbox] == ["Wanted"]


def test_old_mail_is_purged_unless_it_is_still_being_tried(work_off):
    a_mail(subject="old and sent")
    work_off()
    a_mail(subject="old and waiting")
    Mail.objects.update(created_at=timezone.now() - timedelta(days=31))
    purge_mail()
    assert Mail.objects.get().subject == "old and waiting"


def test_an_addresss_mail_is_erased():
    a_mail()
    a_mail(to="sales@example.com", reply_to="buyer@example.com")
    a_mail(to="other@example.com")
    erase_mail("Buyer@Example.com")
    erase_mail("")
    assert Mail.objects.get().to == "other@example.com"
