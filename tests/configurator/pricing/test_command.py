import datetime
import io
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from catalog.prices.book import current_list
from catalog.prices.models import PriceList
from tests.support.sheets import as_ods, as_xls, as_xlsx

CLEAN = "code,price,min_quantity\nRE010040,1234.50,1\nRE010040,87.50,10\n0810-010-54,0.4125,1\nRCV 552,1250.00,1\n"
ITALIAN = (
    "Listino 2027\n\nCodice;Q.tà min.;Prezzo (€)\nre010040;;1.234,50\n;;\n"
    "RE 40;10;€ 87,5\n0810-010-54;1;0,4125\nrcv552;1;1.250\n"
)
GERMAN = (
    "Bezeichnung\tARTIKELNUMMER\tPreis in EUR\tab Menge\n"
    "x\tRE010040\t1.234,50\nx\tRE010040\t87,50\t10\n\t081001054\t0,4125\n\tRCV 552\t1.250,-\n"
)
CELLS = [
    ["Prices"],
    [],
    [None, "Order code", "Unit price", "Minimum quantity"],
    [None, "RE010040", 1234.5, 1],
    [None, "RE010040", "87,5", 10],
    [None, "081001054", 0.4125000000000001],
    [None, "RCV 552", 1250, 1],
]


@pytest.fixture
def run(stocked, tmp_path):
    def run(content, *arguments):
        file, out = tmp_path / "prices.csv", io.StringIO()
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        call_command("import_prices", str(file), *arguments, stdout=out, stderr=io.StringIO())
        return out.getvalue()

    return run


def test_a_clean_file_becomes_the_current_list(run):
    run(CLEAN)
    assert not current_list().is_demo
    assert [current_list().book.price("RE010040", quantity) for quantity in (9, 10)] == [1234.5, 87.5]
    assert current_list().book.price("RE010030", 1) is None


def test_every_way_of_saving_gives_the_clean_result_and_a_dry_run_changes_nothing(run):
    saved = [CLEAN, CLEAN.encode("utf-8-sig"), ITALIAN.encode("cp1252"), GERMAN.encode("utf-16")]
    for content in [*saved, as_xlsx(CELLS), as_xls(CELLS), as_ods(CELLS), as_xlsx([["Cover"]], Prices=CELLS)]:
        assert run(content, "--dry-run") == CLEAN
    assert PriceList.objects.get().is_demo


def test_each_bad_row_is_named_and_nothing_is_imported(run):
    problems = {
        "81001054;1": "has lost its leading zero. Format the column as text and enter 0810-010-54",
        "01/02/2024;1": "is a date",
        "8,1E+07;1": "is a rounded number",
        "RE999;1": "no code “RE999”",
        "RE 40;43": "RE010040 has another price from quantity 1 in row 2",
        ";5": "The code is missing",
        "RE010030;": "empty or 0",
        "RE010030;0": "empty or 0",
        "RE010030;-1": "is not a price",
        "RE010030;5 USD": "is not in EUR",
        "RE010030;5;2,5": "is not a quantity",
        "RE010030;5;1;CHF": "is not in EUR",
        "RE010030;5;1;EUR;100": "Give the price of one piece",
        "RE010040;on request;100": "cannot be on request",
    }
    with pytest.raises(CommandError) as error:
        run("\n".join(["code;price;min_quantity;currency;per", "RE010040;42", *problems]))
    lines = str(error.value).splitlines()[1:]
    for number, (line, problem) in enumerate(zip(lines, problems.values(), strict=True), start=3):
        assert line.startswith(f"Row {number}: ")
        assert problem in line
    assert PriceList.objects.get().is_demo


def test_codes_that_a_workbook_holds_as_numbers_or_dates_are_errors(run):
    with pytest.raises(CommandError, match=r"Row 2: .*leading zero.*\nRow 3: .*is a date"):
        run(as_xlsx([["code", "price"], [81001054, 1], [datetime.date(2027, 1, 2), 1]]), "--dry-run")


@pytest.mark.parametrize("others", ["", "RE010030;1,5\nRE010020;1.5\n"])
def test_an_ambiguous_price_is_asked_about(run, others):
    content = f"code;price\nRE010040;1,250\n{others}"
    with pytest.raises(CommandError, match=r"Row 2: “1,250” could mean 1.25 or 1250.\n.*--decimal-mark"):
        run(content)
    assert "RE010040,1.25,1" in run(content, "--dry-run", "--decimal-mark", ",")
    assert "RE010040,1250.00,1" in run(content, "--dry-run", "--decimal-mark", ".")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("code,price\nRE010040,87,5\n", "Row 2: It has more cells than the header"),
        ("code,list price,net price\nRE010040,2,1\n", r"B \(list price\), C \(net price\)"),
        ("code,price (USD)\nRE010040,2\n", "is not in EUR"),
        ("code,price (per 100)\nRE010040,2\n", "--price-column"),
        ("code,price\n", "no prices"),
    ],
)
def test_a_file_that_could_be_misread_is_refused(run, content, message):
    with pytest.raises(CommandError, match=message):
        run(content)


@pytest.mark.parametrize(
    ("content", "columns"), [("Ours\nRef;Cost;Sell\nRE010040;1;2\n", ("ref", "Sell")), ("RE010040;1;2\n", ("A", "c"))]
)
def test_columns_can_be_mapped_by_hand(run, content, columns):
    printed = run(content, "--dry-run", "--code-column", columns[0], "--price-column", columns[1])
    assert printed.splitlines()[1:] == ["RE010040,2.00,1"]


def test_rows_on_request_repeats_and_parts_made_to_size(run):
    content = "code;price\nRE010040;a richiesta\n16B-1 Z19;30\ncode;price\n16b1z19;30,00\n"
    assert run(content, "--dry-run").splitlines()[1:] == ["16B-1 Z19,30.00,1"]


def test_agreed_prices_leave_the_list_prices_alone(run, user_as):
    company = user_as("customer").company
    run("code,price\nRE010040,9.99\n", "--company", "first works")
    assert current_list(company.pk).book.price("RE010040", 1) == Decimal("9.99")
    assert current_list().is_demo


def test_a_missing_file_is_named(db):
    with pytest.raises(CommandError, match=r"Cannot read nowhere\.csv"):
        call_command("import_prices", "nowhere.csv")
