"""V-belts from the gear unit to the load."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator

from calculations import parts
from calculations.checks import OUR_RULE, Check, Outcome
from calculations.drive_train.machine import Machine
from calculations.drive_train.stage import CENTRES, HIGHEST_RATIO, Bound, Stage, Tensioning, WrappedStage, wheel_parts
from calculations.mechanics import belt_length_mm, centre_distance_mm, power_from_torque_kw, rim_speed_m_min
from calculations.problems import InputError
from calculations.result import Figure, Part
from calculations.tensioners.belt_duty import BeltDuty
from calculations.tensioners.belt_idlers import belt_options
from calculations.tensioners.belt_inputs import BeltInputs, sections_by_name
from calculations.text import Amount, Formula, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.standards import VBeltSection

_FROM_100_MM = (
    100,
    112,
    125,
    140,
    160,
    180,
    200,
    224,
    250,
    280,
    315,
    355,
    400,
    450,
    500,
    560,
    630,
    710,
    800,
    900,
    1000,
)
R20_MM = (50, 56, 63, 71, 80, 90, *_FROM_100_MM)
LARGEST_DRIVER_MM = 400
_PROPOSED_CENTRES_IN_DIAMETERS = 1.5  # of the two together
_MOST_CENTRES_SHIFT_PCT = 10

_SPEED = Text("Belt speed")
_SHIFT = Text("Shift of the centres, to suit a standard belt")
_RATING = Text("Power rating of the belts")
_BELTS = Text("Belts")
_DRIVER = Text("Diameter of the driving pulley")
_DRIVEN = Text("Diameter of the driven pulley")
_NEEDED = Text("Belt length needed")
_LENGTH = Text("Standard belt length")


class BeltStages:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        section = sections_by_name(machine.catalog).get(machine.inputs.section)
        if section is None or section.section not in _standard_lengths_mm(machine.catalog):
            message = Text("The catalogue has no belts of this section. Choose another.")
            raise InputError.at("section", message=message, code="invalid_choice")
        self._section = section
        self._pulleys = [
            (driver, [driven for driven in R20_MM if driver <= driven <= driver * HIGHEST_RATIO])
            for driver in R20_MM
            if section.min_pulley_diameter_mm <= driver <= LARGEST_DRIVER_MM
        ]
        self._made: dict[tuple[int, int], Stage] = {}

    def near(self, ratio: float) -> Iterator[Stage]:
        """For each driving pulley, smallest first, the driven one that comes nearest to `ratio`."""
        for driver, choices in self._pulleys:
            wanted_mm = driver * ratio
            after = bisect_left(choices, wanted_mm, lo=1, hi=len(choices) - 1)
            below, above = choices[after - 1], choices[after]
            driven = below if wanted_mm**2 <= below * above else above
            if (driver, driven) not in self._made:
                self._made[driver, driven] = BeltStage(self._machine, self._section, driver, driven)
            yield self._made[driver, driven]


class BeltStage(WrappedStage):
    element = "v_belt"

    def __init__(self, machine: Machine, section: VBeltSection, driver: int, driven: int) -> None:
        super().__init__(machine)
        self.section, self.rim_gap_mm = section, 2 * section.height_mm
        self.driver = self.driver_mm = driver
        self.driven = self.driven_mm = driven
        self.ratio, self.efficiency = driven / driver, machine.inputs.belt_efficiency
        self.heaviness = 1 / driven
        self.name = f"{section.section} {driver}/{driven}"
        self._asked_mm = machine.inputs.centre_distance_mm or _PROPOSED_CENTRES_IN_DIAMETERS * (driver + driven)
        self._needed_mm = belt_length_mm(self._asked_mm, driver, driven)
        lengths_mm = _standard_lengths_mm(machine.catalog)[section.section]
        after = bisect_left(lengths_mm, self._needed_mm)
        self.length_mm = min(
            lengths_mm[max(after - 1, 0) : after + 1], key=lambda length: abs(length - self._needed_mm)
        )
        self.centres_mm = centre_distance_mm(self.length_mm, driver, driven) or 0

    @property
    def tensioner_need(self) -> Hashable:
        """The driven pulley sets the belts' pull."""
        return self.driven

    def fixed_bounds(self) -> Iterator[Bound]:
        yield from super().fixed_bounds()
        shift_pct = 100 * abs(self.centres_mm / self._asked_mm - 1)
        yield Bound("belt_length", _SHIFT, shift_pct, _MOST_CENTRES_SHIFT_PCT, "%")

    def speed_bounds(self, driver_rpm: float) -> Iterator[Bound]:
        speed_m_s = rim_speed_m_min(self.driver_mm, driver_rpm) / 60
        yield Bound("belt_speed", _SPEED, speed_m_s, self.section.max_speed_m_s, "m/s", self.section.source)

    def checks(self, driver_rpm: float) -> list[Check]:
        power_kw = power_from_torque_kw(self.driver_torque_nm, driver_rpm)
        message = Text(
            "The belts' power rating is not in the data. Confirm in their maker's tables that {belts} × {section} "
            "carry {power} on a pulley of {diameter} at {speed}.",
            belts=self.machine.inputs.belts,
            section=self.section.section,
            power=Amount(power_kw, "kW"),
            diameter=Amount(self.driver_mm, "mm"),
            speed=Amount(driver_rpm, "rpm"),
        )
        rating = Check("belt_rating", _RATING, Outcome.UNKNOWN, message, OUR_RULE, power_kw, None, "kW")
        return [*super().checks(driver_rpm), rating]

    def tensioning(self, driver_rpm: float) -> Tensioning:
        inputs = self.machine.inputs
        asked = BeltInputs(
            **self.tensioner_inputs(driver_rpm),
            pitch_diameter_mm=self.driver_mm,
            driven_diameter_mm=self.driven_mm,
            section=self.section.section,
            belts=inputs.belts,
            service_factor=inputs.belt_service_factor,
        )
        duty = BeltDuty(asked, self.section)
        return Tensioning(duty, belt_options(duty, self.machine.catalog), duty.figures)

    def parts(self) -> list[Part]:
        section, belts = self.section.section, self.machine.inputs.belts
        pulleys = (parts.pulley_part(section, diameter_mm, belts) for diameter_mm in (self.driver, self.driven))
        return [*wheel_parts(*pulleys), parts.v_belt_part(section, self.length_mm, belts)]

    def figures(self) -> list[Figure]:
        needed = Formula(
            "L = 2A + π/2 (d + D) + (D − d)² / 4A = 2 × {a} + π/2 × ({d1} + {d2}) + ({d2} − {d1})² / (4 × {a})",
            a=self._asked_mm,
            d1=self.driver,
            d2=self.driven,
        )
        centres = Text("The same equation, solved for a length of {length}", length=Amount(self.length_mm, "mm"))
        return [
            Figure("belts", _BELTS, f"{self.machine.inputs.belts} × {self.section.section}"),
            Figure("driver_diameter_mm", _DRIVER, self.driver, "mm"),
            Figure("driven_diameter_mm", _DRIVEN, self.driven, "mm"),
            *self.ratio_figures(),
            Figure("needed_belt_length_mm", _NEEDED, self._needed_mm, "mm", needed),
            Figure("belt_length_mm", _LENGTH, self.length_mm, "mm"),
            Figure("centre_distance_mm", CENTRES, self.centres_mm, "mm", centres, 1),
        ]


@per_catalog
def _standard_lengths_mm(catalog: Catalog) -> dict[str, list[int]]:
    lengths: dict[str, list[int]] = {}
    for belt in sorted(catalog.v_belt_lengths, key=lambda belt: belt.datum_length_mm):
        lengths.setdefault(belt.section, []).append(belt.datum_length_mm)
    return lengths
