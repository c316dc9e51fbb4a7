"""What a stored release holds, and how it is read. Runs inside `manage.py shell`, on that database."""

import hashlib
import json
from urllib.parse import urlsplit

from rest_framework.test import APIClient

from catalog.loading import load_catalog
from catalog.models import Knob, ThermalRating
from catalog.prices.demo import load_demo_prices
from configurator.accounts.models import Company, User
from configurator.operations.static_files import collect_static_files
from configurator.seller.current import change_seller
from tests.support.prices import set_prices
from tests.support.quotes import GEARMOTOR, Desk, accept, ask

MANAGER = "manager@example.com"
PASSWORD = "kept-with-the-release"


def _client(user=None, **headers):
    client = APIClient(HTTP_HOST="localhost", **headers)
    client.force_authenticate(user)
    return client


def fill():
    """Staff edits, three price lists, and a quote in each state. Prints what to read later."""
    load_catalog()
    load_demo_prices()
    manager = User(email=MANAGER, name="Test Manager", role="manager")
    manager.set_password(PASSWORD)
    manager.save()
    desk = Desk(_client(manager))
    change_seller(name="Łożyska Żuraw & Syn")
    rating = ThermalRating.objects.get(model="162", ambient_c=20)
    rating.power_kw = 3.5
    rating.save()
    Knob.objects.get(code="0850-164-00").delete()

    demo = ask(_client(HTTP_ACCEPT_LANGUAGE="it"), {"selection": GEARMOTOR}, reference="=7*6 Привод").json()
    assert accept(_client(), demo).status_code == 200
    company = Company.objects.create(name="Test Works", discount="30+5")
    set_prices({"RE010040": {1: "42", 10: "38", 50: "33"}, "RE010020": "2.3575"})
    set_prices({"RE010020": "1.90"}, company=company)
    ask(_client(), {"code": "RE010070"})
    lines = [{"code": "RE010040", "quantity": 10}, {"code": "RE010020", "quantity": 500}]
    freight = {"text": "Freight", "freight": True, "net_price": "45.00", "vat_pct": "10"}
    desk.do("issue", desk.do("revise", desk.issued(*lines, freight, company=company.pk)))
    desk.draft({"code": "RE010040", "discount": "12,5"})

    paths = ["/api/v1/quotes/", "/api/v1/price-lists/", "/api/v1/companies/", "/api/v1/seller/", "/api/v1/users/"]
    for quote in desk.client.get("/api/v1/quotes/").json()["results"]:
        paths.append(f"/api/v1/desk/quotes/{quote['id']}/")
        if quote["status"] != "draft":
            paths += [urlsplit(quote["url"]).path, urlsplit(quote["pdf_url"]).path]
    read(paths)


def read(paths):
    # As every start does.
    load_catalog()
    collect_static_files()
    manager = User.objects.get(email=MANAGER)
    client = _client(manager)
    answers = {}
    for path in paths:
        response = client.get(path)
        assert response.status_code == 200, path
        is_json = response["Content-Type"] == "application/json"
        answers[path] = _timeless(response.json()) if is_json else hashlib.sha256(response.content).hexdigest()
        if is_json and (page_url := response.json().get("page_url")):
            assert client.get(urlsplit(page_url).path).status_code == 200, page_url
    rating = ThermalRating.objects.get(model="162", ambient_c=20)
    edits = {
        "password": manager.check_password(PASSWORD),
        "thermal_rating": [rating.power_kw, rating.basis, rating.history.count()],
        "deleted_knob_is_back": Knob.objects.filter(code="0850-164-00").exists(),
        "breaks": client.get("/api/v1/articles/re-40/").json()["breaks"],
    }
    print(json.dumps({"answers": answers, "edits": edits}))


def _timeless(value):
    """An open quote expires as the years pass."""
    if isinstance(value, dict):
        return {name: _timeless(inner) for name, inner in value.items()}
    if value == "expired":
        return "issued"
    return [_timeless(inner) for inner in value] if isinstance(value, list) else value
