import datetime
import io
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image, PngImagePlugin

from catalog.revisions import ProcessCopy, one_look
from configurator.seller.current import change_seller, current_seller

pytestmark = pytest.mark.django_db

FORM = {
    "name": "Test Drives",
    "sales_email": "desk@example.com",
    "currency": "CHF",
    "time_zone": "Europe/Zurich",
    "vat_pct": "8.1",
    "validity_days": 14,
    "discount_limit_pct": 10,
    "retention_years": 6,
}


def save(client, **changes):
    return client.post(reverse("seller-settings"), FORM | changes)


def picture(kind="PNG", size=(300, 100), mode="RGB", **options):
    written = io.BytesIO()
    Image.new(mode, size).save(written, kind, **options)
    return written.getvalue()


def terms(language):
    return {term.topic: term.text for term in current_seller().terms_in(language)}


def test_the_demo_seller_quotes_in_euros_with_22_per_cent_vat_in_rome():
    seller = current_seller()
    assert (seller.currency, seller.vat_pct, seller.time_zone, seller.is_demo) == ("EUR", 22, "Europe/Rome", True)
    assert list(terms("en")) == ["payment", "delivery", "packaging", "transport"]


def test_today_is_the_sellers_day(monkeypatch):
    monkeypatch.setattr("django.utils.timezone.now", lambda: datetime.datetime(2027, 3, 31, 22, tzinfo=datetime.UTC))
    assert current_seller().today() == datetime.date(2027, 4, 1)


def test_the_seller_costs_no_query_of_its_own(django_assert_num_queries):
    current_seller()
    with django_assert_num_queries(1), one_look():
        ProcessCopy("other", dict).get()
        current_seller()


def test_a_manager_saves_every_setting(client_as):
    assert save(client_as("manager"), hide_prices_from_guests="on", payment_de="Vorkasse").status_code == 302
    seller = current_seller()
    assert {name: getattr(seller, name) for name in FORM} == FORM | {"vat_pct": Decimal("8.1")}
    assert (seller.hide_prices_from_guests, seller.is_demo, terms("de")["payment"]) == (True, False, "Vorkasse")


def test_sales_staff_edit_the_letterhead_but_not_their_own_limit(client_as):
    client = client_as("sales")
    save(client, discount_limit_pct=100)
    refused = client.patch(reverse("api:seller"), {"discount_limit_pct": "100", "phone": "1"}, format="json")
    assert (refused.status_code, list(refused.data["fields"])) == (403, ["discount_limit_pct"])
    seller = current_seller()
    assert (seller.name, seller.discount_limit_pct, seller.currency, seller.phone) == ("Test Drives", 20, "EUR", "")


def test_settings_change_over_rest(client_as):
    given = {"vat_pct": "19", "terms": {"it": {"transport": "Porto franco"}}}
    answer = client_as("manager").patch(reverse("api:seller"), given, format="json").json()
    assert (answer["vat_pct"], answer["terms"], answer["currency"]) == ("19.00", given["terms"], "EUR")
    assert terms("it")["transport"] == "Porto franco"


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("currency", "EURO"),
        ("currency", "ABC"),
        ("currency", "JPY"),
        ("time_zone", "../Rome"),
        ("vat_pct", "101"),
        ("vat_pct", "NaN"),
        ("discount_limit_pct", "-1"),
        ("validity_days", 0),
        ("retention_years", 0),
        ("retention_years", 10**20),
        ("name", "a\0b"),
        ("sales_email", "a@example.com\nBcc: b@example.com"),
    ],
)
def test_a_bad_setting_names_its_field_and_changes_nothing(client_as, field, value):
    client = client_as("manager")
    assert list(save(client, **{field: value}).context["form"].errors) == [field]
    assert list(client.patch(reverse("api:seller"), {field: value}, format="json").data["fields"]) == [field]
    assert current_seller().is_demo


def test_staffs_terms_in_any_language_come_before_the_defaults():
    change_seller(terms={"de": {"payment": "Vorkasse"}, "en": {"payment": "In advance", "other": "No returns"}})
    assert [terms(language)["payment"] for language in ("de", "en", "it")] == ["Vorkasse", "In advance", "In advance"]
    assert (terms("de")["other"], terms("en")["packaging"]) == ("No returns", "Standard packaging is included.")


@pytest.mark.parametrize(("kind", "mode"), [("JPEG", "CMYK"), ("WEBP", "RGBA"), ("GIF", "P"), ("PNG", "L")])
def test_a_logo_is_served_as_a_small_png(client_as, client, kind, mode):
    save(client_as("manager"), new_logo=SimpleUploadedFile("logo", picture(kind, (1800, 300), mode)))
    served = Image.open(io.BytesIO(client.get(current_seller().logo_url).content))
    assert (served.format, served.size) == ("PNG", (900, 150))


def test_a_logo_keeps_only_its_pixels_and_stays_until_it_is_removed(client_as):
    client, remark = client_as("manager"), PngImagePlugin.PngInfo()
    remark.add_text("Comment", "hidden words")
    save(client, new_logo=SimpleUploadedFile("logo.png", picture(pnginfo=remark) + b"hidden words"))
    save(client)
    assert current_seller().logo.startswith(b"\x89PNG")
    assert b"hidden words" not in current_seller().logo
    save(client, remove_logo="on")
    assert client.get(reverse("seller-logo")).status_code == 404


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a readable"),
        (picture()[:60], "not a readable"),
        (picture("TIFF"), "not a readable"),
        (picture(size=(5000, 4000), mode="1"), "megapixels"),
        (picture() + bytes(6 * 1024**2), "5 MB"),
    ],
    ids=["svg", "cut off", "tiff", "too many pixels", "too many bytes"],
)
def test_a_bad_logo_is_refused_with_its_reason(client_as, content, told):
    page = save(client_as("manager"), new_logo=SimpleUploadedFile("logo.png", content))
    assert told in page.context["form"].errors["new_logo"][0]
    assert current_seller().logo == b""
