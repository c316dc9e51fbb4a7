"""What every page must meet in a browser: WCAG 2.2 AA as axe checks it, and a phone's width."""

from axe_playwright_python.sync_playwright import Axe

PHONE = {"width": 375, "height": 720}
_WCAG = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
    "preload": False,  # copying imported style sheets into the page would break its CSP
}
_RUN = """async (options) => {
    for (const fold of document.querySelectorAll("main details")) fold.open = true;
    scrollTo({top: document.body.scrollHeight, behavior: "instant"});
    const {violations} = await axe.run(options);
    return violations.flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`));
}"""
_OVERHANG = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def faults_of(page):
    """Unfolds the page, since axe passes over what is hidden, and goes to its end, where no sticky bar covers any."""
    page.evaluate(Axe().axe_script)
    faults = page.evaluate(_RUN, _WCAG)
    if overhang_px := page.evaluate(_OVERHANG):
        faults.append(f"scrolls sideways by {overhang_px} px")
    return faults
