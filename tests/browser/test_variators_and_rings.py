from playwright.sync_api import expect


def test_the_variator_example_as_it_is_typed(page):
    page.goto("/select/variator/")
    page.fill("[name=power_kw]", "1,5")
    page.select_option("[name=poles]", "4")
    page.fill("[name=centre_distance_mm]", "300")
    page.press("[name=centre_distance_mm]", "Enter")
    pick = page.locator(".pick")
    for shown in ("ES-RV 160", "465 rpm", "4524 rpm", "28x8-900", "302.4 mm"):
        expect(pick).to_contain_text(shown)
    expect(pick.get_by_role("img", name="U mounting")).to_be_visible()


def test_the_ring_example_in_one_click(page):
    page.goto("/select/tolerance-ring/")
    page.get_by_role("link", name="A pulley on a motor shaft").click()
    pick = page.locator(".pick")
    for shown in ("0820-030-08", "88 Nm", "20,533 N"):
        expect(pick).to_contain_text(shown)
    expect(pick.get_by_role("img", name="Section through BN 30x30")).to_contain_text("28.25")
