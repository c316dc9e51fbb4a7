"""A catalogue row as something to order. Where no code is printed, the designation is the code."""

from functools import lru_cache

from calculations import descriptions
from calculations.result import Part
from calculations.text import Amount, Fixed, Text
from catalog.specs.gearboxes import Gearbox, GearboxOption, Motor
from catalog.specs.rings import Knob, Ring
from catalog.specs.standards import RollerChain
from catalog.specs.tensioners import Accessory, BeltKit, ChainKit, Element
from catalog.specs.variators import VariatorBelt

_once_a_row = lru_cache(maxsize=1024)


def _described(known: dict[str, Text], series: str) -> Text:
    # Staff may add a series that has no description yet.
    return known.get(series) or Text("Series {series}", series=series)


@_once_a_row
def element_part(element: Element, quantity: int = 1) -> Part:
    if "preload_screw" in element.traits:
        plain = _described(descriptions.ELEMENTS, element.series.removesuffix("P"))
        description: Text = Fixed("{element}, with a preload screw", element=plain)
    else:
        description = _described(descriptions.ELEMENTS, element.series)
    return Part(element.code, element.designation, description, quantity)


@_once_a_row
def chain_kit_part(kit: ChainKit, quantity: int = 1) -> Part:
    description = Fixed("{kit}, for chain {chain}", kit=_described(descriptions.KITS, kit.series), chain=kit.chain)
    return Part(kit.code, kit.designation, description, quantity)


@_once_a_row
def belt_kit_part(kit: BeltKit, quantity: int = 1) -> Part:
    description = _described(descriptions.KITS, kit.series)
    if kit.grooves:
        description = Fixed("{kit}, {grooves} × {section}", kit=description, grooves=kit.grooves, section=kit.section)
    elif kit.roller_width_mm:
        description = Fixed("{kit}, {width} wide", kit=description, width=Amount(kit.roller_width_mm, "mm"))
    return Part(kit.code, kit.designation, description, quantity)


def accessory_part(accessory: Accessory, quantity: int = 1) -> Part:
    return Part(accessory.code, accessory.designation, _described(descriptions.ACCESSORIES, accessory.series), quantity)


def gearbox_part(gearbox: Gearbox, *, for_motor: bool) -> Part:
    if for_motor:
        code, description = f"RCV {gearbox.model}", Text("Coaxial gear unit with a motor flange")
    else:
        code, description = f"CV {gearbox.model}", Text("Coaxial gear unit with an input shaft")
    return Part(code, code, description)


@_once_a_row
def motor_part(motor: Motor, motor_type: str = "T") -> Part:
    """A standard motor's code is its designation; any other type goes before it, as in `TF 100LB4`."""
    code = motor.designation if motor_type == "T" else f"{motor_type} {motor.designation}"
    description = Fixed(
        "{motor}, {power}, {poles} poles",
        motor=descriptions.MOTOR_TYPES[motor_type],
        power=Amount(motor.power_kw, "kW"),
        poles=motor.poles,
    )
    return Part(code, code, description)


def option_part(option: GearboxOption) -> Part:
    return Part(option.code, option.code, _described(descriptions.GEARBOX_OPTIONS, option.code))


def variator_pulley_part(series: str, size: int) -> Part:
    return Part(f"{series} {size}", f"{series} {size}", descriptions.VARIATOR_PULLEYS[series])


@_once_a_row
def variator_belt_part(belt: VariatorBelt) -> Part:
    code = f"{belt.section}-{belt.inside_length_mm}"
    description = Fixed(
        "Variator belt {section}, inside length {length}",
        section=belt.section,
        length=Amount(belt.inside_length_mm, "mm"),
    )
    return Part(code, code, description)


@_once_a_row
def ring_part(ring: Ring, quantity: int = 1) -> Part:
    description = Fixed(
        "{ring}, in {material}",
        ring=_described(descriptions.RINGS, ring.series),
        material=descriptions.RING_MATERIALS.get(ring.material, ring.material),
    )
    return Part(ring.code, ring.designation, description, quantity)


def knob_part(knob: Knob, quantity: int = 1) -> Part:
    return Part(knob.code, knob.designation, _described(descriptions.KNOBS, knob.kind), quantity)


def chain_part(chain: RollerChain, metres: int = 1) -> Part:
    return Part(
        chain.designation, chain.designation, Text("ISO 606 roller chain, by the metre"), metres, bought_in=True
    )


def v_belt_part(section: str, datum_length_mm: int, quantity: int = 1) -> Part:
    code = f"{section} {datum_length_mm}"
    description = Text("V-belt {section}, datum length {length}", section=section, length=Amount(datum_length_mm, "mm"))
    return Part(code, code, description, quantity, bought_in=True)


def sprocket_part(chain: RollerChain, teeth: int) -> Part:
    code = f"{chain.designation} Z{teeth}"
    description = Text("Sprocket with {teeth} teeth, for chain {chain}", teeth=teeth, chain=chain.designation)
    return Part(code, code, description, bought_in=True)


def pulley_part(section: str, datum_diameter_mm: int, grooves: int) -> Part:
    code = f"{section} D{datum_diameter_mm}x{grooves}"
    description = Text(
        "V-belt pulley, {grooves} × {section}, datum diameter {diameter}",
        grooves=grooves,
        section=section,
        diameter=Amount(datum_diameter_mm, "mm"),
    )
    return Part(code, code, description, bought_in=True)
