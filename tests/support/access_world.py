"""Real objects that belong to somebody, for the table of who may do what."""

import io
from types import SimpleNamespace

from django.contrib.auth.tokens import default_token_generator
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from PIL import Image

from catalog.models import ThermalRating
from configurator.accounts.models import Company, User
from configurator.accounts.tokens import create_token
from configurator.mail.outbox import queue_mail, unsent_mail
from configurator.quotes.models import Quote
from configurator.seller.current import change_seller
from tests.support.prices import set_prices
from tests.support.quotes import Desk, ask, form_values

ROLES = ("guest", "customer", "colleague", "other_customer", "sales", "manager")
ANYBODY = frozenset(ROLES)
USERS = ANYBODY - {"guest"}
MANAGER = frozenset({"manager"})
STAFF = MANAGER | {"sales"}
CUSTOMER = frozenset({"customer"})
FIRST_WORKS = CUSTOMER | {"colleague"}

# Words that stand in one object each, and who may ever read them.
SECRETS = {
    "first-works-quote": FIRST_WORKS | STAFF,
    "77.13": FIRST_WORKS | STAFF,  # the price agreed with First Works
    "second-works-quote": {"other_customer"} | STAFF,
    "guest-quote": STAFF,
    "staff-draft": STAFF,
    "first-works-list": STAFF,
    "unsent@example.com": STAFF,
    "invited@example.com": STAFF,
    "customers-batch": CUSTOMER,
    "customers-token": CUSTOMER,
    "managers-preview": MANAGER,
    "other-manager@example.com": MANAGER,
}


def price_file():
    return SimpleUploadedFile("managers-preview.csv", b"code,price\nRE010040,44.10\n")


def build_world(client_as, user_as, work_off):
    """Needs `stocked`."""
    first_works, desk = user_as("customer").company, Desk(client_as("sales"))
    change_seller(logo=_logo())
    old_list = set_prices({"RE010040": "90"}, name="Old")
    set_prices({"RE010040": "100"})
    agreed_list = set_prices({"RE010040": "77.13"}, company=first_works, name="first-works-list")
    quote = Quote.objects.get(pk=ask(client_as("customer"), reference="first-works-quote").json()["id"])
    ask(client_as("other_customer"), reference="second-works-quote")
    ask(client_as("guest"), reference="guest-quote")
    draft = Quote.objects.get(pk=desk.draft(reference="staff-draft", company=first_works.pk)["id"])
    discounted = Quote.objects.get(pk=desk.draft({"code": "RE010040", "discount": "90"})["id"])
    batch = client_as("customer").post(reverse("api:batches"), {"kind": "codes", "file": _code_file()})
    preview = client_as("manager").post(reverse("api:price-imports"), {"file": price_file(), "preview": True})
    work_off()
    queue_mail(to="unsent@example.com", subject="Waiting", body="Waiting")
    invited = User.objects.create_user("invited@example.com", company=first_works)
    return SimpleNamespace(
        company=first_works.pk,
        unused_company=Company.objects.create(name="Unused Works").pk,
        customer=user_as("customer").pk,
        invited=invited.pk,
        invitation=[urlsafe_base64_encode(str(invited.pk).encode()), default_token_generator.make_token(invited)],
        other_manager=User.objects.create_superuser("other-manager@example.com").pk,
        token=create_token(user_as("customer"), "customers-token")[0].pk,
        quote=quote,
        draft=draft,
        discounted=discounted,
        old_list=old_list.pk,
        agreed_list=agreed_list.pk,
        batch=batch.json()["id"],
        preview=preview.json()["id"],
        mail=unsent_mail().get().pk,
        rating=ThermalRating.objects.first().pk,
        editor_form=_editor_form(desk.client, draft),
        approval_form=_editor_form(desk.client, discounted),
        seller_form=_initial(desk.client.get(reverse("seller-settings")).context["form"]),
        previewed=_table_preview(client_as("manager")),
    )


def table_file():
    return SimpleUploadedFile("thermal.csv", b"model,ambient_c,power_kw\n162,20,4\n")


def _code_file():
    return SimpleUploadedFile("customers-batch.csv", b"code,quantity\nRE010040,1\n")


def _table_preview(client):
    return client.post(reverse("table-import", args=["thermal_ratings"]), {"file": table_file()}).context["previewed"]


def _editor_form(client, quote):
    path = reverse("desk-quote", args=[quote.pk])
    return form_values(client.get(path), path)


def _initial(form):
    return {field.name: field.value() for field in form if field.value() not in (None, False)}


def _logo():
    Image.new("RGB", (30, 10)).save(written := io.BytesIO(), "PNG")
    return written.getvalue()
