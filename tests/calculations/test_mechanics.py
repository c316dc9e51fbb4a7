import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations import mechanics


def test_the_tensioner_catalogues_chain_example():
    # 15 kW at 1460 rpm on a 150 mm sprocket; the catalogue rounds the torque to 100 Nm and prints 4667 N at fs 3.5.
    assert mechanics.torque_from_power_nm(15, 1460) == pytest.approx(9550 * 15 / 1460, rel=1e-4)
    assert mechanics.rim_force_n(350, 150) == pytest.approx(4667, abs=0.5)
    assert mechanics.rim_speed_m_min(150, 1460) == pytest.approx(688, abs=0.5)


def test_a_horsepower_is_one_pound_foot_at_5252_rpm():
    assert mechanics.power_from_torque_kw(1.355818, 5252.113) == pytest.approx(0.7457, rel=1e-5)


def test_a_sprocket_of_six_teeth_is_a_hexagon():
    assert mechanics.sprocket_diameter_mm(25.4, 6) == pytest.approx(50.8)


@given(small=st.floats(20, 500), ratio=st.floats(1, 5), spread=st.floats(1, 10))
def test_the_belt_length_is_close_to_the_true_one_and_solves_back(small, ratio, spread):
    large = small * ratio
    centres = spread * (small + large) / 2
    lean = math.asin((large - small) / 2 / centres)
    true = 2 * centres * math.cos(lean) + small / 2 * (math.pi - 2 * lean) + large / 2 * (math.pi + 2 * lean)
    length = mechanics.belt_length_mm(centres, small, large)
    assert length == pytest.approx(true, rel=0.004)
    assert mechanics.centre_distance_mm(length, small, large) == pytest.approx(centres)


@pytest.mark.parametrize("length_mm", [100, 400])
def test_a_belt_too_short_to_go_round_has_no_centres(length_mm):
    assert mechanics.centre_distance_mm(length_mm, 38, 144) is None
