"""Each language's .po file against the source."""

import re
from collections import Counter
from string import Formatter

import pytest
from babel.messages.catalog import Catalog
from django.core.management import call_command

from configurator.shell import messages
from configurator.shell.messages import is_translated, read_translation, source_messages, translated_languages

ADVICE = "Run `manage.py update_translations` and translate what it adds: see docs/languages.md."
# A lone % counts too: Django would take it for the start of a placeholder.
MARKS = re.compile(r"%\(\w+\)\w|%%|%|</?\w[^>]*>|&\w+;")


@pytest.fixture(scope="module")
def source():
    return source_messages()


@pytest.fixture(scope="module", params=translated_languages())
def translation(request):
    return read_translation(request.param)


def keys(catalogue):
    return {(message.context, message.id) for message in catalogue if message.id}


def marks(text):
    fields = [(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None]
    return Counter([*fields, *MARKS.findall(text)])


def test_every_message_is_translated(source, translation):
    done = keys(message for message in translation if is_translated(message))
    assert keys(source) - done == set(), ADVICE


def test_no_message_is_left_over(source, translation):
    assert keys(translation) - keys(source) == set(), ADVICE
    assert not translation.obsolete, ADVICE


def test_placeholders_and_markup_are_kept(translation):
    differing = []
    for message in filter(is_translated, translation):
        if message.pluralizable:
            singular, plural = map(marks, message.id)
            assert len(message.string) == translation.num_plurals, message.id
            differing += [form for form in message.string if marks(form) not in (singular, plural)]
        elif message.id and marks(message.string) != marks(message.id):
            differing.append(message.string)
    assert differing == []


def test_the_command_keeps_adds_and_drops_messages(settings, tmp_path, monkeypatch, capsys):
    settings.LOCALE_PATHS, settings.LANGUAGES = [tmp_path], [("en", "English"), ("nl", "Nederlands")]

    def update(*english):
        found = Catalog()
        for each in english:
            found.add(each)
        monkeypatch.setattr("configurator.shell.management.commands.update_translations.source_messages", lambda: found)
        call_command("update_translations")

    update("Chain", "Belt")
    path = messages.translation_path("nl")
    path.write_text(path.read_text().replace('"Chain"\nmsgstr ""', '"Chain"\nmsgstr "Ketting"'))
    update("Chain", "Chains")

    assert {each.id: each.string for each in read_translation("nl") if each.id} == {"Chain": "Ketting", "Chains": ""}
    assert capsys.readouterr().out.endswith("1 of 2 messages to translate\n")
    assert "FULL NAME" not in path.read_text()
