"""Finds every message that a person may read, without needing GNU gettext."""

import io
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.pofile import read_po
from django.conf import settings
from django.utils.translation.template import templatize

from configurator.settings.environment import ASSETS_DIR, PACKAGE_DIR

_KEYWORDS = {
    **DEFAULT_KEYWORDS,
    "Text": None,
    "Fixed": None,
    "gettext_lazy": None,
    "gettext_noop": None,
    "ngettext_lazy": DEFAULT_KEYWORDS["ngettext"],
    "pgettext_lazy": DEFAULT_KEYWORDS["pgettext"],
}


def translation_path(language: str) -> Path:
    return Path(settings.LOCALE_PATHS[0]) / language / "LC_MESSAGES" / "django.po"


def translated_languages() -> list[str]:
    return [code for code, _ in settings.LANGUAGES if code != settings.LANGUAGE_CODE]


def read_translation(language: str) -> Catalog:
    with translation_path(language).open("rb") as file:
        return read_po(file, locale=language)


def is_translated(message: Message) -> bool:
    forms = message.string if isinstance(message.string, list | tuple) else [message.string]
    return all(forms) and not message.fuzzy


def source_messages() -> Catalog:
    messages = Catalog(project="Drivewright")
    for name, source in _sources():
        file = io.BytesIO(source.encode())
        file.name = name  # for Babel's warnings
        for _, message, comments, context in extract("python", file, _KEYWORDS, ["Translators"]):
            messages.add(message, locations=[(name, 0)], auto_comments=comments, context=context)
    return messages


def _sources() -> Iterator[tuple[str, str]]:
    root = PACKAGE_DIR.parent
    for package in ("calculations", "catalog", "configurator"):
        for path in sorted((root / package).rglob("*.py")):
            if "migrations" not in path.parts:
                yield path.relative_to(root).as_posix(), path.read_text(encoding="utf-8")
    for path in sorted((ASSETS_DIR / "templates").rglob("*")):
        if path.suffix in (".html", ".txt"):
            calls = templatize(path.read_text(encoding="utf-8"))
            # Python's tokenizer would take the markup's indentation for code.
            yield path.relative_to(ASSETS_DIR).as_posix(), "\n".join(line.strip() for line in calls.splitlines())
