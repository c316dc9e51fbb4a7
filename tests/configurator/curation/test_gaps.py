from collections import Counter

from django.urls import reverse

from catalog.current import current_catalog
from catalog.models import GearRating, Ring, ThermalRating
from configurator.curation.gaps import all_gaps
from tests.support.pages import words_of


def counts(catalog, table_name):
    return Counter(gap.kind for gap in all_gaps(catalog) if gap.model.table().name == table_name)


def test_every_doubtful_gear_rating_is_listed(catalog):
    assert counts(catalog, "gear_ratings") == {"missing": 15, "lower_bound": 150, "inferred": 262, "derived": 403}


def test_every_row_that_is_marked_as_doubtful_has_a_gap(catalog):
    listed = {gap.row for gap in all_gaps(catalog)}
    for table in vars(catalog).values():
        for row in table if isinstance(table, tuple) else ():
            if row.basis in ("missing", "lower_bound", "inferred") or getattr(row, "suspect", ()):
                assert row in listed


def test_a_figure_that_does_not_apply_is_no_gap(catalog):
    named = {gap.model.name_of(gap.row) for gap in all_gaps(catalog)}
    assert not named & {"CEA 40", "ANL 22x7", "RP 1", "RE 40"}


def test_the_page_names_each_gap_and_its_check_and_links_to_the_row(stocked, client_as):
    manager = client_as("manager")
    page = manager.get(reverse("data-gaps"), {"table": "thermal_ratings", "kind": "missing", "row": "162"})
    assert "11 gaps" in words_of(page)
    assert "162 · 20 °C Thermal rating Missing Thermal power Thermal power Edit" in words_of(page)
    form = manager.get(page.context["lines"][0]["url"], follow=True).context["adminform"].form
    assert (form.instance.model, form.instance.ambient_c) == ("162", 0)
    suspects = words_of(manager.get(reverse("data-gaps"), {"kind": "suspect"}))
    assert "AN 22x7 Tolerance ring Suspect Torque" in suspects
    assert "Torque of a ring joint" in suspects


def test_sales_can_read_the_page_and_customers_cannot(stocked, client_as):
    page = client_as("sales").get(reverse("data-gaps"))
    assert page.status_code == 200
    assert "/admin/" not in page.text
    assert [client_as(role).get(reverse("data-gaps")).status_code for role in ("customer", "guest")] == [403, 302]


def test_a_mended_gap_leaves_the_list_and_the_rows_other_gaps_stay(stocked):
    def gaps_of_ring():
        return {
            (gap.kind, gap.column)
            for gap in all_gaps(current_catalog())
            if str(gap.model.name_of(gap.row)) == "BN 55x29"
        }

    before, ring = gaps_of_ring(), Ring.objects.get(designation="BN 55x29")
    ring.torque_nm = 350
    ring.save()
    assert before - gaps_of_ring() == {("missing", "torque_nm")}
    assert {kind for kind, _column in gaps_of_ring()} == {"inferred"}


def test_deleted_rows_show_as_missing(stocked):
    GearRating.objects.filter(model="553", input_speed_rpm=900).delete()
    ThermalRating.objects.filter(model="552").delete()
    assert counts(current_catalog(), "gear_ratings")["missing"] == 15 + 11
    assert counts(current_catalog(), "thermal_ratings")["missing"] == 99 + 1
