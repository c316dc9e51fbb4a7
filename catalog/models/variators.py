"""Belt variators."""

from django.utils.translation import gettext_lazy as _

from catalog.models.columns import LENGTH, POWER, SIZE, SPEED, WEIGHT, Range, figure, flag, listing, name, whole, words
from catalog.models.constraints import constrained, ordered
from catalog.models.row import CatalogRow


class AdjustablePulley(CatalogRow):
    size = whole(_("size"), SIZE)
    belt = name(_("belt section"))
    bores_standard_mm = listing(_("standard bores"), optional=True)
    bore_max_mm = figure(_("largest bore"), LENGTH)
    dw_min_mm = figure(_("smallest pitch diameter"), LENGTH)
    dw_max_mm = figure(_("largest pitch diameter"), LENGTH)
    outer_diameter_mm = figure(_("outer diameter"), LENGTH)
    dimensions = listing(_("dimensions"), optional=True)

    class Meta:
        abstract = True
        constraints = [
            ordered(
                "dw_min_mm", "dw_max_mm", _("The smallest pitch diameter must be below the largest."), strictly=True
            ),
            ordered("dw_max_mm", "outer_diameter_mm", _("The pitch diameter cannot exceed the outer diameter.")),
        ]


@constrained
class Variator(AdjustablePulley):
    belt_width_mm = figure(_("belt width"), LENGTH)
    belt_height_mm = figure(_("belt height"), LENGTH)
    weight_es_kg = figure(_("weight of the ES pulley"), WEIGHT, optional=True)
    weight_rv_kg = figure(_("weight of the RV pulley"), WEIGHT, optional=True)
    on_request = flag(_("made on request"))

    class Meta(AdjustablePulley.Meta):
        verbose_name = _("variator")
        verbose_name_plural = _("variators")


@constrained
class RPulley(AdjustablePulley):
    class Meta(AdjustablePulley.Meta):
        verbose_name = _("R pulley")
        verbose_name_plural = _("R pulleys")


@constrained
class VariatorRating(CatalogRow):
    references = {"size": "Variator"}

    size = whole(_("size"), SIZE)
    poles = whole(_("poles"), Range(2, 12))
    power_kw = figure(_("power"), POWER)
    motor_rpm = figure(_("motor speed"), SPEED)
    printed_min_rpm = figure(_("lowest speed as printed"), SPEED)
    printed_max_rpm = figure(_("highest speed as printed"), SPEED)
    safe_min_rpm = figure(_("lowest output speed"), SPEED)
    safe_max_rpm = figure(_("highest output speed"), SPEED)

    class Meta:
        verbose_name = _("variator rating")
        verbose_name_plural = _("variator ratings")
        constraints = [
            ordered("printed_min_rpm", "printed_max_rpm", _("The lowest printed speed cannot exceed the highest.")),
            ordered("safe_min_rpm", "safe_max_rpm", _("The lowest output speed cannot exceed the highest.")),
        ]


@constrained
class VariatorBelt(CatalogRow):
    for_belt = name(_("for pulleys of section"))
    section = name(_("belt section"))
    inside_length_mm = whole(_("inside length"), Range(1, 20_000))
    pitch_length_mm = figure(_("pitch length"), LENGTH, optional=True)
    product = words(_("product"))

    class Meta:
        verbose_name = _("variator belt")
        verbose_name_plural = _("variator belts")
        constraints = [
            ordered("inside_length_mm", "pitch_length_mm", _("The inside length cannot exceed the pitch length."))
        ]
