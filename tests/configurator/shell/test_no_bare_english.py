"""Finds English that never reaches the .po files: in what Italian readers get, every word must be an Italian one."""

import re
from functools import cache
from html.parser import HTMLParser

import pytest
from django.template.base import Lexer, TokenType
from django.urls import reverse
from django.utils import translation
from django.utils.translation import trans_real

from calculations.articles import FAMILIES
from calculations.registry import SELECTORS
from catalog.bundled import bundled_catalog
from configurator.accounts.models import User
from configurator.errors import Refusal
from configurator.mail.models import Mail
from configurator.selection.service import run_selection, selection_url
from configurator.selection.sheet import data_sheet
from configurator.seller.models import DEMO_NAME
from configurator.settings.environment import ASSETS_DIR
from configurator.wording import wording_in
from tests.support.quotes import GEARMOTOR, ask, pdf_text

ITALIAN = {"Accept-Language": "it"}
WORD = re.compile(r"(?<![\w-])[A-Z]?[a-zà-ù]{3,}(?![\w-])")
ADDRESS = re.compile(r"\S+@\S+|\w+://\S+")
SYMBOLS = "sin cos tan asin exp max min"
NAMES = "drivewright english italiano deutsch chiaravalli megadyne optibelt renold rexroth super varisect"
IN_EVERY_LANGUAGE = set(f"{SYMBOLS} {NAMES}".split())
READ_OUT = ("alt", "aria-label", "placeholder", "title")


class Reader(HTMLParser):
    """What a person sees or hears of some markup, apart from code and from text marked as English."""

    def __init__(self, markup):
        super().__init__()
        self.texts, self.skipping = [], None
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag, pairs):
        is_code = tag in ("code", "pre", "style", "script") or ("class", "code") in pairs
        if is_code or (tag != "html" and ("lang", "en") in pairs):
            self.skipping = self.skipping or tag
        self.texts += [value for name, value in pairs if name in READ_OUT and value]

    def handle_endtag(self, tag):
        self.skipping = None if tag == self.skipping else self.skipping

    def handle_data(self, data):
        self.texts += [] if self.skipping else [data]


def text_in(markup):
    return " ".join(Reader(markup).texts)


def words(text):
    return {word.lower() for word in WORD.findall(ADDRESS.sub(" ", text))} - IN_EVERY_LANGUAGE


@cache
def italian_words():
    """Django's own messages count too."""
    translations = (text for key, text in trans_real.translation("it")._catalog.items() if key)
    return set(re.findall(r"[^\W\d_]+", re.sub(r"\{\w+\}|%\(\w+\)\w", " ", " ".join(translations)).lower()))


@cache
def proper_names():
    names = [DEMO_NAME, *(oil.product for oil in bundled_catalog().lubricants)]
    return re.compile("|".join(map(re.escape, sorted(names, key=len, reverse=True))), re.IGNORECASE)


def foreign(text):
    return words(proper_names().sub(" ", text)) - italian_words()


def test_the_finder_tells_english_from_italian():
    assert foreign(text_in('<p title="Spare wheel">Coppia nominale too low</p>')) == {"spare", "wheel", "too", "low"}


def untranslated_part(template):
    kept, inside = [], False
    for token in Lexer(template).tokenize():
        if token.token_type is TokenType.BLOCK and re.match("(end)?(blocktranslate|comment)", token.contents):
            inside = not token.contents.startswith("end")
        kept.append(token.contents if token.token_type is TokenType.TEXT and not inside else " ")
    return "".join(kept)


def test_no_template_has_words_outside_a_translation():
    templates = [path for path in (ASSETS_DIR / "templates").rglob("*") if path.suffix in (".html", ".txt")]
    bare = {str(path): words(text_in(untranslated_part(path.read_text(encoding="utf-8")))) for path in templates}
    assert len(bare) > 50
    assert {path: found for path, found in bare.items() if found} == {}


def texts_of(sheet):
    rows = [row for name in ("inputs", "figures", "steps") for row in sheet[name]]
    yield from (text for row in rows for text in row.values())
    yield from (check[name] for check in sheet["checks"] for name in ("label", "available", "message", "source"))
    yield from (part["description"] for part in sheet["parts"])
    yield from (text_in(drawing["svg"]) for drawing in sheet["drawings"])
    yield from (text for name in ("open_points", "notes", "mounting", "advice", "not_checked") for text in sheet[name])
    yield from (sheet["title"], sheet["summary"])


@pytest.mark.parametrize("kind", SELECTORS)
def test_data_sheets_drawings_and_errors_are_italian(stocked, kind):
    selector, said = SELECTORS[kind], []
    for example in selector.examples:
        selection = run_selection(kind, example.inputs)
        for candidate in (*selection.result.candidates[:3], *selection.result.rejected[:3]):
            said += texts_of(data_sheet(selection, candidate, wording_in("it")))
    for bad in ({}, dict.fromkeys(selector.inputs, "?"), dict.fromkeys(selector.inputs, -1e9)):
        with translation.override("it"), pytest.raises(Refusal) as refused:
            run_selection(kind, bad)
        errors = [error for each in refused.value.fields.values() for error in each]
        said += [error.message for error in errors if error.code != "invalid_choice"]  # that lists the API's values
    assert foreign(" ".join(said)) == set()


def test_pages_are_italian(stocked, client_as):
    manager = client_as("manager")
    User.objects.update(name="Responsabile")
    named = "home catalogue search basket batch account desk desk-quotes desk-person companies users price-lists outbox"
    paths = [
        *map(reverse, named.split()),
        *(selection_url(kind, selector.examples[0].inputs) for kind, selector in SELECTORS.items()),
        *(reverse("family", args=[key]) for key in FAMILIES),
        *(reverse("article", args=[slug]) for slug in ("RE010040", "RCV 552", "0820-030-08")),
        "/nowhere/",
    ]
    found = {path: foreign(text_in(manager.get(path, headers=ITALIAN, follow=True).text)) for path in paths}
    assert {path: each for path, each in found.items() if each} == {}


def test_a_quote_its_pdf_and_its_mail_are_italian(stocked, client_as):
    guest = client_as("guest")
    customer = {"name": "Cliente", "email": "cliente@example.com"}
    quote = ask(guest, {"selection": GEARMOTOR}, {"code": "RE010040"}, language="it", customer=customer).json()
    said = [pdf_text(guest, quote), text_in(guest.get(quote["page_url"], headers=ITALIAN).text)]
    mail = Mail.objects.get(to=customer["email"])
    assert foreign(" ".join([*said, mail.subject, mail.body])) == set()
