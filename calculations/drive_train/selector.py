"""The whole drive for a shaft, a conveyor or a hoist."""

from calculations.drive_train.advice import advice_when_nothing_works
from calculations.drive_train.candidates import candidate_of_train
from calculations.drive_train.choices import choose
from calculations.drive_train.inputs import TrainInputs
from calculations.drive_train.machine import machine_of
from calculations.drive_train.remarks import why_not_smaller
from calculations.gearboxes.selection import NOT_CHECKED, advice_on
from calculations.result import Result
from calculations.selector import Example, Selector
from calculations.text import Text
from catalog.specs import Catalog


def select(inputs: TrainInputs, catalog: Catalog) -> Result:
    machine = machine_of(inputs, catalog)
    trains, misses = choose(machine)
    remarks = machine.load.advice
    changes = [] if trains else [*advice_when_nothing_works(machine, misses), *remarks]
    return Result(
        inputs=machine.inputs,
        figures=[*machine.load.figures, machine.gear_duty.service.figure],
        candidates=[
            candidate_of_train(train, tags, [*remarks, *(why_not_smaller(train, misses) if place == 0 else ())])
            for place, (train, tags) in enumerate(trains.items())
        ],
        rejected=[candidate_of_train(miss) for miss in misses],
        advice=[*changes, *advice_on(machine.gear_duty)],
    )


SELECTOR = Selector(
    kind="drive-train",
    title=Text("Whole drive"),
    summary=Text("Describe the machine and get everything between motor and load, checked together."),
    inputs_class=TrainInputs,
    select=select,
    examples=(
        Example(
            Text("An inclined conveyor, driven by a chain"),
            {
                "load": "conveyor",
                "mass_kg": 800,
                "linear_speed_m_s": 0.4,
                "drum_diameter_mm": 250,
                "friction": 0.3,
                "incline_deg": 10,
                "final_drive": "chain",
                "centre_distance_mm": 600,
            },
        ),
        Example(
            Text("A mixer with variable speed"),
            {"load": "shaft", "load_torque_nm": 150, "load_speed_rpm": 60, "variator": True, "slowest_speed_pct": 40},
        ),
        Example(
            Text("A goods hoist"),
            {
                "load": "hoist",
                "mass_kg": 300,
                "linear_speed_m_s": 0.25,
                "drum_diameter_mm": 200,
                "application": "winch",
            },
        ),
        Example(
            Text("A roller on V-belts, with a keyless hub"),
            {
                "load": "shaft",
                "load_torque_nm": 60,
                "load_speed_rpm": 120,
                "final_drive": "belt",
                "hub_diameter_mm": 40,
            },
        ),
    ),
    headline=("motor_kw", "load_speed_rpm", "service_factor", "margin_pct"),
    not_checked=(
        *NOT_CHECKED,
        Text("Accelerating the load, and the machine's own shaft, bearings and guards."),
        Text("The chain's wear life and the belts' power rating."),
        Text("Lifting rules, and explosive atmospheres."),
    ),
    side_by_side=(
        "motor_kw",
        "margin_pct",
        "chain",
        "final_ratio",
        "variator_size",
        *(
            f"{shaft}_{figure}"
            for shaft in ("motor", "gearbox_input", "gearbox_output", "load")
            for figure in ("speed_rpm", "torque_nm", "power_kw")
        ),
    ),
)
