"""Counts and oddities, as the makers' catalogues have them."""

from collections import Counter

import pytest

from catalog.gaps import missing_columns
from catalog.specs import TABLES, Basis


def tensioners(catalog):
    return [*catalog.elements, *catalog.chain_kits, *catalog.belt_kits, *catalog.accessories]


def test_every_article_is_there(catalog):
    assert len(tensioners(catalog)) == 344
    assert (len(catalog.gearboxes), len(catalog.gear_ratios), len(catalog.gear_ratings)) == (27, 413, 1239)
    assert (len(catalog.motors), len(catalog.variators), len(catalog.r_pulleys)) == (53, 12, 12)
    assert Counter(ring.series for ring in catalog.rings) == {"AN": 113, "BN": 126, "ANL": 11, "ANS": 7}
    assert (len(catalog.knobs), len(catalog.roller_chains)) == (27, 24)
    assert (len(catalog.v_belt_lengths), len(catalog.variator_belts)) == (637, 187)


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.name)
def test_every_row_has_a_source_and_a_note_short_enough_for_a_page(catalog, table):
    for row in getattr(catalog, table.name):
        assert row.source
        assert row.basis != Basis.STAFF
        assert len(row.note) <= 170


def test_one_code_names_two_kits(catalog):
    counts = Counter(row.code for row in tensioners(catalog))
    shared = [row.designation for row in tensioners(catalog) if counts[row.code] > 1]
    assert shared == ["OVR 20-2 S", "OVR 30-2 S"]
    assert counts["RE011032"] == 2


def test_one_kit_and_twelve_small_rings_have_no_code(catalog):
    assert [row.designation for row in tensioners(catalog) if not row.code] == ["ZI 60-7 D"]
    rings = [ring for ring in catalog.rings if not ring.code]
    assert len(rings) == 12
    assert all(ring.series == "BN" and ring.diameter_mm <= 12 for ring in rings)


def test_gear_ratings_say_how_far_they_can_be_trusted(catalog):
    bases = Counter(row.basis for row in catalog.gear_ratings)
    assert bases == {"printed": 409, "inferred": 262, "derived": 403, "lower_bound": 150, "missing": 15}
    unrated = [row for row in catalog.gear_ratings if row.torque_nm is None]
    assert {row.basis for row in unrated} == {Basis.MISSING}
    assert {(row.model, row.ratio) for row in unrated} == {
        ("281", 5.57), ("281", 7.36), ("381", 5.57), ("381", 7.36), ("452", 6.84),
    }  # fmt: skip


def test_only_scrapers_lack_an_element_rating(catalog):
    assert Counter(row.series for row in catalog.elements if row.torque_nm is None) == {"RER": 2, "REMER": 1, "RERU": 1}


def test_a_bearing_ring_needs_no_torque_but_a_joint_ring_does(catalog):
    lacking = [ring for ring in catalog.rings if "torque_nm" in missing_columns(ring)]
    assert Counter(ring.series for ring in lacking) == {"BN": 15}
    assert all(ring.torque_nm is None for ring in catalog.rings if ring.series in ("ANL", "ANS"))


def test_odd_ring_figures_are_marked_and_misprints_corrected(catalog):
    rings = {ring.designation: ring for ring in catalog.rings}
    assert sum(bool(ring.suspect) for ring in catalog.rings) == 9
    assert rings["AN 22x7"].suspect == ("torque_nm",)
    assert (rings["AN 80x25"].radial_load_n, rings["AN 80x25"].basis) == (28000, Basis.CORRECTED)
    assert rings["ANL 19x6"].bearings == ("626", "607", "635")


def test_every_unit_that_needs_a_thermal_check_has_rows_to_fill(catalog):
    needing = {row.model for row in catalog.gearboxes if row.needs_thermal_check}
    assert needing == {row.model for row in catalog.gearboxes if row.stages < 3}
    assert {row.model for row in catalog.thermal_ratings} == needing
    rated = {row.model for row in catalog.thermal_ratings if row.power_kw}
    assert rated == {"281", "381", "302", "352", "452", "552", "582", "602"}
