"""One to three rings against a duty."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculations.checks import OUR_RULE, Check, Outcome, failed_checks, holds, limit_check, rating_check
from calculations.mechanics import rim_force_n
from calculations.rings.conditions import (
    RADIAL_LOAD,
    doubted,
    fit_check,
    is_lower_bound,
    material_checks,
    radial_outcome,
)
from calculations.rings.joint_inputs import JointInputs
from calculations.rings.seats import Fit, Seat, seats_by_diameter
from calculations.text import Amount, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.rings import Ring

MOST_RINGS = 3
FREE_SHARE = 0.8
SERIES_FOR = {"either": ("AN", "BN"), "housing": ("AN",), "shaft": ("BN",)}
# The suspect torques are up to 40 % above the trend of their neighbours.
_SUSPECT_SHARE = 0.7

_TORQUE = Text("Torque")
_GRIP = Text("Torque and axial load together")
_HUB_LENGTH = Text("Hub length")
_MOUNTING = Text("Mounting")
_NEEDS_GROOVE = Text("A radial load needs centred mounting.")


class Duty(NamedTuple):
    inputs: JointInputs
    design_torque_nm: float

    @property
    def share(self) -> float:
        return 1.0 if self.inputs.centred else FREE_SHARE

    def grip_n(self, diameter_mm: float) -> float:
        """One friction holds the hub against turning and sliding, so the two forces add at right angles."""
        axial_n = self.inputs.factor * (self.inputs.axial_load_n or 0)
        return math.hypot(rim_force_n(self.design_torque_nm, diameter_mm), axial_n)


class Joint(NamedTuple):
    seat: Seat
    rings: int
    checks: list[Check]

    @property
    def width_mm(self) -> float:
        return self.seat.ring.width_mm

    @property
    def failed(self) -> set[str]:
        return {check.key for check in failed_checks(self.checks)}

    @property
    def is_ok(self) -> bool:
        return all(check.result is Outcome.PASS for check in self.checks)


@per_catalog
def torque_seats(catalog: Catalog) -> dict[float, list[Seat]]:
    return seats_by_diameter(SERIES_FOR["either"], Fit.TORQUE, catalog)


def of_series(seats: Sequence[Seat], inputs: JointInputs) -> list[Seat]:
    return [seat for seat in seats if seat.ring.series in SERIES_FOR[inputs.machined_part]]


def rings_needed(ring: Ring, duty: Duty) -> int | None:
    """The fewest that carry the loads, or None if three are not known to."""
    if not ring.torque_nm:
        return None
    needed = duty.grip_n(ring.diameter_mm) / rim_force_n(ring.torque_nm * duty.share, ring.diameter_mm)
    if duty.inputs.radial_load_n and ring.radial_load_n:
        needed = max(needed, duty.inputs.radial_load_n / ring.radial_load_n)
    return next((count for count in range(1, MOST_RINGS + 1) if holds(needed, count)), None)


def strong_joints(seats: Sequence[Seat], duty: Duty) -> list[Joint]:
    """Each ring in the fewest number that carries the loads: fewest first, then narrowest."""
    joints = [join(seat, count, duty) for seat in seats if (count := rings_needed(seat.ring, duty))]
    return sorted(joints, key=lambda joint: joint.rings)


def rated_torque_nm(ring: Ring, rings: int, duty: Duty) -> float | None:
    return rings * ring.torque_nm * duty.share if ring.torque_nm else None


def join(seat: Seat, rings: int, duty: Duty) -> Joint:
    inputs = duty.inputs
    checks = [*_load_checks(seat.ring, rings, duty), *material_checks(seat.ring, inputs), fit_check(seat, inputs)]
    if inputs.hub_length_mm:
        needed_mm = seat.length_mm(rings, grooved=inputs.centred)
        checks.append(limit_check("hub_length", _HUB_LENGTH, needed_mm, inputs.hub_length_mm, "mm", OUR_RULE))
    return Joint(seat, rings, checks)


def _load_checks(ring: Ring, rings: int, duty: Duty) -> Iterator[Check]:
    inputs, rated_nm = duty.inputs, rated_torque_nm(ring, rings, duty)
    at_least = is_lower_bound(ring, "torque_nm")
    torque = rating_check("torque", _TORQUE, duty.design_torque_nm, rated_nm, "Nm", ring.source, lower_bound=at_least)
    yield _with_margin(torque, ring)
    if inputs.axial_load_n:
        hold_n = rated_nm and rim_force_n(rated_nm, ring.diameter_mm)
        grip = rating_check("grip", _GRIP, duty.grip_n(ring.diameter_mm), hold_n, "N", OUR_RULE, lower_bound=at_least)
        yield _with_margin(grip, ring)
    if inputs.radial_load_n:
        yield radial_outcome(_radial_check(ring, rings, inputs.radial_load_n), ring, varying=inputs.varying_load)
        if not inputs.centred:
            yield Check("mounting", _MOUNTING, Outcome.FAIL, _NEEDS_GROOVE, ring.source)


def _radial_check(ring: Ring, rings: int, load_n: float) -> Check:
    if not ring.radial_load_n:
        return limit_check("radial_load", RADIAL_LOAD, load_n, None, "N", ring.source)
    at_least = is_lower_bound(ring, "radial_load_n")
    rated_n = rings * ring.radial_load_n
    return rating_check("radial_load", RADIAL_LOAD, load_n, rated_n, "N", ring.source, lower_bound=at_least)


def _with_margin(check: Check, ring: Ring) -> Check:
    """A pass that needs the top of a suspect torque has to be confirmed."""
    if check.result is Outcome.PASS and "torque_nm" in ring.suspect and check.required and check.available:
        trusted = _SUSPECT_SHARE * check.available
        if not holds(check.required, trusted):
            message = Text(
                "The printed torque is high for a ring of this width. Confirm it with the maker above {trusted}.",
                trusted=Amount(trusted, check.unit),
            )
            return check._replace(result=Outcome.UNKNOWN, message=message)
    return doubted(check, ring, "torque_nm")
