"""A Varmec RCV gear unit with its motor."""

from calculations.gearboxes.inputs import GearmotorInputs
from calculations.gearboxes.selection import NOT_CHECKED, select
from calculations.selector import Example, Selector
from calculations.text import Text

SELECTOR = Selector(
    kind="gearmotor",
    title=Text("Gearmotor"),
    summary=Text("The gear unit and motor for a torque and a speed, or the gear unit for a motor that you have."),
    inputs_class=GearmotorInputs,
    select=select,
    examples=(
        Example(Text("500 Nm at 50 rpm"), {"output_torque_nm": 500, "output_speed_rpm": 50, "service_factor": 1.5}),
        Example(
            Text("A mixer that runs day and night, driven by a chain"),
            {
                "output_torque_nm": 250,
                "output_speed_rpm": 30,
                "application": "mixer_medium",
                "hours_per_day": 24,
                "drive_element": "chain",
                "drive_diameter_mm": 120,
            },
        ),
        Example(
            Text("Your own 5 hp motor at 1750 rpm"),
            {"power_kw": "5 hp", "motor_speed_rpm": 1750, "motor_frame": 112, "output_speed_rpm": 100},
        ),
    ),
    headline=("motor_kw", "output_speed_rpm", "rated_torque_nm", "service_factor"),
    not_checked=NOT_CHECKED,
)
