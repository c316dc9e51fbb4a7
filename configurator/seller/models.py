from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from configurator.seller.validators import validate_currency, validate_time_zone

DEMO_NAME = "Demo Seller"
_PERCENTAGE = [MinValueValidator(0), MaxValueValidator(100)]


class SellerSettings(models.Model):
    """One row at most; until staff save it, the defaults are the demo seller. Read it through `current_seller`."""

    name = models.CharField(_("name"), max_length=200, default=DEMO_NAME)
    address = models.TextField(_("address"), max_length=500, blank=True)
    vat_number = models.CharField(_("VAT number"), max_length=40, blank=True)
    phone = models.CharField(_("telephone"), max_length=40, blank=True)
    sales_email = models.EmailField(
        _("sales e-mail address"),
        default="sales@example.com",
        help_text=_("Printed on quotes. Requests, acceptances and replies go here."),
    )
    logo = models.BinaryField(default=b"")  # a PNG that we encoded ourselves
    currency = models.CharField(
        _("currency"),
        max_length=3,
        default="EUR",
        validators=[validate_currency],
        help_text=_("Three letters, such as EUR. Price lists must be in the same currency."),
    )
    time_zone = models.CharField(
        _("time zone"),
        max_length=64,
        default="Europe/Rome",
        validators=[validate_time_zone],
        help_text=_("A quote is valid until midnight in this time zone."),
    )
    vat_pct = models.DecimalField(
        _("VAT in per cent"), max_digits=5, decimal_places=2, default=Decimal(22), validators=_PERCENTAGE
    )
    validity_days = models.PositiveSmallIntegerField(
        _("days that a quote is valid"), default=30, validators=[MinValueValidator(1), MaxValueValidator(365)]
    )
    discount_limit_pct = models.DecimalField(
        _("discount limit in per cent"),
        max_digits=5,
        decimal_places=2,
        default=Decimal(20),
        validators=_PERCENTAGE,
        help_text=_("A larger discount needs a manager."),
    )
    hide_prices_from_guests = models.BooleanField(
        _("hide prices from guests"), default=False, help_text=_("Their quotes then reach you as requests.")
    )
    retention_years = models.PositiveSmallIntegerField(
        _("years that issued quotes are kept"),
        default=10,
        validators=[MinValueValidator(1), MaxValueValidator(50)],
        help_text=_("Older quotes are deleted for good."),
    )
    terms = models.JSONField(default=dict, blank=True)  # by language, then by topic

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="seller_is_single")]

    def __str__(self) -> str:
        return self.name
