"""A model for each table of `catalog.specs`, in a module for each family."""

from catalog.models.gearboxes import (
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
from catalog.models.loaded import LoadedTable
from catalog.models.revision import Revision
from catalog.models.rings import GrooveTolerance, Knob, LeadIn, LeverFixing, Ring
from catalog.models.row import CatalogRow
from catalog.models.standards import Application, MotorFrame, RollerChain, ServiceFactor, VBeltLength, VBeltSection
from catalog.models.tensioners import Accessory, BeltKit, ChainKit, Element, PreloadPoint
from catalog.models.variators import RPulley, Variator, VariatorBelt, VariatorRating
from catalog.specs import TABLES, Row

MODELS: dict[str, type[CatalogRow]] = {table.name: globals()[table.spec.__name__] for table in TABLES}
_BY_SPEC = {model.table().spec: model for model in MODELS.values()}


def model_of(row: Row) -> type[CatalogRow]:
    return _BY_SPEC[type(row)]


__all__ = [
    "MODELS",
    "Accessory",
    "Application",
    "BeltKit",
    "CatalogRow",
    "ChainKit",
    "Element",
    "GearRating",
    "GearRatio",
    "Gearbox",
    "GearboxOption",
    "GrooveTolerance",
    "Knob",
    "LeadIn",
    "LeverFixing",
    "LoadedTable",
    "Lubricant",
    "Motor",
    "MotorFrame",
    "OilChange",
    "PreloadPoint",
    "RPulley",
    "RadialConstant",
    "RadialFactor",
    "RadialLoad",
    "Revision",
    "Ring",
    "RollerChain",
    "ServiceFactor",
    "ThermalFactor",
    "ThermalRating",
    "VBeltLength",
    "VBeltSection",
    "Variator",
    "VariatorBelt",
    "VariatorRating",
    "model_of",
]
