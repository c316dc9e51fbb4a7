"""Relations that several families share."""

import math


def torque_from_power_nm(power_kw: float, speed_rpm: float) -> float:
    """M = P / omega."""
    return power_kw * 1000 / (speed_rpm * math.pi / 30)


def power_from_torque_kw(torque_nm: float, speed_rpm: float) -> float:
    return torque_nm * speed_rpm * math.pi / 30 / 1000


def rim_speed_m_min(diameter_mm: float, speed_rpm: float) -> float:
    return math.pi * diameter_mm * speed_rpm / 1000


def rim_force_n(torque_nm: float, diameter_mm: float) -> float:
    return 2000 * torque_nm / diameter_mm


def sprocket_diameter_mm(pitch_mm: float, teeth: int) -> float:
    return pitch_mm / math.sin(math.pi / teeth)


def belt_length_mm(centre_distance_mm: float, first_mm: float, second_mm: float) -> float:
    """The usual approximation for an open belt: L = 2A + pi/2 (d + D) + (D - d)^2 / 4A."""
    return (
        2 * centre_distance_mm
        + math.pi / 2 * (first_mm + second_mm)
        + (second_mm - first_mm) ** 2 / (4 * centre_distance_mm)
    )


def centre_distance_mm(length_mm: float, first_mm: float, second_mm: float) -> float | None:
    """`belt_length_mm` solved for A, or None where the belt is too short to go round."""
    straight_mm = length_mm - math.pi / 2 * (first_mm + second_mm)
    discriminant = straight_mm**2 - 2 * (second_mm - first_mm) ** 2
    return (straight_mm + math.sqrt(discriminant)) / 4 if straight_mm > 0 and discriminant >= 0 else None
