"""The whole catalogue, immutable."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

from catalog.specs.gearboxes import (
    Gearbox,
    GearboxOption,
    GearRating,
    GearRatio,
    Lubricant,
    Motor,
    OilChange,
    RadialConstant,
    RadialFactor,
    RadialLoad,
    ThermalFactor,
    ThermalRating,
)
from catalog.specs.rings import GrooveTolerance, Knob, LeadIn, LeverFixing, Ring
from catalog.specs.row import Row
from catalog.specs.standards import Application, MotorFrame, RollerChain, ServiceFactor, VBeltLength, VBeltSection
from catalog.specs.tensioners import Accessory, BeltKit, ChainKit, Element, PreloadPoint
from catalog.specs.variators import RPulley, Variator, VariatorBelt, VariatorRating

T = TypeVar("T")


class Table(NamedTuple):
    name: str  # its field of Catalog, and its file under data/FAMILY/
    family: str
    spec: type[Row]
    key: tuple[str, ...]  # the columns that tell its rows apart


TABLES = (
    Table("elements", "tensioners", Element, ("designation",)),
    Table("preload_points", "tensioners", PreloadPoint, ("size", "arm", "angle_deg")),
    Table("chain_kits", "tensioners", ChainKit, ("designation",)),
    Table("belt_kits", "tensioners", BeltKit, ("designation",)),
    Table("accessories", "tensioners", Accessory, ("designation",)),
    Table("gearboxes", "gearboxes", Gearbox, ("model",)),
    Table("gear_ratios", "gearboxes", GearRatio, ("model", "ratio")),
    Table("gear_ratings", "gearboxes", GearRating, ("model", "ratio", "input_speed_rpm")),
    Table("motors", "gearboxes", Motor, ("designation",)),
    Table("thermal_ratings", "gearboxes", ThermalRating, ("model", "ambient_c")),
    Table("thermal_factors", "gearboxes", ThermalFactor, ("factor", "condition")),
    Table("radial_loads", "gearboxes", RadialLoad, ("model", "shaft", "speed_rpm")),
    Table("radial_constants", "gearboxes", RadialConstant, ("model", "shaft")),
    Table("radial_factors", "gearboxes", RadialFactor, ("drive",)),
    Table("oil_changes", "gearboxes", OilChange, ("change", "oil_type", "oil_temp_max_c")),
    Table("lubricants", "gearboxes", Lubricant, ("brand", "oil_type")),
    Table("gearbox_options", "gearboxes", GearboxOption, ("code",)),
    Table("variators", "variators", Variator, ("size",)),
    Table("r_pulleys", "variators", RPulley, ("size",)),
    Table("variator_ratings", "variators", VariatorRating, ("size", "poles")),
    Table("variator_belts", "variators", VariatorBelt, ("for_belt", "inside_length_mm", "product")),
    Table("rings", "rings", Ring, ("designation",)),
    Table("knobs", "rings", Knob, ("code",)),
    Table("lever_fixings", "rings", LeverFixing, ("ring_code",)),
    Table("lead_ins", "rings", LeadIn, ("over_mm",)),
    Table("groove_tolerances", "rings", GrooveTolerance, ("over_mm",)),
    Table("roller_chains", "standards", RollerChain, ("designation",)),
    Table("v_belt_sections", "standards", VBeltSection, ("section",)),
    Table("v_belt_lengths", "standards", VBeltLength, ("section", "datum_length_mm")),
    Table("motor_frames", "standards", MotorFrame, ("standard", "frame")),
    Table("service_factors", "standards", ServiceFactor, ("load_class", "up_to_hours_per_day", "from_starts_per_hour")),
    Table("applications", "standards", Application, ("key",)),
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Catalog:
    """Every table. Rows are in no promised order: an index sorts what it needs."""

    elements: tuple[Element, ...]
    preload_points: tuple[PreloadPoint, ...]
    chain_kits: tuple[ChainKit, ...]
    belt_kits: tuple[BeltKit, ...]
    accessories: tuple[Accessory, ...]
    gearboxes: tuple[Gearbox, ...]
    gear_ratios: tuple[GearRatio, ...]
    gear_ratings: tuple[GearRating, ...]
    motors: tuple[Motor, ...]
    thermal_ratings: tuple[ThermalRating, ...]
    thermal_factors: tuple[ThermalFactor, ...]
    radial_loads: tuple[RadialLoad, ...]
    radial_constants: tuple[RadialConstant, ...]
    radial_factors: tuple[RadialFactor, ...]
    oil_changes: tuple[OilChange, ...]
    lubricants: tuple[Lubricant, ...]
    gearbox_options: tuple[GearboxOption, ...]
    variators: tuple[Variator, ...]
    r_pulleys: tuple[RPulley, ...]
    variator_ratings: tuple[VariatorRating, ...]
    variator_belts: tuple[VariatorBelt, ...]
    rings: tuple[Ring, ...]
    knobs: tuple[Knob, ...]
    lever_fixings: tuple[LeverFixing, ...]
    lead_ins: tuple[LeadIn, ...]
    groove_tolerances: tuple[GrooveTolerance, ...]
    roller_chains: tuple[RollerChain, ...]
    v_belt_sections: tuple[VBeltSection, ...]
    v_belt_lengths: tuple[VBeltLength, ...]
    motor_frames: tuple[MotorFrame, ...]
    service_factors: tuple[ServiceFactor, ...]
    applications: tuple[Application, ...]
    _indexes: dict[object, Any] = field(default_factory=dict, init=False, repr=False)


def per_catalog(build: Callable[[Catalog], T]) -> Callable[[Catalog], T]:
    """Decorate a function that indexes a catalogue: it runs once, and its result goes when that catalogue does."""

    @wraps(build)
    def indexed(catalog: Catalog) -> T:
        if build not in catalog._indexes:
            catalog._indexes[build] = build(catalog)
        return cast("T", catalog._indexes[build])

    return indexed
