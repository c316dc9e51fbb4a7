"""What every use of a ring has to stand: heat, corrosion and radial load; and how far its figures can be trusted."""

from collections.abc import Iterator
from dataclasses import dataclass

from calculations.checks import Check, Outcome, limit_check
from calculations.descriptions import RING_MATERIALS
from calculations.inputs import flag, number
from calculations.problems import InputError
from calculations.result import Figure
from calculations.rings.seats import Fit, Seat
from calculations.text import Amount, Text
from catalog.specs import Basis
from catalog.specs.rings import Ring

STAINLESS = "stainless_steel"
# Continuous, and for a short time.
_TEMPERATURE_LIMITS_C = {"carbon_steel": (200.0, 250.0), STAINLESS: (250.0, 300.0)}
_FITS_HOLD_TO_C = 100.0

MATERIAL_CHECKS = {"temperature", "peak_temperature", "corrosion"}

_SURROUNDINGS = Text("Heat and corrosion")
RADIAL_LOAD = Text("Radial load")
_TEMPERATURE = Text("Temperature")
_PEAK_TEMPERATURE = Text("Peak temperature")
_MATERIAL = Text("Corrosion")
_FITS = Text("Machining limits")
_FITS_HOLD = Text("The catalogue's limits hold at this temperature.")
_FITS_TOO_HOT = Text(
    "The catalogue's limits hold only up to {limit}. Ask the maker for limits at this temperature.",
    limit=Amount(_FITS_HOLD_TO_C, "°C"),
)
_FITS_MISSING = Text("Some of this ring's machining limits are missing. Ask the maker for them.")
_FITS_INFERRED = Text("Some limits are lost from the catalogue and inferred from nearby sizes. Confirm them.")


@dataclass(frozen=True, kw_only=True)
class Conditions:
    temperature_c: float = number(
        _TEMPERATURE,
        help=Text("At the ring, in continuous running."),
        unit="°C",
        low=-60,
        high=600,
        example=60,
        default=20.0,
        group=_SURROUNDINGS,
    )
    peak_temperature_c: float | None = number(
        _PEAK_TEMPERATURE,
        help=Text("The highest that the ring meets for a short time."),
        unit="°C",
        low=-60,
        high=600,
        example=90,
        default=None,
        group=_SURROUNDINGS,
    )
    corrosive: bool = flag(
        Text("Damp or corrosive surroundings"), help=Text("Only stainless rings are offered."), group=_SURROUNDINGS
    )

    def refuse_low_peak(self) -> None:
        if self.peak_temperature_c is not None and self.peak_temperature_c < self.temperature_c:
            message = Text("The peak temperature cannot be below the continuous one.")
            raise InputError.at("temperature_c", "peak_temperature_c", message=message)

    @property
    def hottest_c(self) -> float:
        return self.temperature_c if self.peak_temperature_c is None else self.peak_temperature_c


def material_figure(ring: Ring) -> Figure:
    return Figure("material", Text("Material"), ring.material, shown_as=RING_MATERIALS.get(ring.material))


def material_checks(ring: Ring, conditions: Conditions) -> Iterator[Check]:
    lasting_c, brief_c = _TEMPERATURE_LIMITS_C.get(ring.material, (None, None))
    yield limit_check("temperature", _TEMPERATURE, conditions.temperature_c, lasting_c, "°C", ring.source)
    if conditions.peak_temperature_c is not None:
        yield limit_check(
            "peak_temperature", _PEAK_TEMPERATURE, conditions.peak_temperature_c, brief_c, "°C", ring.source
        )
    if conditions.corrosive and ring.material == STAINLESS:
        yield Check("corrosion", _MATERIAL, Outcome.PASS, Text("The ring is stainless."), ring.source)
    elif conditions.corrosive:
        yield Check("corrosion", _MATERIAL, Outcome.FAIL, Text("This ring is not stainless."), ring.source)


def material_advice(conditions: Conditions) -> Text:
    """For a ring that failed one of `material_checks`."""
    lasting_c, brief_c = _TEMPERATURE_LIMITS_C[STAINLESS]
    if conditions.temperature_c > lasting_c or conditions.hottest_c > brief_c:
        return Text(
            "No ring stands more than {lasting}, or {brief} for a short time. Cool the joint, or use another kind.",
            lasting=Amount(lasting_c, "°C"),
            brief=Amount(brief_c, "°C"),
        )
    lasting_c, brief_c = _TEMPERATURE_LIMITS_C["carbon_steel"]
    return Text(
        "This duty needs a stainless ring: carbon steel must be kept from corrosion, and within {lasting}, or {brief} "
        "for a short time. The maker supplies special versions for large quantities.",
        lasting=Amount(lasting_c, "°C"),
        brief=Amount(brief_c, "°C"),
    )


def hot_fit_check(ring: Ring, conditions: Conditions) -> Check:
    hottest_c = conditions.hottest_c
    outcome, message = (Outcome.PASS, _FITS_HOLD) if hottest_c <= _FITS_HOLD_TO_C else (Outcome.UNKNOWN, _FITS_TOO_HOT)
    return Check("fits", _FITS, outcome, message, ring.source, hottest_c, _FITS_HOLD_TO_C, "°C")


def fit_check(seat: Seat, conditions: Conditions) -> Check:
    ring = seat.ring
    check = hot_fit_check(ring, conditions)
    if check.result is Outcome.UNKNOWN:
        return check
    if not (seat.diameter and seat.groove_width and seat.lead_in):
        return Check("fits", _FITS, Outcome.UNKNOWN, _FITS_MISSING, ring.source)
    if any(is_inferred(ring, column) for column in fit_columns(seat.fit)):
        return Check("fits", _FITS, Outcome.UNKNOWN, _FITS_INFERRED, ring.source)
    return check


def fit_columns(fit: Fit) -> tuple[str, str]:
    return f"{fit}_fit_min_mm", f"{fit}_fit_max_mm"


def is_inferred(ring: Ring, column: str) -> bool:
    """Whether this figure was pieced together from a damaged table, and staff have not entered or confirmed it."""
    return column in ring.not_as_printed and ring.basis is not Basis.CORRECTED


def is_lower_bound(ring: Ring, column: str) -> bool:
    """A misprinted rating was replaced by that of a smaller ring, so the true one is at least as high."""
    return ring.basis is Basis.LOWER_BOUND or (column in ring.not_as_printed and ring.basis is Basis.CORRECTED)


def doubted(check: Check, ring: Ring, column: str) -> Check:
    """A pass that rests on an inferred rating is not a proof."""
    if check.result is Outcome.PASS and is_inferred(ring, column):
        message = Text("Enough by a rating that was inferred from a damaged table. Confirm it with the maker.")
        return check._replace(result=Outcome.UNKNOWN, message=message)
    return check


def radial_outcome(check: Check, ring: Ring, *, varying: bool) -> Check:
    if varying and check.result is Outcome.PASS:
        message = Text("The rating is for a steady load, and is much lower for one that varies. Ask the maker.")
        return check._replace(result=Outcome.UNKNOWN, message=message)
    return doubted(check, ring, "radial_load_n")


def suspect_notes(ring: Ring, *columns: str) -> Iterator[Text]:
    if ring.suspect and set(ring.suspect) & set(columns):
        yield Text("A figure of this ring is out of step with its neighbours in the catalogue. It is used as printed.")
