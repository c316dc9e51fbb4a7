"""Public engineering figures for chains, belts, motors and duties."""

from dataclasses import dataclass

from catalog.specs.row import Row


@dataclass(frozen=True, slots=True, kw_only=True)
class RollerChain(Row):
    """An ISO 606 chain of one to three strands."""

    designation: str
    size: str
    strands: int
    pitch_mm: float
    roller_diameter_mm: float
    inner_width_mm: float
    pin_diameter_mm: float
    transverse_pitch_mm: float | None
    min_breaking_load_kn: float
    mass_kg_per_m: float
    bearing_area_mm2: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class VBeltSection(Row):
    """A wedge or classical V-belt section."""

    section: str
    family: str
    top_width_mm: float
    height_mm: float
    datum_width_mm: float
    mass_kg_per_m: float
    groove_pitch_mm: float
    min_pulley_diameter_mm: float
    max_speed_m_s: float


@dataclass(frozen=True, slots=True, kw_only=True)
class VBeltLength(Row):
    """A standard length, from one maker's range."""

    section: str
    datum_length_mm: int
    inside_length_mm: float | None
    belt_number: str


@dataclass(frozen=True, slots=True, kw_only=True)
class MotorFrame(Row):
    """The shaft and flanges of an IEC or NEMA frame."""

    standard: str
    frame: str
    shaft_diameter_mm: float
    shaft_length_mm: float | None
    b5_flange_od_mm: float | None
    b5_bolt_circle_mm: float | None
    b5_spigot_mm: float | None
    b14_flange_od_mm: float | None
    b14_bolt_circle_mm: float | None
    b14_spigot_mm: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class ServiceFactor(Row):
    """A proposed service factor."""

    load_class: str
    up_to_hours_per_day: int
    from_starts_per_hour: int
    service_factor: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Application(Row):
    """A driven machine and its load class."""

    key: str
    name: str
    load_class: str
    max_inertia_ratio: float
