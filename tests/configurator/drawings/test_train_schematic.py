from xml.etree import ElementTree

import pytest

from calculations.registry import SELECTORS
from configurator.drawings.registry import drawings_of
from configurator.wording import wording_in

SELECTOR = SELECTORS["drive-train"]


def words_of(catalog, inputs, units="metric"):
    train = SELECTOR.run(inputs, catalog).candidates[0]
    root = ElementTree.fromstring(drawings_of(train, wording_in("en", units))[0].svg)
    return [element.text.replace("\N{NO-BREAK SPACE}", " ") for element in root.iter() if element.text]


@pytest.mark.parametrize(
    ("example", "links"),
    [
        (0, ["Motor", "Gear unit", "Chain", "Conveyor"]),
        (1, ["Motor", "Variator", "Gear unit", "Load"]),
        (2, ["Motor", "Gear unit", "Hoist"]),
        (3, ["Motor", "Gear unit", "V-belts", "Load"]),
    ],
)
def test_the_links_are_drawn_in_order_with_a_shaft_between_each_two(catalog, example, links):
    words = words_of(catalog, SELECTOR.examples[example].inputs)
    assert [word for word in words if word in links] == links
    assert len([word for word in words if word.endswith(" rpm")]) == len(links) - 1


@pytest.mark.parametrize(("units", "torque"), [("metric", "460 Nm"), ("us", "339.3 lbf ft")])
def test_the_load_s_torque_is_shown_in_the_reader_s_units(catalog, units, torque):
    assert torque in words_of(catalog, SELECTOR.examples[0].inputs, units)
