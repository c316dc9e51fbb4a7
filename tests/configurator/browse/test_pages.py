import pytest
from django.urls import reverse

from calculations.articles import FAMILIES
from catalog.models import MODELS, Element, GearRating
from configurator.seller.current import change_seller
from tests.support.pages import words_of
from tests.support.prices import set_prices

pytestmark = pytest.mark.usefixtures("stocked")


def listed(client, family, **filters):
    return [
        line.article.part.designation for line in client.get(reverse("family", args=[family]), filters).context["lines"]
    ]


def article(client, slug):
    return words_of(client.get(reverse("article", args=[slug])))


def test_the_catalogue_leads_to_every_family_and_each_lists_its_articles(client):
    front = client.get(reverse("catalogue"))
    assert "Tolerance rings" in front.text
    assert "257 articles" in front.text
    for family in FAMILIES:
        assert reverse("family", args=[family]) in front.text
        assert listed(client, family)


def test_filters_narrow_a_family(client):
    assert listed(client, "chain-kits", series="RO", size="40", chain="16B-1") == ["RO 40-5 S"]
    assert listed(client, "elements", series="RE", min_force_n="2 kN") == ["RE 60", "RE 70"]
    assert listed(client, "gearboxes", series="CV", size="55", stages="3") == ["CV 553"]
    assert listed(client, "rings", series="BN", diameter_mm="30", min_torque_nm="88") == ["BN 30x30"]


def test_a_bad_filter_is_explained_and_an_empty_list_leads_on(client):
    page = client.get(reverse("family", args=["rings"]), {"min_torque_nm": "lots", "page": "-3"})
    assert "Enter a number from 0" in words_of(page)
    assert 'value="lots"' in page.text
    assert "Show all" in words_of(page)
    assert client.get("/catalogue/spoons/").status_code == 404


def test_an_elements_page_has_ratings_sizes_a_plot_what_fits_and_its_origin(client):
    page = client.get(reverse("article", args=["re-40"]))
    for expected in (
        "RE010040",
        "Force on arm A at 30° 790 N",
        "Long arm A 130 mm",
        "Fixing screw M12",
        "Weight 2 kg",
        "RO 40-5 S",
        "SB 40",
        "CRESA, SATI 2015",
        "A language model transcribed",
        "Demo price",
    ):
        assert expected in words_of(page)
    assert "RO 30-3 S" not in page.text
    assert "<polyline" in page.context["plot"].svg
    assert page.context["plot"].svg in page.text


def test_prices_come_with_their_breaks_and_an_absent_one_is_on_request(client):
    set_prices({"RE010040": {1: "42", 10: "38", 50: "33"}})
    assert "From quantity Each 1 €42.00 10 €38.00 50 €33.00" in article(client, "re-40")
    assert "Demo price" not in article(client, "re-40")
    assert "Price on request" in article(client, "re-50")


def test_hidden_prices_stay_hidden_from_guests(client):
    change_seller(hide_prices_from_guests=True)
    for url in ("/articles/re-40/", "/catalogue/elements/", "/search/?q=RCV+552+P+30.55"):
        assert "€" not in client.get(url, follow=True).text


def test_a_gear_units_page_has_ratios_lubrication_and_maintenance(client):
    page = article(client, "rcv-552")
    assert "30.55" in page
    assert "Ships without oil" in page
    assert "first change any oil – 300 h" in page
    assert "later changes synthetic oil 60 °C 25,000 h" in page
    assert "Blasia" in page
    assert "100LB4" in page
    small = article(client, "cv-191")
    assert "it needs no oil change" in small
    assert "Thermal power by ambient temperature Not known for this model" in small


def test_a_lower_bound_reads_at_least_and_a_missing_rating_says_so(client):
    bound = GearRating.objects.filter(model="281", basis="lower_bound").earliest("pk")
    page = article(client, "rcv-281")
    assert f"at least {bound.torque_nm:g} Nm" in page
    assert "251 rpm not known" in page  # 1400 rpm at ratio 5.57


def test_every_ratio_on_a_gear_units_page_leads_to_that_configuration(client):
    grid = client.get(reverse("article", args=["rcv-252a"])).context["grids"][0]
    for cells, link in grid.linked_rows:
        assert cells[0].removeprefix("≈ ") in client.get(link).context["unit"].designation


def test_a_ring_shows_every_digit_of_its_limits_and_marks_what_is_suspect_or_missing(client):
    assert "Bearing seat, upper limit 6.985 mm" in article(client, "an-6x6")
    assert "Bearing seat, lower limit 229.77 mm" in article(client, "ans-225x31")
    assert "Nm Suspect" in article(client, "an-22x7")
    assert "Torque not known" in article(client, "bn-55x29")
    assert "Torque" not in article(client, "anl-22x7")


def test_what_fits_goes_by_size_section_and_frame(client):
    for slug, fits, does_not_fit in [
        ("ro-40-5-s", "RE 40", "CEA 40"),
        ("16b-1", "RO 40-5 S", "RO 40-5 D"),
        ("rv-160", "ES 160", "R 160"),
        ("es-160", "28x8-900", "22x8-900"),
        ("100lb4", "RCV 552", "RCV 141"),
        ("os", "RCV 552", "RCV 352"),
        ("a-487", "SP 40-A S", "SP 30-Z S"),
    ]:
        fitting = client.get(reverse("article", args=[slug])).context["fitting"]
        names = [other.part.designation for _family, others in fitting for other in others]
        assert fits in names, slug
        assert does_not_fit not in names, slug
    assert "A bore (H9) or a bearing bore of 30 mm" in article(client, "bn-30x30")


def test_figures_follow_the_readers_units(client):
    client.cookies["units"] = "us"
    assert "Force on arm A at 30° 177.6 lbf" in article(client, "re-40")


def test_an_article_without_a_code_cannot_be_added(client):
    page = article(client, "zi-60-7-d")
    assert "No order code is known" in page
    assert "Add to quote" not in page


def test_a_kit_that_shares_its_code_is_added_by_designation(client):
    page = client.get(reverse("article", args=["ovr-30-2-s"]))
    assert 'name="code" value="OVR 30-2 S"' in page.text
    basket = words_of(client.post(reverse("basket-add"), {"code": "OVR 30-2 S", "quantity": 1}, follow=True))
    assert "OVR 30-2 S" in basket
    assert "OVR 20-2 S" not in basket


def test_a_whole_designation_opens_that_configuration_with_its_price(client):
    set_prices({"RCV 552": "900", "100LB4": "250.50", "AV": "30"})
    page = client.get(reverse("search"), {"q": "rcv 552 p 30.55 av + 100lb4"}, follow=True)
    assert page.resolver_match.url_name == "configuration"
    for expected in ("€1,180.50", "€900.00", "€250.50", "Viton seals"):
        assert expected in words_of(page)
    designation = page.context["unit"].designation
    assert f'name="code" value="{designation}"' in page.text
    assert "€1,180.50" in words_of(
        client.post(reverse("basket-add"), {"code": designation, "quantity": 1}, follow=True)
    )


def test_a_search_that_finds_nothing_suggests_and_keeps_text_as_text(client):
    assert reverse("article", args=["re-40"]) in client.get(reverse("search"), {"q": "RE01O040"}).text
    assert "<script>alert" not in client.get(reverse("search"), {"q": "<script>alert(1)</script>"}).text
    assert "200 characters long at most" in client.get(reverse("search"), {"q": "x" * 201}).text
    assert "no ratio 31.9" in client.get(reverse("configuration"), {"designation": "RCV 552 P 31.9"}, follow=True).text


def test_the_search_pages_own_examples_all_find_something(client):
    for example in client.get(reverse("search")).context["examples"]:
        assert "No article has that name" not in client.get(reverse("search"), {"q": example}, follow=True).text


def test_an_address_with_a_code_leads_to_the_article_and_a_wrong_one_suggests(client):
    assert client.get("/articles/RE010040/").url == "/articles/re-40/"
    missed = client.get("/articles/re-45/")
    assert missed.status_code == 404
    assert "Did you mean" in missed.text


def test_pages_survive_blanked_figures_and_emptied_tables(client):
    Element.objects.update(force_a_n=None, force_j_n=None, torque_nm=None, weight_kg=None)
    for name, model in MODELS.items():
        if name not in ("elements", "gearboxes", "variators", "rings"):
            model.objects.all()._raw_delete("default")
    assert "Force on arm A at 30° not known" in article(client, "re-40")
    for slug in ("rcv-552", "cv-552", "es-160", "bn-8x8"):
        assert "Add to quote" in article(client, slug)
    assert listed(client, "motors") == []
