import io
from html import unescape
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from calculations.registry import SELECTORS
from configurator.selection.service import selection_query, selection_url
from tests.support.examples import EXAMPLES, GEARMOTOR, V_BELT

pytestmark = pytest.mark.usefixtures("stocked")

LIVE = {"HX-Request": "true"}
BELT_PAGE = "/select/belt-tensioner/"


def words(response):
    assert response.status_code == 200
    return unescape(response.text).replace("\N{NO-BREAK SPACE}", " ")


def test_the_home_page_offers_every_selector_with_an_example(client):
    page = words(client.get("/"))
    for kind, selector in SELECTORS.items():
        assert f'href="/select/{kind}/"' in page
        assert selection_url(kind, selector.examples[0].inputs) in page


@pytest.mark.parametrize("kind", SELECTORS)
def test_an_empty_form_has_every_input_and_no_complaint(client, kind):
    page = words(client.get(f"/select/{kind}/"))
    assert all(f'name="{name}"' in page for name in SELECTORS[kind].inputs)
    assert "aria-invalid" not in page
    assert "Enter what you know" in page


@pytest.mark.parametrize(("kind", "inputs"), EXAMPLES)
def test_page_and_api_agree(client, kind, inputs):
    answer = client.post(f"/api/v1/selections/{kind}/", inputs, content_type="application/json").json()
    page = words(client.get(selection_url(kind, inputs)))
    for candidate in (*answer["candidates"], *answer["rejected"]):
        assert candidate["designation"] in page
    assert ("Nothing in the catalogue fits" in page) == (not answer["candidates"])


def test_the_result_shows_price_checks_working_and_misses(client):
    page = words(client.get("/select/gearmotor/", GEARMOTOR))
    for shown in ("Best match", "RCV 552", "Demo price", "1208 Nm", "The working", "Nearest misses", "RCV 452"):
        assert shown in page


def test_results_follow_the_unit_switch(client):
    client.get("/?set-units=us")
    assert "891 lbf ft" in words(client.get("/select/gearmotor/", GEARMOTOR))  # 1208 Nm / 1.3558


def test_what_was_typed_stays_beside_its_message(client):
    response = client.get(BELT_PAGE, V_BELT | {"speed_rpm": '"><b>fast', "section": "XPZ"})
    assert 'value="&quot;&gt;&lt;b&gt;fast"' in response.text
    assert 'id="error-speed_rpm">Enter a number from' in response.text
    assert 'value="3 CV"' in response.text
    assert '<option value="XPZ" selected>' in response.text


def test_a_misspelt_name_in_a_link_is_pointed_out(client):
    assert "not used: temprature_c." in words(client.get(BELT_PAGE, V_BELT | {"temprature_c": 95, "utm_source": "x"}))


def test_while_typing_a_field_not_reached_yet_is_no_mistake(client):
    response = client.get(BELT_PAGE, {"power_kw": "2,2", "speed_rpm": "", "belt_type": "v"}, headers=LIVE)
    assert "Still needed" in response.text
    assert '<div id="error-speed_rpm" hx-swap-oob="innerHTML"></div>' in response.text
    assert response["HX-Replace-Url"] == f"{BELT_PAGE}?power_kw=2%2C2"


def test_a_live_result_is_announced(client):
    assert 'hx-swap-oob="innerHTML">Best match: RE 20 + RP 2/3' in client.get(BELT_PAGE, V_BELT, headers=LIVE).text


def test_a_pasted_plate_fills_the_form_and_says_what_it_left(client):
    page = words(client.get(BELT_PAGE, {"plate": "2,2 kW 1430 rpm blue", "torque_nm": "40"}))
    assert 'name="speed_rpm" value="1430"' in page
    assert 'name="power_kw" value="2.2"' in page
    assert 'name="torque_nm" value=""' in page
    assert "Not understood: blue." in page


def test_a_miss_opens_with_its_reason_and_can_only_be_asked_about(client):
    page = words(client.get("/select/gearmotor/", GEARMOTOR | {"candidate": "rcv-452-27.45-100lb4"}))
    assert "Why it does not fit" in page
    assert "Ask sales about it" in page
    assert "Add to quote" not in page


def test_a_link_to_a_candidate_that_is_gone_says_so(client):
    assert "no longer among the results" in words(client.get("/select/gearmotor/", GEARMOTOR | {"candidate": "x"}))


@pytest.mark.parametrize(("ticked", "columns"), [(0, 2), (1, 2), (3, 3), (4, 3)])
def test_two_or_three_are_compared(client, ticked, columns):
    answer = client.post("/api/v1/selections/belt-tensioner/", V_BELT, content_type="application/json").json()
    ids = [candidate["id"] for candidate in answer["candidates"]][-1 : -1 - ticked : -1]
    page = words(client.get(f"{BELT_PAGE}compare/", V_BELT | {"compare": ids}))
    assert page.count('<th scope="col">') == columns
    assert all(f"candidate={each}#" in page for each in ids[-3:])


def test_a_data_sheet_needs_no_quote(client):
    response = client.get("/select/gearmotor/data-sheet.pdf", GEARMOTOR)
    assert "RCV 552" in PdfReader(io.BytesIO(response.content)).pages[0].extract_text()


def test_a_drawing_downloads_as_it_is_shown(client):
    response = client.get(f"{BELT_PAGE}drawing.svg", V_BELT)
    assert ElementTree.fromstring(response.content).tag.endswith("svg")
    assert response.text in client.get(BELT_PAGE, V_BELT).text


@pytest.mark.parametrize("change", [{"drawing": "99"}, {"candidate": "x"}, {"speed_rpm": "x"}])
def test_a_drawing_that_does_not_exist(client, change):
    assert client.get(f"{BELT_PAGE}drawing.svg", V_BELT | change).status_code == 404


def test_a_link_never_holds_an_ambiguous_number():
    assert selection_query("gearmotor", {"output_torque_nm": 1.125, "atex": False}) == "output_torque_nm=1.1250"


def test_trains_are_side_by_side_until_one_is_opened(client):
    inputs = dict(SELECTORS["drive-train"].examples[0].inputs)
    answer = client.post("/api/v1/selections/drive-train/", inputs, content_type="application/json").json()
    assert "<h2>Side by side</h2>" in words(client.get(selection_url("drive-train", inputs)))
    opened = selection_url("drive-train", inputs, answer["candidates"][1]["id"])
    assert "<h2>Side by side</h2>" not in words(client.get(opened))
