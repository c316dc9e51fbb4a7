"""Varmec CV and RCV coaxial gear units, and their motors."""

from dataclasses import dataclass

from catalog.specs.row import Row


@dataclass(frozen=True, slots=True, kw_only=True)
class Gearbox(Row):
    """One size and stage count. The headline torque is a label for ordering the range, never a rating."""

    model: str
    size: int
    stages: int
    efficiency: float
    housing: str
    headline_torque_nm: float
    lubricated_for_life: bool
    supplied_filled: bool
    oil_l: float | None
    shapes: tuple[str, ...]
    output_flanges: tuple[str, ...]
    output_shaft_mm: float | None
    output_shaft_length_mm: float | None
    weight_kg: float | None
    needs_thermal_check: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class GearRatio(Row):
    """With a `ratio_tolerance` the ratio is reconstructed, and the ordering ratio may differ by that much."""

    model: str
    ratio: float
    ratio_tolerance: float | None
    iec_frames: tuple[int, ...]
    inertia_min_kgcm2: float | None
    inertia_max_kgcm2: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class GearRating(Row):
    """The rated output torque Mn2 and input power Pn1 at one input speed."""

    model: str
    ratio: float
    input_speed_rpm: int
    torque_nm: float | None
    power_kw: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Motor(Row):
    """A standard three-phase motor, at its nominal speed."""

    designation: str
    power_kw: float
    poles: int
    speed_rpm: float
    iec_frame: int


@dataclass(frozen=True, slots=True, kw_only=True)
class ThermalRating(Row):
    """The thermal power Pt. A model whose table is lost has rows without a figure, for staff to fill."""

    model: str
    ambient_c: int
    power_kw: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class ThermalFactor(Row):
    """A correction to Pt: fu for duty, fa for ventilation, fl for the oil."""

    factor: str
    condition: str
    value: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class RadialLoad(Row):
    """The overhung load allowed at mid-shaft. A lost table has rows without a figure, for staff to fill."""

    model: str
    shaft: str
    speed_rpm: int
    load_n: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class RadialConstant(Row):
    """For a load at x from the shoulder, beyond mid-shaft: Frx = Fr a / (b + x)."""

    model: str
    shaft: str
    a_mm: float | None
    b_mm: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class RadialFactor(Row):
    """C in Frc = 2000 M C / D, by what sits on the shaft."""

    drive: str
    factor: float


@dataclass(frozen=True, slots=True, kw_only=True)
class OilChange(Row):
    """An oil change interval, for units that are not filled for life."""

    change: str
    oil_type: str
    oil_temp_min_c: int | None
    oil_temp_max_c: int | None
    interval_h: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Lubricant(Row):
    """An oil that the maker recommends."""

    brand: str
    oil_type: str
    product: str
    iso_vg: tuple[int, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class GearboxOption(Row):
    """An order option. No `sizes` means every size; for EX, which sizes qualify is unknown."""

    code: str
    sizes: tuple[int, ...]
