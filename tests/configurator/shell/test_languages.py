"""What changes with the reader's language, and what must not."""

import html
import re

import pytest

from configurator.batch.columns import duty_columns
from configurator.browse.search import search
from configurator.mail.models import Mail
from configurator.sheets import Row
from tests.support import examples
from tests.support.pages import words_of
from tests.support.quotes import GEARMOTOR, ask, pdf_text

SERVICE_FACTOR = {"en": "Service factor", "it": "Fattore di servizio", "de": "Betriebsfaktor"}


def speaking(language):
    return {"Accept-Language": language}


def select(client, language, inputs):
    return client.post("/api/v1/selections/gearmotor/", inputs, format="json", headers=speaking(language)).json()


def test_api_messages_follow_the_language_but_codes_and_numbers_do_not(guest):
    facts = []
    for language, label in SERVICE_FACTOR.items():
        answer = select(guest, f"{language}-CH,fr;q=0.5", examples.GEARMOTOR)
        best = answer["candidates"][0]
        assert label in [check["label"] for check in best["checks"]]
        checks = [[check[name] for name in ("key", "result", "required", "available")] for check in best["checks"]]
        facts.append([answer["inputs"], checks, *(best[name] for name in ("id", "designation", "figures", "price"))])
    assert facts[0] == facts[1] == facts[2]


def test_an_api_error_keeps_its_code_in_every_language(guest):
    errors = [select(guest, language, {"output_torque_nm": 500}) for language in SERVICE_FACTOR]
    faults = [error["fields"]["output_speed_rpm"][0] for error in errors]
    assert {(error["code"], fault["code"]) for error, fault in zip(errors, faults, strict=True)} == {
        ("invalid", "required")
    }
    assert len({fault["message"] for fault in faults}) == 3
    assert errors[1]["message"] == "Alcuni campi sono da correggere."


@pytest.mark.parametrize("made_in", SERVICE_FACTOR)
def test_a_link_made_in_one_language_gives_the_same_result_in_another(guest, made_in):
    typed = {"power_kw": "2,2", "speed_rpm": "940 giri/min", "pitch_diameter_mm": "100.5", "section": "SPZ"}
    page = guest.get("/select/belt-tensioner/", typed, headers=speaking(made_in))
    link = html.unescape(re.search(r'href="([^"]*candidate=[^"]*)"', page.text.replace("data-sheet.pdf", ""))[1])
    picks = set()
    for language, mark in {"en": ".", "it": ",", "de": ","}.items():
        opened = guest.get(link, headers=speaking(language))
        # The torque is 2200 W / (940 rpm x 2 pi / 60).
        for figure in (f"2{mark}2 kW", f"100{mark}5 mm", f"22{mark}35 Nm"):
            assert figure in words_of(opened)
        picks.add(tuple(re.findall(r"RE\d{6}", opened.text)))
    assert len(picks) == 1
    assert picks.pop()


@pytest.mark.parametrize(
    ("linked", "shown"), [("2.2", "2,2"), ("1.2340", "1,2340"), ("1.234", "1.234"), ("2.5 hp", "2.5 hp")]
)
def test_a_links_plain_number_fills_an_italian_field_with_a_comma(guest, linked, shown):
    page = guest.get("/select/belt-tensioner/", {"power_kw": linked}, headers=speaking("it"))
    assert f'value="{shown}"' in page.text


@pytest.mark.parametrize(
    ("language", "gearmotor", "quote_word"), [("it", "Motoriduttore", "preventivo"), ("de", "Getriebemotor", "Angebot")]
)
def test_a_quote_keeps_its_language_for_an_english_reader(guest, language, gearmotor, quote_word):
    quote = ask(guest, {"selection": GEARMOTOR}, language=language).json()
    assert gearmotor in pdf_text(guest, quote)
    assert SERVICE_FACTOR[language] in pdf_text(guest, quote)
    assert gearmotor.lower() in words_of(guest.get(quote["page_url"], headers=speaking("en"))).lower()
    assert quote_word in Mail.objects.get(to="buyer@example.com").subject


@pytest.mark.parametrize("page_language", SERVICE_FACTOR)
@pytest.mark.parametrize(
    ("words", "designation"),
    [
        (("chain tensioner", "tendicatena", "Kettenspanner"), "RO 40-5 S"),
        (("nickel-plated 40", "nichelato 40", "vernickelt 40"), "REG 40"),
        (("gearmotor 552", "motoriduttore 552", "Getriebemotor 552"), "RCV 552"),
        (("tolerance ring", "anello compensatore", "Toleranzring"), "BN 30x30"),
        (("motor 2.2 kW 4 poles", "motore 2,2 kW 4 poli", "Motor 2,2 kW 4-polig"), "100LA4"),
    ],
)
def test_words_of_any_language_find_articles(catalog, page_language, words, designation):
    for typed in words:
        assert designation in [each.part.designation for each in search(typed, catalog, page_language).articles], typed


@pytest.mark.parametrize(
    "headings",
    [
        ("Coppia in uscita (Nm)", "velocita in uscita [giri/min]", "FATTORE DI SERVIZIO", "Quantità"),
        ("Abtriebsdrehmoment (Nm)", "Abtriebsdrehzahl [U/min]", "BETRIEBSFAKTOR", "Menge"),
    ],
)
def test_italian_and_german_labels_head_a_batch(headings):
    columns = duty_columns(Row(1, headings), "gearmotor")
    assert list(columns) == ["output_torque_nm", "output_speed_rpm", "service_factor", "quantity"]
