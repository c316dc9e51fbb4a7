"""Rexroth tolerance rings and knobs."""

from dataclasses import dataclass

from catalog.specs.row import Dimensions, Row


@dataclass(frozen=True, slots=True, kw_only=True)
class Ring(Row):
    """AN, ANL and ANS sit in a machined housing, BN on a machined shaft. `suspect` names odd printed figures."""

    designation: str
    code: str
    series: str
    material: str
    diameter_mm: float
    width_mm: float
    bearing_fit_min_mm: float | None
    bearing_fit_max_mm: float | None
    torque_fit_min_mm: float | None
    torque_fit_max_mm: float | None
    torque_nm: float | None
    radial_load_n: float | None
    weight_kg_per_1000: float | None
    outer_diameter_mm: float | None
    bearings: tuple[str, ...]
    not_as_printed: tuple[str, ...]
    suspect: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Knob(Row):
    """A knob or handle that presses onto a plain shaft; it comes with its ring."""

    code: str
    designation: str
    kind: str
    outer_diameter_mm: float
    shaft_diameter_mm: float
    shaft_tolerance: str
    bore_depth_mm: float
    height_mm: float
    lead_in_radius_mm: float
    weight_kg_per_1000: float | None
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class LeverFixing(Row):
    """How to machine a lever and its bore for a BN ring."""

    ring_code: str
    bore_mm: float
    groove_diameter_mm: float
    groove_diameter_tolerance: str
    groove_width_mm: float
    groove_width_tolerance: str
    bore_depth_mm: float
    lead_in_radius_mm: float


@dataclass(frozen=True, slots=True, kw_only=True)
class LeadIn(Row):
    """The edge radius, or the length of a 20 degree chamfer, for a band of diameters."""

    over_mm: float
    up_to_mm: float | None
    radius_min_mm: float
    radius_max_mm: float
    chamfer_length_mm: float


@dataclass(frozen=True, slots=True, kw_only=True)
class GrooveTolerance(Row):
    """The C13 deviations for a band of groove widths."""

    over_mm: float
    up_to_mm: float
    lower_deviation_um: float
    upper_deviation_um: float
