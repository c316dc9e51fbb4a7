from playwright.sync_api import expect

from tests.support.usability import PHONE


def test_a_pasted_code_goes_from_the_search_box_to_the_quote_without_javascript(new_page):
    page = new_page(java_script_enabled=False, viewport=PHONE)
    page.goto("/catalogue/")
    page.get_by_role("searchbox").fill("ro 40-5s")
    page.get_by_role("searchbox").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("RO 40-5 S")
    page.get_by_label("Quantity").fill("4")
    page.get_by_role("button", name="Add to quote").click()
    expect(page.get_by_text("RO 40-5 S is in your quote.")).to_be_visible()


def test_a_manager_goes_from_a_gap_to_its_row_and_reads_the_history(page, server):
    page.goto("/data/gaps/?table=roller_chains")
    email, password = server.staff_login
    page.locator("[name=username]").fill(email)
    page.locator("[name=password]").fill(password)
    page.locator("[name=password]").press("Enter")
    page.get_by_role("link", name="Edit 05B-3").click()
    page.get_by_label("Note").fill("Asked the maker.")
    page.get_by_role("button", name="Save and continue editing").first.click()
    expect(page.get_by_text("was changed successfully")).to_be_visible()
    page.get_by_role("link", name="History").click()
    expect(page.get_by_text("→ Asked the maker.")).to_be_visible()
    page.locator("#change-history a").last.click()
    expect(page.get_by_label("Note")).to_have_value("Bearing area not found.")
