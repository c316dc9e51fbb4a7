"""A walk through every page. Each leg puts one page after another on the screen, and yields what it is."""

import json

from playwright.sync_api import expect

from calculations.registry import SELECTORS
from configurator.selection.service import selection_url
from tests.support.product import shell

GEARMOTOR = "output_torque_nm=500&output_speed_rpm=50"


def furnished(env):
    return json.loads(shell(env, "from tests.support.showroom import furnish; furnish()"))


def _visit(page, *addresses, status=200):
    for address in addresses:
        assert page.goto(address).status == status, address
        assert "next=" not in page.url, f"{address} asks to sign in"
        yield address


def _press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def _upload(page, text):
    page.locator("[type=file]").set_input_files({"name": "sheet.csv", "mimeType": "text/csv", "buffer": text.encode()})


def _sign_in(page, made, role):
    page.goto("/healthz")
    page.context.add_cookies([{"name": "sessionid", "value": made["sessions"][role], "url": page.url}])


def selecting(page, made):
    yield from _visit(
        page,
        "/",
        *(selection_url(kind, selector.examples[0].inputs) for kind, selector in SELECTORS.items()),
        "/select/knob/",
        "/select/gearmotor/?output_torque_nm=much&plate=2,2+kW+1430+rpm+blue",
        "/select/gearmotor/?output_torque_nm=40000&output_speed_rpm=50",
        f"/select/gearmotor/compare/?{GEARMOTOR}",
    )


def browsing(page, made):
    yield from _visit(
        page,
        "/catalogue/",
        "/catalogue/knobs/",
        "/articles/re-40/",
        "/articles/cv-452/",
        "/catalogue/configuration/?designation=RCV+552+P+30.55+100B5+B3",
        "/search/?q=re45",
    )
    yield from _visit(page, "/no-such-page/", status=404)
    page.route(
        "**/broken/", lambda route: route.fulfill(status=500, content_type="text/html", body=made["server_error"])
    )
    yield from _visit(page, "/broken/", status=500)


def quoting(page, made):
    yield from _visit(page, "/basket/")
    page.goto(f"/select/gearmotor/?{GEARMOTOR}")
    _press(page, "Add to quote")
    page.get_by_role("button", name="Get the quote").click()
    expect(page.locator(".field-error").first).to_be_visible()
    yield "a basket with errors"
    yield from _visit(page, *made["quotes"].values())


def signing_in(page, made):
    yield from _visit(page, "/account/password/reset/", made["invitation"], "/account/login/")
    for _ in range(5):
        page.get_by_label("E-mail address").fill("locked-out@example.com")
        page.get_by_label("Password").fill("not the password")
        _press(page, "Sign in")
    expect(page.get_by_role("heading", name="Too many tries")).to_be_visible()
    yield "locked out"
    _sign_in(page, made, "customer")
    yield from _visit(page, "/quotes/", "/account/password/", "/account/")
    page.get_by_label("What the token is for").fill("Our ERP")
    _press(page, "Make a token")
    yield "a new token"
    yield from _visit(page, "/desk/", status=403)


def selling(page, made):
    _sign_in(page, made, "manager")
    yield from _visit(page, "/desk/", "/desk/quotes/", made["desk"]["requested"], made["desk"]["issued"])
    page.goto("/desk/personal-data/")
    page.get_by_label("E-mail address").fill("showroom@example.com")
    _press(page, "Look up")
    yield "personal data"
    yield from _visit(page, "/companies/", "/companies/new/", made["company"], f"{made['company']}invite/")
    yield from _visit(page, "/users/", "/users/invite/", made["user"], "/seller/", "/outbox/")


def uploading(page, made):
    _sign_in(page, made, "manager")
    yield from _visit(page, "/jobs/", *made["jobs"], "/prices/1/", "/prices/")
    _upload(page, "Code;Price\nRE010040;1,250\nRE010020;12\nRE999;3\n")
    _press(page, "Check the file")
    expect(page.get_by_label("Decimal mark")).to_be_visible()
    yield "a price preview"
    yield from _visit(page, "/batch/")
    page.get_by_label("Or paste the rows").fill("4 x RE 40\nRE999")
    _press(page, "Select and price")
    page.get_by_role("link", name="Continue").click()
    expect(page.get_by_role("link", name="Download the workbook")).to_be_visible()
    yield "a batch's result"


def curating(page, made):
    _sign_in(page, made, "manager")
    yield from _visit(page, "/data/gaps/?table=roller_chains")
    page.goto("/data/tables/roller_chains/")
    _upload(page, "designation;note\n05B-3;Asked the maker.\n")
    _press(page, "Preview the changes")
    yield "a table's preview"
    row = made["element"]
    yield from _visit(page, "/admin/", "/admin/catalog/knob/", row, row.replace("/change/", "/history/"))


def reading_the_api(page, made):
    page.goto("/api/docs/")
    page.locator("[data-tag=selections] button").click()
    page.locator(".opblock-summary-control", has_text="/selections/knob/").last.click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("candidates")
    yield "a route of the API, tried out"


LEGS = (selecting, browsing, quoting, signing_in, selling, uploading, curating, reading_the_api)
