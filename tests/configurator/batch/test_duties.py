from urllib.parse import parse_qs, urlsplit

import pytest
from django.urls import reverse
from django.utils import translation

from calculations.registry import SELECTORS
from calculations.text import Text
from configurator.batch import columns, duties
from configurator.batch.blanks import template_file
from configurator.quotes.models import Quote
from configurator.selection.service import run_selection
from configurator.sheets import Row
from tests.support.prices import set_prices
from tests.support.sheets import as_xlsx, opened, saved

HEADER = "output_torque_nm;output_speed_rpm"


def inputs_in(row):
    return {name: values[0] for name, values in parse_qs(urlsplit(row["url"]).query).items()}


def test_each_row_gets_its_pick_or_its_error_and_the_good_ones_a_draft(send):
    example = SELECTORS["gearmotor"].examples[0].inputs
    set_prices({"RCV 552": "800", "100LB4": "250"})
    rows = [
        ["Request 17"],
        ["Tag", "Qty", *example],
        ["=7*6", 2, *example.values()],
        ["bad", 1, *({**example, "output_torque_nm": "heavy"}).values()],
        ["huge", 1, *({**example, "output_torque_nm": 20_000}).values()],
        ["none", 0, *example.values()],
    ]
    job = send("gearmotor", "\n".join(";".join(map(str, row)) for row in rows).encode(), reference="Mill")
    good, bad, huge, none = job.result_data["rows"]
    assert (good["row"], "RCV 552" in good["designation"], good["net"]) == (3, True, "2100.00")
    assert bad["error"].startswith("output_torque_nm: Enter a number")
    assert (huge["verdict"], bool(huge["advice"])) == ("nothing_fits", True)
    assert "is not a quantity" in none["error"]

    draft = Quote.objects.get()
    assert (draft.status, draft.reference, draft.net, draft.company) == ("draft", "Mill", 2100, job.owner.company)
    titles, first, second, *_ = opened(bytes(job.result_file)).active.iter_rows()
    first, second = ({title.value: cell for title, cell in zip(titles, row, strict=True)} for row in (first, second))
    assert (first["Net (EUR)"].value, first["Pick"].value) == (2100, good["designation"])
    assert (first["Your reference"].data_type, first["Tag"].data_type, first["Tag"].value) == ("s", "s", "=7*6")
    assert second["Error"].value == bad["error"]


@pytest.mark.parametrize("kind", SELECTORS)
def test_a_filled_template_picks_what_the_selector_picks(send, client_as, kind):
    workbook = opened(client_as("customer").get(reverse("batch-template", args=[kind])).getvalue())
    example = {heading: value for heading, _default, value, *_ in workbook["Help"].iter_rows(values_only=True)}
    sheet = workbook["Duties"]
    sheet.append([example.get(cell.value.removesuffix(" *")) for cell in sheet[1]])
    [row] = send(kind, saved(workbook)).result_data["rows"]
    best = run_selection(kind, SELECTORS[kind].examples[0].inputs).result.candidates[0]
    assert (row["designation"], row["verdict"], row["error"]) == (best.designation, best.verdict, "")
    assert Quote.objects.get().lines.get().designation == best.designation


@pytest.mark.parametrize("language", ["en", "it", "de"])
def test_every_heading_of_every_template_reads_back_as_its_input(language):
    for kind, selector in SELECTORS.items():
        with translation.override(language):
            headings = tuple(columns.heading_of(field, kind) for field in selector.inputs.values())
        for header in (headings, tuple(selector.inputs)):
            found = columns.duty_columns(Row(1, header), kind)
            assert found == {name: (place, "") for place, name in enumerate(selector.inputs)}


def test_a_template_has_units_help_and_drop_downs(stocked):
    workbook = opened(template_file("gearmotor").getvalue())
    sheet = workbook["Duties"]
    rules = {
        sheet.cell(1, each.sqref.sorted()[0].min_col).value: each for each in sheet.data_validations.dataValidation
    }
    assert all(rule.prompt for rule in rules.values())
    assert any(heading.startswith("Output speed (rpm)") for heading in rules)
    poles = next(rule for heading, rule in rules.items() if "poles" in heading.lower())
    assert any("4" in cell.value for (cell,) in workbook["lists"][poles.formula1.partition("!")[2].replace("$", "")])


def test_a_label_is_known_in_any_language(monkeypatch):
    label, plain = SELECTORS["gearmotor"].inputs["output_speed_rpm"].label, columns.in_every_language
    monkeypatch.setattr(columns, "in_every_language", lambda text: ["Velocità"] if text == label else plain(text))
    monkeypatch.setattr(columns, "_known_headings", columns._known_headings.__wrapped__)
    assert columns.duty_columns(Row(1, ("VELOCITA [giri/min]",)), "gearmotor") == {"output_speed_rpm": (0, "")}
    assert len(plain(Text("Quantity"))) == 3


@pytest.mark.parametrize("heading", ["Output torque (lbf ft)", "output_torque_nm [ft-lb]", "OUTPUT TORQUE lbf ft"])
def test_a_unit_in_the_header_is_honoured_unless_the_cell_has_its_own(send, heading):
    job = send("gearmotor", as_xlsx([[heading, "Output speed"], [100, 50], ["100,0", 50], ["10 daNm", 50]]))
    torques = [float(inputs_in(row)["output_torque_nm"]) for row in job.result_data["rows"]]
    assert torques == pytest.approx([135.58, 135.58, 100], abs=0.01)


@pytest.mark.parametrize(
    ("header", "message"),
    [
        (f"{HEADER};servce factor", "Did you mean “Service factor"),
        (f"{HEADER};Output torque (daNm)", "give the same thing"),
        ("Output torque (kW);output_speed_rpm", "cannot be in “kW”"),
        ("a;b", "Start from its template"),
    ],
)
def test_a_header_that_could_be_misread_is_refused(send, header, message):
    job = send("gearmotor", f"{header}\n100;50")
    assert (job.status, message in job.summary) == ("failed", True)


def test_open_points_are_in_the_workbook(send):
    # The catalogue's thermal table for the smallest sizes is lost.
    sheet = opened(bytes(send("gearmotor", f"{HEADER}\n20;200").result_file)).active
    row = dict(zip(*sheet.iter_rows(values_only=True), strict=True))
    assert (row["Verdict"], "thermal" in row["Open points"].lower()) == ("Fits, with points to confirm", True)


def test_duties_sent_as_codes_are_recognised(send):
    assert "look like duties" in send("codes", f"{HEADER}\n100;50").summary


def test_a_column_that_is_not_read_is_named(send):
    assert "Columns that were not read: Colour." in send("gearmotor", f"{HEADER};Colour\n100;50;red").summary


def test_a_fault_in_one_row_spoils_no_other(send, monkeypatch):
    def faulty(kind, given):
        return run_selection(kind, given) if given["output_torque_nm"] == "100" else 1 / 0

    monkeypatch.setattr(duties, "run_selection", faulty)
    rows = send("gearmotor", f"{HEADER}\n200;50\n100;50").result_data["rows"]
    assert [bool(row["designation"]) for row in rows] == [False, True]


@pytest.mark.parametrize("count", [10_001, 11_000])
def test_more_than_ten_thousand_rows_are_refused(send, count):
    job = send("gearmotor", HEADER + "\n100;50" * count)
    assert (job.error_code, job.summary) == ("too_many_rows", "A sheet may have 10000 rows at most.")


def test_each_row_is_selected_once(send, monkeypatch):
    selector, runs = type(SELECTORS["gearmotor"]), []
    run = selector.run
    monkeypatch.setattr(selector, "run", lambda *given: runs.append(given) or run(*given))
    send("gearmotor", f"{HEADER}\n500;50\n200;70")
    assert (len(runs), Quote.objects.get().lines.count()) == (2, 2)
