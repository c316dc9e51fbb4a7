"""From the home page to a PDF, as a visitor without an account goes."""

import re
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote_plus

import pytest
from playwright.sync_api import expect

from calculations.text import Text
from configurator.wording import wording_in
from tests.support.documents import text_of
from tests.support.usability import PHONE

GEARMOTOR = "RCV 552 P 30.55"


def say(language, english):
    return wording_in(language).say(Text(english))


def add_to_quote(page, language="en"):
    page.get_by_role("button", name=say(language, "Add to quote")).first.click()
    expect(page).to_have_url(re.compile("/basket/"))


def get_the_pdf(page, language="en"):
    page.get_by_label(say(language, "Your name")).fill("Officina Test")
    page.get_by_label(say(language, "E-mail address")).fill("buyer@example.com")
    page.get_by_role("button", name=say(language, "Get the quote")).click()
    with page.expect_download() as download:
        page.get_by_role("link", name=say(language, "Download the PDF")).click()
    return text_of(Path(download.value.path()).read_bytes())


def shown_price(page):
    return Decimal(re.sub(r"\D", "", page.locator(".pick-order .price").inner_text())) / 100


def with_vat(net):
    return (net * Decimal("1.22")).quantize(Decimal("0.01"), ROUND_HALF_UP)


@pytest.mark.parametrize("script", [True, False], ids=["desktop", "phone without JavaScript"])
def test_two_examples_become_one_pdf(new_page, script):
    page = new_page() if script else new_page(java_script_enabled=False, viewport=PHONE)
    page.goto("/")
    page.get_by_role("link", name="The catalogue's V-belt example").click()
    expect(page.locator(".pick h2")).to_have_text("RE 20 + RP 2/3")
    net = shown_price(page)
    add_to_quote(page)
    page.get_by_role("link", name="Select another part").click()
    page.get_by_role("link", name="500 Nm at 50 rpm").click()
    expect(page.locator(".pick h2")).to_contain_text(GEARMOTOR)
    net += shown_price(page)
    add_to_quote(page)

    pdf = get_the_pdf(page)
    total = with_vat(net)
    for printed in ("Officina Test", "RE010020", "RE011092", GEARMOTOR, "100LB4", f"€{total:,}", "101.5 N", "1208 Nm"):
        assert printed in pdf
    assert "demo" in pdf.lower()


class Speech(NamedTuple):
    locale: str
    belt: dict[str, str]  # by the field's label
    gearmotor: dict[str, str]
    on_the_page: tuple[str, ...]
    in_the_pdf: tuple[str, ...]


# The belt carries 2200 W / (940 rpm x 2 pi / 60) = 22.35 Nm. The gear unit gives 1400 rpm / 30.55 = 45.83 rpm.
SPEECHES = {
    "en": Speech(
        "en-GB",
        {"Power": "2.2 kW", "Speed of the driver": "940", "Pitch diameter of the driver": "100.5"},
        {"Output torque": "499.5", "Output speed": "50 rpm", "Service factor": "1.5"},
        ("Best match", "Service factor", "45.83 rpm"),
        ("Belt tensioner", "Gearmotor", "Net total", "VAT 22", "22.35 Nm", "499.5 Nm", "45.83 rpm", "Demo prices"),
    ),
    "it": Speech(
        "it-IT",
        {"Potenza": "2,2 kW", "Velocità della ruota motrice": "940", "Diametro primitivo della ruota motrice": "100,5"},
        {"Coppia in uscita": "499,5", "Velocità in uscita": "50 giri/min", "Fattore di servizio": "1,5"},
        ("Scelta migliore", "Fattore di servizio", "45,83 giri/min"),
        ("Tendicinghia", "Motoriduttore", "Totale imponibile", "IVA 22", "22,35 Nm", "499,5 Nm", "45,83 giri/min"),
    ),
    "de": Speech(
        "de-DE",
        {"Leistung": "2,2 kW", "Drehzahl am Antrieb": "940", "Wirkdurchmesser am Antrieb": "100,5"},
        {"Abtriebsdrehmoment": "499,5", "Abtriebsdrehzahl": "50 U/min", "Betriebsfaktor": "1,5"},
        ("Beste Wahl", "Betriebsfaktor", "45,83 min"),
        ("Riemenspanner", "Getriebemotor", "Summe netto", "MwSt. 22", "22,35 Nm", "499,5 Nm", "45,83 min"),
    ),
}


def type_in(page, typed):
    for label, value in typed.items():
        field = page.locator("input").and_(page.get_by_label(re.compile(rf"^\s*{label}\b"))).first
        if not field.is_visible():
            page.locator("details").filter(has=page.locator(f"#{field.get_attribute('id')}")).locator("summary").click()
        field.fill(value)
    expect(page).to_have_url(re.compile(f"{field.get_attribute('name')}={re.escape(quote_plus(value))}(&|$)"))


@pytest.mark.parametrize("language", SPEECHES)
def test_typed_duties_become_a_pdf_in_the_browsers_language(new_page, language):
    speech = SPEECHES[language]
    page = new_page(locale=speech.locale)
    page.goto("/")
    page.get_by_role("link", name=say(language, "Belt tensioner")).first.click()
    page.select_option("[name=section]", "SPZ")
    type_in(page, speech.belt)
    expect(page.locator(".pick h2")).to_have_text(re.compile(r"RE \d0 \+ RP"))
    net = shown_price(page)
    add_to_quote(page, language)
    page.get_by_role("link", name=say(language, "Select another part")).click()
    page.get_by_role("link", name=say(language, "Gearmotor")).first.click()
    type_in(page, speech.gearmotor)
    expect(page.locator(".pick h2")).to_contain_text(GEARMOTOR)
    for shown in speech.on_the_page:
        expect(page.locator("#results")).to_contain_text(shown)
    net += shown_price(page)
    add_to_quote(page, language)

    pdf = get_the_pdf(page, language)
    total = f"{with_vat(net):,}"
    total = f"€{total}" if language == "en" else f"{total.translate(str.maketrans(',.', '.,'))} €"
    for printed in (*speech.in_the_pdf, GEARMOTOR, total):
        assert printed in pdf


def test_results_follow_the_keyboard(page):
    page.goto("/select/gearmotor/")
    page.get_by_label("Output torque").focus()
    page.keyboard.type("500")
    expect(page.locator("#results")).to_contain_text("Still needed")
    page.keyboard.press("Tab")
    page.keyboard.type("5o")
    speed = page.get_by_label("Output speed")
    expect(speed).to_have_attribute("aria-invalid", "true")
    expect(speed).to_have_accessible_description(re.compile("is not a unit for this"))

    page.keyboard.press("Backspace")
    page.keyboard.type("0")
    expect(page.get_by_role("status")).to_contain_text("Best match: RCV")
    expect(speed).to_be_focused()
    expect(speed).not_to_have_attribute("aria-invalid", "true")
    expect(page).to_have_url(re.compile(r"\?output_torque_nm=500&output_speed_rpm=50$"))

    page.get_by_role("link", name="US", exact=True).click()
    expect(page.locator(".headline")).to_contain_text("lbf ft")
    expect(page.get_by_label("Output torque")).to_have_value("500")


def test_a_result_that_no_longer_matches_the_form_cannot_be_quoted(page):
    page.goto("/select/gearmotor/?output_torque_nm=500&output_speed_rpm=50")
    page.context.set_offline(True)
    page.get_by_label("Output torque").fill("900")
    expect(page.get_by_role("alert")).to_contain_text("could not be updated")
    expect(page.get_by_role("button", name="Add to quote")).to_be_disabled()


def test_a_conveyor_becomes_a_pdf_with_gearmotor_tensioner_and_drawing(page):
    page.goto("/")
    page.get_by_role("link", name="Whole drive").click()
    page.select_option("[name=load]", "conveyor")
    page.select_option("[name=final_drive]", "chain")
    typed = {
        "mass_kg": "800",
        "linear_speed_m_s": "0.4",
        "drum_diameter_mm": "250",
        "friction": "0.3",
        "incline_deg": "10",
        "centre_distance_mm": "600",
    }
    for name, value in typed.items():
        page.fill(f"[name={name}]", value)
    expect(page).to_have_url(re.compile("centre_distance_mm=600"))
    expect(page.get_by_role("heading", name="Side by side")).to_be_visible()
    expect(page.get_by_role("img", name="The chain drive, to scale")).to_be_visible()
    add_to_quote(page)

    pdf = get_the_pdf(page)
    assert re.search(r"RCV \d{3}.*RE0100\d0", pdf)
    # 800 x 9.80665 x (sin 10 + 0.3 cos 10) x 0.125, and 60 x 0.4 / (pi x 0.25)
    for printed in ("460 Nm", "30.56 rpm", "The chain drive, to scale", "Pivot"):
        assert printed in pdf
