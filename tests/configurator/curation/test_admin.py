import html

import pytest
from django.urls import reverse

from catalog.current import current_catalog
from catalog.models import MODELS, Element, GearRating, Motor, Ring, ThermalRating
from configurator.curation.forms import row_form
from configurator.curation.links import admin_url, edit_url


@pytest.fixture
def manager(stocked, client_as):
    return client_as("manager")


def page_of(row, view="change", *more):
    return reverse(f"admin:catalog_{row._meta.model_name}_{view}", args=[row.pk, *more])


def as_shown(form):
    return {bound.name: "" if bound.value() is None else bound.value() for bound in form}


def submit(client, url, **typed):
    """Open the form, change some fields and save, as a person would."""
    return client.post(url, as_shown(client.get(url).context["adminform"].form) | typed)


def test_a_manager_finds_the_admin_in_the_menu_and_can_open_every_table(manager):
    assert f'href="{reverse("admin:index")}"' in manager.get(reverse("catalogue")).text
    index = manager.get(reverse("admin:index")).text
    for model in MODELS.values():
        assert admin_url(model, "changelist") in index
        assert manager.get(admin_url(model, "changelist", q="63", basis__exact="staff")).status_code == 200
        assert manager.get(page_of(model.objects.earliest("pk"))).status_code == 200


@pytest.mark.parametrize("role", ["guest", "customer", "sales"])
def test_nobody_else_can_change_a_row(stocked, client_as, role):
    element = Element.objects.get(designation="RE 40")
    response = client_as(role).post(
        page_of(element), as_shown(row_form(Element)(instance=element)) | {"force_a_n": "1"}
    )
    assert response.status_code in (302, 403)
    assert Element.objects.get(pk=element.pk).force_a_n == 790


def test_every_row_reads_back_from_its_form_unchanged(stocked):
    for model in MODELS.values():
        form_class = row_form(model)
        for row in model.objects.all():
            for column, field in form_class.base_fields.items():
                shown = field.prepare_value(getattr(row, column))
                assert field.clean("" if shown is None else str(shown)) == getattr(row, column), (row, column)


def test_an_edit_is_live_and_its_history_says_who_changed_what(manager):
    element = Element.objects.get(designation="RE 40")
    assert submit(manager, page_of(element), force_a_n="0,75 kN").status_code == 302
    [live] = [row for row in current_catalog().elements if row.designation == "RE 40"]
    assert (live.force_a_n, live.basis) == (750, "staff")
    assert element.history.first().history_user == manager.user
    history = manager.get(page_of(element, "history")).text
    assert "790.0" in history
    assert "750.0" in history


def test_reverting_brings_back_the_lower_bound_as_one(manager):
    rating = GearRating.objects.filter(basis="lower_bound").earliest("pk")
    submit(manager, page_of(rating), torque_nm="999")
    assert submit(manager, page_of(rating, "simple_history", rating.history.last().pk)).status_code == 302
    assert GearRating.objects.filter(pk=rating.pk, basis="lower_bound", torque_nm=rating.torque_nm).exists()


def test_a_note_leaves_a_lower_bound_and_staff_can_confirm_it_on_purpose(manager):
    rating = GearRating.objects.filter(basis="lower_bound").earliest("pk")
    for typed, basis in (({"note": "Asked the maker."}, "lower_bound"), ({"basis": "staff"}, "staff")):
        assert submit(manager, page_of(rating), **typed).status_code == 302
        assert GearRating.objects.get(pk=rating.pk).basis == basis


def test_a_new_weight_leaves_a_suspect_torque_suspect(manager):
    ring = Ring.objects.get(designation="AN 22x7")
    assert submit(manager, page_of(ring), weight_kg_per_1000="1,5").status_code == 302
    assert Ring.objects.get(pk=ring.pk).suspect == ["torque_nm"]


def test_bad_input_gets_a_message_and_changes_nothing(manager):
    element = Element.objects.get(designation="RE 40")
    shown = as_shown(row_form(Element)(instance=element))
    for typed, message in [
        ({"force_a_n": "-5"}, "This must be from 1"),
        ({"force_a_n": "nan"}, "Enter a number"),
        ({"force_a_n": "1e999"}, "This must be from 1"),
        ({"force_a_n": "1,250"}, "could mean"),
        ({"force_a_n": "3 kW"}, "not a unit for this"),
        ({"size": "40.5"}, "Enter a whole number"),
        ({"temp_min_c": "90"}, "The lowest temperature cannot be above the highest."),
        ({"designation": "re-50"}, "This already names RE 50."),
        ({"designation": "BN 30x30"}, "This already names BN 30x30."),
        ({"code": "RE010050"}, "This already names RE 50."),
        ({"designation": "<b>"}, "Start with a letter or a digit"),
        ({"traits": "shiny"}, "Choose from: base_without_arm"),
        ({"dimensions": "A 80"}, "as in A=80"),
        ({"note": "\0"}, "Null characters"),
        ({"note": "x" * 501}, "at most 500 characters"),
        ({"basis": "cited"}, "Select a valid choice"),
    ]:
        assert message in html.unescape(manager.post(page_of(element), shown | typed).text), typed
    assert not element.history.exists()


def test_a_new_article_can_be_found_at_once(manager):
    motor = {"designation": "225S4", "power_kw": "37", "poles": "4", "speed_rpm": "1470", "iec_frame": "225"}
    assert submit(manager, admin_url(Motor, "add"), **motor, source="Data plate").status_code == 302
    assert "Entered by staff" in manager.get(reverse("search"), {"q": "225s4"}, follow=True).text


def test_a_bulk_delete_is_live_and_has_a_history(manager):
    current_catalog()
    chosen = list(Motor.objects.filter(poles=6).values_list("pk", flat=True))
    manager.post(
        admin_url(Motor, "changelist"), {"action": "delete_selected", "_selected_action": chosen, "post": "yes"}
    )
    assert {motor.poles for motor in current_catalog().motors} == {2, 4}
    assert Motor.history.filter(history_type="-", history_user=manager.user).count() == len(chosen)


def test_a_link_to_a_row_opens_it_or_offers_to_add_it(manager, catalog):
    spec = catalog.thermal_ratings[0]
    row = ThermalRating.objects.get(model=spec.model, ambient_c=spec.ambient_c)
    assert manager.get(edit_url(spec)).url == page_of(row)
    row.delete()
    form = manager.get(edit_url(spec), follow=True).context["adminform"].form
    assert (form["model"].value(), form["ambient_c"].value()) == (spec.model, str(spec.ambient_c))


def test_an_odd_address_is_no_server_error(manager):
    for ending in ("?q=%00", "?model=%00", "?q=" + "9" * 400, "?ambient_c=" + "9" * 40, "x/history/", "1/history/x/"):
        assert manager.get(admin_url(ThermalRating, "changelist") + ending).status_code in (200, 302, 400, 404)
