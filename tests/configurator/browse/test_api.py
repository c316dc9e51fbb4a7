import pytest
from django.urls import reverse

from tests.support.prices import set_prices

pytestmark = pytest.mark.usefixtures("stocked")

ARTICLES = "/api/v1/articles/"


def names(response):
    return [article["designation"] for article in response.json()["results"]]


def test_search_finds_an_article_with_its_price_and_figures(client):
    set_prices({"RE010040": {1: "42", 10: "38"}})
    [found] = client.get(ARTICLES, {"search": "re40"}).json()["results"]
    assert (found["code"], found["order_as"], found["family"]) == ("RE010040", "RE010040", "elements")
    assert found["price"] == {"net": "42.00", "currency": "EUR", "demo": False}
    assert found["figures"]["force_a_n"] == 790
    detail = client.get(found["url"]).json()
    assert [(each["min_quantity"], each["price"]["net"]) for each in detail["breaks"]] == [(1, "42.00"), (10, "38.00")]
    assert detail["dimensions"]["A"] == "130"
    assert "ro-40-5-s" in detail["fits"]


def test_a_demo_price_is_marked_and_an_absent_one_is_null(client):
    assert client.get(f"{ARTICLES}re-40/").json()["price"]["demo"] is True
    kit = client.get(f"{ARTICLES}zi-60-7-d/").json()
    assert (kit["price"], kit["code"], kit["orderable"], kit["missing"]) == (None, None, False, ["code"])


def test_paging_gives_every_article_once(client):
    slugs, url = [], f"{ARTICLES}?family=rings&page_size=100"
    while url:
        page = client.get(url).json()
        slugs += [article["slug"] for article in page["results"]]
        url = page["next"]
    assert len(set(slugs)) == len(slugs) == page["count"] == 257


def test_filters_work_alone_together_and_with_a_search(client):
    assert client.get(ARTICLES, {"orderable": "false"}).json()["count"] == 13
    assert names(client.get(ARTICLES, {"family": "chain-kits", "chain": "16b1", "series": "ro", "size": 40})) == [
        "RO 40-5 S"
    ]
    assert names(client.get(ARTICLES, {"search": "BN 30", "diameter_mm": 30, "min_torque_nm": 88})) == ["BN 30x30"]


def test_a_designation_and_a_near_miss_are_answered(client):
    set_prices({"RCV 552": "900", "100LB4": "250.50"})
    unit = client.get(ARTICLES, {"search": "RCV 552 P 30.55 + 100LB4"})
    assert (names(unit), unit.json()["configuration"]["price"]["net"]) == (["RCV 552", "100LB4"], "1150.50")
    assert "no ratio 31.9" in client.get(ARTICLES, {"search": "RCV 552 P 31.9"}).json()["problem"]
    assert "RE 40" in client.get(ARTICLES, {"search": "RE 45"}).json()["suggestions"]


@pytest.mark.parametrize("page_size", [1, 200])
def test_the_query_count_does_not_grow_with_the_page(client, django_assert_num_queries, page_size):
    client.get(ARTICLES)
    with django_assert_num_queries(1):
        assert len(names(client.get(ARTICLES, {"page_size": page_size}))) == page_size


def test_a_bad_query_names_its_field(client):
    for name, value in [
        ("family", "spoons"),
        ("min_torque_nm", "nan"),
        ("poles", "1e999"),
        ("page_size", "201"),
        ("page", "0"),
        ("search", "x" * 201),
        ("colour", "red"),
    ]:
        response = client.get(ARTICLES, {name: value})
        assert (response.status_code, list(response.json()["fields"])) == (400, [name])


def test_an_unknown_article_or_page_is_not_found(client):
    for url in (reverse("api:article", args=["re-45"]), f"{ARTICLES}?page=999"):
        assert (client.get(url).status_code, client.get(url).json()["code"]) == (404, "not_found")
