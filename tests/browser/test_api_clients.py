"""The API from a browser: the schema's browser, and a script on another site."""

from playwright.sync_api import expect

from tests.support.product import Server, environment
from tests.support.quoting import quote_request

ASK_TWICE = """async ([url, body]) => {
  const ask = (more) => fetch(url, {
    method: "POST",
    headers: {"Content-Type": "application/json", "Idempotency-Key": "order-1", ...more},
    body: JSON.stringify(body),
  });
  const [made, refused] = [await ask({}), await ask({Authorization: "Bearer wrong"})];
  return [made.status, made.headers.get("Location") === (await made.json()).url, (await refused.json()).code];
}"""


def test_a_route_can_be_tried_in_the_schemas_browser(page):
    page.goto("/api/docs/")
    page.locator("#operations-tag-selections").click()
    page.get_by_role("button", name="/api/v1/selections/gearmotor/").first.click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table tbody .response-col_status")).to_have_text("200")


def test_a_script_on_a_listed_site_can_ask_for_a_quote(new_page, server, tmp_path):
    with Server(tmp_path, env=environment(tmp_path, DRIVEWRIGHT_CORS_ORIGINS=server.url)) as api:
        shop = new_page(bypass_csp=True)  # the shared server stands in for a shop, whose own policy would allow this
        shop.goto("/")
        answers = shop.evaluate(ASK_TWICE, [f"{api.url}/api/v1/quotes/", quote_request()])
    assert answers == [201, True, "authentication_failed"]
