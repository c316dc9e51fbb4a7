"""Changes to users, with the rules on who may make them."""

from collections.abc import Mapping
from typing import Any

from django.db import IntegrityError, models, transaction
from django.utils.crypto import get_random_string
from django.utils.translation import gettext as _

from configurator.accounts.models import Role, User
from configurator.accounts.password_mail import send_invitation
from configurator.errors import Conflict, FieldError, NotAllowed, invalid_fields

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


def resend_invitation(user: User) -> None:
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
    for name, value in changes.items():
        setattr(user, name, value)
    _require_right_over(user, by)
    _store(user)
    if not user.is_active:
        user.tokens.all().delete()
    return user


def _require_right_over(user: User, staff: User) -> None:
    if not (staff.is_manager or (staff.is_sales and user.role == Role.CUSTOMER)):
        raise NotAllowed("manager_needed", _("Only a manager can add or change staff."))


def _store(user: User) -> None:
    if user.role == Role.CUSTOMER and user.company is None:
        message = _("Choose the company that this customer belongs to.")
        raise invalid_fields({"company": [FieldError("required", message)]})
    if user.role != Role.CUSTOMER and user.company is not None:
        message = _("Staff belong to no customer's company: leave this empty.")
        raise invalid_fields({"company": [FieldError("invalid", message)]})
    user.email = user.email.lower()
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        message = _("There is already a user with this address.")
        raise invalid_fields({"email": [FieldError("unique", message)]}) from None
