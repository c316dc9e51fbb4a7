"""A Varmec CV gear unit, driven through its input shaft."""

from calculations.gearboxes.inputs import ReducerInputs
from calculations.gearboxes.selection import NOT_CHECKED, select
from calculations.selector import Example, Selector
from calculations.text import Text

SELECTOR = Selector(
    kind="reducer",
    title=Text("Gear reducer"),
    summary=Text("A gear unit with an input shaft, to be driven by a coupling, a belt or a chain."),
    inputs_class=ReducerInputs,
    select=select,
    examples=(
        Example(
            Text("400 Nm at 70 rpm, from 1400 rpm"),
            {"output_torque_nm": 400, "output_speed_rpm": 70, "input_speed_rpm": 1400, "service_factor": 1.5},
        ),
        Example(
            Text("Driven by a V-belt at 700 rpm"),
            {
                "output_torque_nm": 600,
                "output_speed_rpm": 20,
                "input_speed_rpm": 700,
                "input_drive_element": "v_belt",
                "input_drive_diameter_mm": 160,
            },
        ),
    ),
    headline=("ratio", "output_speed_rpm", "rated_torque_nm", "service_factor"),
    not_checked=NOT_CHECKED,
)
