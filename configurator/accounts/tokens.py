"""API tokens. Only a digest is kept; a token is 256 random bits, so a slow hash would add nothing."""

import hashlib
import secrets
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from configurator.accounts.models import ApiToken, User
from configurator.errors import Conflict

MOST_TOKENS = 20
# A write on every call would make readers queue behind each other.
_LAST_USE_PRECISION = timedelta(minutes=5)


@transaction.atomic
def create_token(user: User, name: str) -> tuple[ApiToken, str]:
    """The row and the secret, which cannot be read again."""
    if user.tokens.count() >= MOST_TOKENS:
        message = _("You can have %(most)s tokens at most. Revoke one first.") % {"most": MOST_TOKENS}
        raise Conflict("too_many_tokens", message)
    secret = f"dw_{secrets.token_urlsafe(32)}"
    return user.tokens.create(name=name, prefix=secret[:9], digest=_digest(secret)), secret


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


class TokenAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        scheme, _space, secret = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            return None
        usable = ApiToken.objects.select_related("user__company").filter(user__is_active=True)
        token = usable.filter(digest=_digest(secret.strip())).first()
        if token is None:
            raise AuthenticationFailed(_("This token is not known, or has been revoked."))
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > _LAST_USE_PRECISION:
            ApiToken.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: object) -> dict[str, Any]:
        return {"type": "http", "scheme": "bearer", "description": "An API token, made on your account page."}
