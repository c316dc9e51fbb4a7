"""The seller as this process holds it."""

import datetime
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, fields
from decimal import Decimal
from functools import cached_property
from typing import Any
from zoneinfo import ZoneInfo

from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from catalog.revisions import ProcessCopy
from configurator.seller.models import DEMO_NAME, SellerSettings
from configurator.seller.terms import Term, terms_in


@dataclass(frozen=True)
class Seller:
    name: str
    address: str
    vat_number: str
    phone: str
    sales_email: str
    logo: bytes  # PNG, or empty
    currency: str
    time_zone: str
    vat_pct: Decimal
    validity_days: int
    discount_limit_pct: Decimal
    hide_prices_from_guests: bool
    retention_years: int
    terms: Mapping[str, Mapping[str, str]]

    @property
    def is_demo(self) -> bool:
        return self.name == DEMO_NAME

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @cached_property
    def logo_url(self) -> str:
        """Changes with the logo, so that browsers may keep it; empty where there is none."""
        return f"{reverse('seller-logo')}?v={hashlib.sha256(self.logo).hexdigest()[:12]}" if self.logo else ""

    def today(self) -> datetime.date:
        return timezone.localdate(timezone=self.zone)

    def terms_in(self, language: str) -> list[Term]:
        return terms_in(language, self.terms)


def stored_settings() -> SellerSettings:
    return SellerSettings.objects.first() or SellerSettings(pk=1)


def _read_seller() -> Seller:
    row = stored_settings()
    values = {field.name: getattr(row, field.name) for field in fields(Seller)}
    return Seller(**{**values, "logo": bytes(row.logo)})


_seller = ProcessCopy("seller", _read_seller)


def current_seller() -> Seller:
    return _seller.get()


@transaction.atomic
def change_seller(**changes: Any) -> None:
    """Store checked values. Every process has them from its next request."""
    SellerSettings.objects.update_or_create(pk=1, defaults=changes)
    _seller.changed()
