"""A gear unit as it is ordered: its designation, its parts and what the maker has to confirm."""

from collections.abc import Iterator
from typing import NamedTuple

from calculations import parts
from calculations.descriptions import MOTOR_TYPES
from calculations.gearboxes.index import Gearing
from calculations.result import Part
from calculations.text import Amount, Fixed, Text
from catalog.specs.gearboxes import Gearbox, GearboxOption, Motor

POSITIONS = ("B3", "B5", "B6", "B7", "B8", "V1", "V3", "V5", "V6")
FASTEST_ATEX_INPUT_RPM = 1500

# The first of each pair already includes or replaces the second.
_RIVAL_OPTIONS = (("AV", "EV"), ("OA", "OS"))

# By model and true ratio. Customers copy these from the catalogue.
_MISPRINTED_RATIOS = {("303", 73.3): 73.6, ("353", 73.3): 73.6, ("552", 47.03): 47.04, ("553", 317.67): 317.7}

_ATEX_UNIT = Text(
    "ATEX: the maker must confirm that this model qualifies, and at which service factor. The marking covers the "
    "gear unit only, for zones 1, 2, 21 and 22, temperature class T3."
)
_ATEX_MOTOR = Text("The motor must be an ATEX motor, which is on request: never fit a standard one.")
_SPECIAL_SHAFT = Text("State the size of the special output shaft: the ratings hold for the standard one.")
_SPECIAL_MOTOR = Text("The motor is not the standard build (50 Hz, class F, IP55, usual voltage): it is on request.")
_SINGLE_PHASE = Text("The catalogue lists three-phase motors only: confirm the single-phase motor's power and frame.")
_NO_FLANGE = Text("State the frame and flange of the motor that is to be fitted.")


class OrderedMotor(NamedTuple):
    motor: Motor
    type: str = "T"
    voltage: str = ""  # empty for the usual one
    frequency_hz: int = 50
    insulation: str = "F"
    protection: str = "IP55"
    terminal_box: str = ""

    @property
    def is_single_phase(self) -> bool:
        return self.type.startswith("M")

    @property
    def is_special(self) -> bool:
        usual = OrderedMotor(self.motor, self.type, self._usual_voltage if self.voltage else "")
        return self != usual

    @property
    def _usual_voltage(self) -> str:
        return "230" if self.is_single_phase else "230/400"

    @property
    def designation(self) -> str:
        frame = self.motor.designation.removesuffix(str(self.motor.poles))
        supply = f"{self.voltage or self._usual_voltage} {self.frequency_hz}"
        build = f"CL{self.insulation} {self.protection} {self.terminal_box}".rstrip()
        return f"{self.type} {frame} {self.motor.poles} {supply} {build}"

    def part(self, *, atex: bool) -> Part:
        """A special motor has no code, so that it never takes the standard one's price."""
        standard = parts.motor_part(self.motor, self.type)
        if atex:
            return Part("", self.designation, Text("{motor}, ATEX build", motor=standard.description))
        return Part("", self.designation, standard.description) if self.is_special else standard

    def open_points(self) -> Iterator[Text]:
        if self.is_single_phase:
            yield _SINGLE_PHASE
        if self.is_special:
            yield _SPECIAL_MOTOR


class Configuration(NamedTuple):
    gearing: Gearing
    for_motor: bool  # RCV, else CV
    shape: str  # with the flange's diameter, where it has one
    motor_flange: str  # such as 100B5; empty on a CV, or where it was not stated
    position: str
    options: tuple[GearboxOption, ...] = ()
    motor: OrderedMotor | None = None

    def has_option(self, code: str) -> bool:
        return any(option.code == code for option in self.options)

    @property
    def designation(self) -> str:
        words = (
            "RCV" if self.for_motor else "CV",
            self.gearing.gearbox.model,
            self.shape,
            f"{self.gearing.row.ratio:.2f}",
            self.motor_flange,
            self.position,
            *(option.code for option in self.options),
        )
        gear_unit = " ".join(word for word in words if word)
        return f"{gear_unit} + {self.motor.designation}" if self.motor else gear_unit

    @property
    def description(self) -> Text:
        ratio = Amount(self.gearing.row.ratio, "", 2)
        if self.motor:
            return Fixed(
                "Coaxial gearmotor, ratio {ratio}. {motor}, {power}, {poles} poles",
                ratio=ratio,
                motor=MOTOR_TYPES[self.motor.type],
                power=Amount(self.motor.motor.power_kw, "kW"),
                poles=self.motor.motor.poles,
            )
        if self.for_motor:
            return Fixed("Coaxial gear unit with a motor flange, ratio {ratio}, without the motor", ratio=ratio)
        return Fixed("Coaxial gear unit with an input shaft, ratio {ratio}", ratio=ratio)

    @property
    def parts(self) -> list[Part]:
        """Gear unit, motor and options: the price is their sum."""
        motor = [self.motor.part(atex=self.has_option("EX"))] if self.motor else []
        gear_unit = parts.gearbox_part(self.gearing.gearbox, for_motor=self.for_motor)
        return [gear_unit, *motor, *map(parts.option_part, self.options)]

    @property
    def on_request(self) -> list[Text]:
        """What the maker must confirm before this can be built."""
        points = list(self.motor.open_points()) if self.motor else []
        if self.has_option("EX"):
            points += [_ATEX_UNIT, _ATEX_MOTOR]
        if self.has_option("AU"):
            points.append(_SPECIAL_SHAFT)
        if flanges := _flanges_of(self.gearing.gearbox, self.shape):
            points.append(Text("State which output flange is wanted: {flanges}.", flanges=flanges))
        if self.for_motor and not self.motor_flange:
            points.append(_NO_FLANGE)
        elif self.for_motor and not self.motor_flange.endswith("B5"):
            points.append(Text("Confirm that this unit is built with the {flange} input.", flange=self.motor_flange))
        return points

    @property
    def notes(self) -> list[Text]:
        if not (tolerance := self.gearing.row.ratio_tolerance):
            return []
        note = Fixed(
            "The ratio is reconstructed from the catalogue's speeds: the maker's may differ by up to {tolerance}.",
            tolerance=tolerance,
        )
        return [note]


def misprinted_ratio(gearing: Gearing) -> float | None:
    return _MISPRINTED_RATIOS.get((gearing.gearbox.model, gearing.row.ratio))


def default_position(shape: str) -> str:
    """On its feet where it has them, else on its flange."""
    return "B3" if shape.startswith(("P", "B")) else "B5"


def full_shape(gearbox: Gearbox, shape: str) -> str:
    """A flanged shape that comes in one diameter only gets it filled in."""
    flanges = _flanges_of(gearbox, shape)
    return flanges[0] if len(flanges) == 1 else shape


def _flanges_of(gearbox: Gearbox, shape: str) -> tuple[str, ...]:
    if not shape.endswith("F"):
        return ()
    return tuple(flange for flange in gearbox.output_flanges if flange.rstrip("0123456789") == shape)


def what_it_lacks(gearbox: Gearbox, shape: str, options: tuple[GearboxOption, ...]) -> Text | None:
    """Why this model cannot be built so, or None if it can."""
    if shape not in gearbox.shapes and shape not in gearbox.output_flanges:
        return Text(
            "Model {model} is not made in shape {shape}. It comes as: {shapes}.",
            model=gearbox.model,
            shape=shape,
            shapes=(*gearbox.shapes, *gearbox.output_flanges),
        )
    for option in options:
        if option.sizes and gearbox.size not in option.sizes:
            return Text("Option {code} is only for sizes {sizes}.", code=option.code, sizes=option.sizes)
    return None


def frame_misfit(gearing: Gearing, frame: int) -> Text:
    return Text(
        "At this ratio the unit takes IEC frames {frames}, not {frame}.", frames=gearing.row.iec_frames, frame=frame
    )


def option_conflict(codes: tuple[str, ...], *, with_motor: bool) -> Text | None:
    for first, second in _RIVAL_OPTIONS:
        if first in codes and second in codes:
            return Text("Options {first} and {second} do the same job: choose one.", first=first, second=second)
    if "ME" in codes and not with_motor:
        return Text("Option ME fits the motor at the factory, so it needs a motor in the order.")
    return None
