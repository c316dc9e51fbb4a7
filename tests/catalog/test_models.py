from dataclasses import fields

import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from catalog.current import current_catalog
from catalog.models import (
    MODELS,
    ChainKit,
    Element,
    GearRating,
    GearRatio,
    Motor,
    OilChange,
    Ring,
    ThermalRating,
    Variator,
)
from catalog.specs import TABLES, Basis


def edited(row, **values):
    vars(row).update(values)
    row.save()
    row.refresh_from_db()
    return row


def lower_bound():
    return GearRating.objects.filter(basis="lower_bound").earliest("pk")


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.name)
def test_a_model_has_the_fields_of_its_spec(table):
    assert {field.name for field in MODELS[table.name]._meta.fields} == {
        "id",
        *(each.name for each in fields(table.spec)),
    }


def test_every_bundled_row_passes_its_columns_own_validation(stocked):
    for model in MODELS.values():
        for row in model.objects.all():
            row.clean_fields()


def test_the_database_itself_refuses_impossible_rows(stocked):
    refused = [
        (Element.objects.filter(designation="RE 40"), {"force_a_n": -1}),
        (Element.objects.filter(designation="RE 40"), {"force_a_n": 1e12}),
        (Element.objects.filter(designation="RE 40"), {"temp_min_c": 90}),
        (Element.objects.filter(designation="RE 40"), {"designation": "RE 50"}),
        (Element.objects.filter(designation="RE 40"), {"designation": ""}),
        (Element.objects.filter(designation="RE 40"), {"basis": "guessed"}),
        (Ring.objects.filter(designation="BN 30x30"), {"material": "wood"}),
        (Ring.objects.filter(designation="BN 30x30"), {"torque_fit_min_mm": 29.9}),
        (Ring.objects.filter(designation="BN 30x30"), {"code": "0810-006-01"}),
        (Variator.objects.filter(size=160), {"dw_min_mm": 159}),
        (ThermalRating.objects.filter(model="552", ambient_c=20), {"ambient_c": 25}),
        (OilChange.objects.filter(oil_type="mineral", change="periodic"), {"oil_temp_max_c": None}),
    ]
    for rows, values in refused:
        with pytest.raises(IntegrityError), transaction.atomic():
            rows.update(**values)


def test_a_row_must_name_a_row_that_exists(stocked):
    kit = ChainKit.objects.get(designation="RO 40-5 S")
    kit.chain = "17B-1"
    with pytest.raises(ValidationError, match="“roller chains” has no such row"):
        kit.full_clean()
    with pytest.raises(ValidationError, match="“gear ratios” has no such row"):
        GearRating(model="552", ratio=30.5, input_speed_rpm=1400, torque_nm=1000, source="Maker").full_clean()


@pytest.mark.parametrize(
    ("change", "power_kw"),
    [
        (lambda rows: edited(rows.get(), power_kw=3.3), 3.3),
        (lambda rows: rows.update(power_kw=3.3), 3.3),
        (lambda rows: Motor.objects.bulk_update([Motor(pk=rows.get().pk, power_kw=3.3)], ["power_kw"]), 3.3),
        (lambda rows: rows.get().delete(), None),
        (lambda rows: rows.delete(), None),
    ],
    ids=["save", "update", "bulk_update", "delete", "bulk_delete"],
)
def test_every_kind_of_change_reaches_the_process_copy(stocked, change, power_kw):
    current_catalog()
    change(Motor.objects.filter(designation="100LB4"))
    assert {motor.designation: motor.power_kw for motor in current_catalog().motors}.get("100LB4") == power_kw


def test_an_unchanged_catalogue_costs_one_query(stocked, django_assert_num_queries):
    held = current_catalog()
    with django_assert_num_queries(1):
        assert current_catalog() is held


def test_a_changed_figure_makes_the_row_the_staffs_own_but_a_note_does_not(stocked):
    element = Element.objects.get(designation="RE 40")
    assert edited(element, note="Popular.").basis == Basis.PRINTED
    assert edited(element, weight_kg=2.1).basis == Basis.STAFF


def test_only_a_new_torque_turns_a_lower_bound_into_a_rating(stocked):
    rating = lower_bound()
    assert edited(rating, note="Asked the maker.", source="Letter", power_kw=2).basis == Basis.LOWER_BOUND
    assert edited(rating, input_speed_rpm=2750).basis == Basis.LOWER_BOUND
    assert edited(rating, torque_nm=rating.torque_nm + 5).basis == Basis.STAFF


def test_a_new_weight_does_not_confirm_an_inferred_row(stocked):
    assert edited(ChainKit.objects.get(designation="VR 40-5 S"), weight_kg=0.3).basis == Basis.INFERRED


def test_only_its_own_new_figure_clears_a_suspect_one(stocked):
    ring = Ring.objects.get(designation="AN 22x7")
    assert edited(ring, note="", weight_kg_per_1000=1.5, radial_load_n=3000).suspect == ["torque_nm"]
    assert edited(ring, torque_nm=15).suspect == []


def test_entering_one_figure_of_a_ring_leaves_the_doubt_on_the_others(stocked):
    ring = Ring.objects.get(designation="BN 55x29")
    others = [column for column in ring.not_as_printed if column != "torque_nm"]
    assert others
    assert edited(ring, torque_nm=350).not_as_printed == others


def test_a_corrected_ratio_keeps_its_ratings_and_their_doubts(stocked):
    rating = lower_bound()
    edited(GearRatio.objects.get(model=rating.model, ratio=rating.ratio), ratio=1.01, ratio_tolerance=None)
    assert GearRating.objects.filter(model=rating.model, ratio=1.01).count() == 3
    assert GearRating.objects.get(pk=rating.pk).basis == Basis.LOWER_BOUND


def test_saving_some_fields_still_saves_the_basis(stocked):
    rating = lower_bound()
    rating.torque_nm += 5
    rating.save(update_fields=["torque_nm"])
    assert GearRating.objects.get(pk=rating.pk).basis == Basis.STAFF


def test_the_history_starts_with_the_bundled_figure(stocked):
    element = edited(edited(Element.objects.get(designation="RE 40"), force_a_n=780), force_a_n=770)
    assert [version.force_a_n for version in element.history.all()] == [770, 780, 790]
