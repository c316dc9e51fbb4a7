"""A request that is sent twice, by a retry or a double click, makes one quote."""

import json
from typing import NamedTuple

from django.http import HttpRequest
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from configurator.errors import Conflict
from configurator.operations.addresses import caller_network
from configurator.quotes.models import Quote


def digest(value: object) -> str:
    text = json.dumps(value, sort_keys=True, default=str)
    return salted_hmac("configurator.quotes", text, algorithm="sha256").hexdigest()


def caller_of(request: HttpRequest) -> str:
    return f"user {request.user.pk}" if request.user.is_authenticated else caller_network(request)


class Attempt(NamedTuple):
    key_digest: str = ""  # of caller and key; empty where no key was given
    body_digest: str = ""  # of owner, key and body

    @classmethod
    def of(cls, *, caller: str, key: str, body: object, owner: str = "") -> "Attempt":
        """A key belongs to its caller, and the quote to its `owner`, who is the caller unless named."""
        return cls(digest([caller, key]), digest([owner or caller, key, body])) if key else cls()

    @classmethod
    def of_request(cls, request: HttpRequest, *, key: str, body: object) -> "Attempt":
        """A guest's address may change between tries, so key and body together are what proves that it is them."""
        owner = "" if request.user.is_authenticated else "guest"
        return cls.of(caller=caller_of(request), key=key, body=body, owner=owner)

    def earlier_quote(self) -> Quote | None:
        if not self.key_digest:
            return None
        # Each second condition is a partial index's own, without which SQLite would not use it.
        quote = Quote.objects.filter(body_digest=self.body_digest, body_digest__gt="").first()
        if quote is None:
            quote = Quote.objects.filter(key_digest=self.key_digest, key_digest__gt="").first()
        if quote and quote.body_digest != self.body_digest:
            raise Conflict("key_reused", _("This key was used before for another request. Send a new key."))
        return quote


NO_ATTEMPT = Attempt()
