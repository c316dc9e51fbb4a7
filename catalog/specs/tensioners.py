"""CRESA and SATI rubber-spring tensioners."""

from dataclasses import dataclass

from catalog.specs.row import Dimensions, Row


@dataclass(frozen=True, slots=True, kw_only=True)
class Element(Row):
    """A rubber spring, with or without its lever. Forces and torque are at 30 degrees."""

    designation: str
    code: str
    series: str
    size: int
    traits: tuple[str, ...]
    arm_a_mm: float | None
    arm_j_mm: float | None
    force_a_n: float | None
    force_j_n: float | None
    torque_nm: float | None
    lever_hole_mm: float | None
    fixing_screw: str
    tightening_torque_nm: float | None
    temp_min_c: float
    temp_max_c: float
    weight_kg: float | None
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class PreloadPoint(Row):
    """Force and travel at the end of arm A or J, at one angle."""

    size: int
    arm: str
    angle_deg: float
    force_n: float
    travel_mm: float


@dataclass(frozen=True, slots=True, kw_only=True)
class ChainKit(Row):
    """A slider, wheel or sprocket for one chain. Two kits share a code, and one has none."""

    designation: str
    code: str
    series: str
    element_sizes: tuple[int, ...]
    chain: str
    max_speed_m_min: float
    max_temp_c: float
    teeth: int | None
    pitch_diameter_mm: float | None
    outer_diameter_mm: float | None
    radius_mm: float | None
    bolt: str
    bolt_length_mm: float | None
    lever_hole_mm: float
    widen_hole: bool
    weight_kg: float | None
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class BeltKit(Row):
    """A roller (RP, RU) or a grooved pulley (SP). No limits are printed for the pulleys."""

    designation: str
    code: str
    series: str
    element_sizes: tuple[int, ...]
    roller_width_mm: float | None
    max_belt_width_mm: float | None
    section: str
    grooves: int | None
    pitch_diameter_mm: float | None
    outer_diameter_mm: float
    max_speed_rpm: float | None
    max_temp_c: float | None
    bolt: str
    bolt_length_mm: float | None
    lever_hole_mm: float
    widen_hole: bool
    weight_kg: float | None
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class Accessory(Row):
    """A bracket, arm, preloader or switch. `fits_series` is empty where the maker names none."""

    designation: str
    code: str
    series: str
    element_size: int
    fits_series: tuple[str, ...]
    weight_kg: float | None
    dimensions: Dimensions
