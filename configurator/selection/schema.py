"""The selection routes in OpenAPI: requests from each selector's declaration, and the one answer."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from calculations.checks import Outcome
from calculations.inputs import Input, Kind
from calculations.result import Verdict
from calculations.selector import Selector
from calculations.units import UNITS, units_like
from catalog.bundled import bundled_catalog
from configurator.api.serializers import PriceSerializer, StrictSerializer, serializer_of, texts

VERDICTS = [verdict.value for verdict in Verdict]
OUTCOMES = [outcome.value for outcome in Outcome]


def _described(schema: dict[str, Any], **options: Any) -> "serializers.Field[Any, Any, Any, Any]":
    field_class: Any = extend_schema_field(schema)(type("DescribedField", (serializers.Field,), {}))
    field: serializers.Field[Any, Any, Any, Any] = field_class(**options)
    return field


def _text(help_text: str, example: str, **options: Any) -> Any:
    return _described({"type": "string", "example": example}, help_text=help_text, **options)


def _limit(help_text: str, example: float) -> Any:
    return _described({"type": "number", "example": example}, help_text=help_text, allow_null=True)


_VALUE: dict[str, Any] = {"oneOf": [{"type": "number"}, {"type": "string"}]}


def _figures() -> Any:
    schema = {"type": "object", "additionalProperties": _VALUE, "example": {"chain_pull_n": 4578.4}}
    return _described(schema, help_text="By name. A name ends with its unit.")


StepSerializer = serializer_of(
    "Step",
    key=_text("Its name in `figures`.", "chain_pull_n"),
    label=_text("Its name for people.", "Chain pull"),
    formula=_text("The formula with its numbers.", "T = 2000 × 343.4 / 150"),
    value=_described({**_VALUE, "example": 4578.4}, help_text="In `unit`."),
    unit=_text("Empty for a plain number or a name.", "N"),
)
CheckSerializer = serializer_of(
    "Check",
    key=_text("Stable, for programs.", "chain_speed"),
    label=_text("Its name for people.", "Chain speed"),
    result=serializers.ChoiceField(OUTCOMES, help_text="`unknown` when it applies but the data is missing."),
    required=_limit("The demand, in `unit`.", 28.3),
    available=_limit("The limit, in `unit`; null where it is not known.", 30),
    lower_bound=serializers.BooleanField(help_text="True when the limit is only known to be at least `available`."),
    unit=_text("Empty for a plain number.", "m/min"),
    message=_text("The outcome in a sentence.", "Within the limit."),
    source=_text("The catalogue that sets the limit, or `Drivewright` for a rule of our own.", "CRESA"),
)
PartSerializer = serializer_of(
    "Part",
    code=_text("Its order code; null where it is made on request and has none.", "RE010040", allow_null=True),
    designation=_text("Its name in the catalogue.", "RE 40"),
    description=_text("What it is.", "Rubber-spring tensioner element"),
    quantity=serializers.IntegerField(min_value=1, help_text="Pieces in one set, such as `1`; metres for a chain."),
)
CandidateSerializer = serializer_of(
    "Candidate",
    id=_text("Stable for these inputs. A quote line names it.", "re-40-ro-40-5-s"),
    designation=_text("What to ask for.", "RE 40 + RO 40-5 S"),
    summary=_text("What it is, in a line.", "Tensioner element with an idler wheel"),
    verdict=serializers.ChoiceField(VERDICTS, help_text="`confirm` has open points; `rejected` fails a check."),
    tags=texts("Why it is listed, such as `Cheapest`."),
    parts=PartSerializer(many=True, help_text="What the price covers."),
    not_included=PartSerializer(many=True, help_text="Needed and specified, but not in the price list."),
    accessories=PartSerializer(many=True, help_text="They fit, and are ordered apart."),
    figures=_figures(),
    steps=StepSerializer(many=True, help_text="The working for this candidate."),
    checks=CheckSerializer(many=True, help_text="Each demand against its limit."),
    open_points=texts("What the maker has to confirm, such as `The thermal rating is not known.`"),
    notes=texts("What to know about it, such as `It is supplied filled with oil.`"),
    mounting=texts("How to fit it, such as `Fit it on the slack strand.`"),
    price=PriceSerializer(allow_null=True, help_text="For one set; null where it is on request."),
)
SelectionSerializer = serializer_of(
    "Selection",
    inputs=serializers.DictField(
        help_text='As understood, with defaults filled in, such as `{"speed_rpm": 60}`. They can be sent again.'
    ),
    figures=_figures(),
    steps=StepSerializer(many=True, help_text="The working that all candidates share."),
    candidates=CandidateSerializer(many=True, help_text="Up to 8, best first. Empty when nothing fits."),
    rejected=CandidateSerializer(many=True, help_text="Up to 5 nearest misses."),
    advice=texts("What to change, or to watch, such as `Use a larger sprocket.`"),
    not_checked=texts("What the method leaves to you, such as `The strength of the shaft.`"),
)


def inputs_serializer(selector: Selector) -> type[serializers.Serializer[Any]]:
    """For the schema only: requests are read by `calculations.reading`, from the same declaration."""
    fields = {
        name: _described(_input_schema(field), help_text=_input_help(field), required=field.required)
        for name, field in selector.inputs.items()
    }
    name = "".join(word.title() for word in selector.kind.split("-"))
    return extend_schema_serializer(component_name=f"{name}Inputs")(type(name, (StrictSerializer,), fields))


def _input_schema(field: Input) -> dict[str, Any]:
    # The bundled options, so that the schema needs no database and is the same everywhere.
    options = list(field.options_in(bundled_catalog()))
    listed = {"type": "integer" if options and isinstance(options[0], int) else "string", "enum": options}
    limits = {"minimum": field.low, "maximum": field.high}
    schema: dict[str, Any]
    match field.kind:
        case Kind.NUMBER:
            schema = {"oneOf": [{"type": "number", **limits}, {"type": "string"}], "example": field.example}
            schema["x-unit"] = field.unit or "1"
        case Kind.INTEGER:
            schema = {"type": "integer", **limits, "example": field.example}
        case Kind.CHOICE:
            schema = {**listed, "example": options[0] if field.default is None else field.default}
        case Kind.CHOICES:
            schema = {"type": "array", "items": listed, "example": options[:1]}
        case Kind.FLAG:
            schema = {"type": "boolean", "example": False}
        case Kind.TEXT:
            schema = {"type": "string", "maxLength": int(field.high), "example": field.example}
    if field.default not in (None, ()):
        schema["default"] = field.default
    return schema


def _input_help(field: Input) -> str:
    sentences = [f"{field.label}.", str(field.help)]
    if field.kind is Kind.NUMBER:
        sentences.append(f"From {field.low:.10g} to {field.high:.10g} {field.unit}".strip() + ".")
    if field.unit in UNITS and len(units := units_like(field.unit)) > 1:
        sentences.append(f"Or a string with its unit: {', '.join(units)}.")
    if field.when:
        sentences.append(f"Only with `{field.when[0]}` {' or '.join(str(value).lower() for value in field.when[1])}.")
    return " ".join(sentences)
