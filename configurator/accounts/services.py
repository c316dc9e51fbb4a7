"""Changes to users and companies, with the rules on who may make them."""

from collections.abc import Mapping
from typing import Any

from django.db import IntegrityError, models, transaction
from django.utils.crypto import get_random_string
from django.utils.translation import gettext as _

from configurator.accounts.models import Company, Role, User
from configurator.accounts.password_mail import send_invitation
from configurator.errors import Conflict, FieldError, NotAllowed, Refusal
from configurator.pricing.money import Discount
from configurator.seller.current import current_seller
from configurator.wording import active_wording

FIRST_LOGIN = "manager@localhost"


@transaction.atomic
def create_first_manager() -> tuple[str, str] | None:
    """The login and password of a new manager, or None if there is a manager already."""
    if User.objects.filter(role=Role.MANAGER).exists():
        return None
    password = get_random_string(20)
    User.objects.create_superuser(FIRST_LOGIN, password)
    return FIRST_LOGIN, password


def users_managed_by(staff: User) -> models.QuerySet[User]:
    users = User.objects.select_related("company")
    return users if staff.is_manager else users.filter(role=Role.CUSTOMER)


@transaction.atomic
def invite_user(details: Mapping[str, Any], *, by: User) -> User:
    user = User(**details)
    if "language" not in details and user.company:
        user.language = user.company.language
    user.set_unusable_password()
    _require_right_over(user, by)
    _store(user)
    send_invitation(user)
    return user


def invite_again(user: User) -> None:
    if not user.is_invited:
        raise Conflict("not_invited", _("This user has no open invitation."))
    send_invitation(user)


@transaction.atomic
def change_user(user_id: int, changes: Mapping[str, Any], *, by: User) -> User:
    # Both rows, so that two managers who demote each other at once cannot leave none.
    locked = {row.pk: row for row in User.objects.select_for_update().filter(pk__in=[user_id, by.pk]).order_by("pk")}
    user, by = locked[user_id], locked[by.pk]
    _require_right_over(user, by)
    if user == by and (changes.get("role", by.role) != by.role or not changes.get("is_active", True)):
        raise NotAllowed("own_rights", _("You cannot change your own role or shut yourself out. Ask another manager."))
    _apply(changes, user)
    _require_right_over(user, by)
    _store(user)
    if not user.is_active:
        user.tokens.all().delete()
    return user


@transaction.atomic
def save_company(company_id: int | None, changes: Mapping[str, Any], *, by: User) -> Company:
    """A new company where `company_id` is None."""
    company = Company() if company_id is None else Company.objects.select_for_update().get(pk=company_id)
    if "discount" in changes:
        changes = {**changes, "discount": _allowed_discount(changes["discount"], company, by)}
    _apply(changes, company)
    company.save()
    return company


@transaction.atomic
def delete_company(company: Company) -> None:
    Company.objects.select_for_update().filter(pk=company.pk).first()  # nothing can be added to it meanwhile
    if company.is_in_use():
        raise Conflict("in_use", _("A company that has users, price lists or quotes cannot be deleted."))
    company.delete()


def _apply(changes: Mapping[str, Any], row: models.Model) -> None:
    for name, value in changes.items():
        setattr(row, name, value)


def _allowed_discount(typed: str, company: Company, staff: User) -> str:
    try:
        discount = Discount.read(typed)
    except Refusal as refusal:
        raise _invalid("discount", refusal.code, refusal.message) from None
    limit_pct = current_seller().discount_limit_pct
    if discount.total_pct > limit_pct and str(discount) != company.discount and not staff.is_manager:
        limit = active_wording().quantity(float(limit_pct), "%")
        message = _("A standing discount above %(limit)s needs a manager.") % {"limit": limit}
        raise NotAllowed("manager_needed", message, {"discount": [FieldError("manager_needed", message)]})
    return str(discount)


def _require_right_over(user: User, staff: User) -> None:
    if not (staff.is_manager or (staff.is_sales and user.role == Role.CUSTOMER)):
        raise NotAllowed("manager_needed", _("Only a manager can add or change staff."))


def _store(user: User) -> None:
    if user.role == Role.CUSTOMER and user.company is None:
        raise _invalid("company", "required", _("Choose the company that this customer belongs to."))
    if user.role != Role.CUSTOMER and user.company is not None:
        raise _invalid("company", "invalid", _("Staff belong to no customer's company: leave this empty."))
    user.email = user.email.lower()
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise _invalid("email", "unique", _("There is already a user with this address.")) from None


def _invalid(field: str, code: str, message: str) -> Refusal:
    return Refusal("invalid", _("Some fields need attention."), {field: [FieldError(code, message)]})
