"""Changes to users, with the rules on who may make them."""

from django.db import transaction
from django.utils.crypto import get_random_string

from configurator.accounts.models import Role, User

FIRST_LOGIN = "manager@localhost"


@transaction.atomic
def create_first_manager() -> tuple[str, str] | None:
    """The login and password of a new manager, or None if there is a manager already."""
    if User.objects.filter(role=Role.MANAGER).exists():
        return None
    password = get_random_string(20)
    User.objects.create_superuser(FIRST_LOGIN, password)
    return FIRST_LOGIN, password
