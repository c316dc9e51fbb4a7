from typing import Any

from django.db import models

from configurator.quotes.models.frozen import ContentsQuerySet
from configurator.quotes.models.quote import Quote
from configurator.quotes.wanted import WantedLine


class Contents(models.Model):
    """A row that is frozen with its quote."""

    quote_id: int

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        Quote.objects.filter(pk=self.quote_id).refuse_if_issued()
        super().save(**options)

    def delete(self, *args: Any, **options: Any) -> tuple[int, dict[str, int]]:
        Quote.objects.filter(pk=self.quote_id).refuse_if_issued()
        return super().delete(*args, **options)


class Line(Contents):
    """What was wanted, and what the server made of it. Texts are in the quote's language."""

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="lines")
    position = models.PositiveIntegerField()
    wanted = models.JSONField()  # a `WantedLine`

    code = models.TextField(blank=True)
    designation = models.TextField()
    description = models.TextField(blank=True)
    parts = models.JSONField(default=list)  # each a `PartRow`
    not_included = models.JSONField(default=list)
    verdict = models.CharField(max_length=10, blank=True)
    failed_checks = models.JSONField(default=list)
    open_points = models.JSONField(default=list)
    withdrawn = models.BooleanField(default=False)  # the catalogue no longer offers it

    quantity = models.PositiveIntegerField()
    list_price = models.DecimalField(max_digits=18, decimal_places=4, null=True)
    unit_price = models.DecimalField(max_digits=18, decimal_places=4, null=True)
    discount = models.CharField(max_length=40, blank=True)
    below_limit = models.BooleanField(default=False)
    net = models.DecimalField(max_digits=20, decimal_places=2, null=True)
    vat_pct = models.DecimalField(max_digits=5, decimal_places=2)

    objects = ContentsQuerySet["Line"].as_manager()

    class Meta:
        ordering = ("position",)
        constraints = [
            models.UniqueConstraint(fields=["quote", "position"], name="line_position_unique"),
            models.CheckConstraint(condition=models.Q(quantity__gte=1), name="line_quantity_positive"),
        ]

    def __str__(self) -> str:
        return self.designation

    def as_wanted(self) -> WantedLine:
        return WantedLine.from_json(self.wanted)


class Copy(Contents):
    """All that the customer is shown. It is replaced when a request is issued, so work in progress stays private."""

    quote = models.OneToOneField(Quote, models.CASCADE, primary_key=True, related_name="copy")
    content = models.JSONField()  # for programs
    document = models.JSONField()  # a `QuoteDocument`, for the page
    pdf = models.BinaryField()

    objects = ContentsQuerySet["Copy"].as_manager()

    def __str__(self) -> str:
        return str(self.document["number"])
