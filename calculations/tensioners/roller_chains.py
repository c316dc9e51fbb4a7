"""Roller chains by strength, and the kits that are made for each."""

import math
from collections import defaultdict

from calculations.checks import holds
from calculations.mechanics import rim_force_n, sprocket_diameter_mm
from catalog.specs import Catalog, per_catalog
from catalog.specs.standards import RollerChain
from catalog.specs.tensioners import ChainKit

SERVICE_FACTOR = 3.5
SAFETY_FACTOR = 10.0

_KIT_PREFERENCE = {series: place for place, series in enumerate(("VR", "OVR", "RO", "ZK", "ZN", "ZI"))}


@per_catalog
def chains_by_name(catalog: Catalog) -> dict[str, RollerChain]:
    """Finest first."""
    chains = sorted(catalog.roller_chains, key=lambda chain: (chain.pitch_mm, chain.strands))
    return {chain.designation: chain for chain in chains}


def chains_of(catalog: Catalog, strands: int) -> list[RollerChain]:
    """Finest first."""
    return _by_strands(catalog).get(strands, [])


def chain_holds(chain: RollerChain, breaking_load_n: float) -> bool:
    return holds(breaking_load_n, chain.min_breaking_load_kn * 1000)


def smallest_chain(catalog: Catalog, breaking_load_n: float, strands: int = 1) -> RollerChain | None:
    return next((chain for chain in chains_of(catalog, strands) if chain_holds(chain, breaking_load_n)), None)


def smallest_chain_on(catalog: Catalog, teeth: int, breaking_torque_nm: float, strands: int = 1) -> RollerChain | None:
    """With the teeth fixed, a coarser chain also has a larger sprocket and so less pull."""
    for chain in chains_of(catalog, strands):
        if chain_holds(chain, rim_force_n(breaking_torque_nm, sprocket_diameter_mm(chain.pitch_mm, teeth))):
            return chain
    return None


def teeth_on(chain: RollerChain, diameter_mm: float) -> float:
    """To a tenth, so that a rounded pitch diameter still gives its whole number."""
    return round(math.pi / math.asin(min(1, chain.pitch_mm / diameter_mm)), 1)


def kits_for(catalog: Catalog, chain: RollerChain) -> list[ChainKit]:
    """Those that can be ordered, the preferred series first."""
    return _kits_by_chain(catalog).get(chain.designation, [])


def fastest_kit_m_min(catalog: Catalog, chain: RollerChain) -> float:
    """Zero for a chain that has no kit."""
    return max((kit.max_speed_m_min for kit in kits_for(catalog, chain)), default=0)


@per_catalog
def _by_strands(catalog: Catalog) -> dict[int, list[RollerChain]]:
    found = defaultdict(list)
    for chain in chains_by_name(catalog).values():
        found[chain.strands].append(chain)
    return dict(found)


@per_catalog
def _kits_by_chain(catalog: Catalog) -> dict[str, list[ChainKit]]:
    found = defaultdict(list)
    last = len(_KIT_PREFERENCE)
    for kit in sorted(catalog.chain_kits, key=lambda kit: (_KIT_PREFERENCE.get(kit.series, last), kit.designation)):
        if kit.code:
            found[kit.chain].append(kit)
    return dict(found)
