"""Compiles .po files, which git keeps, into the .mo files that Django reads. The wheel's build runs this too."""

import os
from pathlib import Path


def compile_translations(locale_dir: Path) -> None:
    for source in locale_dir.glob("*/LC_MESSAGES/*.po"):
        target = source.with_suffix(".mo")
        if not target.exists() or target.stat().st_mtime < source.stat().st_mtime:
            _compile(source, target)


def _compile(source: Path, target: Path) -> None:
    # Imported here because every command passes this way, and nearly always finds nothing to do.
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    draft = target.with_name(f"{os.getpid()}-{target.name}")
    with source.open("rb") as messages, draft.open("wb") as compiled:
        write_mo(compiled, read_po(messages, abort_invalid=True))
    draft.replace(target)
