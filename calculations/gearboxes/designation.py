"""Reads an order designation, such as `RCV 552 P 30.55 100B5 B3 AV + T 100LB 4 230/400 50 CLF IP55`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calculations.checks import holds
from calculations.gearboxes.configuration import (
    FASTEST_ATEX_INPUT_RPM,
    POSITIONS,
    Configuration,
    OrderedMotor,
    default_position,
    frame_misfit,
    full_shape,
    misprinted_ratio,
    option_conflict,
    what_it_lacks,
)
from calculations.gearboxes.curves import FASTEST_INPUT_RPM, RATED_SPEEDS_RPM
from calculations.gearboxes.index import Gearing, gearings_by_model, options_by_code
from calculations.mechanics import torque_from_power_nm
from calculations.problems import Unreadable
from calculations.result import Part
from calculations.text import Amount, Text
from catalog.specs import Catalog
from catalog.specs.gearboxes import GearboxOption

LONGEST_DESIGNATION = 160
NOT_A_DESIGNATION = "not_a_designation"
INVALID_DESIGNATION = "invalid_designation"

_EXAMPLE = "RCV 552 P 30.55 100B5 B3"
_NEMA_FRAMES = ("56", "140", "180", "210", "250", "280")
_BUILD_OF_GEARS = re.compile(r"(\bR?CV [^+]+? \d+\.\d\d)\b[^+]*?(?= \+|$)")
_BUILD_OF_MOTOR = re.compile(r" \S+ [56]0 CL\w IP[^+]*?(?= \+|$)")


class Designated(NamedTuple):
    designation: str  # canonical: reading it again gives the same
    description: Text
    parts: list[Part]
    on_request: list[Text]  # what the maker must confirm
    notes: list[Text]
    configuration: Configuration


class _Scanner:
    def __init__(self, typed: str) -> None:
        self.rest = " ".join(re.sub(r"[-‐‑–_+;]|,(?!\d)", " ", typed.upper()).split())

    def take(self, pattern: str) -> re.Match[str] | None:
        if match := re.match(pattern, self.rest, re.ASCII):
            self.rest = self.rest[match.end() :].lstrip()
        return match


@lru_cache(maxsize=4096)
def short_name(designation: str) -> str:
    """For headings: without the flange, position, options and supply. Other parts' names stay whole."""
    return _BUILD_OF_MOTOR.sub("", _BUILD_OF_GEARS.sub(r"\1", designation))


def read_designation(typed: str, catalog: Catalog) -> Designated:
    """Raise Unreadable: NOT_A_DESIGNATION for other text, INVALID_DESIGNATION for a unit that cannot be built so."""
    scanner = _Scanner(typed[: LONGEST_DESIGNATION + 1])
    kind = scanner.take(r"(R?CV) ?(?=\d)")
    if not kind:
        message = Text("A gear unit's designation starts with RCV or CV, as in {example}.", example=_EXAMPLE)
        raise Unreadable(NOT_A_DESIGNATION, message)
    if len(typed) > LONGEST_DESIGNATION or not scanner.rest.isprintable():
        raise _refusal(Text("Enter one line of at most {count} characters.", count=LONGEST_DESIGNATION))
    configuration = _read_configuration(scanner, catalog, for_motor=kind[1] == "RCV")
    if scanner.rest:
        message = Text(
            "“{typed}” was not understood. The order is as in {example}.", typed=scanner.rest, example=_EXAMPLE
        )
        raise _refusal(message)
    _refuse_the_impossible(configuration)
    on_request = [*configuration.on_request, *_doubts_on_the_rating(configuration)]
    return Designated(
        configuration.designation,
        configuration.description,
        configuration.parts,
        on_request,
        [*configuration.notes, *_misprint_note(configuration.gearing)],
        configuration,
    )


def _refusal(message: Text) -> Unreadable:
    return Unreadable(INVALID_DESIGNATION, message)


def _read_configuration(scanner: _Scanner, catalog: Catalog, *, for_motor: bool) -> Configuration:
    gearings = _read_model(scanner, catalog)
    typed_shape = scanner.take(r"[A-Z]?F ?\d{3}(?![\d.,])|[A-HJ-Z]F?(?![A-Z])")
    shape = full_shape(gearings[0].gearbox, typed_shape[0].replace(" ", "") if typed_shape else "P")
    gearing = _read_ratio(scanner, gearings)
    motor_flange = _read_input(scanner, gearing, for_motor=for_motor)
    position = scanner.take(r"[BV]\d{1,2}\b")
    if position and position[0] not in POSITIONS:
        message = Text("{typed} is not a mounting position. Choose from: {known}.", typed=position[0], known=POSITIONS)
        raise _refusal(message)
    options = _read_options(scanner, catalog)
    motor = _read_motor(scanner, catalog)
    if motor and for_motor and not motor_flange:
        motor_flange = f"{_fitting_frame(gearing, motor.motor.iec_frame)}B5"
    mounted = position[0] if position else default_position(shape)
    return Configuration(gearing, for_motor, shape, motor_flange, mounted, options, motor)


def _read_model(scanner: _Scanner, catalog: Catalog) -> list[Gearing]:
    """Size and stages, together or apart; A marks the aluminium housing."""
    models = {model.upper(): gearings for model, gearings in gearings_by_model(catalog).items()}
    word = scanner.rest.partition(" ")[0]
    # Staff may add a model whose name does not follow the pattern.
    patterned = (len(word) == 3 or word not in models) and scanner.take(r"(\d\d)[ /]?(\d)(?![\d.,])(?: ?(A))?")
    match = patterned or scanner.take(r"(\S+)")
    typed = "".join(match.groups("")) if match else ""
    if typed in models:
        return models[typed]
    raise _refusal(Text("There is no model {typed}. There are: {models}.", typed=typed, models=tuple(models)))


def _read_ratio(scanner: _Scanner, gearings: list[Gearing]) -> Gearing:
    model = gearings[0].gearbox.model
    match = scanner.take(r"(?:I ?[=:]? ?)?(\d{1,4}(?:[.,]\d{1,4})?)(?![\d.,])")
    if not match:
        ratios = tuple(f"{gearing.row.ratio:.2f}" for gearing in gearings)
        raise _refusal(Text("Add the ratio after the shape. Model {model} has: {ratios}.", model=model, ratios=ratios))
    typed = float(match[1].replace(",", "."))
    if meant := next((gearing for gearing in gearings if misprinted_ratio(gearing) == typed), None):
        return meant
    nearest = sorted(gearings, key=lambda gearing: abs(gearing.row.ratio - typed))[:2]
    if abs(nearest[0].row.ratio - typed) <= (nearest[0].row.ratio_tolerance or 0) + 0.0051:
        return nearest[0]
    message = Text(
        "Model {model} has no ratio {typed}. The nearest are: {ratios}.",
        model=model,
        typed=match[1],
        ratios=tuple(f"{gearing.row.ratio:.2f}" for gearing in nearest),
    )
    raise _refusal(message)


def _read_input(scanner: _Scanner, gearing: Gearing, *, for_motor: bool) -> str:
    if not for_motor and scanner.take(r"IS\b"):
        return ""
    if iec := scanner.take(r"(?:IEC|PAM)? ?(\d{2,3}) ?(B5|B14)\b(?! ?\d\b)"):
        return f"{_fitting_frame(gearing, int(iec[1]))}{iec[2]}"
    if nema := scanner.take(r"NEMA ?(\d{2,3})(?:T?C)?\b|(\d{2,3})T?C\b"):
        frame = nema[1] or nema[2]
        if frame not in _NEMA_FRAMES:
            raise _refusal(Text("The NEMA inputs are: {frames}.", frames=_NEMA_FRAMES))
        return f"NEMA{frame}"
    # Not before B4 or B6: 80B6 is a motor.
    if for_motor and (bare := scanner.take(r"(?:IEC|PAM) ?(\d{2,3})\b|(\d{2,3})(?= ?(?:B3|B7|V\d)\b| B8\b|$)")):
        message = Text("Add the motor flange to the frame: {frame}B5 or {frame}B14.", frame=bare[1] or bare[2])
        raise _refusal(message)
    return ""


def _fitting_frame(gearing: Gearing, frame: int) -> int:
    if frame not in gearing.row.iec_frames:
        raise _refusal(frame_misfit(gearing, frame))
    return frame


def _read_options(scanner: _Scanner, catalog: Catalog) -> tuple[GearboxOption, ...]:
    known = options_by_code(catalog)
    codes = set()
    while match := scanner.take(r"(?!TF|MF)[A-Z]{2,}\b"):
        if match[0] not in known:
            raise _refusal(Text("There is no option {typed}. There are: {codes}.", typed=match[0], codes=tuple(known)))
        codes.add(match[0])
    return tuple(option for code, option in known.items() if code in codes)


def _read_motor(scanner: _Scanner, catalog: Catalog) -> OrderedMotor | None:
    match = scanner.take(r"(TF|MF|T|M)? ?(\d{2,3}) ?([A-Z]{1,2}) ?(\d)\b")
    if not match:
        return None
    name = "".join(match.groups()[1:])
    motor = next((motor for motor in catalog.motors if motor.designation.upper() == name), None)
    if motor is None:
        raise _refusal(Text("There is no motor {typed} in the catalogue.", typed=name))
    ordered = OrderedMotor(motor, match[1] or "T")
    if voltage := scanner.take(r"(\d{3}(?:/\d{3})?) ?V?\b"):
        ordered = ordered._replace(voltage=voltage[1])
    if frequency := scanner.take(r"/?(50|60) ?(?:HZ)?\b"):
        ordered = ordered._replace(frequency_hz=int(frequency[1]))
    if insulation := scanner.take(r"CL\.? ?([BFH])\b"):
        ordered = ordered._replace(insulation=insulation[1])
    if protection := scanner.take(r"IP ?(\d\d)\b"):
        ordered = ordered._replace(protection=f"IP{protection[1]}")
    if terminal_box := scanner.take(r"[A-Z]$"):
        ordered = ordered._replace(terminal_box=terminal_box[0])
    return ordered


def _refuse_the_impossible(configuration: Configuration) -> None:
    ordered = configuration.motor
    codes = tuple(option.code for option in configuration.options)
    reason = what_it_lacks(configuration.gearing.gearbox, configuration.shape, configuration.options)
    if reason := reason or option_conflict(codes, with_motor=ordered is not None):
        raise _refusal(reason)
    if not configuration.for_motor and (ordered or configuration.motor_flange):
        raise _refusal(Text("A CV has an input shaft. For a motor or a motor flange, order an RCV."))
    if ordered is None:
        return
    if not configuration.motor_flange.startswith(f"{ordered.motor.iec_frame}B"):
        message = Text(
            "Motor {motor} has frame {frame}, which does not fit the {flange} input.",
            motor=ordered.motor.designation,
            frame=ordered.motor.iec_frame,
            flange=configuration.motor_flange,
        )
        raise _refusal(message)
    if "EX" in codes and _speed_rpm(ordered) > FASTEST_ATEX_INPUT_RPM:
        limit = Amount(FASTEST_ATEX_INPUT_RPM, "rpm")
        raise _refusal(Text("An ATEX unit may be driven at {limit} at most: this motor is faster.", limit=limit))
    if _speed_rpm(ordered) > FASTEST_INPUT_RPM:
        message = Text(
            "This motor runs at {speed}, and the input may turn at {limit} at most.",
            speed=Amount(_speed_rpm(ordered), "rpm"),
            limit=Amount(FASTEST_INPUT_RPM, "rpm"),
        )
        raise _refusal(message)


def _speed_rpm(ordered: OrderedMotor) -> float:
    return ordered.motor.speed_rpm * ordered.frequency_hz / 50


def _misprint_note(gearing: Gearing) -> Iterator[Text]:
    if printed := misprinted_ratio(gearing):
        yield Text("One of the catalogue's tables misprints this ratio as {ratio}.", ratio=Amount(printed, "", 2))


def _doubts_on_the_rating(configuration: Configuration) -> Iterator[Text]:
    gearing = configuration.gearing
    if configuration.motor:
        yield from _overload(gearing, configuration.motor)
    elif not any(map(gearing.torque_nm.at, RATED_SPEEDS_RPM)):
        yield Text("The rated torque of this ratio is not known: confirm the duty with the maker.")


def _overload(gearing: Gearing, ordered: OrderedMotor) -> Iterator[Text]:
    """No duty comes with a designation, but the motor alone can be too much for the gears."""
    speed_rpm = _speed_rpm(ordered)
    rating = gearing.torque_nm.at(speed_rpm)
    torque_nm = torque_from_power_nm(ordered.motor.power_kw * gearing.gearbox.efficiency, speed_rpm / gearing.row.ratio)
    if rating and holds(torque_nm, rating.value):
        return
    if rating and not rating.lower_bound:
        yield Text(
            "This motor overloads the gear unit: it gives {torque} at the output, and the rating is {rating}. "
            "Take a smaller motor or a larger unit, or confirm that the torque is limited.",
            torque=Amount(torque_nm, "Nm"),
            rating=Amount(rating.value, "Nm"),
        )
    else:
        yield Text(
            "This motor gives {torque} at the output, which the gear unit is not proven to carry: confirm the duty.",
            torque=Amount(torque_nm, "Nm"),
        )
