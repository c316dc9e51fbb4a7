"""Changes to companies, with the rules on who may make them."""

from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from configurator.accounts.models import Company, User
from configurator.errors import Conflict, FieldError, NotAllowed, Refusal, invalid_fields
from configurator.pricing.money import Discount
from configurator.seller.current import current_seller
from configurator.wording import active_wording


@transaction.atomic
def save_company(company_id: int | None, changes: Mapping[str, Any], *, by: User) -> Company:
    """A new company where `company_id` is None."""
    company = Company() if company_id is None else Company.objects.select_for_update().get(pk=company_id)
    if "discount" in changes:
        changes = {**changes, "discount": _allowed_discount(changes["discount"], company, by)}
    for name, value in changes.items():
        setattr(company, name, value)
    company.save()
    return company


@transaction.atomic
def delete_company(company: Company) -> None:
    Company.objects.select_for_update().filter(pk=company.pk).first()  # nothing can be added to it meanwhile
    if company.is_in_use():
        raise Conflict("in_use", _("A company that has users, price lists or quotes cannot be deleted."))
    company.delete()


def _allowed_discount(typed: str, company: Company, staff: User) -> str:
    try:
        discount = Discount.read(typed)
    except Refusal as refusal:
        raise invalid_fields({"discount": [FieldError(refusal.code, refusal.message)]}) from None
    limit_pct = current_seller().discount_limit_pct
    if discount.total_pct > limit_pct and str(discount) != company.discount and not staff.is_manager:
        limit = active_wording().quantity(float(limit_pct), "%")
        message = _("A standing discount above %(limit)s needs a manager.") % {"limit": limit}
        raise NotAllowed("manager_needed", message, {"discount": [FieldError("manager_needed", message)]})
    return str(discount)
