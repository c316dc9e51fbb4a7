import pint
import pytest

from calculations.units import UNITS, US_UNITS, convert, find_unit, units_like

# Each unit as pint writes it. The horsepowers are defined here to four digits, so they agree to no more.
IN_PINT = {
    "kW": "kW",
    "W": "W",
    "hp": "horsepower",
    "CV": "metric_horsepower",
    "PS": "metric_horsepower",
    "Nm": "N*m",
    "daNm": "decanewton*m",
    "Nmm": "N*mm",
    "kNm": "kN*m",
    "kgf m": "kgf*m",
    "lbf ft": "lbf*ft",
    "lbf in": "lbf*inch",
    "N": "N",
    "kN": "kN",
    "daN": "decanewton",
    "kgf": "kgf",
    "lbf": "lbf",
    "mm": "mm",
    "cm": "cm",
    "m": "m",
    "in": "inch",
    "ft": "ft",
    "rpm": "revolution/minute",
    "rad/s": "radian/second",
    "m/s": "m/s",
    "m/min": "m/minute",
    "ft/min": "ft/minute",
    "kg": "kg",
    "t": "metric_ton",
    "lb": "pound",
    "kg/m": "kg/m",
    "g/m": "g/m",
    "lb/ft": "pound/ft",
    "°C": "degC",
    "°F": "degF",
    "°": "degree",
    "rad": "radian",
    "%": "percent",
    "h": "hour",
    "V": "volt",
    "Hz": "hertz",
    "cm³": "cm**3",
    "in³": "inch**3",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("source", UNITS)
def test_every_conversion_agrees_with_pint(registry, source):
    for target in units_like(source):
        expected = registry.Quantity(37.5, IN_PINT[source]).to(IN_PINT[target]).magnitude
        tolerance = 2e-6 if {source, target} & {"hp", "CV", "PS"} else 1e-11
        assert convert(37.5, source, target) == pytest.approx(expected, rel=tolerance)


def test_a_limit_typed_in_another_unit_is_the_limit_itself():
    assert convert(176, "°F", "°C") == 80
    assert convert(-40, "°F", "°C") == -40
    assert convert(0.3, "m", "mm") == 300


@pytest.mark.parametrize(
    ("symbol", "spellings"),
    [
        ("PS", ["PS", "ps"]),
        ("hp", ["HP", "h.p."]),
        ("Nm", ["Nm", "N m", "N·m", "N-m", "N.m", "NM"]),
        ("kgf m", ["kgm", "kgf·m", "kpm"]),
        ("lbf ft", ["ft-lb", "lb·ft", "ft lbs"]),
        ("lbf in", ["in-lbs", "lbf·in"]),
        ("rpm", ["min-1", "min⁻¹", "min^-1", "min–1", "1/min", "giri/min", "g/min", "U/min", "R.P.M."]),
        ("in", ['"', "″", "Zoll"]),
        ("°C", ["C", "℃", "ºC", "° C", "degrees C"]),
        ("cm³", ["cm3", "cm^3"]),
    ],
)
def test_spellings(symbol, spellings):
    assert [find_unit(spelling).symbol for spelling in spellings] == [symbol] * len(spellings)


def test_no_spelling_is_taken_by_another_unit():
    for unit in UNITS.values():
        assert {find_unit(spelling) for spelling in (unit.symbol, *unit.spellings)} == {unit}


@pytest.mark.parametrize("spelling", ["", "mW", "MW", "kVA", "min", "furlong"])
def test_other_words_are_no_unit(spelling):
    assert find_unit(spelling) is None


def test_us_units_measure_the_same_thing():
    assert all(us in units_like(metric) for metric, us in US_UNITS.items())
