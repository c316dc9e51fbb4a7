"""The units that people may type, and the ones that results are shown in.

The spellings are listed by hand because a general unit library reads `PS` as petasiemens and `Nm` as a yarn count.
"""

import math
import re
import unicodedata
from typing import NamedTuple

GRAVITY_M_S2 = 9.80665
_POUND_KG = 0.45359237
_LBF_N = _POUND_KG * GRAVITY_M_S2


class Unit(NamedTuple):
    symbol: str
    quantity: str
    factor: float
    spellings: tuple[str, ...] = ()
    zero: float = 0.0  # what it reads at its quantity's zero


UNITS = {
    unit.symbol: unit
    for unit in (
        Unit("kW", "power", 1000, ("kilowatt", "kilowatts")),
        Unit("W", "power", 1, ("watt", "watts")),
        Unit("hp", "power", 745.7, ("bhp", "horsepower")),
        Unit("CV", "power", 735.5, ("cavalli",)),
        Unit("PS", "power", 735.5),
        Unit("Nm", "torque", 1),
        Unit("daNm", "torque", 10),
        Unit("Nmm", "torque", 0.001),
        Unit("kNm", "torque", 1000),
        Unit("kgf m", "torque", GRAVITY_M_S2, ("kgm", "kpm")),
        Unit("lbf ft", "torque", _LBF_N * 0.3048, ("ft lbf", "lb ft", "ft lb", "ft lbs", "lbs ft")),
        Unit("lbf in", "torque", _LBF_N * 0.0254, ("in lbf", "lb in", "in lb", "in lbs", "lbs in")),
        Unit("N", "force", 1, ("newton", "newtons")),
        Unit("kN", "force", 1000),
        Unit("daN", "force", 10),
        Unit("kgf", "force", GRAVITY_M_S2, ("kp",)),
        Unit("lbf", "force", _LBF_N),
        Unit("mm", "length", 1),
        Unit("cm", "length", 10),
        Unit("m", "length", 1000),
        Unit("in", "length", 25.4, ('"', "″", "”", "inch", "inches", "pollici", "zoll")),
        Unit("ft", "length", 304.8, ("'", "′", "foot", "feet")),
        Unit(
            "rpm",
            "rotation",
            1,
            ("min-1", "1/min", "/min", "r/min", "rev/min", "giri/min", "g/min", "giri", "U/min", "UpM"),
        ),
        Unit("rad/s", "rotation", 30 / math.pi),
        Unit("m/s", "speed", 60, ("m/sec",)),
        Unit("m/min", "speed", 1),
        Unit("ft/min", "speed", 0.3048, ("fpm",)),
        Unit("kg", "mass", 1),
        Unit("t", "mass", 1000),
        Unit("lb", "mass", _POUND_KG, ("lbs",)),
        Unit("kg/m", "mass per length", 1),
        Unit("g/m", "mass per length", 0.001),
        Unit("lb/ft", "mass per length", _POUND_KG / 0.3048),
        Unit("°C", "temperature", 1, ("C", "deg C", "degrees C", "celsius")),
        Unit("°F", "temperature", 5 / 9, ("F", "deg F", "degrees F", "fahrenheit"), zero=32),
        Unit("°", "angle", 1, ("deg", "degree", "degrees", "gradi", "grad")),
        Unit("rad", "angle", 180 / math.pi),
        Unit("%", "share", 1),
        Unit("h", "time", 1, ("hours", "ore", "std", "stunden")),
        Unit("V", "voltage", 1, ("volt", "volts", "VAC")),
        Unit("Hz", "frequency", 1, ("hertz",)),
        Unit("cm³", "modulus", 1),
        Unit("in³", "modulus", 2.54**3),
    )
}

US_UNITS = {
    "kW": "hp",
    "Nm": "lbf ft",
    "N": "lbf",
    "kN": "lbf",
    "mm": "in",
    "m": "ft",
    "m/s": "ft/min",
    "m/min": "ft/min",
    "kg": "lb",
    "kg/m": "lb/ft",
    "°C": "°F",
    "cm³": "in³",
}


def _folded(spelling: str) -> str:
    # The ordinal sign stands in for the degree sign on many phone keyboards.
    plain = re.sub("[−–]", "-", unicodedata.normalize("NFKC", spelling.replace("º", "°"))).casefold()
    return re.sub(r"[\s.·⋅*^]|-(?!1)", "", plain)


_BY_SPELLING = {_folded(spelling): unit for unit in UNITS.values() for spelling in (unit.symbol, *unit.spellings)}


def find_unit(spelling: str) -> Unit | None:
    return _BY_SPELLING.get(_folded(spelling))


def units_like(symbol: str) -> tuple[str, ...]:
    """Every unit that measures the same thing as `symbol`."""
    return tuple(unit.symbol for unit in UNITS.values() if unit.quantity == UNITS[symbol].quantity)


def convert(value: float, from_symbol: str, to_symbol: str) -> float:
    if from_symbol == to_symbol:
        return value
    source, target = UNITS[from_symbol], UNITS[to_symbol]
    # Twelve digits, so that 176 °F is 80 °C and not a hair above the limit.
    return float(f"{(value - source.zero) * source.factor / target.factor + target.zero:.12g}")
