"""The templates to fill in, made from each selector's declared inputs."""

from django.http import FileResponse, Http404
from django.utils.translation import gettext as _

from calculations.inputs import Input, Kind
from calculations.registry import SELECTORS
from calculations.text import Amount, Text
from catalog.current import current_catalog
from configurator.batch.columns import OWN_LABELS, QUANTITY, REFERENCE, heading_of
from configurator.batch.rows import CODES
from configurator.sheets import Column, Tab, download, write_workbook
from configurator.sheets.writing import TEXT_FORMAT, Value
from configurator.wording import active_wording


def kind_titles() -> dict[str, str]:
    say = active_wording().say
    return {CODES: _("Codes and quantities"), **{kind: say(selector.title) for kind, selector in SELECTORS.items()}}


def template_file(kind: str) -> FileResponse:
    if kind not in kind_titles():
        raise Http404
    say = active_wording().say
    reference = Column(say(OWN_LABELS[REFERENCE]), 18, TEXT_FORMAT, _("Optional. It comes back with the answer."))
    quantity = Column(say(OWN_LABELS[QUANTITY]), 10, help=_("Left empty, it is 1."))
    if kind == CODES:
        code = Column(_("Code"), 36, TEXT_FORMAT, _("An order code or a designation, such as RE010040 or RE 40."))
        tabs = [Tab(_("Codes"), [code, quantity, reference])]
    else:
        fields = sorted(SELECTORS[kind].inputs.values(), key=lambda field: field.group is not None)
        duties = Tab(_("Duties"), [reference, quantity, *(_column(field, kind) for field in fields)])
        tabs = [duties, _help(fields, kind)]
    return download(write_workbook(*tabs), f"{kind}-template.xlsx")


def _column(field: Input, kind: str) -> Column:
    # As a number, 5 % would be stored as 0.05; and a text such as 1-2 would become a date.
    as_text = field.unit == "%" or field.kind not in (Kind.NUMBER, Kind.INTEGER)
    heading = heading_of(field, kind) + (" *" if field.required else "")
    return Column(heading, 20, TEXT_FORMAT if as_text else "", active_wording().say(field.help), _drop_down(field))


def _drop_down(field: Input) -> list[str]:
    if field.kind is Kind.FLAG:
        return [_("yes"), _("no")]
    options = field.options_in(current_catalog()) if field.kind is Kind.CHOICE else {}
    labels = [active_wording().say(label) for label in options.values()]
    return labels if len(set(labels)) == len(labels) else [str(value) for value in options]


def _help(fields: list[Input], kind: str) -> Tab:
    columns = [
        Column(_("Column"), 36),
        Column(_("Left empty"), 20),
        Column(_("Example"), 20),
        Column(_("Allowed"), 44),
        Column(_("What it is"), 80),
        Column(_("Name in the API"), 26),
    ]
    say, example = active_wording().say, SELECTORS[kind].examples[0].inputs
    rows = (
        [
            heading_of(field, kind),
            _("It is needed") if field.required else _shown(field, field.default),
            _shown(field, example.get(field.name)),
            _allowed(field),
            say(field.help),
            field.name,
        ]
        for field in fields
    )
    return Tab(_("Help"), columns, rows)


def _shown(field: Input, value: object) -> Value:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if field.kind is Kind.CHOICE and value in (options := field.options_in(current_catalog())):
        return active_wording().say(options[value])
    if isinstance(value, tuple | list):
        return ", ".join(map(str, value))
    return value if isinstance(value, str | int | float) else None


def _allowed(field: Input) -> str:
    say = active_wording().say
    if field.kind in (Kind.NUMBER, Kind.INTEGER):
        return say(Text("From {low} to {high}", low=Amount(field.low, field.unit), high=Amount(field.high, field.unit)))
    if field.kind is Kind.CHOICES:
        return say(Text("Any of: {options}", options=tuple(map(str, field.options_in(current_catalog())))))
    return "; ".join(_drop_down(field))
