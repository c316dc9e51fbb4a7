import uuid

from django.db import models
from django.utils import timezone


class Mail(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    to = models.CharField(max_length=320)
    reply_to = models.CharField(max_length=320, blank=True)
    subject = models.TextField()
    # Emptied once sent: they hold private links and personal data.
    body = models.TextField()
    attachment = models.BinaryField(default=b"")
    attachment_name = models.TextField(blank=True)
    attachment_type = models.TextField(blank=True)

    created_at = models.DateTimeField(auto_now_add=True)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)  # null once sent or refused
    attempts = models.PositiveIntegerField(default=0)
    last_error = models.TextField(blank=True)
    sent_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        ordering = ("created_at",)

    def __str__(self) -> str:
        return self.subject
