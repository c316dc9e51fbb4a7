"""Inputs that never repeat, so that no cache of answers can help. Nearly all have a part that fits."""

import random

_random = random.Random(1)


def between(low, high):
    return round(_random.uniform(low, high), 4)


def one_of(*choices):
    return _random.choice(choices)


DUTIES = {
    "chain-tensioner": lambda: {
        "power_kw": between(0.2, 1.5),
        "speed_rpm": between(40, 70),
        "teeth": one_of(17, 19, 21),
        "centre_distance_mm": between(600, 1200),
    },
    "belt-tensioner": lambda: {
        "power_kw": between(0.5, 3),
        "speed_rpm": between(900, 1450),
        "pitch_diameter_mm": between(120, 200),
        "belt_type": "v",
        "section": "A",
        "wrap_angle_deg": between(150, 180),
    },
    "variator": lambda: {"power_kw": between(0.2, 5), "poles": 4, "centre_distance_mm": between(450, 650)},
    "tolerance-ring": lambda: {"torque_nm": between(5, 40), "diameter_mm": one_of(25, 30, 35, 40, 50)},
    "gearmotor": lambda: {
        "output_torque_nm": between(30, 900),
        "output_speed_rpm": between(20, 200),
        "service_factor": between(1, 1.6),
    },
    "drive-train": lambda: {
        "load": "conveyor",
        "mass_kg": between(300, 1200),
        "linear_speed_m_s": between(0.25, 0.5),
        "drum_diameter_mm": 250,
        "friction": 0.3,
        "incline_deg": between(0, 12),
        "final_drive": "chain",
        "centre_distance_mm": between(550, 800),
    },
}


def select(caller, kind):
    return caller.ask(f"/api/v1/selections/{kind}/", DUTIES[kind]())
