from playwright.sync_api import expect

from tests.support.sheets import opened
from tests.support.usability import PHONE


def test_a_manager_imports_agreed_prices_and_quotes_a_pasted_list_with_them(server, new_page):
    page = new_page(viewport=PHONE)
    page.goto("/companies/new/")
    login, password = server.staff_login
    page.get_by_label("E-mail address").fill(login)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_label("Name", exact=True).fill("Sheet Works")
    page.get_by_role("button", name="Save").click()

    page.goto("/prices/")
    file = {"name": "agreed.csv", "mimeType": "text/csv", "buffer": b"Codice;Prezzo\nRE010040;1,250\n"}
    page.get_by_label("Price file").set_input_files(file)
    page.get_by_label("For", exact=True).select_option(label="Sheet Works")
    page.get_by_role("button", name="Check the file").click()
    page.get_by_label("Decimal mark").select_option(",")
    page.get_by_role("button", name="Check it again").click()
    page.get_by_role("button", name="Make this the current list").click()
    page.wait_for_url(lambda url: url.rstrip("/").rpartition("/")[2].isdecimal())

    page.goto("/batch/")
    page.get_by_label("Or paste the rows").fill("4 x RE 40\nRE999")
    page.get_by_label("Customer", exact=True).select_option(label="Sheet Works")
    page.get_by_role("button", name="Select and price").click()
    page.get_by_role("link", name="Continue").click()
    expect(page.get_by_text("€5.00")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the workbook").click()
    assert opened(download.value.path().read_bytes()).active["D2"].value == "RE 40"
