"""What to change when no train works. Each change has been tried, and gives one."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calculations.drive_train.inputs import TrainInputs
from calculations.drive_train.machine import Machine, machine_of
from calculations.drive_train.search import Search
from calculations.drive_train.train import Train, ring_for
from calculations.gearboxes.advice import beyond_every_unit, change_advised, nearest_that_works
from calculations.inputs import inputs_of
from calculations.mechanics import power_from_torque_kw
from calculations.motors import motors_by_poles
from calculations.problems import InputError
from calculations.text import Amount, Text

_WIDER_TOLERANCE_PCT = 25
_LAYOUT_CHECKS = {"wheel_clearance", "wrap", "belt_length"}
_OTHER_DRIVES = {
    "direct": Text("A train works with the gear unit coupled directly to the load."),
    "chain": Text("A train works with a chain between the gear unit and the load."),
    "belt": Text("A train works with V-belts between the gear unit and the load."),
}
_NO_RING = Text("A train works with a key in place of the tolerance rings: leave the driven shaft's diameter empty.")
_NO_VARIATOR = Text("A train works at a fixed speed, without the variator.")
_LAST_RESORT = Text("No single change gives a train. See why the nearest ones miss, or ask our sales team.")


def advice_when_nothing_works(machine: Machine, misses: list[Train]) -> list[Text]:
    if hopeless := list(beyond_every_unit(machine.gear_duty)):
        return hopeless
    if machine.inputs.hub_diameter_mm and _works(
        machine, hub_diameter_mm=None, hub_length_mm=None, ring_safety_factor=None
    ):
        ring = ring_for(machine, None)
        return [*(ring.advice if ring else ()), _NO_RING]
    changes = [*_other_amounts(machine, misses), *_other_layouts(machine)] or [_LAST_RESORT]
    return [*_beyond_every_motor(machine), *changes]


def _beyond_every_motor(machine: Machine) -> Iterator[Text]:
    needed_kw = power_from_torque_kw(machine.load.torque_nm, machine.load.speed_rpm)
    largest_kw = motors_by_poles(machine.catalog)[machine.poles][-1].power_kw
    if needed_kw > largest_kw:
        yield Text(
            "The load takes {needed}, and the largest motor has {largest}.",
            needed=Amount(needed_kw, "kW"),
            largest=Amount(largest_kw, "kW"),
        )


def _works(machine: Machine, **changes: Any) -> bool:
    """With one strand where that is open: more would only add trains, and take three times as long."""
    try:
        changed = machine_of(replace(machine.inputs, **changes), machine.catalog)
        return Search(changed, machine.inputs.strands or 1).probe()
    except InputError:
        return False


def _other_amounts(machine: Machine, misses: list[Train]) -> Iterator[Text]:
    inputs = machine.inputs
    failed = {check.key for train in misses for check in train.failed}
    trials = [("load_torque_nm" if inputs.load == "shaft" else "mass_kg", 0.4)] if failed - _LAYOUT_CHECKS else []
    if inputs.centre_distance_mm and failed & _LAYOUT_CHECKS:
        trials.insert(0, ("centre_distance_mm", 0.6 if inputs.centre_distance_mm > 2000 else 1.6))
    if inputs.variator and "variator_min_speed" in failed:
        trials.insert(0, ("slowest_speed_pct", 1.5))
    if not misses:
        trials.append(
            (
                "load_speed_rpm" if inputs.load == "shaft" else "linear_speed_m_s",
                3 if machine.load.speed_rpm < 100 else 0.5,
            )
        )
    for name, step in trials:
        field = inputs_of(TrainInputs)[name]

        def works(value: float, name: str = name, low: float = field.low, high: float = field.high) -> bool:
            return low <= value <= high and _works(machine, **{name: value})

        if found := nearest_that_works(getattr(inputs, name), step, works, tries=4, refinements=2):
            yield change_advised(field, found)
            return


def _other_layouts(machine: Machine) -> Iterator[Text]:
    inputs = machine.inputs
    if (
        inputs.speed_tolerance_pct < _WIDER_TOLERANCE_PCT
        and inputs.final_drive == "direct"
        and _works(machine, speed_tolerance_pct=_WIDER_TOLERANCE_PCT)
    ):
        yield change_advised(inputs_of(TrainInputs)["speed_tolerance_pct"], _WIDER_TOLERANCE_PCT)
    if inputs.variator and _works(machine, variator=False):
        yield _NO_VARIATOR
    for final_drive, advice in _OTHER_DRIVES.items():
        if final_drive != inputs.final_drive and _works(machine, final_drive=final_drive):
            yield advice
            return
