"""A candidate as a reader sees it: every text final, and fit for JSON, so that a quote can keep it for good."""

from collections.abc import Iterable
from typing import TypedDict

from calculations.checks import Check, Outcome
from calculations.inputs import Input, Kind
from calculations.result import Candidate, Figure, Part, Verdict
from calculations.text import Text
from catalog.current import current_catalog
from configurator.drawings.registry import drawings_of
from configurator.selection.service import Selection
from configurator.wording import Wording

VERDICT_LABELS = {
    Verdict.OK: Text("Fits"),
    Verdict.CONFIRM: Text("Fits, with points to confirm"),
    Verdict.REJECTED: Text("Does not fit"),
}
OUTCOME_LABELS = {Outcome.PASS: Text("Passes"), Outcome.FAIL: Text("Fails"), Outcome.UNKNOWN: Text("Unknown")}


class LabelledValue(TypedDict):
    label: str
    value: str


class StepRow(LabelledValue):
    formula: str


class PartRow(TypedDict):
    code: str
    designation: str
    description: str
    quantity: int
    bought_in: bool


class CheckRow(TypedDict):
    key: str
    label: str
    result: str
    result_label: str
    required: str  # empty for a check without figures
    available: str
    used_pct: int | None  # demand as a share of the limit, where a bar can show it
    message: str
    source: str


class DrawingRow(TypedDict):
    title: str
    svg: str


class DataSheet(TypedDict):
    kind: str
    title: str
    candidate: str
    designation: str
    summary: str
    verdict: str
    verdict_label: str
    inputs: list[LabelledValue]
    parts: list[PartRow]
    figures: list[LabelledValue]
    steps: list[StepRow]
    checks: list[CheckRow]
    failed_checks: list[str]
    open_points: list[str]
    notes: list[str]
    mounting: list[str]
    advice: list[str]
    not_checked: list[str]
    drawings: list[DrawingRow]


def data_sheet(selection: Selection, candidate: Candidate, wording: Wording) -> DataSheet:
    selector, result = selection
    say = wording.say
    return DataSheet(
        kind=selector.kind,
        title=say(selector.title),
        candidate=candidate.id,
        designation=candidate.designation,
        summary=say(candidate.summary),
        verdict=candidate.verdict.value,
        verdict_label=say(VERDICT_LABELS[candidate.verdict]),
        inputs=input_rows(selection, wording),
        parts=[part_row(part, wording) for part in candidate.parts],
        figures=[figure_row(figure, wording) for figure in candidate.figures],
        steps=step_rows((*result.figures, *candidate.figures), wording),
        checks=[check_row(check, wording) for check in candidate.checks],
        failed_checks=reasons(candidate, Outcome.FAIL, wording),
        open_points=open_points(candidate, wording),
        notes=[say(note) for note in candidate.notes],
        mounting=[say(note) for note in candidate.mounting],
        advice=[say(advice) for advice in result.advice],
        not_checked=[say(point) for point in selector.not_checked],
        drawings=[DrawingRow(title=title, svg=svg) for title, svg in drawings_of(candidate, wording)],
    )


def reasons(candidate: Candidate, outcome: Outcome, wording: Wording) -> list[str]:
    say = wording.say
    return [f"{say(check.label)}: {say(check.message)}" for check in candidate.checks if check.result is outcome]


def open_points(candidate: Candidate, wording: Wording) -> list[str]:
    return [*reasons(candidate, Outcome.UNKNOWN, wording), *map(wording.say, candidate.on_request)]


def input_rows(selection: Selection, wording: Wording) -> list[LabelledValue]:
    declared = selection.selector.inputs
    return [
        LabelledValue(label=wording.say(declared[name].label), value=_input_text(declared[name], value, wording))
        for name, value in selection.inputs.items()
        if value is not False and value != ()
    ]


def part_row(part: Part, wording: Wording) -> PartRow:
    return PartRow(
        code=part.code,
        designation=part.designation,
        description=wording.say(part.description),
        quantity=part.quantity,
        bought_in=part.bought_in,
    )


def figure_row(figure: Figure, wording: Wording) -> LabelledValue:
    if figure.shown_as or isinstance(figure.value, str):
        value = wording.say(figure.shown_as or figure.value)
    else:
        value = wording.quantity(figure.value, figure.unit, figure.decimals)
    return LabelledValue(label=wording.say(figure.label), value=value)


def step_rows(figures: Iterable[Figure], wording: Wording) -> list[StepRow]:
    return [
        StepRow(**figure_row(figure, wording), formula=wording.say(figure.formula))
        for figure in figures
        if figure.formula
    ]


def check_row(check: Check, wording: Wording) -> CheckRow:
    required, available = (
        "" if value is None else wording.quantity(value, check.unit) for value in (check.required, check.available)
    )
    if check.lower_bound:
        available = wording.say(Text("at least {rating}", rating=available))
    return CheckRow(
        key=check.key,
        label=wording.say(check.label),
        result=check.result.value,
        result_label=wording.say(OUTCOME_LABELS[check.result]),
        required=required,
        available=available,
        used_pct=_used_pct(check),
        message=wording.say(check.message),
        source=check.source,
    )


def _used_pct(check: Check) -> int | None:
    # A share of a temperature means nothing: its zero is arbitrary.
    if check.required is None or not check.available or check.unit == "°C":
        return None
    share = check.required / check.available
    if share < 0 or (check.result is Outcome.FAIL and share <= 1):
        return None
    return round(100 * share)


def _input_text(field: Input, value: object, wording: Wording) -> str:
    if field.kind is Kind.FLAG:
        return wording.say(Text("Yes"))
    if field.options:
        options = field.options_in(current_catalog())
        chosen = value if isinstance(value, tuple) else (value,)
        return wording.say(tuple(options.get(each, str(each)) for each in chosen))
    return wording.quantity(value, field.unit) if isinstance(value, int | float) else str(value)
