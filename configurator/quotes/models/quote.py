import datetime
import secrets
from typing import Any

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from configurator.accounts.models import Company
from configurator.accounts.roles import is_sales
from configurator.quotes import limits
from configurator.quotes.models.frozen import LATER_FIELDS, QuoteQuerySet
from configurator.seller.current import current_seller


class Status(models.TextChoices):
    DRAFT = "draft", pgettext_lazy("quote", "Draft")
    REQUESTED = "requested", pgettext_lazy("quote", "Requested")
    ISSUED = "issued", pgettext_lazy("quote", "Issued")
    ACCEPTED = "accepted", pgettext_lazy("quote", "Accepted")
    DECLINED = "declined", pgettext_lazy("quote", "Declined")
    EXPIRED = "expired", pgettext_lazy("quote", "Expired")
    SUPERSEDED = "superseded", pgettext_lazy("quote", "Superseded")
    DISCARDED = "discarded", pgettext_lazy("quote", "Discarded")


class Approval(models.TextChoices):
    NOT_NEEDED = "not_needed", _("No approval needed")
    NEEDED = "needed", _("Needs approval")
    ASKED = "asked", _("Waiting for approval")
    GIVEN = "given", _("Approved")


EDITABLE = (Status.DRAFT, Status.REQUESTED)
_ONLY_AFTER_ISSUE = (Status.ISSUED, Status.ACCEPTED, Status.EXPIRED, Status.SUPERSEDED)
_STATUS_TONES = {"requested": "warn", "issued": "open", "accepted": "good", "declined": "bad"}


def new_token() -> str:
    return secrets.token_urlsafe(24)


class Quote(models.Model):
    """Only small columns, since lists read whole rows. Write it within `ledger.writing()`."""

    token = models.CharField(max_length=32, unique=True, default=new_token)
    number = models.CharField(max_length=30, blank=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    version = models.PositiveIntegerField(default=0)
    shared = models.BooleanField(default=False)  # it has a `Copy`, which the customer may read
    approval = models.CharField(max_length=10, choices=Approval, default=Approval.NOT_NEEDED)
    revises = models.OneToOneField("self", models.SET_NULL, null=True, related_name="revised_by")
    revision = models.PositiveIntegerField(default=1)

    company = models.ForeignKey(Company, models.SET_NULL, null=True, related_name="quotes", db_index=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+", db_index=False)
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")

    customer_name = models.CharField(max_length=limits.LONGEST_NAME, blank=True)
    customer_email = models.EmailField(blank=True)
    customer_company = models.CharField(max_length=limits.LONGEST_NAME, blank=True)
    customer_address = models.TextField(blank=True)
    reference = models.CharField(max_length=limits.LONGEST_REFERENCE, blank=True)
    note = models.TextField(blank=True)
    language = models.CharField(max_length=10, default="en")
    units = models.CharField(max_length=10, default="metric")

    currency = models.CharField(max_length=3)
    demo = models.BooleanField(default=False)
    vat_pct = models.DecimalField(max_digits=5, decimal_places=2, default=0)
    vat_note = models.TextField(blank=True)  # why there is no VAT
    net = models.DecimalField(max_digits=20, decimal_places=2, null=True)
    tax = models.DecimalField(max_digits=20, decimal_places=2, null=True)
    total = models.DecimalField(max_digits=20, decimal_places=2, null=True)

    created_at = models.DateTimeField(db_index=True)
    updated_at = models.DateTimeField(unique=True)
    issued_at = models.DateTimeField(null=True)
    valid_until = models.DateField(null=True)
    expires_at = models.DateTimeField(null=True)  # the end of that day, in the seller's time zone at issue
    accepted_by = models.CharField(max_length=limits.LONGEST_NAME, blank=True)
    order_reference = models.CharField(max_length=limits.LONGEST_REFERENCE, blank=True)

    key_digest = models.CharField(max_length=64, blank=True)
    body_digest = models.CharField(max_length=64, blank=True)

    objects = QuoteQuerySet["Quote"].as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["status", "id"], name="quote_by_status"),
            models.Index(fields=["company", "id"], name="quote_by_company"),
            models.Index(fields=["owner", "id"], name="quote_by_owner"),
            models.Index(fields=["approval", "id"], name="quote_by_approval"),
            models.Index(fields=["status", "expires_at"], name="quote_by_expiry"),
            models.Index(fields=["body_digest"], condition=Q(body_digest__gt=""), name="quote_by_request"),
        ]
        constraints = [
            models.UniqueConstraint(fields=["number"], condition=~Q(number=""), name="quote_number_unique"),
            models.UniqueConstraint(fields=["key_digest"], condition=Q(key_digest__gt=""), name="quote_key_unique"),
            models.CheckConstraint(
                condition=Q(issued_at=None) & ~Q(status__in=_ONLY_AFTER_ISSUE)
                | Q(issued_at__isnull=False, total__isnull=False, status__in=(*_ONLY_AFTER_ISSUE, Status.DECLINED))
                & ~Q(number=""),
                name="quote_issued_whole_and_for_good",
            ),
        ]

    def __str__(self) -> str:
        return self.number or gettext("Draft %(id)s") % {"id": self.pk}

    def save(self, **options: Any) -> None:
        changed = options.get("update_fields")
        if self.pk and (changed is None or not LATER_FIELDS.issuperset(changed)):
            Quote.objects.filter(pk=self.pk).refuse_if_issued()
        super().save(**options)

    def get_absolute_url(self) -> str:
        """The customer's private link."""
        return reverse("quote", args=[self.token])

    def url_for(self, user: object) -> str:
        return reverse("desk-quote", args=[self.pk]) if is_sales(user) else self.get_absolute_url()

    def delete(self, *args: Any, **options: Any) -> tuple[int, dict[str, int]]:
        return Quote.objects.filter(pk=self.pk).delete()

    @property
    def state(self) -> Status:
        """The status, also in the minutes before the task that expires quotes has come round."""
        overdue = self.status == Status.ISSUED and self.expires_at and self.expires_at <= timezone.now()
        return Status.EXPIRED if overdue else Status(self.status)

    @property
    def created_on(self) -> datetime.date:
        return timezone.localdate(self.created_at, current_seller().zone)

    @property
    def tone(self) -> str:
        return _STATUS_TONES.get(self.state, "plain")

    @property
    def editable(self) -> bool:
        return self.status in EDITABLE

    @property
    def revisable(self) -> bool:
        return self.issued_at is not None and self.status not in (Status.ACCEPTED, Status.SUPERSEDED)

    @property
    def first_number(self) -> str:
        return self.number.partition("-R")[0]

    @property
    def file_name(self) -> str:
        return f"{self.number or 'draft'}.pdf"
