"""What holds for any selector's result, and inputs and catalogues to try it on."""

import math
from dataclasses import replace

import pytest
from hypothesis import strategies as st

from calculations.inputs import Kind, values_of
from calculations.problems import InputError
from calculations.text import Amount, Text


def edited(catalog, table, where, **changes):
    """The catalogue with `changes` in the rows of `table` that match `where`; with no changes, without those rows."""
    rows = []
    for row in getattr(catalog, table):
        if any(getattr(row, column) != value for column, value in where.items()):
            rows.append(row)
        elif changes:
            rows.append(replace(row, **changes))
    return replace(catalog, **{table: tuple(rows)})


def refused(selector, catalog, **given):
    """The code and message at each field."""
    with pytest.raises(InputError) as raised:
        selector.run(given, catalog)
    return {problem.field: (problem.code, str(problem.message)) for problem in raised.value.problems}


def words(texts):
    return " ".join(map(str, texts))


def amounts(texts, unit):
    """The figures in `unit` that these sentences name, as a reader sees them."""
    values = [value for text in texts for value in text.values.values()]
    flat = [each for value in values for each in (value if type(value) is tuple else [value])]
    return [float(f"{each.value:.4g}") for each in flat if isinstance(each, Amount) and each.unit == unit]


def any_inputs(selector, catalog, **chosen):
    """Every input anywhere in its declared range; `chosen` strategies replace those of their fields."""

    def values(field):
        if field.kind is Kind.NUMBER:
            return st.floats(field.low, field.high) | st.just(field.example)
        if field.kind is Kind.CHOICE:
            return st.sampled_from(list(field.options_in(catalog)))
        return st.booleans() if field.kind is Kind.FLAG else st.just(field.example)

    fields = {
        name: values(field) if field.required else st.none() | values(field) for name, field in selector.inputs.items()
    }
    return st.fixed_dictionaries(fields | chosen)


def assert_sound(selector, given, catalog):
    """Either a field is refused, or the result is whole, finite and repeatable."""
    try:
        result = selector.run(given, catalog)
    except InputError as error:
        problems = error.problems
    else:
        _assert_whole(result)
        again = selector.run(values_of(result.inputs), catalog)
        assert [each.id for each in again.candidates] == [each.id for each in result.candidates]
        return
    assert all(problem.field in selector.inputs and str(problem.message) for problem in problems)


def _assert_whole(result):
    everything = [*result.candidates, *result.rejected]
    assert len({each.id for each in everything}) == len(everything)
    assert len(result.candidates) <= 8
    assert len(result.rejected) <= 5
    assert result.candidates or result.advice
    assert all(each.verdict != "rejected" for each in result.candidates)
    assert all(each.verdict == "rejected" for each in result.rejected)
    shown = [(each.summary, *each.figures, *each.checks, *each.notes, *each.mounting) for each in everything]
    assert all(map(math.isfinite, _numbers((*result.figures, *result.advice, *shown))))


def _numbers(value):
    if isinstance(value, Text):
        assert str(value)
        yield from _numbers(tuple(value.values.values()))
    elif isinstance(value, tuple):
        for each in value:
            yield from _numbers(each)
    elif isinstance(value, float):
        yield value
