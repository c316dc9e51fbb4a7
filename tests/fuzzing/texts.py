"""Quantities, motor plates and order designations."""

from calculations.gearboxes.designation import read_designation
from calculations.motor_plate import plate_inputs, plate_notes, read_motor_plate, takes_plate
from calculations.problems import Unreadable
from calculations.quantities import read_quantity, write_number
from calculations.registry import SELECTORS
from catalog.bundled import bundled_catalog
from tests.fuzzing.mutations import damaged_text

QUANTITIES = {
    "kW": ("2.2", "2,2 kW", "3 CV", "1/2 hp", "750 W"),
    "rpm": ("1 450 min-1", "1450 1/min", "100 rad/s", "1.460"),
    "Nm": ("1.234,5 Nm", "1'460.5 lbf ft", "5 daNm"),
    "mm": ('1 1/2"', "1½ in", "1.125 in", "0,2 m"),
    "N": ("1.5e3 N", "100 kgf"),
    "°C": ("-4 °F", "−10", "40°C"),
    "m/s": ("24 m/min", ",4"),
    "": ("1.250", "17"),
}
PLATES = (
    "2.2 kW 1430 rpm",
    "3 CV 4 poli 50 Hz 230/400 V",
    "5HP 1750RPM 60Hz",
    "kW 1,5 giri/min 940 cos φ 0,78 IP55",
    "3~ Mot. 0,75 kW 1.390 U/min 4-polig 1,9 A",
    "1 1/2 hp 1.1 kW 1420/1710 min-1 50/60 Hz",
    "P=750W n=2850 1/min 2p",
)
DESIGNATIONS = (
    "RCV 552 P 30.55 100B5 B3 AV + T 100LB 4 230/400 50 CLF IP55",
    "rcv55/2 p i=30,55 iec 100 b14 v1 ex tf 100 lb 4 400v 60hz cl.h ip 66 A",
    "CV 20 2 A NF 160 5.49 IS V1 EV",
    "RCV 162 7.11 71B14 MF 71B4",
    "RCV 552 F 11 NEMA180 B5 OS AU",
    "CV 353 73.60",
    "RCV 452 6.84 100L2",
)
_FIELDS = sorted(
    {
        (each.unit, each.low, each.high)
        for one in SELECTORS.values()
        for each in one.inputs.values()
        if each.unit in QUANTITIES
    }
)
_CATALOG = bundled_catalog()


def _assert_sayable(*texts):
    """Fit for a page and for the database."""
    for text in texts:
        assert b"\0" not in str(text).encode()


def any_quantity(rng):
    unit, low, high = rng.choice(_FIELDS)
    return damaged_text(rng, QUANTITIES[unit]), unit, low, high


def try_quantity(given):
    _typed, unit, low, high = given
    try:
        value = read_quantity(*given)
    except Unreadable as refusal:
        _assert_sayable(refusal.message)
        return "refused"
    assert low <= value <= high
    assert read_quantity(write_number(value), unit, low, high) == value
    return "read"


def any_plate(rng):
    return damaged_text(rng, PLATES)


def try_plate(line):
    plate = read_motor_plate(line)
    assert plate.understood or plate.not_understood
    _assert_sayable(*plate.understood, *plate.not_understood)
    for selector in filter(takes_plate, SELECTORS.values()):
        _assert_sayable(*plate_notes(plate, selector))
        assert all(float(value) > 0 for value in plate_inputs(plate, selector).values() if value)
    return "partly read" if plate.not_understood else "read"


def any_designation(rng):
    return damaged_text(rng, DESIGNATIONS)


def try_designation(typed):
    try:
        read = read_designation(typed, _CATALOG)
    except Unreadable as refusal:
        _assert_sayable(refusal.message)
        return "refused"
    _assert_sayable(read.description, *read.on_request, *read.notes)
    again = read_designation(read.designation, _CATALOG)
    assert (again.designation, again.parts, again.on_request) == (read.designation, read.parts, read.on_request)
    return "read"
