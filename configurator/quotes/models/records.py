import datetime

from django.db import models
from django.utils.translation import gettext_lazy as _

from configurator.quotes.models.quote import Quote
from configurator.seller.current import current_seller


class Action(models.TextChoices):
    CREATED = "created", _("Draft made")
    REQUESTED = "requested", _("Sent to sales as a request")
    EDITED = "edited", _("Edited")
    REPRICED = "repriced", _("Brought up to date with prices and catalogue")
    APPROVAL_ASKED = "approval_asked", _("Approval asked for")
    APPROVED = "approved", _("Discount approved")
    APPROVAL_VOID = "approval_void", _("Approval voided by a change")
    OVERRULED = "overruled", _("A rejected part was quoted")
    ISSUED = "issued", _("Quote issued")
    PDF_WARNING = "pdf_warning", _("Something did not print")
    MAILED = "mailed", _("Mail to the customer queued")
    NOT_MAILED = "not_mailed", _("No mail sent: the daily limit for guests was reached")
    ACCEPTED = "accepted", _("Quote accepted")
    DECLINED = "declined", _("Quote declined")
    EXPIRED = "expired", _("Quote expired")
    REVISED = "revised", _("Revision begun")
    SUPERSEDED = "superseded", _("Superseded by a revision")
    DISCARDED = "discarded", _("Draft discarded")
    ERASED = "erased", _("Personal data erased")


class Event(models.Model):
    quote = models.ForeignKey(Quote, models.CASCADE, related_name="events")
    at = models.DateTimeField()
    actor = models.TextField(blank=True)  # empty for the system
    action = models.CharField(max_length=20, choices=Action)
    detail = models.TextField(blank=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.action

    @property
    def on_the_sellers_clock(self) -> datetime.datetime:
        return self.at.astimezone(current_seller().zone).replace(tzinfo=None)


class SearchKey(models.Model):
    pk = models.CompositePrimaryKey("key", "quote_id")
    key = models.CharField(max_length=60)
    quote = models.ForeignKey(Quote, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return self.key


class Ledger(models.Model):
    """The one row that every writer of quotes locks."""

    last_change = models.DateTimeField(default=datetime.datetime(2000, 1, 1, tzinfo=datetime.UTC))
    year = models.PositiveIntegerField(default=0)
    last_serial = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.year}: {self.last_serial}"


class GuestMail(models.Model):
    """A mail that a guest caused within the last day. Both sides are keyed digests."""

    recipient = models.CharField(max_length=64, db_index=True)
    caller = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.at)
