"""Fingerprinted and compressed static files, collected again only when one of them has changed."""

import hashlib
import os
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command

# Dependencies ship many files that no page uses, and compressing them would take most of a first start.
UNUSED = ["*.rtl.*", "bootstrap-*", "bootstrap.css*", "redoc", "rest_framework"]


def collect_static_files() -> None:
    stamp = Path(settings.STATIC_ROOT, ".collected")
    sources = _digest_of_sources()
    if not stamp.exists() or stamp.read_text() != sources:
        call_command("collectstatic", interactive=False, ignore_patterns=UNUSED, verbosity=0)
        stamp.write_text(sources)


def _digest_of_sources() -> str:
    files = sorted(storage.path(name) for finder in get_finders() for name, storage in finder.list(UNUSED))
    return hashlib.sha256(repr([(file, os.path.getmtime(file)) for file in files]).encode()).hexdigest()
