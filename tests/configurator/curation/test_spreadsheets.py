from io import BytesIO

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catalog.current import current_catalog
from catalog.models import MODELS, GearRating, Ring, ThermalRating
from configurator.curation.changes import plan_changes
from configurator.curation.spreadsheets import export_table, read_rows
from tests.support.pages import words_of


@pytest.fixture
def manager(stocked, client_as):
    return client_as("manager")


def exported(client, table):
    return openpyxl.load_workbook(BytesIO(client.get(reverse("table-export", args=[table])).getvalue()))


def preview(client, table, content, name="edited.xlsx"):
    if isinstance(content, openpyxl.Workbook):
        content.save(file := BytesIO())
        content = file.getvalue()
    return client.post(reverse("table-import", args=[table]), {"file": SimpleUploadedFile(name, content)})


def apply(client, table, page):
    previewed = page.context.get("previewed", "")
    return words_of(client.post(reverse("table-apply", args=[table]), {"previewed": previewed}, follow=True))


def thermal(model, ambient_c):
    return ThermalRating.objects.get(model=model, ambient_c=ambient_c)


@pytest.mark.parametrize("table", ["elements", "gearboxes", "variators", "rings", "oil_changes", "lubricants"])
def test_an_export_imports_as_unchanged(stocked, table):
    model = MODELS[table]
    plan = plan_changes(model, read_rows(model, export_table(model)))
    assert (plan.changes, plan.bad_rows, plan.unchanged) == ([], [], model.objects.count())


def test_an_edited_export_is_previewed_then_applied_with_a_history(manager):
    workbook = exported(manager, "thermal_ratings")
    [row] = [row for row in workbook.active.iter_rows() if (row[0].value, row[1].value) == ("162", 20)]
    row[2].value = 3.125
    workbook.active.append([162, 55, 1.5, None, "Letter from the maker"])

    page = preview(manager, "thermal_ratings", workbook)
    assert "New or changed 2 Unchanged rows 186 Bad rows 0" in words_of(page)
    assert "Thermal power (kW) – 3.125 Basis missing staff" in words_of(page)
    assert "162 / 55 New" in words_of(page)
    assert thermal("162", 20).power_kw is None

    assert "2 rows are imported." in apply(manager, "thermal_ratings", page)
    live = {row.ambient_c: (row.power_kw, row.basis) for row in current_catalog().thermal_ratings if row.model == "162"}
    assert (live[20], live[55], live[25]) == ((3.125, "staff"), (1.5, "staff"), (None, "missing"))
    latest, bundled = thermal("162", 20).history.all()
    assert (latest.history_user, latest.history_change_reason) == (manager.user, "Imported from edited.xlsx")
    assert (bundled.power_kw, bundled.history_user) == (None, None)
    assert "nothing to import" in words_of(preview(manager, "thermal_ratings", workbook))


def test_one_bad_row_stops_the_whole_import_and_is_named(manager):
    sheet = "Model;Ambient_C;power_kw\n162;20;3,5\n162;25;-1\n999;20;4\n162;20;4\n162;warm;4\n"
    page = preview(manager, "thermal_ratings", sheet.encode())
    for message in (
        "Row 3 power_kw: This must be from 0.01 kW",
        "has no such row",
        "Row 5 This row repeats the key of row 2.",
        "Row 6 ambient_c: Enter a number",
    ):
        assert message in words_of(page)
    assert "There is no preview to apply" in apply(manager, "thermal_ratings", page)
    assert not ThermalRating.history.exists()


def test_an_edit_made_after_the_preview_is_not_overwritten(manager):
    page = preview(manager, "thermal_ratings", b"model,ambient_c,power_kw\n162,20,3.5\n162,25,3.2\n")
    ThermalRating.objects.filter(model="162", ambient_c=25).update(power_kw=3)
    assert "has changed since the preview" in apply(manager, "thermal_ratings", page)
    assert (thermal("162", 20).power_kw, thermal("162", 25).power_kw) == (None, 3)


def test_two_rows_cannot_take_one_new_code(manager):
    page = preview(manager, "accessories", b"designation,code\nSB 10,RE999999\nSB 20,re 999999\n")
    assert "Row 3 This row repeats a name from row 2." in words_of(page)


def test_a_sheet_that_changes_only_notes_and_weights_lifts_no_doubt(manager):
    bound = GearRating.objects.filter(basis="lower_bound").earliest("pk")
    sheet = (
        f"model,ratio,input_speed_rpm,note,basis\n{bound.model},{bound.ratio},{bound.input_speed_rpm},Asked,printed\n"
    )
    assert "1 row is imported." in apply(manager, "gear_ratings", preview(manager, "gear_ratings", sheet.encode()))
    assert "1 row is imported." in apply(
        manager, "rings", preview(manager, "rings", b"designation,weight_kg_per_1000\nAN 22x7,1.5\n")
    )
    assert GearRating.objects.get(pk=bound.pk).basis == "lower_bound"
    assert Ring.objects.get(designation="AN 22x7").suspect == ["torque_nm"]


def test_no_in_a_cell_means_no(manager):
    apply(manager, "variators", preview(manager, "variators", b"size,on_request\n185,No\n160,YES\n"))
    assert sorted(row.size for row in current_catalog().variators if row.on_request) == [160, 330]


def test_a_file_that_is_not_this_table_is_refused_with_its_reason(manager):
    for content, message in [
        (b"designation,torque_nm\nAN 6x6,1\n", "needs these headings: model, ambient_c"),
        (b"model,ambient_c,power\n162,20,1\n", "has no column “power”"),
        (b"model,ambient_c,power_kw,power_kw\n162,20,1,2\n", "is there twice"),
        (b"model,ambient_c,power_kw\n162,20,3,5\n", "Row 2: It has more cells"),
        (b"model,ambient_c\n" + b"162,20\n" * 5001, "5000 rows at most"),
        (b"", "empty"),
    ]:
        assert message in words_of(preview(manager, "thermal_ratings", content))


def test_a_note_that_looks_like_a_formula_is_exported_as_text(manager):
    MODELS["radial_factors"].objects.update(note="=7*6")
    assert {(cell.value, cell.data_type) for cell in exported(manager, "radial_factors").active["E"][1:]} == {
        ("=7*6", "s")
    }


def test_sales_may_export_but_only_managers_import(stocked, client_as):
    sales, customer = client_as("sales"), client_as("customer")
    assert exported(sales, "motors").active.max_row == 1 + 53
    assert customer.get(reverse("table-export", args=["motors"])).status_code == 403
    assert sales.get(reverse("table-export", args=["users"])).status_code == 404
    for route in ("table-import", "table-apply"):
        assert sales.post(reverse(route, args=["motors"])).status_code == 403


def test_queries_do_not_grow_with_the_changed_rows(manager, django_assert_max_num_queries):
    ratings = GearRating.objects.order_by("pk")
    rows = [f"{each.model};{each.ratio};{each.input_speed_rpm};7" for each in ratings[:150]]
    sheet = "\n".join(["model;ratio;input_speed_rpm;torque_nm", *rows]).encode()
    current_catalog()
    with django_assert_max_num_queries(100):
        assert "150 rows are imported." in apply(manager, "gear_ratings", preview(manager, "gear_ratings", sheet))
    assert [(row.torque_nm, row.basis) for row in current_catalog().gear_ratings[:150]] == [(7, "staff")] * 150
    assert [entry.history_type for entry in ratings[149].history.all()] == ["~", "+"]


def test_a_changed_figure_is_checked_against_its_unchanged_neighbours(manager):
    row = MODELS["radial_constants"].objects.exclude(a_mm=None).first()
    sheet = f"model;shaft;b_mm\n{row.model};{row.shaft};19000\n".encode()
    assert "Constant a must be greater than b." in words_of(preview(manager, "radial_constants", sheet))
