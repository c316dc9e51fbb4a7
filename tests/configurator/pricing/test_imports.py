from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.urls import reverse

from catalog.prices.book import current_list
from catalog.prices.models import PriceList
from configurator.jobs.models import Job
from configurator.seller.current import change_seller
from tests.support.prices import set_prices

NEW = "code;price\nRE010040;44,10\nRE010030;30\nRE010050;60\n"


@pytest.fixture
def old(stocked):
    return set_prices({"RE010040": "42", "RE010030": "30", "RE010020": "20"}, name="Old")


@pytest.fixture
def manager(client_as, old):
    return client_as("manager")


@pytest.fixture
def finish(work_off):
    """Run the job that a page or a route started."""

    def finish(response):
        work_off()
        return Job.objects.get(pk=response.json()["id"] if response.status_code == 202 else response.url.split("/")[2])

    return finish


def upload(client, content, route="price-upload", **fields):
    file = SimpleUploadedFile("new.csv", content.encode() if isinstance(content, str) else content)
    return client.post(reverse(route), {"file": file, **fields})


def price():
    return current_list().book.price("RE010040", 1)


def test_a_preview_shows_the_changes_and_applies_once(manager, finish):
    preview = finish(upload(manager, NEW))
    assert preview.result_data["counts"] == {"new": 1, "changed": 1, "unchanged": 1, "dropped": 1, "bad": 0}
    page = manager.get(preview.result_url).text
    assert all(each in page for each in ("Compared with “Old”", "€42.00", "€44.10", "+5.0", "RE010050", "RE010020"))
    assert price() == 42
    clicks = [manager.post(reverse("price-apply", args=[preview.pk])) for _ in range(2)]
    assert len({finish(click).result_data["price_list"] for click in clicks}) == 1
    assert price() == Decimal("44.10")


def test_a_preview_with_a_bad_row_cannot_be_applied(manager, finish):
    preview = finish(upload(manager, NEW + "<script>;1\n"))
    page = manager.get(preview.result_url).text
    assert "no code “&lt;script&gt;”" in page
    assert "Make this the current list" not in page
    assert manager.post(reverse("api:price-import-apply", args=[preview.pk])).json()["code"] == "not_applicable"


def test_the_page_asks_for_the_columns_and_then_for_the_decimal_mark(manager, finish):
    first = finish(upload(manager, "Ref;Sell\nRE010040;1,250\n"))
    assert "B: Sell" in manager.get(first.result_url).text
    columns = {"code_column": "A", "price_column": "B"}
    second = finish(manager.post(first.result_url, columns))
    assert "could mean 1.25 or 1250" in manager.get(second.result_url).text
    third = finish(manager.post(second.result_url, columns | {"decimal_mark": ","}))
    finish(manager.post(reverse("price-apply", args=[third.pk])))
    assert price() == Decimal("1.25")


def test_a_preview_of_a_list_that_has_been_replaced_is_not_applied(manager, finish):
    preview = finish(upload(manager, NEW, "api:price-imports", preview=True))
    set_prices({"RE010040": "50"})
    assert finish(manager.post(reverse("api:price-import-apply", args=[preview.pk]))).error_code == "stale_preview"
    assert price() == 50


def test_the_api_imports_wholly_or_not_at_all(manager, finish):
    failed = finish(upload(manager, NEW + "RE999;1\n", "api:price-imports"))
    assert (failed.error_code, "Row 5" in failed.summary, price()) == ("bad_rows", True, 42)
    finish(upload(manager, NEW, "api:price-imports", name="2027"))
    newest = manager.get(reverse("api:price-lists")).json()["results"][0]
    assert (newest["name"], newest["current"], newest["price_count"]) == ("2027", True, 3)


def test_agreed_prices_are_imported_for_a_company_and_can_be_ended(manager, finish, user_as):
    company = user_as("customer").company
    added = finish(upload(manager, NEW, "api:price-imports", company=company.pk)).result_data["price_list"]
    assert (current_list(company.pk).book.price("RE010050", 1), price()) == (60, 42)
    assert manager.delete(reverse("api:price-list-current", args=[added])).json()["current"] is False
    assert current_list(company.pk) is None


def test_an_older_list_is_made_current_again_but_not_in_another_currency(manager, old):
    newer = set_prices({"RE010040": "50"})
    manager.post(reverse("price-list-use", args=[old.pk]))
    assert price() == 42
    change_seller(currency="CHF")
    assert manager.put(reverse("api:price-list-current", args=[newer.pk])).status_code == 409
    assert "The current list is in EUR, and the seller quotes in CHF" in manager.get(reverse("price-lists")).text


@pytest.mark.parametrize("file_format", ["xlsx", "csv"])
def test_an_export_imports_again_unchanged(manager, finish, file_format):
    exported = set_prices({"0810-010-54": {1: "1.125", 1000: "1"}, "RE011032": "1234"})
    content = manager.get(reverse("price-list-file", args=[exported.pk, file_format])).getvalue()
    counts = finish(upload(manager, content)).result_data["counts"]
    assert counts == {"new": 0, "changed": 0, "unchanged": 3, "dropped": 0, "bad": 0}


def test_the_demo_list_is_marked_on_its_page_and_in_its_export(manager):
    demo = PriceList.objects.get(is_demo=True)
    page = manager.get(reverse("price-list", args=[demo.pk]), {"code": "re40"}).text
    assert ("Demo prices (made up)" in page, page.count("RE010040"), "RE010030" in page) == (True, 3, False)
    lines = manager.get(reverse("api:price-list-export", args=[demo.pk]), {"file_type": "csv"}).getvalue().splitlines()
    assert all(line.endswith(b"Demo prices (made up)") for line in lines[1:])


def test_a_file_above_the_limit_is_refused_before_any_job(manager):
    content = b"x" * (20 * 1024**2 + 1)
    assert "20 MB at most" in upload(manager, content).text
    assert upload(manager, content, "api:price-imports").status_code == 413
    assert not Job.objects.exists()


def test_sales_read_price_lists_and_only_managers_change_them(client_as, old):
    sales = client_as("sales")
    assert sales.get(reverse("price-lists")).status_code == 200
    assert upload(sales, NEW).status_code == upload(sales, NEW, "api:price-imports").status_code == 403
    assert sales.post(reverse("price-list-withdraw", args=[old.pk])).status_code == 403
    assert client_as("customer").get(reverse("price-list-file", args=[old.pk, "csv"])).status_code == 403


@pytest.mark.django_db(transaction=True)
def test_lists_added_at_once_leave_one_current(postgresql_only):
    def add(amount):
        try:
            set_prices({"RE010040": amount})
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(add, range(1, 9)))
    assert (PriceList.objects.count(), PriceList.objects.filter(is_current=True).count()) == (8, 1)
