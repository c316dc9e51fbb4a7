import pytest

from calculations.registry import SELECTORS
from configurator.documents.datasheet import render_data_sheet
from configurator.selection.service import run_selection
from configurator.selection.sheet import data_sheet
from configurator.wording import wording_in
from tests.support.documents import a_sheet, assert_nothing_overlaps, text_of


def test_a_data_sheet_prints_every_part_of_the_proof(db):
    text = text_of(render_data_sheet(a_sheet(), "en", "https://example.com/select/").content)
    for expected in (
        "Demo Seller",
        "not a real company",
        "Fits, with points to confirm",
        "Failed checks • The width is too small.",
        "Points to confirm • Confirm the temperature.",
        "KIT40",
        "Motor power 2.2 kW",
        "Preload 20°",
        "28.3 m/min 30 m/min 94 % Passes",
        "Test catalogue",
        "centres 500 mm",
        "Torque M₁ = P / ω 22.4 Nm",
        "Mount it on the slack strand.",
        "A remark on the kit.",
        "Watch the wear.",
        "What is not checked • The life of the chain.",
        "Open this selection again",
    ):
        assert expected in text


@pytest.mark.parametrize("kind", SELECTORS)
def test_each_selectors_sheet_prints_whole(stocked, kind):
    selection = run_selection(kind, SELECTORS[kind].examples[0].inputs)
    sheet = data_sheet(selection, selection.result.candidates[0], wording_in("de"))
    pdf = render_data_sheet(sheet, "de")
    assert pdf.warnings == []
    assert sheet["designation"] in text_of(pdf.content)
    assert_nothing_overlaps(pdf.content)
