from itertools import combinations
from xml.etree import ElementTree

import pytest

from calculations.registry import SELECTORS
from configurator.drawings.canvas import HIGHLIGHT
from configurator.drawings.registry import drawings_of
from configurator.wording import wording_in
from tests.support.selections import edited

JOINTS = [
    ("tolerance-ring", {"torque_nm": torque_nm, "diameter_mm": 30, "mounting": mounting, "machined_part": part})
    for torque_nm in (5, 40, 68)
    for mounting in ("centred", "free")
    for part in ("housing", "shaft")
]
OTHERS = [
    ("tolerance-ring", {"torque_nm": 4000, "diameter_mm": 180}),
    ("bearing-seat", {"bearing": "6203"}),
    ("bearing-seat", {"diameter_mm": 225}),
    ("bearing-seat", {"diameter_mm": 25, "seat": "shaft"}),
    *(("knob", {"shaft_diameter_mm": 8, "style": style}) for style in ("ball_knob", "lever_handle", "lever_fixing")),
    ("variator", {"power_kw": 1.5, "mounting": "U"}),
    ("variator", {"power_kw": 18.5, "mounting": "Z", "driving_pulley": "R", "centre_distance_mm": 2000}),
]


@pytest.fixture
def drawn(catalog):
    def draw(kind, given, language="en", units="metric", catalog=catalog):
        best = SELECTORS[kind].run(given, catalog).candidates[0]
        (drawing,) = drawings_of(best, wording_in(language, units))
        return ElementTree.fromstring(drawing.svg)

    return draw


def shapes(svg, tag):
    return svg.findall(f"{{*}}{tag}")


def labels(svg):
    return [text.text.replace("\N{NO-BREAK SPACE}", " ") for text in shapes(svg, "text")]


def box(text):
    """Left, top, right and bottom, at the mean width of Noto Sans."""
    size = float(text.get("font-size", 13))
    width = 0.54 * size * len(text.text)
    left = float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return left, float(text.get("y")) - 0.8 * size, left + width, float(text.get("y")) + 0.2 * size


def test_the_worked_example_carries_its_machining_limits(drawn):
    svg = drawn("tolerance-ring", SELECTORS["tolerance-ring"].examples[0].inputs)
    expected = {"Ø 30 mm H9", "Ø 28.33 mm", "Ø 28.25 mm", "30.11 mm to 30.44 mm (C13)", "R 1.25 mm", "BN 30x30"}
    assert expected <= set(labels(svg))


def test_limits_keep_their_precision_in_inches(drawn):
    svg = drawn("tolerance-ring", {"torque_nm": 29, "diameter_mm": 30}, units="us")
    assert {"Ø 1.1154 in", "Ø 1.1122 in"} <= set(labels(svg))


@pytest.mark.parametrize(("kind", "given"), JOINTS)
def test_each_ring_is_cut_above_and_below_the_axis(drawn, kind, given):
    svg = drawn(kind, given)
    rings = [line for line in shapes(svg, "polyline") if line.get("stroke") == HIGHLIGHT]
    assert len(rings) == 2 * {5: 1, 40: 2, 68: 3}[given["torque_nm"]]
    assert ("Groove" in labels(svg)) == (given["mounting"] == "centred")
    assert ("Ø 30 mm h9" in labels(svg)) == (given["machined_part"] == "housing")


def test_limits_that_are_missing_are_drawn_as_unknown(catalog, drawn):
    damaged = edited(edited(catalog, "rings", {}, torque_fit_min_mm=None), "groove_tolerances", {})
    svg = drawn("tolerance-ring", {"torque_nm": 29, "diameter_mm": 30}, catalog=edited(damaged, "lead_ins", {}))
    assert {"Ø unknown", "30 mm C13"} <= set(labels(svg))


def test_a_lever_fixing_and_a_knob_carry_their_sizes(drawn):
    assert {"Ø 12 mm H9", "Ø 10.77 mm h10", "22 mm"} <= set(
        labels(drawn("knob", {"shaft_diameter_mm": 12, "style": "lever_fixing"}))
    )
    assert {"Ø 4 mm h9", "Ø 16 mm", "11 mm", "15 mm"} <= set(labels(drawn("knob", {"shaft_diameter_mm": 4})))


@pytest.mark.parametrize(("mounting", "same_side"), [("U", True), ("Z", False)])
def test_the_machines_change_sides_and_the_moving_flanges_stay_opposite(drawn, mounting, same_side):
    svg = drawn("variator", {"power_kw": 1.5, "centre_distance_mm": 300, "mounting": mounting})
    x_of = {label: float(text.get("x")) for label, text in zip(labels(svg), shapes(svg, "text"), strict=True)}
    belt_x = x_of["ES 160"]
    flanges = [shape for shape in shapes(svg, "polygon") if shape.get("stroke") == HIGHLIGHT]
    assert ((x_of["Motor"] < belt_x) == (x_of["Driven machine"] < belt_x)) == same_side
    assert [float(flange.get("points").split(",")[0]) > belt_x for flange in flanges] == [True, False]
    assert "A = 302.4 mm" in x_of


@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize("language", ["en", "it", "de"])
def test_labels_stay_on_the_sheet_and_off_each_other(drawn, language, units):
    for kind, given in (*JOINTS, *OTHERS):
        svg = drawn(kind, given, language, units)
        _, _, width, height = map(float, svg.get("viewBox").split())
        boxes = [(text.text, box(text)) for text in shapes(svg, "text") if not text.get("transform")]
        for label, (left, top, right, bottom) in boxes:
            assert min(left, top, width - right, height - bottom) >= 0, (given, label)
        for (first, a), (second, b) in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (given, first, second)
