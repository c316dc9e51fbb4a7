"""What to change, or to watch, on a chain drive."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calculations.mechanics import sprocket_diameter_mm
from calculations.problems import InputError
from calculations.tensioners import roller_chains
from calculations.tensioners.advice import ASK_SALES, layout_advice, obstacles, round_down, shared_advice
from calculations.tensioners.chain_duty import LEAST_TEETH, SMOOTH_TEETH, ChainDuty
from calculations.tensioners.trial import Trial, attempt
from calculations.text import Amount, Text
from catalog.specs import Catalog
from catalog.specs.standards import RollerChain

_LONG_CHAIN_PITCHES = 80
_LONG_CHAIN = Text(
    "This is a long chain. Consider several tensioners, or the double arm (CEB + V) under the type of element."
)
_DOUBLE_ARM_SIZES = Text("The double arm is not made in a size that suits this chain. Use several plain tensioners.")


def chain_advice(duty: ChainDuty, fits: Sequence[Trial], misses: Sequence[Trial], catalog: Catalog) -> list[Text]:
    advice = [] if duty.holds else _weak_chain(duty, catalog)
    if not fits:
        return [*advice, *_nothing_fits(duty, misses, catalog)] or [ASK_SALES]
    if duty.inputs.element_type == "CEB":
        return advice
    if duty.inputs.centre_distance_mm > _LONG_CHAIN_PITCHES * duty.chain.pitch_mm:
        advice.append(_LONG_CHAIN)
    return advice + layout_advice(duty, fits[0])


def _weak_chain(duty: ChainDuty, catalog: Catalog) -> list[Text]:
    if stronger := _chain_that_suits(duty, duty.chain.strands, catalog):
        return [duty.weakness(), Text("Chain {chain} would hold at this diameter.", chain=stronger.designation)]
    return [duty.weakness()]


def _chain_that_suits(duty: ChainDuty, least_strands: int, catalog: Catalog) -> RollerChain | None:
    """With the fewest strands that hold, and leave enough teeth on sprockets of the same diameters."""
    for strands in range(least_strands, 4):
        chain = roller_chains.smallest_chain(catalog, duty.breaking_load_n, strands)
        if chain and roller_chains.teeth_on(chain, duty.smaller_mm) >= LEAST_TEETH:
            return chain
    return None


def _nothing_fits(duty: ChainDuty, misses: Sequence[Trial], catalog: Catalog) -> list[Text]:
    failed = obstacles(misses)
    advice = shared_advice(duty, failed)
    if not misses and duty.inputs.element_type == "CEB":
        advice.append(_DOUBLE_ARM_SIZES)
    elif not misses:
        advice.append(Text("No kit is made for chain {chain} on this element.", chain=duty.chain.designation))
    if (check := failed.get("chain_speed")) and check.available:
        advice.append(_slower(duty, check.available))
    if "sprocket_teeth" in failed:
        advice += _more_teeth(duty, catalog)
    if (check := failed.get("element_force")) and check.available and check.required:
        longest_mm = round_down(duty.inputs.centre_distance_mm * check.available / check.required)
        advice.append(
            Text(
                "The slack strand is too heavy for one element. Keep the centres within {longest}, or carry the strand "
                "on guides and use several tensioners.",
                longest=Amount(longest_mm, "mm"),
            )
        )
    return advice + _coarser_chain(duty, catalog)


def _slower(duty: ChainDuty, limit_m_min: float) -> Text:
    return Text(
        "The chain runs at {speed}, and the fastest kit for it is rated for {limit}. On this sprocket a kit holds up "
        "to {rpm} at the same torque. The same power at a lower speed means more torque, and needs a new selection.",
        speed=Amount(duty.speed_m_min, "m/min"),
        limit=Amount(limit_m_min, "m/min"),
        rpm=Amount(round_down(duty.inputs.speed_rpm * limit_m_min / duty.speed_m_min), "rpm"),
    )


def _more_teeth(duty: ChainDuty, catalog: Catalog) -> list[Text]:
    chain = duty.chain
    advice = [
        Text(
            "Use a larger sprocket: for chain {chain}, {least} teeth take {small} and {smooth} teeth take {large}.",
            chain=chain.designation,
            least=LEAST_TEETH,
            small=Amount(math.ceil(sprocket_diameter_mm(chain.pitch_mm, LEAST_TEETH)), "mm"),
            smooth=SMOOTH_TEETH,
            large=Amount(math.ceil(sprocket_diameter_mm(chain.pitch_mm, SMOOTH_TEETH)), "mm"),
        )
    ]
    if finer := _chain_that_suits(duty, chain.strands + 1, catalog):
        advice.append(
            Text(
                "Or use {strands} strands: the finer chain {chain} then holds at this diameter.",
                strands=finer.strands,
                chain=finer.designation,
            )
        )
    return advice


def _coarser_chain(duty: ChainDuty, catalog: Catalog) -> list[Text]:
    """The finest chains have few kits, so a coarser one may have what is missing."""
    for chain in roller_chains.chains_of(catalog, duty.chain.strands):
        if chain.pitch_mm <= duty.chain.pitch_mm or duty.speed_m_min > roller_chains.fastest_kit_m_min(catalog, chain):
            continue
        try:
            other = ChainDuty(replace(duty.inputs, chain=chain.designation), chain)
        except InputError:
            break  # its larger sprockets no longer suit the layout
        if other.holds and any(not attempt(other, *option).failed for option in other.options(catalog)):
            return [Text("With chain {chain}, a tensioner fits.", chain=chain.designation)]
    return []
