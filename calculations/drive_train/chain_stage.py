"""A roller chain from the gear unit to the load."""

import math
from collections.abc import Hashable, Iterator

from calculations import parts
from calculations.drive_train.machine import Machine
from calculations.drive_train.stage import CENTRES, HIGHEST_RATIO, Bound, Stage, Tensioning, WrappedStage, wheel_parts
from calculations.mechanics import (
    belt_length_mm,
    centre_distance_mm,
    rim_force_n,
    rim_speed_m_min,
    sprocket_diameter_mm,
)
from calculations.result import Figure, Part
from calculations.tensioners.chain_duty import ChainDuty
from calculations.tensioners.chain_inputs import ChainInputs
from calculations.tensioners.roller_chains import chains_of, fastest_kit_m_min, smallest_chain_on
from calculations.text import Formula, Text

# Odd numbers, so that a tooth does not keep meeting the same rollers of a chain with even links.
DRIVER_TEETH = (17, 19, 21, 23, 25)
MOST_TEETH = 114
_PROPOSED_CENTRES_IN_PITCHES = 40

_STRENGTH = Text("Breaking load of the chain")
_SPEED = Text("Chain speed")
_CHAIN = Text("Chain")
_DRIVER = Text("Teeth of the driving sprocket")
_DRIVEN = Text("Teeth of the driven sprocket")
_LINKS = Text("Links, rounded up to even")


class ChainStages:
    def __init__(self, machine: Machine, strands: int) -> None:
        self._machine = machine
        self._strands = strands
        self._made: dict[tuple[int, int], Stage] = {}

    def near(self, ratio: float) -> Iterator[Stage]:
        """For each driving sprocket, smallest first, the driven one that comes nearest to `ratio`."""
        for driver in DRIVER_TEETH if chains_of(self._machine.catalog, self._strands) else ():
            driven = min(max(round(driver * ratio), driver), driver * HIGHEST_RATIO, MOST_TEETH)
            if (driver, driven) not in self._made:
                self._made[driver, driven] = ChainStage(self._machine, driver, driven, self._strands)
            yield self._made[driver, driven]


class ChainStage(WrappedStage):
    element = "chain"

    def __init__(self, machine: Machine, driver: int, driven: int, strands: int) -> None:
        super().__init__(machine)
        inputs, catalog = machine.inputs, machine.catalog
        self.driver, self.driven = driver, driven
        self.ratio, self.efficiency = driven / driver, inputs.chain_efficiency
        self._breaking_torque_nm = self.driver_torque_nm * inputs.chain_service_factor * inputs.chain_safety_factor
        chains = chains_of(catalog, strands)
        finest = smallest_chain_on(catalog, driver, self._breaking_torque_nm, strands) or chains[-1]
        self.chain = next((each for each in chains[chains.index(finest) :] if fastest_kit_m_min(catalog, each)), finest)
        self._fastest_m_min = fastest_kit_m_min(catalog, self.chain)
        self.strands, self.heaviness = strands, self.chain.mass_kg_per_m
        self.name = f"{self.chain.designation} {driver}/{driven}"
        pitch_mm = self.rim_gap_mm = self.chain.pitch_mm
        self.driver_mm, self.driven_mm = (sprocket_diameter_mm(pitch_mm, teeth) for teeth in (driver, driven))
        proposed_mm = max(_PROPOSED_CENTRES_IN_PITCHES * pitch_mm, self.wheels_mm)
        self._asked_mm = inputs.centre_distance_mm or proposed_mm
        # The link formula is the belt's, on wheels whose girth is their teeth times the pitch.
        girths_mm = driver * pitch_mm / math.pi, driven * pitch_mm / math.pi
        self.links = 2 * math.ceil(belt_length_mm(self._asked_mm, *girths_mm) / pitch_mm / 2 - 1e-9)
        # The formula turns back on itself where the wheels overlap.
        clear = self._asked_mm > self.wheels_mm / 2
        self.centres_mm = (clear and centre_distance_mm(self.links * pitch_mm, *girths_mm)) or self._asked_mm

    @property
    def tensioner_need(self) -> Hashable:
        return self.chain.designation

    def fixed_bounds(self) -> Iterator[Bound]:
        chain, breaking_load_n = self.chain, rim_force_n(self._breaking_torque_nm, self.driver_mm)
        yield Bound("chain_strength", _STRENGTH, breaking_load_n, chain.min_breaking_load_kn * 1000, "N", chain.source)
        yield from super().fixed_bounds()

    def speed_bounds(self, driver_rpm: float) -> Iterator[Bound]:
        yield Bound("chain_speed", _SPEED, rim_speed_m_min(self.driver_mm, driver_rpm), self._fastest_m_min, "m/min")

    def tensioning(self, driver_rpm: float) -> Tensioning:
        inputs = self.machine.inputs
        asked = ChainInputs(
            **self.tensioner_inputs(driver_rpm),
            chain=self.chain.designation,
            teeth=self.driver,
            driven_teeth=self.driven,
            service_factor=inputs.chain_service_factor,
            safety_factor=inputs.chain_safety_factor,
        )
        duty = ChainDuty(asked, self.chain)
        return Tensioning(duty, duty.options(self.machine.catalog), duty.figures)

    def parts(self) -> list[Part]:
        sprockets = (parts.sprocket_part(self.chain, teeth) for teeth in (self.driver, self.driven))
        metres = math.ceil(self.links * self.chain.pitch_mm / 1000)
        chain = parts.chain_part(self.chain, metres)
        cut = Text("{chain}, cut to {links} links", chain=chain.description, links=self.links)
        return [*wheel_parts(*sprockets), chain._replace(description=cut)]

    def figures(self) -> list[Figure]:
        teeth = {"z1": self.driver, "z2": self.driven, "p": self.chain.pitch_mm}
        links = Formula(
            "2A/p + (z1 + z2)/2 + ((z2 − z1)/2π)² p/A = 2 × {a}/{p} + ({z1} + {z2})/2 + (({z2} − {z1})/2π)² × {p}/{a}",
            a=self._asked_mm,
            **teeth,
        )
        centres = Text("The same equation, solved for {links} links", links=self.links)
        return [
            Figure("chain", _CHAIN, self.chain.designation),
            Figure("driver_teeth", _DRIVER, self.driver),
            Figure("driven_teeth", _DRIVEN, self.driven),
            *self.ratio_figures(),
            Figure("chain_links", _LINKS, self.links, "", links),
            Figure("centre_distance_mm", CENTRES, self.centres_mm, "mm", centres, 1),
        ]
