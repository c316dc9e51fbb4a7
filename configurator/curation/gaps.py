"""Every figure that is missing or in doubt."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from calculations.gearboxes.curves import RATED_SPEEDS_RPM
from catalog.gaps import missing_columns
from catalog.models import MODELS, CatalogRow
from catalog.models.row import BASES, DOUBTFUL_BASES
from catalog.specs import Basis, Catalog, Row, per_catalog
from catalog.specs.gearboxes import GearRating, RadialConstant, RadialLoad, ThermalRating
from catalog.specs.rings import Ring
from configurator.curation.effects import weakened_check

SUSPECT = "suspect"
KINDS = {
    Basis.MISSING.value: BASES[Basis.MISSING],
    Basis.LOWER_BOUND.value: BASES[Basis.LOWER_BOUND],
    SUSPECT: _("Suspect"),
    Basis.INFERRED.value: BASES[Basis.INFERRED],
    Basis.DERIVED.value: BASES[Basis.DERIVED],
}
_ABSENT: dict[str, Any] = {"basis": Basis.MISSING, "source": "", "note": ""}


class Gap(NamedTuple):
    model: type[CatalogRow]
    row: Row
    kind: str
    column: str | None  # None where the row's note says which figure is meant

    @property
    def weakens(self) -> Any:
        """The check's name, or None where no check uses the figure."""
        return weakened_check(self.model.table().name, self.column)


@per_catalog
def all_gaps(catalog: Catalog) -> list[Gap]:
    """The worst kind first."""
    absent = list(_absent_rows(catalog))
    gaps = [
        Gap(model, row, kind, column)
        for name, model in MODELS.items()
        for row in (*getattr(catalog, name), *(row for row in absent if type(row) is model.table().spec))
        for kind, column in _doubts(model, row)
    ]
    return sorted(gaps, key=lambda gap: (list(KINDS).index(gap.kind), gap.weakens is None))


def _doubts(model: type[CatalogRow], row: Row) -> Iterator[tuple[str, str | None]]:
    missing = missing_columns(row)
    yield from ((Basis.MISSING.value, column) for column in missing)
    if isinstance(row, Ring):
        # A ring names its doubtful columns, so entering one of them leaves the others listed.
        yield from ((SUSPECT, column) for column in row.suspect)
        if row.basis != Basis.CORRECTED:
            yield from ((Basis.INFERRED.value, column) for column in row.not_as_printed if column not in missing)
    elif row.basis in DOUBTFUL_BASES and row.basis != Basis.MISSING:
        ratings = model.ratings()
        yield row.basis.value, ratings.pop() if len(ratings) == 1 else None


def _absent_rows(catalog: Catalog) -> Iterator[Row]:
    """Stand-ins for the rows that a gear unit needs and lacks, after staff have added the unit or deleted the rows."""
    rated = {(row.model, row.ratio, row.input_speed_rpm) for row in catalog.gear_ratings}
    for row in catalog.gear_ratios:
        for speed in RATED_SPEEDS_RPM:
            if (row.model, row.ratio, speed) not in rated:
                yield GearRating(
                    model=row.model, ratio=row.ratio, input_speed_rpm=speed, torque_nm=None, power_kw=None, **_ABSENT
                )
    cooled = {row.model for row in catalog.thermal_ratings}
    loaded = {(row.model, row.shaft) for row in catalog.radial_loads}
    measured = {(row.model, row.shaft) for row in catalog.radial_constants}
    for gearbox in catalog.gearboxes:
        if gearbox.needs_thermal_check and gearbox.model not in cooled:
            yield ThermalRating(model=gearbox.model, ambient_c=20, power_kw=None, **_ABSENT)
        for shaft, speed in (("input", 1400), ("output", 100)):
            if (gearbox.model, shaft) not in loaded:
                yield RadialLoad(model=gearbox.model, shaft=shaft, speed_rpm=speed, load_n=None, **_ABSENT)
            if (gearbox.model, shaft) not in measured:
                yield RadialConstant(model=gearbox.model, shaft=shaft, a_mm=None, b_mm=None, **_ABSENT)
