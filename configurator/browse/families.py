"""How each family of articles is listed, filtered and selected."""

from typing import NamedTuple

from calculations.text import Text


class Family(NamedTuple):
    about: Text
    columns: tuple[str, ...]  # shown in its list
    filters: tuple[str, ...]
    selectors: tuple[str, ...]


_GEARS = ("gearmotor", "reducer")

LISTINGS = {
    "elements": Family(
        Text("Rubber springs, with or without a lever, that keep a chain or belt taut."),
        ("size", "force_a_n", "torque_nm"),
        ("series", "size", "min_force_n", "min_torque_nm"),
        ("chain-tensioner", "belt-tensioner", "elastic-element"),
    ),
    "chain-kits": Family(
        Text("Sliding blocks, wheels and sprockets that bolt to an element's lever."),
        ("element_sizes", "max_speed_m_min"),
        ("series", "size", "chain"),
        ("chain-tensioner",),
    ),
    "belt-kits": Family(
        Text("Rollers and grooved pulleys that bolt to an element's lever."),
        ("element_sizes", "outer_diameter_mm"),
        ("series", "size", "section"),
        ("belt-tensioner",),
    ),
    "accessories": Family(
        Text("Brackets, supports, arms, preloaders and limit switches."),
        ("element_size",),
        ("series", "size"),
        ("chain-tensioner", "belt-tensioner"),
    ),
    "gearboxes": Family(
        Text("Coaxial units of one to three stages, for a motor or with an input shaft."),
        ("stages", "headline_torque_nm", "housing"),
        ("series", "size", "stages", "material"),
        _GEARS,
    ),
    "motors": Family(
        Text("Three-phase IEC motors for the gear units."),
        ("speed_rpm", "iec_frame"),
        ("poles", "min_power_kw"),
        ("gearmotor",),
    ),
    "gearbox-options": Family(Text("Seals, oils, bearings and the ATEX build."), ("sizes",), (), _GEARS),
    "variators": Family(
        Text("Adjustable pulleys that change a belt drive's speed while it runs."),
        ("belt", "outer_diameter_mm", "bore_max_mm"),
        ("series", "size", "section"),
        ("variator",),
    ),
    "variator-belts": Family(
        Text("Wide V-belts in commercial lengths."), ("pitch_length_mm",), ("section",), ("variator",)
    ),
    "rings": Family(
        Text("Corrugated steel rings that hold a hub or a bearing without a key."),
        ("torque_nm", "radial_load_n"),
        ("series", "diameter_mm", "material", "min_torque_nm"),
        ("tolerance-ring", "bearing-seat"),
    ),
    "knobs": Family(
        Text("They press onto a plain shaft, with no thread."),
        ("shaft_diameter_mm", "outer_diameter_mm", "height_mm"),
        ("series", "diameter_mm"),
        ("knob",),
    ),
    "chains": Family(
        Text("ISO 606 chains of one to three strands."),
        ("pitch_mm", "min_breaking_load_kn", "mass_kg_per_m"),
        ("size", "strands"),
        ("chain-tensioner",),
    ),
    "v-belts": Family(
        Text("Wedge and classical belts in standard lengths."),
        ("inside_length_mm", "belt_number"),
        ("section",),
        ("belt-tensioner",),
    ),
}
