import re
from contextlib import suppress
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest

from calculations.problems import InputError
from calculations.tensioners.springs import force_chart
from configurator.drawings.canvas import ALERT, HIGHLIGHT
from configurator.drawings.force_chart import force_chart as draw_chart
from configurator.drawings.registry import drawings_of
from configurator.wording import wording_in
from tests.support.tensioners import TWO_PULLEYS, TWO_SPROCKETS, belt, chain, elastic, log_uniform


def drawn(result, units="metric"):
    return drawings_of(result.candidates[0], wording_in("en", units))


def shapes(drawing, tag):
    return list(ElementTree.fromstring(drawing.svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def words(drawing):
    return " ".join(text.text for text in shapes(drawing, "text")).replace("\N{NO-BREAK SPACE}", " ")


def circles(drawing, **attributes):
    found = [each for each in shapes(drawing, "circle") if attributes.items() <= each.attrib.items()]
    return [tuple(float(each.get(name)) for name in ("cx", "cy", "r")) for each in found]


def text_boxes(drawing):
    for text in shapes(drawing, "text"):
        width = 0.53 * float(text.get("font-size", 13)) * len(text.text)
        left = float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        yield left, float(text.get("y")) - 10, left + width, float(text.get("y")) + 3


@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
def test_the_drive_is_to_scale_with_the_pivot_where_the_figures_put_it(catalog, rotation):
    result = belt(catalog, **TWO_PULLEYS, rotation=rotation)
    drawing, best = drawn(result)[0], result.candidates[0]
    (x, y, driver), (driven_x, _, driven) = circles(drawing, fill="#eef2f4")
    scale = (driven_x - x) / 700
    assert (driver, driven) == pytest.approx((70 * scale, 157.5 * scale), abs=0.02)
    [body] = circles(drawing, **{"fill-opacity": "0.14"})
    assert body[:2] == pytest.approx(
        (x + best.figure("pivot_x_mm") * scale, y - best.figure("pivot_y_mm") * scale), abs=0.05
    )
    assert f"Pivot: x {best.figure('pivot_x_mm'):.1f} mm, y {best.figure('pivot_y_mm'):.1f} mm" in words(drawing)
    assert "700.0 mm" in words(drawing)


def test_a_reversing_drive_shows_both_tensioners(catalog):
    drawing = drawn(chain(catalog, **TWO_SPROCKETS, reversing=True))[0]
    upper, lower = circles(drawing, **{"fill-opacity": "0.14"})
    driver = circles(drawing, fill="#eef2f4")[0]
    assert (upper[0], upper[1] + lower[1]) == pytest.approx((lower[0], 2 * driver[1]), abs=0.02)


def test_an_assumed_wheel_is_said_on_the_drawing(catalog):
    assert "assumed like the driver" in words(drawn(chain(catalog))[0])


def test_a_long_drive_gets_a_close_up(catalog):
    titles = [each.title for each in drawn(chain(catalog, **TWO_SPROCKETS | {"centre_distance_mm": 5000}))]
    assert titles == ["The chain drive, to scale", "The tensioner close up, to scale", "RE 40: force against angle"]


def test_a_collision_is_said_in_words_as_well_as_colour(catalog):
    drawing = drawn(chain(catalog, **TWO_SPROCKETS, idler_x_mm=180, idler_y_mm=100, arm_turn_deg=-30))[0]
    assert ALERT in drawing.svg
    assert "collides" in words(drawing)


def test_the_working_point_is_on_the_curve(catalog):
    [chart] = drawn(belt(catalog))
    [curve] = [each for each in shapes(chart, "polyline") if each.get("points").count(" ") == 3]
    (x20, y20), (x30, y30) = (map(float, point.split(",")) for point in curve.get("points").split()[2:])
    share = (101.5 - 81) / (170 - 81)
    assert circles(chart, fill=HIGHLIGHT)[0][:2] == pytest.approx(
        (x20 + (x30 - x20) * share, y20 + (y30 - y20) * share), abs=0.2
    )
    assert "Needed: 101.5 N" in words(chart)
    assert "Preload: 27.3°" in words(chart)


def test_us_units_leave_nothing_metric(catalog):
    text = " ".join(map(words, drawn(belt(catalog, **TWO_PULLEYS), "us")))
    assert "27.559 in" in text
    assert not re.search(r"\b(mm|N)\b", text)


def test_every_rated_element_has_a_chart(catalog):
    charts = {element.designation: force_chart(element, catalog) for element in catalog.elements}
    assert [name for name, chart in charts.items() if not chart] == ["RER 40 DX", "RER 40 SX", "REMER 40", "RERU 40"]
    assert "arm J, 100 mm" in words(draw_chart(charts["RE 40"], wording_in("en")))
    assert "arm J" not in words(draw_chart(charts["ME 40"], wording_in("en")))
    assert draw_chart(charts["CEA 40"], wording_in("en")).title == "CEA 40: torque against angle"


def any_drawings(catalog):
    random = Random(4)
    for _ in range(80):
        driver, driven = random.uniform(90, 400), log_uniform(random, 60, 2000)
        layout = {
            "pitch_diameter_mm": driver,
            "driven_diameter_mm": driven,
            "centre_distance_mm": (driver + driven) / 2 * log_uniform(random, 1.02, 30),
            "rotation": random.choice(["clockwise", "anticlockwise"]),
            "idler_side": random.choice(["outside", "inside"]),
            "reversing": random.random() < 0.3,
            "arm_turn_deg": random.choice([0, random.uniform(-60, 60)]),
            "speed_rpm": 30,
            "power_kw": None,
            "torque_nm": 20,
        }
        with suppress(InputError):
            for result in (chain(catalog, **layout), belt(catalog, **layout, wrap_angle_deg=None)):
                for candidate in (*result.candidates[:1], *result.rejected[:1]):
                    yield from drawings_of(candidate, wording_in("en", random.choice(["metric", "us"])))
    yield from drawings_of(elastic(catalog, torque_nm=50_000).rejected[0], wording_in("en"))


def test_no_label_overlaps_another_and_nothing_leaves_the_sheet(catalog):
    drawings = list(any_drawings(catalog))
    assert sum("to scale" in drawing.title for drawing in drawings) > 100
    for drawing in drawings:
        _, _, width, height = map(float, ElementTree.fromstring(drawing.svg).get("viewBox").split())
        boxes = list(text_boxes(drawing))
        for left, top, right, bottom in [*boxes, *((x - r, y - r, x + r, y + r) for x, y, r in circles(drawing))]:
            assert 0 <= left <= right <= width
            assert 0 <= top <= bottom <= height
        for one, other in combinations(boxes, 2):
            assert one[2] <= other[0] or other[2] <= one[0] or one[3] <= other[1] or other[3] <= one[1]
