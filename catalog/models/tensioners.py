"""Rubber-spring tensioners."""

from django.utils.translation import gettext_lazy as _

from catalog.models.columns import (
    FORCE,
    LENGTH,
    SIZE,
    SPEED,
    TEMPERATURE,
    TORQUE,
    WEIGHT,
    Range,
    figure,
    flag,
    listing,
    name,
    one_of,
    whole,
)
from catalog.models.constraints import constrained, ordered
from catalog.models.row import CatalogRow

TRAITS = {
    "base_without_arm": _("no lever"),
    "front_mounting": _("front mounting"),
    "nickel_plated": _("nickel-plated"),
    "preload_screw": _("preload screw"),
    "radial_360": _("lever sets through 360°"),
    "scraper": _("scraper"),
    "slotted_lever": _("slotted lever"),
}


@constrained
class Element(CatalogRow):
    list_choices = {"traits": TRAITS}

    designation = name(_("designation"))
    code = name(_("order code"), optional=True)
    series = name(_("series"))
    size = whole(_("size"), SIZE)
    traits = listing(_("features"), optional=True)
    arm_a_mm = figure(_("long arm A"), LENGTH, optional=True)
    arm_j_mm = figure(_("short arm J"), LENGTH, optional=True)
    force_a_n = figure(_("force on arm A at 30°"), FORCE, optional=True)
    force_j_n = figure(_("force on arm J at 30°"), FORCE, optional=True)
    torque_nm = figure(_("torque at 30°"), TORQUE, optional=True)
    lever_hole_mm = figure(_("lever hole"), LENGTH, optional=True)
    fixing_screw = name(_("fixing screw"), optional=True)
    tightening_torque_nm = figure(_("tightening torque"), TORQUE, optional=True)
    temp_min_c = figure(_("lowest temperature"), TEMPERATURE)
    temp_max_c = figure(_("highest temperature"), TEMPERATURE)
    weight_kg = figure(_("weight"), WEIGHT, optional=True)
    dimensions = listing(_("dimensions"), optional=True)

    class Meta:
        verbose_name = _("tensioner element")
        verbose_name_plural = _("tensioner elements")
        constraints = [
            ordered("temp_min_c", "temp_max_c", _("The lowest temperature cannot be above the highest.")),
            ordered("arm_j_mm", "arm_a_mm", _("Arm J cannot be longer than arm A.")),
        ]


@constrained
class PreloadPoint(CatalogRow):
    size = whole(_("element size"), SIZE)
    arm = one_of(_("arm"), {"A": "A", "J": "J"})
    angle_deg = figure(_("angle"), Range(1, 30))
    force_n = figure(_("force"), FORCE)
    travel_mm = figure(_("travel"), LENGTH)

    class Meta:
        verbose_name = _("preload point")
        verbose_name_plural = _("preload points")


class Kit(CatalogRow):
    designation = name(_("designation"))
    code = name(_("order code"), optional=True)
    series = name(_("series"))
    element_sizes = listing(_("element sizes"))
    pitch_diameter_mm = figure(_("pitch diameter"), LENGTH, optional=True)
    bolt = name(_("bolt"))
    bolt_length_mm = figure(_("bolt length"), LENGTH, optional=True)
    lever_hole_mm = figure(_("lever hole"), LENGTH)
    widen_hole = flag(_("lever hole must be drilled out"))
    weight_kg = figure(_("weight"), WEIGHT, optional=True)
    dimensions = listing(_("dimensions"), optional=True)

    class Meta:
        abstract = True
        constraints = [
            ordered("pitch_diameter_mm", "outer_diameter_mm", _("The pitch diameter cannot exceed the outer diameter."))
        ]


@constrained
class ChainKit(Kit):
    references = {"chain": "RollerChain"}

    chain = name(_("chain"))
    max_speed_m_min = figure(_("highest chain speed"), SPEED)
    max_temp_c = figure(_("highest temperature"), TEMPERATURE)
    teeth = whole(_("teeth"), Range(5, 200), optional=True)
    outer_diameter_mm = figure(_("outer diameter"), LENGTH, optional=True)
    radius_mm = figure(_("radius"), LENGTH, optional=True)

    class Meta(Kit.Meta):
        verbose_name = _("chain tensioner kit")
        verbose_name_plural = _("chain tensioner kits")


@constrained
class BeltKit(Kit):
    references = {"section": "VBeltSection"}

    roller_width_mm = figure(_("roller width"), LENGTH, optional=True)
    max_belt_width_mm = figure(_("widest belt"), LENGTH, optional=True)
    section = name(_("belt section"), optional=True)
    grooves = whole(_("grooves"), Range(1, 20), optional=True)
    outer_diameter_mm = figure(_("outer diameter"), LENGTH)
    max_speed_rpm = figure(_("highest speed"), SPEED, optional=True)
    max_temp_c = figure(_("highest temperature"), TEMPERATURE, optional=True)

    class Meta(Kit.Meta):
        verbose_name = _("belt tensioner kit")
        verbose_name_plural = _("belt tensioner kits")
        constraints = [
            ordered("max_belt_width_mm", "roller_width_mm", _("The belt cannot be wider than the roller.")),
            *Kit.Meta.constraints,
        ]


@constrained
class Accessory(CatalogRow):
    designation = name(_("designation"))
    code = name(_("order code"), optional=True)
    series = name(_("series"))
    element_size = whole(_("element size"), SIZE)
    fits_series = listing(_("for series"), optional=True)
    weight_kg = figure(_("weight"), WEIGHT, optional=True)
    dimensions = listing(_("dimensions"), optional=True)

    class Meta:
        verbose_name = _("tensioner accessory")
        verbose_name_plural = _("tensioner accessories")
