"""Chains, belts, motor frames and duties."""

from django.utils.translation import gettext_lazy as _

from catalog.models.columns import FACTOR, LENGTH, WEIGHT, Range, figure, name, one_of, whole, words
from catalog.models.constraints import constrained, ordered
from catalog.models.row import CatalogRow

LOAD_CLASSES = {"A": "A", "B": "B", "C": "C"}


@constrained
class RollerChain(CatalogRow):
    designation = name(_("designation"))
    size = name(_("size"))
    strands = whole(_("strands"), Range(1, 3))
    pitch_mm = figure(_("pitch"), LENGTH)
    roller_diameter_mm = figure(_("roller diameter"), LENGTH)
    inner_width_mm = figure(_("inner width"), LENGTH)
    pin_diameter_mm = figure(_("pin diameter"), LENGTH)
    transverse_pitch_mm = figure(_("transverse pitch"), LENGTH, optional=True)
    min_breaking_load_kn = figure(_("least breaking load"), Range(0.1, 10_000))
    mass_kg_per_m = figure(_("mass"), WEIGHT)
    bearing_area_mm2 = figure(_("bearing area"), Range(1, 100_000), optional=True)

    class Meta:
        verbose_name = _("roller chain")
        verbose_name_plural = _("roller chains")
        constraints = [
            ordered("roller_diameter_mm", "pitch_mm", _("The roller must be smaller than the pitch."), strictly=True)
        ]


@constrained
class VBeltSection(CatalogRow):
    section = name(_("belt section"))
    family = one_of(_("kind"), {"wedge": _("wedge belt"), "classical": _("classical belt")})
    top_width_mm = figure(_("top width"), LENGTH)
    height_mm = figure(_("height"), LENGTH)
    datum_width_mm = figure(_("datum width"), LENGTH)
    mass_kg_per_m = figure(_("mass"), WEIGHT)
    groove_pitch_mm = figure(_("groove pitch"), LENGTH)
    min_pulley_diameter_mm = figure(_("smallest pulley"), LENGTH)
    max_speed_m_s = figure(_("highest belt speed"), Range(1, 200))

    class Meta:
        verbose_name = _("V-belt section")
        verbose_name_plural = _("V-belt sections")
        constraints = [ordered("datum_width_mm", "top_width_mm", _("The datum width cannot exceed the top width."))]


@constrained
class VBeltLength(CatalogRow):
    references = {"section": "VBeltSection"}

    section = name(_("belt section"))
    datum_length_mm = whole(_("datum length"), Range(1, 20_000))
    inside_length_mm = figure(_("inside length"), LENGTH, optional=True)
    belt_number = name(_("belt number"), optional=True)

    class Meta:
        verbose_name = _("V-belt length")
        verbose_name_plural = _("V-belt lengths")
        constraints = [
            ordered("inside_length_mm", "datum_length_mm", _("The inside length cannot exceed the datum length."))
        ]


@constrained
class MotorFrame(CatalogRow):
    standard = one_of(_("standard"), {"IEC": "IEC", "NEMA": "NEMA"})
    frame = name(_("frame"))
    shaft_diameter_mm = figure(_("shaft diameter"), LENGTH)
    shaft_length_mm = figure(_("shaft length"), LENGTH, optional=True)
    b5_flange_od_mm = figure(_("B5 flange diameter"), LENGTH, optional=True)
    b5_bolt_circle_mm = figure(_("B5 bolt circle"), LENGTH, optional=True)
    b5_spigot_mm = figure(_("B5 spigot"), LENGTH, optional=True)
    b14_flange_od_mm = figure(_("B14 flange diameter"), LENGTH, optional=True)
    b14_bolt_circle_mm = figure(_("B14 bolt circle"), LENGTH, optional=True)
    b14_spigot_mm = figure(_("B14 spigot"), LENGTH, optional=True)

    class Meta:
        verbose_name = _("motor frame")
        verbose_name_plural = _("motor frames")


@constrained
class ServiceFactor(CatalogRow):
    load_class = one_of(_("load class"), LOAD_CLASSES)
    up_to_hours_per_day = whole(_("hours a day, up to"), Range(1, 24))
    from_starts_per_hour = whole(_("starts an hour, from"), Range(0, 10_000))
    service_factor = figure(_("service factor"), FACTOR)

    class Meta:
        verbose_name = _("service factor")
        verbose_name_plural = _("service factors")


@constrained
class Application(CatalogRow):
    key = name(_("key"))
    name = words(_("driven machine"))
    load_class = one_of(_("load class"), LOAD_CLASSES)
    max_inertia_ratio = figure(_("highest inertia ratio"), Range(0.01, 100))

    class Meta:
        verbose_name = _("driven machine")
        verbose_name_plural = _("driven machines")
