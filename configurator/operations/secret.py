"""The key that signs sessions and links: generated for a trial, demanded in production."""

import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

SHORTEST_SECRET = 50


def stored_secret(data_dir: Path) -> str:
    """Return the key kept in the data folder, making it on first use."""
    path = data_dir / "secret-key"
    if not path.exists():
        data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=data_dir) as draft:
            draft.write(secrets.token_urlsafe(SHORTEST_SECRET))
            draft.flush()
            # A link appears whole and never replaces, so processes that start together agree on one key.
            with suppress(FileExistsError):
                path.hardlink_to(draft.name)
    return path.read_text().strip()


def checked_secret(secret: str) -> str:
    if len(secret) < SHORTEST_SECRET or len(set(secret)) < 5:
        raise ImproperlyConfigured(
            f"Production needs DRIVEWRIGHT_SECRET_KEY, of {SHORTEST_SECRET} random characters or more. "
            "Make one with: python3 -c 'import secrets; print(secrets.token_urlsafe(50))'"
        )
    return secret
