from dataclasses import dataclass

import pytest

from calculations.inputs import choice, choices, flag, inputs_of, integer, number, same_as, text, values_of
from calculations.problems import InputError
from calculations.reading import read_inputs
from calculations.text import Text

HELP = Text("Help")


@dataclass(frozen=True, kw_only=True)
class Inputs:
    drum_mm: float | None = number(
        Text("Drum"), help=HELP, unit="mm", low=10, high=900, example=250, default=None, when=("load", ("belt_drive",))
    )
    power_kw: float = number(Text("Power"), help=HELP, unit="kW", low=0.1, high=100, example=2)
    teeth: int = integer(Text("Teeth"), help=HELP, low=9, high=120, example=19, default=17)
    poles: int = choice(Text("Poles"), help=HELP, options={2: "2", 4: "4"}, default=4)
    load: str = choice(Text("Load"), help=HELP, options={"shaft": "Shaft", "belt_drive": "Belt"}, default="shaft")
    chain: str | None = choice(
        Text("Chain"),
        help=HELP,
        options=lambda catalog: {chain.designation: chain.designation for chain in catalog.roller_chains},
        default=None,
    )
    options: tuple[str, ...] = choices(Text("Options"), help=HELP, options={"AV": "AV", "EX": "EX", "OA": "OA"})
    reversing: bool = flag(Text("Reversing"), help=HELP)
    code: str | None = text(Text("Code"), help=HELP, example="A1", longest=5, default=None)


@pytest.fixture
def read(catalog):
    return lambda **given: read_inputs(Inputs, {"power_kw": 2, **given}, catalog)[0]


@pytest.fixture
def problems(read):
    def of(**given):
        with pytest.raises(InputError) as raised:
            read(**given)
        return {problem.field: (problem.code, str(problem.message)) for problem in raised.value.problems}

    return of


@pytest.mark.parametrize("blank", [None, "", "  ", []])
def test_a_blank_takes_the_default_unless_it_is_required(read, problems, blank):
    assert read(teeth=blank, reversing=blank, options=blank) == Inputs(power_kw=2)
    assert problems(power_kw=blank) == {
        "power_kw": ("required", "This is needed: enter a number from 0.1 kW to 100 kW.")
    }


@pytest.mark.parametrize(
    ("name", "given", "value"),
    [
        ("power_kw", "3 CV", 2.2065),
        ("teeth", "19", 19),
        ("teeth", 19.0, 19),
        ("poles", "2", 2),
        ("poles", 2.0, 2),
        ("load", "Belt drive", "belt_drive"),
        ("chain", "16b1", "16B-1"),
        ("options", "ex, av", ("AV", "EX")),
        ("options", ["OA", "AV", "OA"], ("AV", "OA")),
        ("reversing", True, True),
        ("reversing", "Sì", True),
        ("reversing", 1.0, True),
        ("reversing", "nein", False),
        ("reversing", False, False),
        ("code", " A1 ", "A1"),
        ("code", 6203.0, "6203"),
    ],
)
def test_values_from_forms_json_and_sheets(read, name, given, value):
    found = getattr(read(**{name: given}), name)
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize(
    ("name", "given", "code", "said"),
    [
        ("teeth", 19.5, "not_a_number", "whole number from 9 to 120"),
        ("teeth", "19 mm", "wrong_unit", "plain number"),
        ("poles", 3, "invalid_choice", "2, 4"),
        ("poles", "-4", "invalid_choice", "2, 4"),
        ("poles", True, "invalid_choice", "2, 4"),
        ("load", {"shaft": 1}, "invalid_choice", "shaft, belt_drive"),
        ("options", "AV, ZZ", "invalid_choice", "AV, EX, OA"),
        ("options", [["AV"]], "invalid_choice", "AV, EX, OA"),
        ("reversing", "perhaps", "invalid", "true or false"),
        ("code", "123456", "invalid", "at most 5"),
        ("code", "a\x00", "invalid", "one line"),
        ("code", "a\nb", "invalid", "one line"),
        ("power_kv", 2, "unknown_field", "Did you mean power_kw?"),
        ("zzz", 2, "unknown_field", "drum_mm, power_kw"),
    ],
)
def test_a_bad_value_is_told_what_is_allowed(problems, name, given, code, said):
    found_code, message = problems(**{name: given})[name]
    assert found_code == code
    assert said in message


def test_every_bad_field_is_named_at_once(problems):
    assert set(problems(power_kw=-1, teeth="x", poles=5, other=1)) == {"power_kw", "teeth", "poles", "other"}


def test_an_input_that_does_not_apply_is_set_aside_unread(catalog, read):
    inputs, unused = read_inputs(Inputs, {"power_kw": 2, "drum_mm": "nonsense"}, catalog)
    assert (inputs.drum_mm, [field.name for field in unused]) == (None, ["drum_mm"])
    assert read(load="belt_drive", drum_mm=250).drum_mm == 250


def test_the_values_of_inputs_read_back_as_the_same_inputs(read):
    inputs = read(power_kw="3 CV", load="belt_drive", drum_mm="10 in", options="EX", reversing="yes", code="A1")
    assert read(**values_of(inputs)) == inputs


def test_a_borrowed_input_keeps_what_is_not_changed():
    @dataclass(frozen=True, kw_only=True)
    class Other:
        power_kw: float = same_as(Inputs, "power_kw", high=5)
        wheel_teeth: int = same_as(Inputs, "teeth")

    power, teeth = inputs_of(Other).values()
    assert (power.required, power.unit, power.low, power.high) == (True, "kW", 0.1, 5)
    assert (teeth.name, teeth.default) == ("wheel_teeth", 17)
