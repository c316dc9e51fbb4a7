"""One size against the duty: its checks, and the candidate that shows them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calculations.checks import Check, Outcome, failed_checks, holds, limit_check, range_check, rating_check
from calculations.parts import variator_belt_part, variator_pulley_part
from calculations.result import Candidate, Figure, Part, candidate_id
from calculations.text import Amount, Formula, Text
from calculations.variators.inputs import VariatorInputs
from calculations.variators.pairs import CENTRES_TOLERANCE, BeltFit, Pair, Ratio
from calculations.variators.shafts import MotorShaft, bore_note, driven_shaft_check, motor_shaft_check
from catalog.specs import Basis

# The tables stand for 50 Hz motors, which are at most this much faster than the table's own speed.
_TABLE_SPEED_MARGIN = 1.06

_POWER = Text("Motor power")
_SLOWEST = Text("Slowest speed")
_FASTEST = Text("Fastest speed")
_CLEARANCE = Text("Room for both pulleys")
_BELT = Text("Commercial belt")
_BELT_FOUND = Text("A commercial length suits these centres.")
_RIMS_CLEAR = Text("The pulleys clear each other.")
_ON_REQUEST = Text("This size is supplied only on request.")
_LAYOUTS = {
    "U": Text("U mounting: the motor and the driven machine stand on the same side of the belt."),
    "Z": Text("Z mounting: the motor and the driven machine stand on opposite sides of the belt."),
}
_MOUNTING = (
    Text(
        "In U and Z mounting alike, the two moving flanges lie on opposite sides of the belt. "
        "That keeps it square to the shafts; otherwise it twists and turns over."
    ),
    Text("Change the speed only while the drive is running."),
)


class Duty(NamedTuple):
    inputs: VariatorInputs
    motor_rpm: float
    motor_shaft: MotorShaft


@dataclass(frozen=True, slots=True)
class VariatorLayout:
    """What the mounting sketch shows."""

    mounting: str
    driving_pulley: str
    size: int
    centre_distance_mm: float
    belt: str


class Assembly(NamedTuple):
    pair: Pair
    fit: BeltFit | None
    centres_mm: float
    checks: list[Check]

    @property
    def failures(self) -> list[Check]:
        return failed_checks(self.checks)

    @property
    def is_ok(self) -> bool:
        return not self.pair.driven.on_request and all(check.result is Outcome.PASS for check in self.checks)


def assemble(pair: Pair, duty: Duty) -> Assembly:
    fit = pair.nearest_fit(duty.inputs.centre_distance_mm)
    centres_mm = fit.centres_mm if fit else duty.inputs.centre_distance_mm or pair.proposed_centres_mm
    checks = [*_duty_checks(pair, duty), _clearance_check(pair, centres_mm), _belt_check(pair, fit, centres_mm)]
    return Assembly(pair, fit, centres_mm, checks)


def speed_range_rpm(pair: Pair, motor_rpm: float) -> tuple[float, float]:
    return motor_rpm * pair.slowest.top / pair.slowest.bottom, motor_rpm * pair.fastest.top / pair.fastest.bottom


def _duty_checks(pair: Pair, duty: Duty) -> Iterator[Check]:
    inputs, rating, source = duty.inputs, pair.rating, pair.driven.source
    at_least = rating is not None and rating.basis is Basis.LOWER_BOUND
    rated_kw = rating.power_kw if rating else None
    yield rating_check("power", _POWER, inputs.power_kw, rated_kw, "kW", source, lower_bound=at_least)
    if inputs.min_speed_rpm:
        yield _speed_check("min_speed", _SLOWEST, inputs.min_speed_rpm, pair, duty)
    if inputs.max_speed_rpm:
        yield _speed_check("max_speed", _FASTEST, inputs.max_speed_rpm, pair, duty)
    yield motor_shaft_check(duty.motor_shaft, pair.driver)
    if inputs.driven_shaft_mm:
        yield driven_shaft_check(inputs.driven_shaft_mm, pair.driven)


def _speed_check(key: str, label: Text, wanted_rpm: float, pair: Pair, duty: Duty) -> Check:
    check = range_check(key, label, wanted_rpm, *speed_range_rpm(pair, duty.motor_rpm), "rpm", pair.driven.source)
    top_rpm = _top_of_the_table_rpm(pair, duty)
    if check.result is Outcome.FAIL or top_rpm is None or holds(wanted_rpm, top_rpm):
        return check
    message = Text(
        "This motor reaches the speed, but the catalogue's table ends at {speed}: confirm it with the maker.",
        speed=Amount(top_rpm, "rpm"),
    )
    return check._replace(result=Outcome.UNKNOWN, message=message, available=None)


def _top_of_the_table_rpm(pair: Pair, duty: Duty) -> float | None:
    """Only for a motor that is faster than those that the table stands for."""
    rating = pair.rating
    return rating.safe_max_rpm if rating and duty.motor_rpm > _TABLE_SPEED_MARGIN * rating.motor_rpm else None


def _clearance_check(pair: Pair, centres_mm: float) -> Check:
    source = pair.driven.source
    return limit_check("clearance", _CLEARANCE, pair.least_centres_mm, centres_mm, "mm", source, passed=_RIMS_CLEAR)


def _belt_check(pair: Pair, fit: BeltFit | None, centres_mm: float) -> Check:
    section = pair.driven.belt
    if fit is None:
        message = Text(
            "No known {section} belt comes within {tolerance} of these centres. "
            "Confirm that one of inside length {length} can be had.",
            section=section,
            tolerance=Amount(100 * CENTRES_TOLERANCE, "%"),
            length=Amount(pair.inside_length_mm(centres_mm), "mm"),
        )
        return Check("belt", _BELT, Outcome.UNKNOWN, message, pair.driven.source)
    if fit.belt.section != section:
        message = Text(
            "No {section} belt is known, and {nearest} is the nearest section. "
            "Confirm its fit in the pulleys, and the centres.",
            section=section,
            nearest=fit.belt.section,
        )
        return Check("belt", _BELT, Outcome.UNKNOWN, message, fit.belt.source)
    return Check("belt", _BELT, Outcome.PASS, _BELT_FOUND, fit.belt.source)


def candidate(assembly: Assembly, duty: Duty, tags: tuple[Text, ...] = ()) -> Candidate:
    pair, inputs = assembly.pair, duty.inputs
    size, series, belt = pair.driven.size, inputs.driving_pulley, _belt_part(assembly)
    low_rpm, high_rpm = speed_range_rpm(pair, duty.motor_rpm)
    return Candidate(
        id=candidate_id("ES", series, size),
        designation=f"ES-{series} {size}",
        summary=Text(
            "Belt variator for {low} to {high}, at centres of {centres}",
            low=Amount(low_rpm, "rpm"),
            high=Amount(high_rpm, "rpm"),
            centres=Amount(assembly.centres_mm, "mm"),
        ),
        parts=(variator_pulley_part(series, size), variator_pulley_part("ES", size), belt),
        checks=assembly.checks,
        figures=[*_range_figures(pair, duty.motor_rpm), *_belt_figures(assembly, inputs.centre_distance_mm)],
        notes=list(_notes(assembly, duty)),
        on_request=(_ON_REQUEST,) if pair.driven.on_request else (),
        mounting=(_LAYOUTS[inputs.mounting], *_MOUNTING),
        tags=tags,
        drawings=lambda: [VariatorLayout(inputs.mounting, series, size, assembly.centres_mm, belt.designation)],
    )


def _belt_part(assembly: Assembly) -> Part:
    if assembly.fit:
        return variator_belt_part(assembly.fit.belt)
    section, length_mm = assembly.pair.driven.belt, assembly.pair.inside_length_mm(assembly.centres_mm)
    description = Text(
        "Variator belt {section}, inside length {length}", section=section, length=Amount(length_mm, "mm")
    )
    return Part("", f"{section} Li {length_mm:.0f}", description)


def _range_figures(pair: Pair, motor_rpm: float) -> Iterator[Figure]:
    def scaled(ratio: Ratio) -> Formula:
        return Formula("n2 = {n1} × {top} / {bottom}", n1=motor_rpm, top=ratio.top, bottom=ratio.bottom)

    low_rpm, high_rpm = speed_range_rpm(pair, motor_rpm)
    yield Figure("size", Text("Size"), pair.driven.size)
    if pair.rating:
        yield Figure("rated_power_kw", Text("Rated power"), pair.rating.power_kw, "kW")
    yield Figure("min_speed_rpm", _SLOWEST, low_rpm, "rpm", scaled(pair.slowest))
    yield Figure("max_speed_rpm", _FASTEST, high_rpm, "rpm", scaled(pair.fastest))


def _belt_figures(assembly: Assembly, asked_mm: float | None) -> Iterator[Figure]:
    pair, fit = assembly.pair, assembly.fit
    small_mm, large_mm, height_mm = pair.small_inside_mm, pair.large_inside_mm, pair.driven.belt_height_mm
    wanted_mm = asked_mm or pair.proposed_centres_mm
    needed_mm = pair.inside_length_mm(wanted_mm)
    small = Formula("di = dw min − 1.5 h = {dw} − 1.5 × {h}", dw=pair.driver.dw_min_mm, h=height_mm)
    large = Formula("Di = dw max − 1.5 h = {dw} − 1.5 × {h}", dw=pair.driven.dw_max_mm, h=height_mm)
    length = Formula(
        "Li = 2 A + π/2 (di + Di) + (Di − di)² / 4 A = 2 × {a} + π/2 × {sum} + {difference}² / (4 × {a})",
        a=wanted_mm,
        sum=small_mm + large_mm,
        difference=large_mm - small_mm,
    )
    solved = fit and Formula(
        "A = (s + √(s² − 2 × {difference}²)) / 4;  s = {length} − π/2 × {sum}",
        length=fit.belt.inside_length_mm,
        sum=small_mm + large_mm,
        difference=large_mm - small_mm,
    )
    yield Figure("driver_inside_diameter_mm", Text("Belt's inside diameter on the driver"), small_mm, "mm", small)
    yield Figure("driven_inside_diameter_mm", Text("Belt's inside diameter on the ES pulley"), large_mm, "mm", large)
    yield Figure("theoretical_belt_length_mm", Text("Inside length needed"), needed_mm, "mm", length)
    yield Figure("belt_section", Text("Belt section"), fit.belt.section if fit else pair.driven.belt)
    yield Figure("belt_length_mm", Text("Belt's inside length"), fit.belt.inside_length_mm if fit else needed_mm, "mm")
    yield Figure("centre_distance_mm", Text("Centre distance"), assembly.centres_mm, "mm", solved)


def _notes(assembly: Assembly, duty: Duty) -> Iterator[Text]:
    pair, inputs, rating = assembly.pair, duty.inputs, assembly.pair.rating
    if assembly.fit and inputs.centre_distance_mm:
        yield Text(
            "Set the shafts {centres} apart to suit this belt; you asked for {asked}.",
            centres=Amount(assembly.centres_mm, "mm"),
            asked=Amount(inputs.centre_distance_mm, "mm"),
        )
    yield bore_note(inputs.driving_pulley, pair.driver, duty.motor_shaft.diameter_mm)
    yield bore_note("ES", pair.driven, inputs.driven_shaft_mm)
    if pair.driver is not pair.driven:
        yield Text("The R pulley has its own diameters, so this speed range is worked out from them.")
    elif rating and rating.safe_max_rpm < rating.printed_max_rpm:
        yield Text("The catalogue prints a wider speed range than the pulleys' diameters allow. This is the safe one.")
    if top_rpm := _top_of_the_table_rpm(pair, duty):
        yield Text(
            "This motor is faster than the catalogue's. Ask the maker before running the driven pulley above {speed}.",
            speed=Amount(top_rpm, "rpm"),
        )
