import gettext
import os

from configurator.operations.translations import compile_translations


def test_a_catalogue_is_compiled_when_it_is_newer_and_only_then(tmp_path):
    source = tmp_path / "it" / "LC_MESSAGES" / "django.po"
    source.parent.mkdir(parents=True)

    def translation_after_writing(word, at_s):
        source.write_text(f'msgid "Speed"\nmsgstr "{word}"\n', encoding="utf-8")
        os.utime(source, (at_s, at_s))
        compile_translations(tmp_path)
        with source.with_suffix(".mo").open("rb") as compiled:
            return gettext.GNUTranslations(compiled).gettext("Speed")

    assert translation_after_writing("Velocità", 1000) == "Velocità"
    assert translation_after_writing("Regime", 2000) == "Velocità"
    assert translation_after_writing("Regime", 2**32) == "Regime"
