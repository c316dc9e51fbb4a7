import datetime

import pytest
from django.urls import reverse

from configurator.batch.service import answer_batch
from configurator.jobs.models import Job
from configurator.quotes.models import Quote
from tests.support.prices import set_prices
from tests.support.sheets import as_xlsx, opened


def picks(job):
    return [(row["quantity"], row["designation"]) for row in job.result_data["rows"]]


@pytest.mark.parametrize(
    "text",
    [
        "RE010040 2\nBN 30x30",
        "2 x RE 40\n\nbn30x30 x1",
        "RE010040\t2\r\nBN 30x30\t1",
        "RE010040,2\nBN 30x30",
        "RE010040;2\nBN 30x30 1 pcs",
        "2;RE 40\n1;BN 30x30",
        "Richiesta\nQ.tà;Codice\n2;RE010040\n;BN 30x30",
    ],
)
def test_codes_are_read_as_people_paste_them(send, text):
    assert picks(send("codes", text)) == [(2, "RE 40"), (1, "BN 30x30")]


def test_a_gearbox_designation_keeps_its_decimal_comma(send):
    [(quantity, designation)] = picks(send("codes", "3 x RCV 552 P 30,55 100B5 B3"))
    assert (quantity, designation.startswith("RCV 552 P 30.55")) == (3, True)


def test_a_line_with_two_readings_is_asked_about(send):
    errors = [row["error"] for row in send("codes", "16B-1 Z1 9\nRE010040 1.000").result_data["rows"]]
    assert "1 × 16B-1 Z19 or 9 × 16B-1 Z1" in errors[0]
    assert "could mean 1 or 1000" in errors[1]


def test_bad_rows_are_named_and_demo_prices_marked(send):
    rows = [
        [81001054, 1],
        [datetime.date(2027, 1, 2), 1],
        ["RE999", 1],
        ["RE010040", 1.5],
        ["RE010040", 1],
        ["16B-1", 3],
    ]
    job = send("codes", as_xlsx([["Code", "Quantity"], *rows]))
    problems = ["leading zero", "is a date", "RE999", "not a quantity"]
    assert all(problem in row["error"] for problem, row in zip(problems, job.result_data["rows"][:4], strict=True))
    *_, priced, unpriced = opened(bytes(job.result_file)).active.iter_rows(values_only=True)
    assert ("Demo price" in priced, "Price on request" in unpriced, job.result_data["demo"]) == (True, True, True)
    assert Quote.objects.get().lines.count() == 2


def test_staff_choose_the_customer_and_customers_cannot(send, user_as, client_as):
    company = user_as("other_customer").company
    set_prices({"RE010040": "9"}, company=company)
    job = send("codes", "RE010040 2", role="sales", company=company.pk)
    assert (job.result_data["rows"][0]["net"], Quote.objects.get().company) == ("18.00", company)
    body = {"kind": "codes", "text": "RE010040", "company": company.pk}
    assert client_as("customer").post(reverse("api:batches"), body, format="json").status_code == 403
    assert client_as("guest").post(reverse("api:batches"), body, format="json").status_code == 401


def test_rows_beyond_a_quote_go_to_further_drafts_and_a_repeated_job_makes_no_more(send):
    job = send("codes", "RE010040 1\n" * 201)
    assert "spread over 2 drafts" in job.summary
    answer_batch(job)
    assert [quote.lines.count() for quote in Quote.objects.order_by("pk")] == [200, 1]


def test_the_page_leads_from_pasted_rows_to_the_draft(stocked, client_as, work_off):
    client = client_as("customer")
    assert "Either choose a file or paste the rows." in client.post(reverse("batch"), {"kind": "codes"}).text
    client.post(reverse("batch"), {"kind": "codes", "text": "<script>;1\nRE010040;2"})
    work_off()
    job = Job.objects.get()
    page = client.get(job.result_url).text
    assert all(each in page for each in ("2 × RE 40", "Demo price", "“&lt;script&gt;”"))
    assert "2 × RE 40" not in client.get(job.result_url, {"verdict": "error"}).text
    assert "RE010040" in client.get(job.result_data["drafts"][0]["url"]).text
    assert client_as("colleague").get(job.result_url).status_code == 404
