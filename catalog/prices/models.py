from decimal import Decimal

from django.db import models
from django.db.models import Q
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _

HIGHEST_PRICE = Decimal("9999999.9999")
HIGHEST_BREAK = 1_000_000


class PriceList(models.Model):
    """One version, whose prices never change. With a company it holds that company's agreed net prices."""

    name = models.CharField(max_length=120)
    currency = models.CharField(max_length=3)
    company = models.ForeignKey("accounts.Company", models.CASCADE, null=True, blank=True, related_name="price_lists")
    is_current = models.BooleanField(default=False)
    is_demo = models.BooleanField(default=False)
    price_count = models.PositiveIntegerField()
    created_at = models.DateTimeField(auto_now_add=True)
    created_by = models.CharField(max_length=254, blank=True)
    # The same for every run of one import, so that a repeated run makes no second list.
    import_key = models.UUIDField(unique=True)

    class Meta:
        ordering = ("-pk",)
        constraints = [
            models.UniqueConstraint(
                Coalesce("company", 0, output_field=models.BigIntegerField()),
                condition=Q(is_current=True),
                name="one_current_price_list_each",
            )
        ]

    def __str__(self) -> str:
        return _("Demo prices (made up)") if self.is_demo else self.name


class Price(models.Model):
    """The price of one piece, from `min_quantity` pieces up to the next break."""

    price_list = models.ForeignKey(PriceList, models.CASCADE, related_name="prices", db_index=False)
    code = models.CharField(max_length=100)
    min_quantity = models.PositiveIntegerField()
    amount = models.DecimalField(max_digits=11, decimal_places=4)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["price_list", "code", "min_quantity"], name="one_price_a_break"),
            models.CheckConstraint(condition=Q(amount__gt=0, min_quantity__gte=1), name="price_and_break_above_zero"),
        ]

    def __str__(self) -> str:
        return f"{self.code} × {self.min_quantity}"
