"""What a motor's power and speed tell about it."""

from catalog.specs import Catalog, per_catalog
from catalog.specs.gearboxes import Motor

# A loaded induction motor turns at no less than this share of its field's speed.
_SLOWEST_SHARE = 0.85
# Powers in kW, hp and CV are each rounded to their own series: 5.5 hp is sold as 4 kW, and 1/4 hp as 0.18 kW.
_ROUNDING_SHARE, _ROUNDING_KW = 0.025, 0.005


def field_speed_rpm(poles: int, frequency_hz: int) -> float:
    return 120 * frequency_hz / poles


def supply_frequency_hz(poles: int, speed_rpm: float) -> int | None:
    """The mains on which a motor turns at this speed, if any."""
    for frequency_hz in (50, 60):
        if _SLOWEST_SHARE <= speed_rpm / field_speed_rpm(poles, frequency_hz) <= 1:
            return frequency_hz
    return None


def is_sold_as(power_kw: float, listed_kw: float) -> bool:
    return abs(power_kw - listed_kw) <= _ROUNDING_SHARE * listed_kw + _ROUNDING_KW


def listed_motor(power_kw: float, poles: int, speed_rpm: float, catalog: Catalog) -> Motor | None:
    """The catalogue's motor of this very power, on the mains. Any other motor's frame cannot be told."""
    motors = motors_by_poles(catalog).get(poles, []) if supply_frequency_hz(poles, speed_rpm) else []
    return next((motor for motor in motors if is_sold_as(power_kw, motor.power_kw)), None)


@per_catalog
def motors_by_poles(catalog: Catalog) -> dict[int, list[Motor]]:
    """Weakest first."""
    motors: dict[int, list[Motor]] = {}
    for motor in sorted(catalog.motors, key=lambda motor: (motor.power_kw, motor.iec_frame, motor.designation)):
        motors.setdefault(motor.poles, []).append(motor)
    return motors
