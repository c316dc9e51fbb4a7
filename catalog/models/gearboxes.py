"""Coaxial gear units and their motors."""

from typing import Any

from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from catalog.models.columns import (
    FACTOR,
    FORCE,
    LENGTH,
    POWER,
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
    words,
)
from catalog.models.constraints import constrained, ordered
from catalog.models.row import CatalogRow

RATIO = Range(1, 10_000)
INERTIA = Range(0.001, 100_000)
SHAFTS = {"input": _("input shaft"), "output": _("output shaft")}


class OfGearbox(CatalogRow):
    references = {"model": "Gearbox"}

    model = name(_("model"))

    class Meta:
        abstract = True


@constrained
class Gearbox(CatalogRow):
    model = name(_("model"))
    size = whole(_("size"), SIZE)
    stages = whole(_("stages"), Range(1, 3))
    efficiency = figure(_("efficiency"), Range(0.1, 1))
    housing = one_of(_("housing"), {"aluminium": _("aluminium"), "cast_iron": _("cast iron")})
    headline_torque_nm = figure(_("torque class (not a rating)"), TORQUE)
    lubricated_for_life = flag(_("lubricated for life"))
    supplied_filled = flag(_("shipped filled with oil"))
    oil_l = figure(_("oil quantity"), Range(0.01, 1000), optional=True)
    shapes = listing(_("shapes"))
    output_flanges = listing(_("output flanges"), optional=True)
    output_shaft_mm = figure(_("output shaft diameter"), LENGTH, optional=True)
    output_shaft_length_mm = figure(_("output shaft length"), LENGTH, optional=True)
    weight_kg = figure(_("weight"), WEIGHT, optional=True)
    needs_thermal_check = flag(_("needs a thermal check"))

    class Meta:
        verbose_name = _("gear unit")
        verbose_name_plural = _("gear units")


@constrained
class GearRatio(OfGearbox):
    ratio = figure(_("ratio"), RATIO)
    ratio_tolerance = figure(_("uncertainty of the ratio"), Range(0.001, 10), optional=True)
    iec_frames = listing(_("IEC motor frames"), optional=True)
    inertia_min_kgcm2 = figure(_("least inertia"), INERTIA, optional=True)
    inertia_max_kgcm2 = figure(_("greatest inertia"), INERTIA, optional=True)

    class Meta:
        verbose_name = _("gear ratio")
        verbose_name_plural = _("gear ratios")
        constraints = [
            ordered("inertia_min_kgcm2", "inertia_max_kgcm2", _("The least inertia cannot exceed the greatest."))
        ]

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Half of the ratios are reconstructed, and correcting one must not part it from its ratings."""
        was = GearRatio.objects.filter(pk=self.pk, model=self.model).values_list("ratio", flat=True).first()
        super().save(*args, **kwargs)
        ratings = GearRating.objects.filter(model=self.model)
        if was is not None and not ratings.filter(ratio=self.ratio).exists():
            for rating in ratings.filter(ratio=was):
                vars(rating).update(ratio=self.ratio, _history_user=vars(self).get("_history_user"))
                rating.save()


@constrained
class GearRating(OfGearbox):
    references = {"model": "Gearbox", "ratio": "GearRatio"}

    ratio = figure(_("ratio"), RATIO)
    input_speed_rpm = whole(_("input speed"), SPEED)
    torque_nm = figure(_("rated output torque"), TORQUE, optional=True)
    power_kw = figure(_("rated input power"), POWER, optional=True)

    class Meta:
        verbose_name = _("gear rating")
        verbose_name_plural = _("gear ratings")

    @classmethod
    def ratings(cls) -> set[str]:
        return {"torque_nm"}


@constrained
class Motor(CatalogRow):
    designation = name(_("designation"))
    power_kw = figure(_("power"), POWER)
    poles = whole(_("poles"), Range(2, 12))
    speed_rpm = figure(_("nominal speed"), SPEED)
    iec_frame = whole(_("IEC frame"), SIZE)

    class Meta:
        verbose_name = _("motor")
        verbose_name_plural = _("motors")


@constrained
class ThermalRating(OfGearbox):
    ambient_c = whole(_("ambient temperature"), TEMPERATURE)
    power_kw = figure(_("thermal power"), POWER, optional=True)

    class Meta:
        verbose_name = _("thermal rating")
        verbose_name_plural = _("thermal ratings")


@constrained
class ThermalFactor(CatalogRow):
    factor = one_of(_("factor"), {"fu": "fu", "fa": "fa", "fl": "fl"})
    condition = name(_("condition"))
    value = figure(_("value"), FACTOR, optional=True)

    class Meta:
        verbose_name = _("thermal factor")
        verbose_name_plural = _("thermal factors")


@constrained
class RadialLoad(OfGearbox):
    shaft = one_of(_("shaft"), SHAFTS)
    speed_rpm = whole(_("speed"), SPEED)
    load_n = figure(_("overhung load"), FORCE, optional=True)

    class Meta:
        verbose_name = _("overhung load")
        verbose_name_plural = _("overhung loads")


@constrained
class RadialConstant(OfGearbox):
    shaft = one_of(_("shaft"), SHAFTS)
    a_mm = figure(_("constant a"), LENGTH, optional=True)
    b_mm = figure(_("constant b"), LENGTH, optional=True)

    class Meta:
        verbose_name = _("shaft constants")
        verbose_name_plural = _("shaft constants")
        constraints = [ordered("b_mm", "a_mm", _("Constant a must be greater than b."), strictly=True)]


@constrained
class RadialFactor(CatalogRow):
    drive = name(_("drive element"))
    factor = figure(_("factor"), FACTOR)

    class Meta:
        verbose_name = _("overhung load factor")
        verbose_name_plural = _("overhung load factors")


@constrained
class OilChange(CatalogRow):
    change = one_of(_("oil change"), {"first": _("first change"), "periodic": _("later changes")})
    oil_type = one_of(_("oil"), {"any": _("any oil"), "mineral": _("mineral oil"), "synthetic": _("synthetic oil")})
    oil_temp_min_c = whole(_("oil temperature from"), TEMPERATURE, optional=True)
    oil_temp_max_c = whole(_("oil temperature up to"), TEMPERATURE, optional=True)
    interval_h = whole(_("interval"), Range(1, 100_000))

    class Meta:
        verbose_name = _("oil change interval")
        verbose_name_plural = _("oil change intervals")
        constraints = [
            ordered("oil_temp_min_c", "oil_temp_max_c", _("The lowest temperature cannot be above the highest.")),
            # The key alone would let two of these through, because one NULL never equals another.
            models.UniqueConstraint(
                fields=["change", "oil_type"],
                condition=models.Q(oil_temp_max_c=None),
                name="oil_changes_open_key",
                violation_error_message=_("This oil already has an interval without a highest temperature."),
            ),
        ]


@constrained
class Lubricant(CatalogRow):
    brand = words(_("brand"))
    oil_type = one_of(
        _("oil"), {"mineral": _("mineral oil"), "pao": _("synthetic (PAO)"), "polyglycol": _("synthetic (polyglycol)")}
    )
    product = words(_("product"))
    iso_vg = listing(_("ISO VG grades"))

    class Meta:
        verbose_name = _("lubricant")
        verbose_name_plural = _("lubricants")


@constrained
class GearboxOption(CatalogRow):
    code = name(_("order code"))
    sizes = listing(_("only for sizes"), optional=True)

    class Meta:
        verbose_name = _("gear unit option")
        verbose_name_plural = _("gear unit options")
