"""ES-RV belt variators and R pulleys."""

from dataclasses import dataclass

from catalog.specs.row import Dimensions, Row


@dataclass(frozen=True, slots=True, kw_only=True)
class Variator(Row):
    """A pair of pulleys: RV, set by hand, drives the sprung ES. `dw` are pitch diameters."""

    size: int
    belt: str
    belt_width_mm: float
    belt_height_mm: float
    bores_standard_mm: tuple[float, ...]
    bore_max_mm: float
    dw_min_mm: float
    dw_max_mm: float
    outer_diameter_mm: float
    weight_es_kg: float | None
    weight_rv_kg: float | None
    on_request: bool
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class RPulley(Row):
    """The driving pulley without a handwheel."""

    size: int
    belt: str
    bores_standard_mm: tuple[float, ...]
    bore_max_mm: float
    dw_min_mm: float
    dw_max_mm: float
    outer_diameter_mm: float
    dimensions: Dimensions


@dataclass(frozen=True, slots=True, kw_only=True)
class VariatorRating(Row):
    """Power and output speeds at `motor_rpm`. The safe speeds never exceed what the diameters allow."""

    size: int
    poles: int
    power_kw: float
    motor_rpm: float
    printed_min_rpm: float
    printed_max_rpm: float
    safe_min_rpm: float
    safe_max_rpm: float


@dataclass(frozen=True, slots=True, kw_only=True)
class VariatorBelt(Row):
    """A commercial belt. `section` differs from `for_belt` where only a near section is made."""

    for_belt: str
    section: str
    inside_length_mm: int
    pitch_length_mm: float | None
    product: str
