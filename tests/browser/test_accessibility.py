"""Every page, on a phone, against WCAG 2.2 AA; and the main journey by keyboard alone."""

import re
from urllib.parse import urlsplit

from django.urls import URLPattern, get_resolver, is_valid_path
from playwright.sync_api import expect

from tests.support.tour import LEGS, furnished
from tests.support.usability import PHONE, faults_of

FILES = {
    *("api-schema", "batch-template", "data-sheet", "desk-export", "desk-export-one", "desk-pdf", "drawing"),
    *("healthz", "job-file", "price-list-file", "quote-pdf", "seller-logo", "table-export"),
}
POST_ONLY = {
    *("basket-add", "company-delete", "desk-act", "desk-erase", "desk-new", "logout", "price-apply"),
    *("price-list-use", "price-list-withdraw", "price-upload", "quote-accept", "quote-again", "quote-decline"),
    *("table-apply", "token-revoke", "user-invite-again"),
}
MOST_TAB_STOPS = 120


def test_every_page_meets_wcag_and_fits_a_phone(server, new_page):
    made, visited, faults = furnished(server.env), set(), []
    for leg in LEGS:
        page = new_page(viewport=PHONE)
        for shown in leg(page, made):
            faults += [f"{shown}: {fault}" for fault in faults_of(page)]
            if route := is_valid_path(urlsplit(page.url).path):
                visited.add(route.view_name)
        page.close()
    assert not faults, "\n".join(faults)
    routes = {route.name for route in get_resolver().url_patterns if isinstance(route, URLPattern)}
    assert routes - visited == FILES | POST_ONLY, "A new page needs a stop in tests/support/tour.py."


def test_the_check_finds_faults(page):
    page.set_viewport_size(PHONE)
    page.set_content("<main><details><summary>More</summary><input size=200></details></main>")
    faults = " ".join(faults_of(page))
    assert "label at input" in faults
    assert "scrolls sideways" in faults


def tab_to(page, target):
    """Fails unless Tab reaches the target, and the focus then shows and is not covered."""
    element = target.first.element_handle()
    for _ in range(MOST_TAB_STOPS):
        if element.evaluate("it => it === document.activeElement"):
            break
        page.keyboard.press("Tab")
    expect(target.first).to_be_focused()
    page.wait_for_function(
        """it => {
            const {outlineStyle, boxShadow} = getComputedStyle(it), {x, y, width, height} = it.getClientRects()[0];
            const on_top = it.contains(document.elementFromPoint(x + width / 2, y + height / 2));
            return on_top && (outlineStyle !== "none" || boxShadow !== "none");
        }""",
        arg=element,
    )


def enter(page, role, name):
    tab_to(page, page.get_by_role(role, name=name, exact=True))
    page.keyboard.press("Enter")


def type_into(page, label, text):
    tab_to(page, page.get_by_label(label))
    page.keyboard.type(text)


def test_from_the_home_page_to_an_order_by_keyboard_alone(new_page):
    page = new_page(viewport=PHONE)
    page.goto("/")
    enter(page, "link", "Skip to the content")
    enter(page, "link", "Gearmotor")
    type_into(page, "Output torque", "500")
    type_into(page, "Output speed", "50")
    tab_to(page, page.locator("summary", has_text="Duty and service factor"))
    page.keyboard.press("Enter")
    type_into(page, re.compile("^Service factor"), "1.5")
    expect(page.get_by_role("status")).to_have_text("Best match: RCV 552 P 30.55 + T 100LB 4. Fits.")
    expect(page.get_by_role("status")).to_be_in_viewport()
    enter(page, "link", "Go to the result")
    enter(page, "button", "Add to quote")
    type_into(page, "Your name", "Keyboard Buyer")
    type_into(page, "E-mail address", "keyboard@example.com")
    enter(page, "button", "Get the quote")
    with page.expect_download():
        enter(page, "link", "Download the PDF")
    type_into(page, "Your name", "Keyboard Buyer")
    type_into(page, "Your order reference", "PO 1")
    enter(page, "button", "Accept and order")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Accepted")


def test_a_phone_unfolds_the_menu_and_enlarges_a_drawing_without_javascript(new_page):
    page = new_page(java_script_enabled=False, viewport=PHONE)
    page.goto("/articles/re-40/")
    expect(page.get_by_role("link", name="Your quote")).to_be_visible()
    expect(page.get_by_role("link", name="Sign in")).to_be_hidden()
    page.locator("summary", has_text="Menu").press("Enter")
    expect(page.get_by_role("link", name="Sign in")).to_be_visible()

    drawing = page.get_by_role("img", name="force against angle")
    assert drawing.bounding_box()["width"] < PHONE["width"]
    page.get_by_label("Enlarge").check()
    assert drawing.bounding_box()["width"] > 640
