import io
import re
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po
from django.core.management.base import BaseCommand

from configurator.shell.messages import (
    is_translated,
    read_translation,
    source_messages,
    translated_languages,
    translation_path,
)

# Babel would fill these with dummies, or with dates that make every merge a conflict.
_UNUSED_HEADERS = re.compile(
    rb'^"(Project-Id-Version|Report-Msgid-Bugs-To|POT?-\w+-Date|Last-Translator|Language-Team|Generated-By):.*\n',
    re.MULTILINE,
)


class Command(BaseCommand):
    help = "Bring each language's .po file in step with the source: add new messages, drop unused ones."

    def handle(self, *args: Any, **options: Any) -> None:
        source = source_messages()
        for language in translated_languages():
            path = translation_path(language)
            messages = read_translation(language) if path.exists() else _no_messages(language)
            messages.update(source, no_fuzzy_matching=True)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(_po_file(messages))
            missing = sum(not is_translated(message) for message in messages if message.id)
            self.stdout.write(f"{path}: {missing} of {len(messages)} messages to translate")


def _no_messages(language: str) -> Catalog:
    return Catalog(locale=language, header_comment="# Messages of Drivewright.", fuzzy=False)


def _po_file(messages: Catalog) -> bytes:
    file = io.BytesIO()
    write_po(file, messages, width=120, ignore_obsolete=True, include_lineno=False, sort_by_file=True)
    return _UNUSED_HEADERS.sub(b"", file.getvalue())
