from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po
from django.core.management.base import BaseCommand

from configurator.shell.messages import source_messages, translated_languages, translation_path


class Command(BaseCommand):
    help = "Bring each language's .po file in step with the source: add new messages, drop unused ones."

    def handle(self, *args: Any, **options: Any) -> None:
        source = source_messages()
        for language in translated_languages():
            path = translation_path(language)
            if path.exists():
                with path.open("rb") as file:
                    messages = read_po(file, locale=language)
            else:
                messages = Catalog(locale=language, project="Drivewright", header_comment="", fuzzy=False)
            messages.update(source, no_fuzzy_matching=True, update_creation_date=False)
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                write_po(file, messages, width=120, ignore_obsolete=True, include_lineno=False, sort_by_file=True)
            missing = sum(not any(message.string or ()) for message in messages if message.id)
            self.stdout.write(f"{path}: {missing} of {len(messages)} messages to translate")
