import shutil

import pytest
from django.core.management import call_command

from catalog import bundled
from catalog.current import current_catalog
from catalog.loading import Loaded, load_catalog
from catalog.models import MODELS, Element, Motor
from catalog.specs import TABLES

RE_40 = "RE 40,RE010040,RE,40,,130,100,790,"


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Changes a bundled file, as a later release would."""
    folder = shutil.copytree(bundled.DATA_DIR, tmp_path / "data")
    monkeypatch.setattr(bundled, "DATA_DIR", folder)

    def replace(name, old, new):
        [path] = folder.glob(f"*/{name}.csv")
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")

    return replace


def force_of(designation):
    return {row.designation: row.force_a_n for row in current_catalog().elements}.get(designation)


def test_the_database_gives_back_every_bundled_row_and_writes_no_history(db, catalog, capsys):
    call_command("load_catalog")
    assert "4149 added" in capsys.readouterr().out
    for table in TABLES:
        assert getattr(current_catalog(), table.name) == getattr(catalog, table.name)
        assert not MODELS[table.name].history.exists()


def test_a_second_load_is_one_query_and_keeps_each_process_copy(stocked, django_assert_num_queries):
    held = current_catalog()
    with django_assert_num_queries(1):
        assert load_catalog() == Loaded()
    assert current_catalog() is held


def test_a_corrected_figure_reaches_a_row_that_staff_have_not_touched(stocked, release):
    release("elements", RE_40, RE_40.replace("790", "780"))
    assert load_catalog() == Loaded(corrected=1)
    assert force_of("RE 40") == 780


def test_a_corrected_figure_does_not_overwrite_a_staff_edit(stocked, release):
    Element.objects.filter(designation="RE 40").update(force_a_n=750)
    release("elements", RE_40, RE_40.replace("790", "780"))
    assert load_catalog() == Loaded(left_to_staff=1)
    assert force_of("RE 40") == 750


def test_a_deleted_row_stays_deleted_through_several_releases(stocked, release):
    Element.objects.filter(designation__in=["RE 40", "RE 50"]).delete()
    for old, new in (("790", "780"), ("780", "770")):
        release("elements", RE_40.replace("790", old), RE_40.replace("790", new))
        load_catalog()
        assert (force_of("RE 40"), force_of("RE 50")) == (None, None)


def test_a_renamed_row_replaces_the_old_one(stocked, release):
    release("motors", "63A6,", "63C6,")
    assert load_catalog() == Loaded(added=1, withdrawn=1)
    assert set(Motor.objects.filter(power_kw=0.09).values_list("designation", flat=True)) == {"63C6"}


def test_a_withdrawn_row_stays_if_staff_edited_it_and_theirs_wins_over_a_new_one(stocked, release):
    Motor.objects.filter(designation="63A6").update(speed_rpm=880)
    Motor.objects.create(designation="63C6", power_kw=0.15, poles=6, speed_rpm=870, iec_frame=63, source="Plate")
    release("motors", "63A6,", "63C6,")
    assert load_catalog() == Loaded(left_to_staff=2)
    speeds = {row.designation: row.speed_rpm for row in current_catalog().motors}
    assert (speeds["63A6"], speeds["63C6"]) == (880, 870)


@pytest.mark.django_db(transaction=True)
def test_a_load_that_fails_changes_nothing(stocked, release):
    release("elements", RE_40, RE_40.replace("790", "780"))
    release("motors", "63A6,0.09", "63A6,many")
    with pytest.raises(ValueError, match="many"):
        load_catalog()
    assert force_of("RE 40") == 790
