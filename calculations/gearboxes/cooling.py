"""The corrections to a gear unit's thermal power."""

from typing import NamedTuple

from calculations.gearboxes.index import thermal_factors
from calculations.gearboxes.inputs import GearInputs
from catalog.specs import Catalog


class Cooling(NamedTuple):
    """fu, fa and fl. One that staff have not entered counts as 1."""

    use: float
    air: float
    oil: float
    all_known: bool

    @property
    def factor(self) -> float:
        return self.use * self.air * self.oil


def cooling_of(inputs: GearInputs, catalog: Catalog, *, supplied_filled: bool) -> Cooling:
    factors = thermal_factors(catalog)
    mineral = inputs.mineral_oil and not supplied_filled and "OS" not in inputs.options
    use = factors.get(("fu", "intermittent" if inputs.intermittent else "continuous"))
    air = factors.get(("fa", "forced_ventilation" if inputs.forced_ventilation else "no_forced_ventilation"))
    oil = factors.get(("fl", "mineral_oil" if mineral else "synthetic_oil"))
    return Cooling(use or 1, air or 1, oil or 1, all_known=None not in (use, air, oil))
