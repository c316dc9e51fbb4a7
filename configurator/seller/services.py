from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from configurator.accounts.models import User
from configurator.errors import FieldError, NotAllowed
from configurator.seller.current import change_seller, current_seller

# They set prices, bound what sales staff may do, or delete records.
MANAGERS_SETTINGS = ("currency", "vat_pct", "discount_limit_pct", "hide_prices_from_guests", "retention_years")


def save_settings(changes: Mapping[str, Any], *, by: User) -> None:
    seller = current_seller()
    changed = {name: value for name, value in changes.items() if value != getattr(seller, name)}
    if not by.is_manager and (barred := [name for name in MANAGERS_SETTINGS if name in changed]):
        message = _("Only a manager can change this.")
        raise NotAllowed("manager_needed", message, {name: [FieldError("manager_needed", message)] for name in barred})
    change_seller(**changed)
