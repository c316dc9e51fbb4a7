"""From the motor to the chain, its speed and its slack strand."""

import math

from calculations.checks import OUR_RULE, Check, Outcome, limit_check
from calculations.geometry.idler import Route
from calculations.mechanics import rim_force_n, rim_speed_m_min, sprocket_diameter_mm
from calculations.parts import chain_kit_part
from calculations.problems import InputError
from calculations.result import Figure
from calculations.tensioners import roller_chains
from calculations.tensioners.chain_inputs import ChainInputs
from calculations.tensioners.duty import Duty, Idler, weight_on
from calculations.tensioners.elements import springs_for
from calculations.tensioners.inputs import AGREEMENT, torque_figures
from calculations.tensioners.placement import drive_of, sides_allowed
from calculations.tensioners.springs import dimension_mm, with_double_arm
from calculations.tensioners.trial import Pairing, kit_temperature_check, pairings
from calculations.text import Amount, Formula, Text
from calculations.units import GRAVITY_M_S2
from catalog.specs import Catalog
from catalog.specs.standards import RollerChain
from catalog.specs.tensioners import ChainKit

LEAST_TEETH = 11
SMOOTH_TEETH = 17
_LEAST_WRAP_DEG = 120

_SPEED = Text("Chain speed")
_TEETH = Text("Teeth of the smaller sprocket")
_ENOUGH_TEETH = Text("At least {least} teeth of this chain.", least=LEAST_TEETH)
_STRENGTH = Text("Breaking load of the chain")
_DIAMETER = Text("Pitch diameter of the driver")
_PULL = Text("Pull in the chain")
_BREAKING_LOAD = Text("Breaking load needed")
_CHAIN = Text("Chain")
_WEIGHT = Text("Weight of the slack strand")


class ChainDuty(Duty):
    inputs: ChainInputs
    is_chain = True
    bend_deg = 24.0

    def __init__(self, inputs: ChainInputs, chain: RollerChain) -> None:
        self.inputs = inputs
        self.chain = chain
        design_nm, self._torque_figures = torque_figures(inputs, inputs.service_factor)
        self.design_torque_nm = design_nm
        self.diameter_mm = (
            _diameter_mm(chain, inputs.teeth, inputs.pitch_diameter_mm, "teeth", "pitch_diameter_mm") or 0
        )
        self.teeth = inputs.teeth or roller_chains.teeth_on(chain, self.diameter_mm)
        self.pull_n = rim_force_n(design_nm, self.diameter_mm)
        self.running_pull_n = self.pull_n / inputs.service_factor
        self.breaking_load_n = self.pull_n * inputs.safety_factor
        self.holds = roller_chains.chain_holds(chain, self.breaking_load_n)
        self.speed_m_min = rim_speed_m_min(self.diameter_mm, inputs.speed_rpm)
        self.force_n = self.weight_n = chain.mass_kg_per_m * inputs.centre_distance_mm / 1000 * GRAVITY_M_S2
        driven_mm = _diameter_mm(
            chain, inputs.driven_teeth, inputs.driven_diameter_mm, "driven_teeth", "driven_diameter_mm"
        )
        self.smaller_mm = min(self.diameter_mm, driven_mm or math.inf)
        driven_teeth = inputs.driven_teeth or (driven_mm and roller_chains.teeth_on(chain, driven_mm))
        self.fewest_teeth = min(self.teeth, driven_teeth or math.inf)
        self.driven_assumed = driven_mm is None
        self.drive = drive_of(inputs, self.diameter_mm, driven_mm, inputs.centre_distance_mm, "driven_teeth")

    def options(self, catalog: Catalog) -> list[Pairing]:
        springs = springs_for(self.inputs.element_type, self.inputs, catalog)
        if self.inputs.element_type == "CEB":
            springs = [armed for spring in springs if (armed := with_double_arm(spring, catalog))]
        drive_checks = self._drive_checks()
        return pairings(
            springs, [self._idler(kit, drive_checks) for kit in roller_chains.kits_for(catalog, self.chain)]
        )

    def figures(self) -> list[Figure]:
        inputs, chain, dp = self.inputs, self.chain, self.diameter_mm
        from_teeth = Formula("Dp = p / sin(180° / z) = {p} / sin(180° / {z})", p=chain.pitch_mm, z=self.teeth)
        pull = Formula("T = 2000 × Cm / Dp = 2000 × {cm} / {dp}", cm=self.design_torque_nm, dp=dp)
        breaking = Formula("T × S = {t} × {s}", t=self.pull_n, s=inputs.safety_factor)
        speed = Formula("v = π × Dp × n / 1000 = π × {dp} × {n} / 1000", dp=dp, n=inputs.speed_rpm)
        weight = Formula(
            "W = q × A × g = {q} × {c} × {g}", q=chain.mass_kg_per_m, c=inputs.centre_distance_mm / 1000, g=GRAVITY_M_S2
        )
        return [
            *self._torque_figures,
            Figure("pitch_diameter_mm", _DIAMETER, dp, "mm", from_teeth if inputs.teeth else None),
            Figure("chain_pull_n", _PULL, self.pull_n, "N", pull),
            Figure("required_breaking_load_n", _BREAKING_LOAD, self.breaking_load_n, "N", breaking),
            self._chain_figure(),
            Figure("chain_speed_m_min", _SPEED, self.speed_m_min, "m/min", speed),
            Figure("slack_weight_n", _WEIGHT, self.weight_n, "N", weight),
        ]

    def force_on(self, route: Route) -> Figure:
        return weight_on(route, self.weight_n)

    def weakness(self) -> Text:
        """For a chain that does not hold."""
        strength_kn = self.chain.min_breaking_load_kn
        return Text(
            "Chain {chain} is too weak: it breaks at {has}, and {needs} is needed. It would hold on a driver of "
            "{diameter} or more.",
            chain=self.chain.designation,
            has=Amount(strength_kn, "kN"),
            needs=Amount(self.breaking_load_n / 1000, "kN"),
            diameter=Amount(math.ceil(self.diameter_mm * self.breaking_load_n / (strength_kn * 1000)), "mm"),
        )

    def notes_on(self, idler: Idler) -> list[Text]:
        notes = [] if self.holds else [self.weakness()]
        if self.fewest_teeth < SMOOTH_TEETH:
            notes.append(
                Text(
                    "A sprocket has only {teeth} teeth of this chain. Below {smooth} it runs roughly and wears sooner.",
                    teeth=self.fewest_teeth,
                    smooth=SMOOTH_TEETH,
                )
            )
        return notes

    def notes_on_route(self, route: Route) -> list[Text]:
        if route.least_wrap_deg >= _LEAST_WRAP_DEG:
            return []
        return [
            Text(
                "The chain wraps a sprocket by only {wrap}. Below {least} it can jump teeth.",
                wrap=Amount(route.least_wrap_deg, "°", 0),
                least=Amount(_LEAST_WRAP_DEG, "°"),
            )
        ]

    def _chain_figure(self) -> Figure:
        name, strength = self.chain.designation, Amount(self.chain.min_breaking_load_kn * 1000, "N")
        if self.inputs.chain:
            return Figure("chain", _CHAIN, name, formula=Text("Yours, which breaks at {load}", load=strength))
        if self.holds:
            formula = Text("The smallest that holds: it breaks at {load}", load=strength)
            return Figure("chain", _CHAIN, name, formula=formula)
        formula = Text("The strongest, {chain}, breaks at {load}", chain=name, load=strength)
        return Figure("chain", _CHAIN, "none", formula=formula, shown_as=Text("None holds"))

    def _drive_checks(self) -> list[Check]:
        teeth = self.fewest_teeth
        too_few = Text(
            "A sprocket has only {teeth} teeth of this chain, and needs {least}.", teeth=teeth, least=LEAST_TEETH
        )
        checks = [
            limit_check(
                "sprocket_teeth", _TEETH, LEAST_TEETH, teeth, "", OUR_RULE, passed=_ENOUGH_TEETH, failed=too_few
            )
        ]
        # A weak chain that the user already has earns a warning, and still gets its tensioner.
        if self.holds or not self.inputs.chain:
            strength_n = self.chain.min_breaking_load_kn * 1000
            checks.append(
                limit_check("chain_strength", _STRENGTH, self.breaking_load_n, strength_n, "N", self.chain.source)
            )
        return checks

    def _idler(self, kit: ChainKit, drive_checks: list[Check]) -> Idler:
        speed = limit_check("chain_speed", _SPEED, self.speed_m_min, kit.max_speed_m_min, "m/min", kit.source)
        if speed.result is Outcome.FAIL:
            message = Text(
                "The chain runs at {speed}, and this kit is rated for {limit}.",
                speed=Amount(self.speed_m_min, "m/min"),
                limit=Amount(kit.max_speed_m_min, "m/min"),
            )
            speed = speed._replace(message=message)
        checks = [speed, kit_temperature_check(kit, self.inputs), *drive_checks]
        sides = sides_allowed(self.inputs, "outside", "inside")
        return Idler(chain_kit_part(kit), kit.series, kit.element_sizes, self._radius_mm(kit), sides, kit, checks)

    def _radius_mm(self, kit: ChainKit) -> float | None:
        if kit.pitch_diameter_mm:
            return kit.pitch_diameter_mm / 2
        # On a block or a plain wheel the chain rides on its rollers.
        track_mm = kit.radius_mm or (kit.outer_diameter_mm or 0) / 2 or dimension_mm(kit, "R")
        return track_mm + self.chain.roller_diameter_mm / 2 if track_mm else None


def chain_for(inputs: ChainInputs, catalog: Catalog) -> RollerChain | None:
    """The user's own, the smallest that holds, or else the strongest; None if the catalogue has no such chains."""
    design_nm, _ = torque_figures(inputs, inputs.service_factor)
    breaking_torque_nm = design_nm * inputs.safety_factor
    strands = inputs.strands or 1
    if inputs.teeth:
        smallest = roller_chains.smallest_chain_on(catalog, inputs.teeth, breaking_torque_nm, strands)
    elif inputs.pitch_diameter_mm:
        breaking_load_n = rim_force_n(breaking_torque_nm, inputs.pitch_diameter_mm)
        smallest = roller_chains.smallest_chain(catalog, breaking_load_n, strands)
    else:
        message = Text("Enter the driver's pitch diameter or its teeth.")
        raise InputError.at("pitch_diameter_mm", "teeth", message=message, code="required")
    if inputs.chain is None:
        chains = roller_chains.chains_of(catalog, strands)
        return smallest or max(chains, key=lambda chain: chain.min_breaking_load_kn, default=None)
    own = roller_chains.chains_by_name(catalog).get(inputs.chain)
    if own and inputs.strands not in (None, own.strands):
        message = Text(
            "For chain {chain} the strands are {strands}. Leave them empty, or choose another chain.",
            chain=own.designation,
            strands=own.strands,
        )
        raise InputError.at("chain", "strands", message=message)
    return own


def _diameter_mm(chain: RollerChain, teeth: int | None, given_mm: float | None, *fields: str) -> float | None:
    if teeth is None:
        return given_mm
    diameter_mm = sprocket_diameter_mm(chain.pitch_mm, teeth)
    if given_mm is not None and not math.isclose(given_mm, diameter_mm, rel_tol=AGREEMENT):
        message = Text(
            "{teeth} teeth of chain {chain} make a pitch diameter of {diameter}. Enter the teeth or the diameter, or "
            "name your chain.",
            teeth=teeth,
            chain=chain.designation,
            diameter=Amount(diameter_mm, "mm"),
        )
        raise InputError.at(*fields, message=message)
    return diameter_mm
