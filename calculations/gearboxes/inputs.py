"""What the gearmotor and the reducer are asked."""

from dataclasses import dataclass

from calculations.descriptions import GEARBOX_OPTIONS, MOTOR_TYPES
from calculations.gearboxes.configuration import POSITIONS
from calculations.gearboxes.index import gearings_by_model, options_by_code, radial_factors
from calculations.gearboxes.service_factor import DUTY, ServiceInputs
from calculations.inputs import choice, choices, flag, integer, number, same_as, text
from calculations.text import Text
from catalog.specs import Catalog, per_catalog

USUAL_INPUT_RPM = 1400.0

MOTOR = Text("Motor")
SURROUNDINGS = Text("Surroundings and cooling")
BUILD = Text("Build and options")
_OUTPUT_SHAFT = Text("Load on the output shaft")
_INPUT_SHAFT = Text("Load on the input shaft")

_DRIVE_ELEMENTS = {
    "chain": Text("Chain sprocket"),
    "gear": Text("Gear wheel"),
    "timing_belt": Text("Toothed belt pulley"),
    "v_belt": Text("V-belt pulley"),
    "friction_wheel": Text("Friction wheel"),
}
_SHAPES = {
    "P": Text("P: on feet"),
    "PF": Text("PF: on feet, with a flange"),
    "F": Text("F: with an integral flange"),
    "NF": Text("NF: with a bolted flange"),
}


@per_catalog
def _drive_elements(catalog: Catalog) -> dict[str, Text | str]:
    return {drive: _DRIVE_ELEMENTS.get(drive, drive) for drive in radial_factors(catalog)}


@per_catalog
def _shapes(catalog: Catalog) -> dict[str, Text | str]:
    shapes = {shape for gearbox in catalog.gearboxes for shape in (*gearbox.shapes, *gearbox.output_flanges)}
    return {shape: _SHAPES.get(shape, shape) for shape in ("P", *sorted(shapes))}


@per_catalog
def _options(catalog: Catalog) -> dict[str, Text | str]:
    return {
        code: Text("{code}: {option}", code=code, option=GEARBOX_OPTIONS[code]) if code in GEARBOX_OPTIONS else code
        for code in options_by_code(catalog)
    }


@per_catalog
def _models(catalog: Catalog) -> dict[str, Text | str]:
    return {model: model for model in gearings_by_model(catalog)}


@dataclass(frozen=True, kw_only=True)
class GearInputs(ServiceInputs):
    output_torque_nm: float | None = number(
        Text("Output torque"),
        help=Text("What the machine needs while it runs, with no reserve added."),
        unit="Nm",
        low=0.01,
        high=100_000,
        example=500,
        default=None,
        symbol="M2",
    )
    output_speed_rpm: float = number(
        Text("Output speed"),
        help=Text("How fast the gear unit's output shaft is to turn."),
        unit="rpm",
        low=0.1,
        high=5000,
        example=50,
        symbol="n2",
    )
    power_kw: float | None = number(
        Text("Power of your own motor"),
        help=Text("Only if the motor is already chosen. Give it instead of the torque, or as well."),
        unit="kW",
        low=0.01,
        high=500,
        example=3,
        default=None,
        symbol="P",
    )
    speed_tolerance_pct: float = number(
        Text("Speed tolerance"),
        help=Text("Ratios come in steps: how far the output speed may be from the wanted one."),
        unit="%",
        low=0.1,
        high=50,
        example=5,
        default=10,
    )
    peak_torque_nm: float | None = number(
        Text("Peak torque"),
        help=Text("The highest brief torque at the output, as in a jam or an emergency stop."),
        unit="Nm",
        low=0.01,
        high=500_000,
        example=900,
        default=None,
        group=DUTY,
    )
    ambient_c: float = number(
        Text("Ambient temperature"),
        help=Text("The air around the gear unit."),
        unit="°C",
        low=-60,
        high=150,
        example=35,
        default=20,
        group=SURROUNDINGS,
    )
    intermittent: bool = flag(
        Text("Intermittent running"), help=Text("It stops for part of every hour, and cools."), group=SURROUNDINGS
    )
    forced_ventilation: bool = flag(
        Text("Forced ventilation"), help=Text("A fan blows air over the gear unit."), group=SURROUNDINGS
    )
    mineral_oil: bool = flag(
        Text("Mineral oil"), help=Text("For units that you fill yourself. Synthetic is usual."), group=SURROUNDINGS
    )
    atex: bool = flag(
        Text("Explosive atmosphere (ATEX)"), help=Text("Gas or dust, in zone 1, 2, 21 or 22."), group=SURROUNDINGS
    )
    drive_element: str | None = choice(
        Text("Fitted on the output shaft"),
        help=Text("A sprocket or pulley pulls the shaft sideways. Leave it empty for a coupling."),
        options=_drive_elements,
        default=None,
        group=_OUTPUT_SHAFT,
    )
    drive_diameter_mm: float | None = number(
        Text("Pitch diameter on the output shaft"),
        help=Text("The smaller the wheel, the harder it pulls."),
        unit="mm",
        low=5,
        high=5000,
        example=150,
        default=None,
        group=_OUTPUT_SHAFT,
    )
    radial_load_n: float | None = number(
        Text("Overhung load on the output shaft"),
        help=Text("If you know the sideways force, give it instead of the wheel."),
        unit="N",
        low=0,
        high=1_000_000,
        example=3000,
        default=None,
        group=_OUTPUT_SHAFT,
    )
    load_distance_mm: float | None = number(
        Text("Distance from the output shoulder"),
        help=Text("Where the sideways force acts. Leave it empty for the middle of the shaft."),
        unit="mm",
        low=0,
        high=1000,
        example=70,
        default=None,
        group=_OUTPUT_SHAFT,
    )
    axial_load_n: float | None = number(
        Text("Axial load on the output shaft"),
        help=Text("A push or pull along the shaft."),
        unit="N",
        low=0,
        high=1_000_000,
        example=500,
        default=None,
        group=_OUTPUT_SHAFT,
    )
    shape: str = choice(
        Text("Shape or output flange"),
        help=Text("How the unit is fixed to the machine. A number is the flange's diameter in millimetres."),
        options=_shapes,
        default="P",
        group=BUILD,
    )
    mounting_position: str | None = choice(
        Text("Mounting position"),
        help=Text("It decides where the oil plugs go. B3 stands on its feet, B5 hangs on its flange, V is vertical."),
        options={position: position for position in POSITIONS},
        default=None,
        group=BUILD,
    )
    options: tuple[str, ...] = choices(
        Text("Options"), help=Text("Each is priced apart."), options=_options, group=BUILD
    )
    model: str | None = choice(
        Text("Only this model"),
        help=Text("To check a unit that you have in mind. Leave it empty to search them all."),
        options=_models,
        default=None,
        group=BUILD,
    )


@dataclass(frozen=True, kw_only=True)
class GearmotorInputs(GearInputs):
    poles: int | None = choice(
        Text("Motor poles"),
        help=Text("Four is usual. Two poles turn twice as fast, six a third slower."),
        options={2: "2", 4: "4", 6: "6"},
        default=None,
        group=MOTOR,
    )
    motor_speed_rpm: float | None = number(
        Text("Real motor speed"),
        help=Text("From the motor's plate, if it is not the nominal speed, as on a 60 Hz supply."),
        unit="rpm",
        low=100,
        high=6000,
        example=1450,
        default=None,
        group=MOTOR,
        symbol="n1",
    )
    motor_frame: int | None = integer(
        Text("IEC frame of your own motor"),
        help=Text("From the motor's plate. Left empty, it is assumed where a standard motor has the same power."),
        low=56,
        high=450,
        example=100,
        default=None,
        group=MOTOR,
    )
    supply_motor: bool = flag(
        Text("Supply a motor of the power given"),
        help=Text("Your own motor is left out of the price. Tick this to buy one of that power."),
        group=MOTOR,
    )
    motor_type: str = choice(
        Text("Motor type"),
        help=Text("A brake motor holds the load when it is switched off."),
        options=MOTOR_TYPES,
        default="T",
        group=MOTOR,
    )
    voltage: str | None = text(
        Text("Motor voltage"),
        help=Text("Leave it empty for the usual winding: 230/400, or 230 for a single phase."),
        example="400/690",
        longest=12,
        default=None,
        group=MOTOR,
    )
    insulation: str = choice(
        Text("Insulation class"),
        help=Text("Class F is standard; H, for more heat, is on request."),
        options={"F": "F", "H": "H"},
        default="F",
        group=MOTOR,
    )
    protection: str = choice(
        Text("Protection"),
        help=Text("IP55 is standard; the tighter ones are on request."),
        options={name: name for name in ("IP55", "IP56", "IP65", "IP66")},
        default="IP55",
        group=MOTOR,
    )


@dataclass(frozen=True, kw_only=True)
class ReducerInputs(GearInputs):
    input_speed_rpm: float | None = number(
        Text("Input speed"),
        help=Text("How fast the input shaft is driven. Left empty, it is that of a four-pole motor."),
        unit="rpm",
        low=1,
        high=6000,
        example=1400,
        default=None,
        symbol="n1",
    )
    motor_speed_rpm: float | None = same_as(
        GearmotorInputs,
        "motor_speed_rpm",
        help=Text("For a motor that is coupled directly: give it instead of the input speed."),
        example=1400,
    )
    input_drive_element: str | None = same_as(
        GearInputs, "drive_element", label=Text("Fitted on the input shaft"), group=_INPUT_SHAFT
    )
    input_drive_diameter_mm: float | None = same_as(
        GearInputs, "drive_diameter_mm", label=Text("Pitch diameter on the input shaft"), group=_INPUT_SHAFT
    )
    input_radial_load_n: float | None = same_as(
        GearInputs, "radial_load_n", label=Text("Overhung load on the input shaft"), example=500, group=_INPUT_SHAFT
    )
    input_load_distance_mm: float | None = same_as(
        GearInputs, "load_distance_mm", label=Text("Distance from the input shoulder"), example=40, group=_INPUT_SHAFT
    )
    input_axial_load_n: float | None = same_as(
        GearInputs, "axial_load_n", label=Text("Axial load on the input shaft"), example=100, group=_INPUT_SHAFT
    )
