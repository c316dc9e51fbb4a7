"""From the motor to a belt's tensions, and the force that keeps it from slipping."""

import math
from dataclasses import replace

from calculations.geometry.idler import Route
from calculations.geometry.loop import open_wrap_deg
from calculations.mechanics import belt_length_mm, rim_force_n, rim_speed_m_min
from calculations.problems import InputError
from calculations.result import Figure
from calculations.tensioners.belt_inputs import STRAND_HALF_ANGLE_DEG, WRAP_DEG, BeltInputs
from calculations.tensioners.duty import FORCE_THERE, Duty, Idler, weight_on
from calculations.tensioners.inputs import torque_figures
from calculations.tensioners.placement import drive_of
from calculations.text import Amount, Formula, Text
from calculations.units import GRAVITY_M_S2
from catalog.specs.standards import VBeltSection
from catalog.specs.tensioners import BeltKit

_ROLLER_MARGIN_MM = 10
_NOTABLE_DEG = 1
_TOOTHED_BEND_DEG = 24.0
# Belts of no known section lie this many of their widths apart, which is a little more than standard V-belts do.
_PITCH_IN_WIDTHS = 1.25

_SPEED = Text("Belt speed")
_PULL = Text("Pull that the belt carries")
_WRAP = Text("Wrap angle")
_HALF_ANGLE = Text("Half the angle between the strands")
_FRICTION = Text("Friction in the groove")
_SLACK = Text("Tension of the slack strand")
_TIGHT = Text("Tension of the tight strand")
_FORCE = Text("Force needed from the tensioner")
_WIDTH = Text("Width of the belts")
_LENGTH = Text("Length of the belt, without the idler")


class BeltDuty(Duty):
    inputs: BeltInputs
    is_chain = False

    def __init__(self, inputs: BeltInputs, section: VBeltSection | None) -> None:
        self.inputs = inputs
        self.section = section
        self.slips = inputs.belt_type != "toothed"
        driver_mm, driven_mm, centres_mm = (
            inputs.pitch_diameter_mm,
            inputs.driven_diameter_mm,
            inputs.centre_distance_mm,
        )
        self._design_torque_nm, self._torque_figures = torque_figures(inputs, inputs.service_factor)
        self.pull_n = rim_force_n(self._design_torque_nm, driver_mm)
        self.running_pull_n = self.pull_n / inputs.service_factor
        self.speed_m_min = rim_speed_m_min(driver_mm, inputs.speed_rpm)
        self.width_mm = _width_mm(inputs, section)
        self.driven_assumed = driven_mm is None
        self.drive = drive_of(inputs, driver_mm, driven_mm, centres_mm, "driven_diameter_mm")
        wedge = math.sin(math.radians(inputs.groove_half_angle_deg)) if inputs.belt_type == "v" else 1
        self._grip = inputs.friction / wedge
        self._half_angle_deg = inputs.strand_half_angle_deg or STRAND_HALF_ANGLE_DEG
        self.bend_deg = 180 - 2 * self._half_angle_deg if self.slips else _TOOTHED_BEND_DEG
        self._open_wrap_deg = open_wrap_deg(driver_mm, driven_mm, centres_mm) if driven_mm and centres_mm else None
        self.wrap_deg = inputs.wrap_angle_deg or self._open_wrap_deg or WRAP_DEG
        self._refuse_contradicting_angles()
        if self.slips:
            self.force_n = self._force_n(self.wrap_deg, self._half_angle_deg)
        elif inputs.belt_mass_kg_m and centres_mm:
            self.force_n = inputs.belts * inputs.belt_mass_kg_m * centres_mm / 1000 * GRAVITY_M_S2
        else:
            self.force_n = None

    def understood(self) -> BeltInputs:
        """The inputs with the angles that were assumed."""
        inputs = self.inputs
        if not self.slips or inputs.idler_x_mm is not None:
            return inputs
        wrap_deg = inputs.wrap_angle_deg if self._open_wrap_deg else self.wrap_deg
        return replace(inputs, wrap_angle_deg=wrap_deg, strand_half_angle_deg=self._half_angle_deg)

    def figures(self, route: Route | None = None, kit: str = "") -> list[Figure]:
        """Each idler bends the belt its own way, so `route` is that of the `kit` that comes first."""
        inputs, dp = self.inputs, self.inputs.pitch_diameter_mm
        speed = Formula("v = π × Dp × n / 60000 = π × {dp} × {n} / 60000", dp=dp, n=inputs.speed_rpm)
        figures = [*self._torque_figures, Figure("belt_speed_m_s", _SPEED, self.speed_m_min / 60, "m/s", speed)]
        figures += self._friction_figures(route, kit) if self.slips else self._toothed_figures(route)
        figures += self._width_figures()
        if (driven_mm := inputs.driven_diameter_mm) and (centres_mm := inputs.centre_distance_mm):
            length = Formula(
                "L = 2 × {c} + π / 2 × ({d1} + {d2}) + ({d2} − {d1})² / (4 × {c})", c=centres_mm, d1=dp, d2=driven_mm
            )
            figures.append(Figure("belt_length_mm", _LENGTH, belt_length_mm(centres_mm, dp, driven_mm), "mm", length))
        return figures

    def force_on(self, route: Route) -> Figure | None:
        if not self.slips:
            return None if self.force_n is None else weight_on(route, self.force_n)
        # The wrap that a proposed position adds is not counted on, as the idler may end up elsewhere.
        proposed = self.inputs.idler_x_mm is None
        wrap_deg = min(route.least_wrap_deg, self.wrap_deg if proposed else self.inputs.wrap_angle_deg or math.inf)
        half_angle_deg = route.strand_half_angle_deg
        formula = Formula(
            "F = 2 × {pull} / (exp({mu} × {alpha}) − 1) × cos {gamma}°",
            pull=self.pull_n,
            mu=self._grip,
            alpha=math.radians(wrap_deg),
            gamma=half_angle_deg,
        )
        return Figure("required_force_n", FORCE_THERE, self._force_n(wrap_deg, half_angle_deg), "N", formula)

    def notes_on(self, idler: Idler) -> list[Text]:
        kit, notes = idler.kit, list[Text]()
        if not isinstance(kit, BeltKit):
            return notes
        if kit.roller_width_mm and self.width_mm and self.width_mm > kit.roller_width_mm - _ROLLER_MARGIN_MM:
            advised = Amount(kit.roller_width_mm - _ROLLER_MARGIN_MM, "mm")
            notes.append(
                Text("The maker advises at most {width} of belt on this roller: align it well.", width=advised)
            )
        diameter_mm = kit.pitch_diameter_mm or kit.outer_diameter_mm
        if self.section and diameter_mm < self.section.min_pulley_diameter_mm:
            notes.append(
                Text(
                    "At {diameter}, the idler is below the smallest pulley for {section}, {least}. That shortens the "
                    "belt's life.",
                    diameter=Amount(diameter_mm, "mm"),
                    section=self.section.section,
                    least=Amount(self.section.min_pulley_diameter_mm, "mm"),
                )
            )
        return notes

    def notes_on_route(self, route: Route) -> list[Text]:
        if not self.slips or self.inputs.idler_x_mm is not None:
            return []
        if route.strand_half_angle_deg < self._half_angle_deg + _NOTABLE_DEG:
            return []
        return [
            Text(
                "For room or for grip, the proposed position bends the belt less than was assumed: the half angle is "
                "{half}. The element is sized for {sized}, but its preload is for the {force} needed there: work it "
                "out again for any other place.",
                half=Amount(route.strand_half_angle_deg, "°", 0),
                force=Amount(self.needed_on(route) or 0, "N"),
                sized=Amount(self.force_n or 0, "N"),
            )
        ]

    def _width_figures(self) -> list[Figure]:
        inputs, section = self.inputs, self.section
        if section and not inputs.belt_width_mm:
            pitch_mm, each_mm = section.groove_pitch_mm, section.top_width_mm
        elif not section and inputs.belt_width_mm and inputs.belts > 1:
            pitch_mm, each_mm = _PITCH_IN_WIDTHS * inputs.belt_width_mm, inputs.belt_width_mm
        else:
            return []
        bundle = Formula("(n − 1) × e + b = ({n} − 1) × {e} + {b}", n=inputs.belts, e=pitch_mm, b=each_mm)
        return [Figure("belt_width_mm", _WIDTH, self.width_mm or 0, "mm", bundle)]

    def _slack_n(self, wrap_deg: float) -> float:
        return self.pull_n / math.expm1(self._grip * math.radians(wrap_deg))

    def _force_n(self, wrap_deg: float, half_angle_deg: float) -> float:
        return 2 * self._slack_n(wrap_deg) * math.cos(math.radians(half_angle_deg))

    def _pull_formula(self) -> Formula:
        return Formula(
            "2000 × Cm / Dp = 2000 × {cm} / {dp}", cm=self._design_torque_nm, dp=self.inputs.pitch_diameter_mm
        )

    def _friction_figures(self, route: Route | None, kit: str) -> list[Figure]:
        inputs = self.inputs
        wrap_deg, half_deg = self.wrap_deg, self._half_angle_deg
        wrap = half = None
        if route:
            wrap_deg, half_deg = route.least_wrap_deg, route.strand_half_angle_deg
            wrap = half = Text("From the tangents, with {kit} at the position given", kit=kit)
        elif self._open_wrap_deg and not inputs.wrap_angle_deg:
            wrap = Formula(
                "α = 180° − 2 asin(|{d2} − {d1}| / (2 × {c}))",
                d1=inputs.pitch_diameter_mm,
                d2=inputs.driven_diameter_mm or 0,
                c=inputs.centre_distance_mm or 0,
            )
        slack_n = self._slack_n(wrap_deg)
        slack = Formula(
            "T0 = (T1 − T0) / (exp(μ′α) − 1) = {pull} / (exp({mu} × {alpha}) − 1)",
            pull=self.pull_n,
            mu=self._grip,
            alpha=math.radians(wrap_deg),
        )
        tight = Formula("T1 = {t0} + {pull}", t0=slack_n, pull=self.pull_n)
        force = Formula("F = 2 × T0 × cos γ = 2 × {t0} × cos {gamma}°", t0=slack_n, gamma=half_deg)
        wedge = Formula("μ′ = μ / sin φ = {mu} / sin {phi}°", mu=inputs.friction, phi=inputs.groove_half_angle_deg)
        return [
            Figure("belt_pull_n", _PULL, self.pull_n, "N", Formula("T1 − T0 = {pull}", pull=self._pull_formula())),
            Figure("wrap_angle_deg", _WRAP, wrap_deg, "°", wrap),
            Figure("strand_half_angle_deg", _HALF_ANGLE, half_deg, "°", half),
            *([Figure("groove_friction", _FRICTION, self._grip, "", wedge)] if inputs.belt_type == "v" else []),
            Figure("slack_tension_n", _SLACK, slack_n, "N", slack),
            Figure("tight_tension_n", _TIGHT, slack_n + self.pull_n, "N", tight),
            Figure("tensioner_force_n", _FORCE, self._force_n(wrap_deg, half_deg), "N", force),
        ]

    def _toothed_figures(self, route: Route | None) -> list[Figure]:
        figures = [
            Figure("tight_tension_n", _TIGHT, self.pull_n, "N", Formula("T = {pull}", pull=self._pull_formula()))
        ]
        if self._open_wrap_deg:
            figures.append(Figure("wrap_angle_deg", _WRAP, route.least_wrap_deg if route else self._open_wrap_deg, "°"))
        if self.force_n is not None:
            weight = Formula(
                "W = q × A × g = {q} × {c} × {g}",
                q=self.inputs.belts * (self.inputs.belt_mass_kg_m or 0),
                c=(self.inputs.centre_distance_mm or 0) / 1000,
                g=GRAVITY_M_S2,
            )
            figures.append(Figure("tensioner_force_n", _FORCE, self.force_n, "N", weight))
        return figures

    def _refuse_contradicting_angles(self) -> None:
        inputs = self.inputs
        given = [name for name in ("wrap_angle_deg", "strand_half_angle_deg") if getattr(inputs, name) is not None]
        if given and inputs.idler_x_mm is not None:
            message = Text("The idler's position sets this angle. Leave out the angle or the position.")
            raise InputError.at(*given, message=message)
        if self._open_wrap_deg and self.wrap_deg > self._open_wrap_deg + self.bend_deg:
            message = Text(
                "These pulleys give a wrap of {wrap}, and the idler adds at most {more}. Lower this or leave it out.",
                wrap=Amount(self._open_wrap_deg, "°"),
                more=Amount(self.bend_deg, "°"),
            )
            raise InputError.at("wrap_angle_deg", message=message)


def _width_mm(inputs: BeltInputs, section: VBeltSection | None) -> float | None:
    if section is None:
        return inputs.belt_width_mm and inputs.belt_width_mm * (1 + (inputs.belts - 1) * _PITCH_IN_WIDTHS)
    bundle_mm = (inputs.belts - 1) * section.groove_pitch_mm + section.top_width_mm
    if inputs.belt_width_mm and inputs.belt_width_mm < math.floor(bundle_mm):
        message = Text(
            "{belts} × {section} is {width} wide. Leave this empty, or enter at least that.",
            belts=inputs.belts,
            section=section.section,
            width=Amount(bundle_mm, "mm"),
        )
        raise InputError.at("belt_width_mm", message=message)
    return max(bundle_mm, inputs.belt_width_mm or 0)
