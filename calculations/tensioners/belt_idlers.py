"""The rollers and pulleys that may run on a belt."""

import math

from calculations.checks import Check, Outcome, limit_check
from calculations.parts import belt_kit_part
from calculations.result import Part
from calculations.tensioners.belt_duty import BeltDuty
from calculations.tensioners.duty import Idler
from calculations.tensioners.elements import springs_for
from calculations.tensioners.placement import sides_allowed
from calculations.tensioners.trial import Pairing, kit_temperature_check, pairings
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.tensioners import BeltKit

# Steel holds its bearings better than polyamide does, so it comes first above these.
_HOT_C = 50
_FAST_SHARE = 0.5

_GROOVES = {"Z": "SPZ", "A": "SPA", "B": "SPB"}

_WIDTH = Text("Width of belt on the roller")
_SPEED = Text("Speed of the idler")
_MATCH = Text("Section and grooves")
_NO_WIDTH = Text("Enter the belt's section or width to check this.")
_MATCHES = Text("The pulley has a groove of the right section for each belt.")
_SPECIAL_PULLEY = Part("", "SP special", Text("Idler pulley with the belt's own profile, made on request"))


def belt_options(duty: BeltDuty, catalog: Catalog) -> list[Pairing]:
    inputs = duty.inputs
    springs = springs_for(inputs.element_type, inputs, catalog)
    shaped = inputs.belt_type in ("v", "toothed")
    idlers = []
    if sides := sides_allowed(inputs, *(("outside",) if shaped else ("outside", "inside"))):
        idlers += [_roller(duty, kit, part, sides) for kit, part in _kits(catalog) if not kit.section]
        idlers.sort(key=lambda roller: (roller.series == "RU") != _wants_steel(duty, roller))
    if duty.section and inputs.idler_side != "outside":
        wanted = (_GROOVES.get(duty.section.section, duty.section.section), inputs.belts)
        idlers += [_pulley(duty, kit, part) for kit, part in _kits(catalog) if (kit.section, kit.grooves) == wanted]
    if shaped and inputs.idler_side == "inside":
        largest = max((size for pulley in idlers for size in pulley.element_sizes), default=0)
        sizes = tuple(spring.element.size for spring in springs if spring.element.size > largest)
        idlers.append(Idler(_SPECIAL_PULLEY, "special", sizes, None, ("inside",), None, []))
    return pairings(springs, idlers)


def _wants_steel(duty: BeltDuty, roller: Idler) -> bool:
    speed = next(check for check in roller.checks if check.key == "idler_speed")
    fast = speed.required and speed.available and speed.required > _FAST_SHARE * speed.available
    return bool(fast) or duty.inputs.temperature_c > _HOT_C


def _roller(duty: BeltDuty, kit: BeltKit, part: Part, sides: tuple[str, ...]) -> Idler:
    width = limit_check("belt_width", _WIDTH, duty.width_mm, kit.max_belt_width_mm, "mm", kit.source)
    checks = [
        width if duty.width_mm else width._replace(message=_NO_WIDTH),
        _speed_check(duty, kit, kit.outer_diameter_mm),
        kit_temperature_check(kit, duty.inputs),
    ]
    # A V-belt's pitch line lies about a third of its height below its back.
    radius_mm = kit.outer_diameter_mm / 2 + (duty.section.height_mm / 3 if duty.section else 0)
    return Idler(part, kit.series, kit.element_sizes, radius_mm, sides, kit, checks)


def _pulley(duty: BeltDuty, kit: BeltKit, part: Part) -> Idler:
    checks = [
        Check("pulley_match", _MATCH, Outcome.PASS, _MATCHES, kit.source),
        _speed_check(duty, kit, kit.pitch_diameter_mm),
        kit_temperature_check(kit, duty.inputs),
    ]
    radius_mm = kit.pitch_diameter_mm / 2 if kit.pitch_diameter_mm else None
    return Idler(part, kit.series, kit.element_sizes, radius_mm, ("inside",), kit, checks)


def _speed_check(duty: BeltDuty, kit: BeltKit, diameter_mm: float | None) -> Check:
    speed_rpm = duty.speed_m_min * 1000 / (math.pi * diameter_mm) if diameter_mm else None
    check = limit_check("idler_speed", _SPEED, speed_rpm, kit.max_speed_rpm, "rpm", kit.source)
    if check.result is not Outcome.FAIL:
        return check
    message = Text(
        "It would turn at {speed}, and is rated for {limit}.",
        speed=Amount(speed_rpm or 0, "rpm"),
        limit=Amount(kit.max_speed_rpm or 0, "rpm"),
    )
    return check._replace(message=message)


@per_catalog
def _kits(catalog: Catalog) -> list[tuple[BeltKit, Part]]:
    return [(kit, belt_kit_part(kit)) for kit in sorted(catalog.belt_kits, key=lambda kit: kit.designation) if kit.code]
