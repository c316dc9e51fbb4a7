"""Tolerance rings and knobs."""

from typing import Self

from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.columns import (
    FORCE,
    LENGTH,
    TORQUE,
    WEIGHT,
    Range,
    figure,
    listing,
    name,
    one_of,
)
from catalog.models.constraints import constrained, ordered
from catalog.models.row import DOUBT_LISTS, CatalogRow

FROM_ZERO = Range(0, 20_000)
DEVIATION = Range(-5000, 5000)
_BAND_ORDER = _("A band must end above where it starts.")
_RING_COLUMNS = {
    "code": _("order code"),
    "diameter_mm": _("nominal diameter"),
    "width_mm": _("width"),
    "bearing_fit_min_mm": _("bearing seat, lower limit"),
    "bearing_fit_max_mm": _("bearing seat, upper limit"),
    "torque_fit_min_mm": _("torque joint, lower limit"),
    "torque_fit_max_mm": _("torque joint, upper limit"),
    "torque_nm": _("torque"),
    "radial_load_n": _("radial load"),
    "weight_kg_per_1000": _("weight of 1000"),
    "bearings": _("for bearings"),
}


@constrained
class Ring(CatalogRow):
    list_choices = {"not_as_printed": _RING_COLUMNS, "suspect": _RING_COLUMNS}

    designation = name(_("designation"))
    code = name(_RING_COLUMNS["code"], optional=True)
    series = one_of(_("series"), {series: series for series in ("AN", "ANL", "ANS", "BN")})
    material = one_of(_("material"), {"carbon_steel": _("carbon steel"), "stainless_steel": _("stainless steel")})
    diameter_mm = figure(_RING_COLUMNS["diameter_mm"], LENGTH)
    width_mm = figure(_RING_COLUMNS["width_mm"], LENGTH)
    bearing_fit_min_mm = figure(_RING_COLUMNS["bearing_fit_min_mm"], LENGTH, optional=True)
    bearing_fit_max_mm = figure(_RING_COLUMNS["bearing_fit_max_mm"], LENGTH, optional=True)
    torque_fit_min_mm = figure(_RING_COLUMNS["torque_fit_min_mm"], LENGTH, optional=True)
    torque_fit_max_mm = figure(_RING_COLUMNS["torque_fit_max_mm"], LENGTH, optional=True)
    torque_nm = figure(_RING_COLUMNS["torque_nm"], TORQUE, optional=True)
    radial_load_n = figure(_RING_COLUMNS["radial_load_n"], FORCE, optional=True)
    weight_kg_per_1000 = figure(_RING_COLUMNS["weight_kg_per_1000"], WEIGHT, optional=True)
    outer_diameter_mm = figure(_("outer diameter"), LENGTH, optional=True)
    bearings = listing(_RING_COLUMNS["bearings"], optional=True)
    not_as_printed = listing(_("figures that are not as printed"), optional=True)
    suspect = listing(_("suspect figures"), optional=True)

    class Meta:
        verbose_name = _("tolerance ring")
        verbose_name_plural = _("tolerance rings")
        constraints = [
            ordered(
                "bearing_fit_min_mm", "bearing_fit_max_mm", _("The bearing seat's limits are the wrong way round.")
            ),
            ordered("torque_fit_min_mm", "torque_fit_max_mm", _("The torque joint's limits are the wrong way round.")),
            models.UniqueConstraint(
                fields=["code"],
                condition=~models.Q(code=""),
                name="rings_code",
                violation_error_message=_("Another ring has this order code."),
            ),
        ]

    def settle_basis(self, stored: Self) -> None:
        changed = self.changes_from(stored)
        super().settle_basis(stored)
        for doubts in {*DOUBT_LISTS} - changed:
            setattr(self, doubts, [column for column in getattr(self, doubts) if column not in changed])


@constrained
class Knob(CatalogRow):
    code = name(_("order code"))
    designation = name(_("designation"))
    kind = one_of(
        _("kind"), {"ball_knob": _("ball knob"), "knob_handle": _("knob handle"), "lever_handle": _("lever handle")}
    )
    outer_diameter_mm = figure(_("outer diameter"), LENGTH)
    shaft_diameter_mm = figure(_("shaft diameter"), LENGTH)
    shaft_tolerance = name(_("shaft tolerance"))
    bore_depth_mm = figure(_("bore depth"), LENGTH)
    height_mm = figure(_("height"), LENGTH)
    lead_in_radius_mm = figure(_("lead-in radius"), LENGTH)
    weight_kg_per_1000 = figure(_("weight of 1000"), WEIGHT, optional=True)
    dimensions = listing(_("dimensions"), optional=True)

    class Meta:
        verbose_name = _("knob")
        verbose_name_plural = _("knobs")
        constraints = [
            ordered(
                "shaft_diameter_mm", "outer_diameter_mm", _("The shaft must be thinner than the knob."), strictly=True
            )
        ]


@constrained
class LeverFixing(CatalogRow):
    ring_code = name(_("code of the ring"))
    bore_mm = figure(_("bore"), LENGTH)
    groove_diameter_mm = figure(_("groove diameter"), LENGTH)
    groove_diameter_tolerance = name(_("tolerance of the groove diameter"))
    groove_width_mm = figure(_("groove width"), LENGTH)
    groove_width_tolerance = name(_("tolerance of the groove width"))
    bore_depth_mm = figure(_("bore depth"), LENGTH)
    lead_in_radius_mm = figure(_("lead-in radius"), LENGTH)

    class Meta:
        verbose_name = _("lever fixing")
        verbose_name_plural = _("lever fixings")
        constraints = [
            ordered("groove_diameter_mm", "bore_mm", _("The groove diameter must be below the bore."), strictly=True)
        ]


@constrained
class LeadIn(CatalogRow):
    over_mm = figure(_("diameter over"), FROM_ZERO)
    up_to_mm = figure(_("diameter up to"), LENGTH, optional=True)
    radius_min_mm = figure(_("smallest radius"), LENGTH)
    radius_max_mm = figure(_("largest radius"), LENGTH)
    chamfer_length_mm = figure(_("chamfer length"), LENGTH)

    class Meta:
        verbose_name = _("lead-in")
        verbose_name_plural = _("lead-ins")
        constraints = [
            ordered("over_mm", "up_to_mm", _BAND_ORDER, strictly=True),
            ordered("radius_min_mm", "radius_max_mm", _("The smallest radius cannot exceed the largest.")),
        ]


@constrained
class GrooveTolerance(CatalogRow):
    over_mm = figure(_("width over"), FROM_ZERO)
    up_to_mm = figure(_("width up to"), LENGTH)
    lower_deviation_um = figure(_("lower deviation"), DEVIATION)
    upper_deviation_um = figure(_("upper deviation"), DEVIATION)

    class Meta:
        verbose_name = _("groove tolerance")
        verbose_name_plural = _("groove tolerances")
        constraints = [
            ordered("over_mm", "up_to_mm", _BAND_ORDER, strictly=True),
            ordered("lower_deviation_um", "upper_deviation_um", _("The lower deviation cannot exceed the upper.")),
        ]
