"""What to change, or to watch, on a belt drive."""

import math
from collections.abc import Sequence

from calculations.tensioners.advice import ASK_SALES, layout_advice, obstacles, round_down, shared_advice
from calculations.tensioners.belt_duty import BeltDuty
from calculations.tensioners.trial import Trial
from calculations.text import Amount, Text

_ENTER_MASS = Text("Enter the belt's mass and the centre distance: the force needed is the slack strand's weight.")
_PULLEY_ON_REQUEST = Text("Or set the idler's side to inside, for a pulley with the belt's own profile, on request.")


def belt_advice(duty: BeltDuty, fits: Sequence[Trial], misses: Sequence[Trial]) -> list[Text]:
    if not fits:
        return [*(_nothing_fits(duty, misses) or [ASK_SALES]), *_belt_warnings(duty)]
    return [*_belt_warnings(duty), *([_ENTER_MASS] if duty.force_n is None else []), *layout_advice(duty, fits[0])]


def _nothing_fits(duty: BeltDuty, misses: Sequence[Trial]) -> list[Text]:
    inputs = duty.inputs
    failed = obstacles(misses)
    advice = shared_advice(duty, failed)
    if (check := failed.get("element_force")) and check.required and check.available:
        advice.append(_less_force(duty, check.available, check.required))
    if (check := failed.get("idler_speed")) and check.required and check.available:
        fastest = Amount(round_down(inputs.speed_rpm * check.available / check.required), "rpm")
        advice.append(
            Text(
                "The belt is too fast for the roller. At the same torque, it holds up to {rpm} on this driver.",
                rpm=fastest,
            )
        )
    if (check := failed.get("belt_width")) and check.available:
        widest = Amount(check.available, "mm")
        advice.append(Text("The belt is too wide: the nearest roller takes up to {width}.", width=widest))
    if failed.keys() & {"belt_width", "idler_speed"} and inputs.belt_type in ("v", "toothed"):
        advice.append(_PULLEY_ON_REQUEST)
    return advice


def _less_force(duty: BeltDuty, available_n: float, needed_n: float) -> Text:
    if not duty.slips:
        return Text("The slack strand is too heavy for one element. Shorten the centres, or carry it on guides.")
    return Text(
        "The belt needs {needed}, and the nearest element gives {available}. At the same torque, a driver of "
        "{diameter} would do. More wrap or a gentler bend at the idler also lowers the force.",
        needed=Amount(needed_n, "N"),
        available=Amount(available_n, "N"),
        diameter=Amount(math.ceil(duty.inputs.pitch_diameter_mm * needed_n / available_n), "mm"),
    )


def _belt_warnings(duty: BeltDuty) -> list[Text]:
    section, inputs = duty.section, duty.inputs
    if section is None:
        if inputs.belts == 1 or duty.width_mm is None:
            return []
        return [
            Text(
                "The width is taken as that of one belt, so {belts} of them need {width} with their gaps. If it is "
                "the width over all of them, enter them as one belt.",
                belts=inputs.belts,
                width=Amount(duty.width_mm, "mm"),
            )
        ]
    warnings = []
    if min(inputs.pitch_diameter_mm, inputs.driven_diameter_mm or math.inf) < section.min_pulley_diameter_mm:
        least = Amount(section.min_pulley_diameter_mm, "mm")
        warnings.append(
            Text("A pulley is too small for {section}, which needs {least}.", section=section.section, least=least)
        )
    if duty.speed_m_min / 60 > section.max_speed_m_s:
        warnings.append(
            Text(
                "The belt runs at {speed}, above the {limit} that {section} is made for.",
                speed=Amount(duty.speed_m_min / 60, "m/s"),
                limit=Amount(section.max_speed_m_s, "m/s"),
                section=section.section,
            )
        )
    return warnings
