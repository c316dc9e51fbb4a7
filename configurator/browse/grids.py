"""The tables on an article's page, gathered from the catalogue's other tables."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.articles import Article
from calculations.gearboxes.curves import RATED_SPEEDS_RPM
from calculations.gearboxes.lubrication import lubrication_notes
from catalog.models import MODELS, model_of
from catalog.specs import Basis, Catalog, Row
from catalog.specs.gearboxes import Gearbox, GearRatio
from catalog.specs.rings import Ring
from catalog.specs.variators import Variator
from configurator.browse.facts import Fact, fact_of, shown
from configurator.wording import Wording

_MARKS = {Basis.DERIVED: "†", Basis.INFERRED: "*"}


class Grid(NamedTuple):
    title: str
    headings: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()  # the first cell names its row
    remark: str = ""
    links: Sequence[str] = ()  # one for each row
    points: Sequence[Fact] = ()  # for a curve, in place of rows

    @property
    def linked_rows(self) -> Iterable[tuple[Sequence[str], str | None]]:
        return zip_longest(self.rows, self.links)

    @property
    def legend(self) -> list[str]:
        meanings = {
            "≈": _("The ratio to order may differ slightly."),
            "†": _("Worked out from other printed figures, and rounded down."),
            "*": _("Printed, but its place in the table is inferred."),
        }
        cells = "".join(cell for row in self.rows for cell in row) + "".join(point.value for point in self.points)
        return [f"{mark} {meaning}" for mark, meaning in meanings.items() if mark in cells]


def grids_of(article: Article, catalog: Catalog, wording: Wording) -> list[Grid]:
    row, grids = article.spec, []
    if isinstance(row, Gearbox):
        grids = [
            _ratios_to_order(article.series, row, catalog, wording),
            _thermal_power(row, catalog, wording),
            _overhung_loads(row, "output", catalog, wording),
            *([_overhung_loads(row, "input", catalog, wording)] if article.series == "CV" else []),
            *_lubrication(row, catalog, wording),
        ]
    elif isinstance(row, Variator):
        ratings = sorted(
            (each for each in catalog.variator_ratings if each.size == row.size), key=lambda each: each.poles
        )
        columns = ("poles", "motor_rpm", "power_kw", "safe_min_rpm", "safe_max_rpm")
        grids = [_grid(_("Power and speeds of the RV and ES pair"), ratings, columns, wording)]
    elif isinstance(row, Ring):
        fixings = [each for each in catalog.lever_fixings if each.ring_code == row.code]
        columns = ("bore_mm", "bore_depth_mm", "groove_diameter_mm", "groove_diameter_tolerance", "groove_width_mm")
        grids = [_grid(_("Fixing a lever with this ring"), fixings, (*columns, "groove_width_tolerance"), wording)]
    return [grid for grid in grids if grid.rows or grid.points or grid.remark]


def _grid(title: str, rows: Sequence[Row], columns: Sequence[str], wording: Wording, remark: str = "") -> Grid:
    headings = [model_of(rows[0]).label(column) for column in columns] if rows else []
    return Grid(title, headings, [[shown(row, column, wording) for column in columns] for row in rows], remark)


def _ratios_to_order(series: str, gearbox: Gearbox, catalog: Catalog, wording: Wording) -> Grid:
    ratios = sorted((row for row in catalog.gear_ratios if row.model == gearbox.model), key=lambda row: row.ratio)
    unit = " ".join([series, gearbox.model, *gearbox.shapes[:1]])
    links = [configuration_url(f"{unit} {row.ratio:.2f}") for row in ratios]
    return ratio_grid(gearbox, ratios, catalog, wording)._replace(links=links)


def configuration_url(designation: str) -> str:
    return reverse("configuration", query={"designation": designation})


def ratio_grid(gearbox: Gearbox, ratios: Iterable[GearRatio], catalog: Catalog, wording: Wording) -> Grid:
    ratings = {(row.ratio, row.input_speed_rpm): row for row in catalog.gear_ratings if row.model == gearbox.model}
    speeds = sorted({*RATED_SPEEDS_RPM, *(speed for _ratio, speed in ratings)}, reverse=True)
    headings = [_("Ratio")]
    for speed in speeds:
        at = {"speed": wording.quantity(speed, "rpm")}
        headings += [_("Output at %(speed)s") % at, _("Torque at %(speed)s") % at]
    rows = []
    for row in ratios:
        cells = [("≈ " if row.ratio_tolerance else "") + wording.number(row.ratio, 2)]
        for speed in speeds:
            output_rpm = wording.quantity(speed / row.ratio, "rpm", 1 if speed < 100 * row.ratio else 0)
            cells += [output_rpm, _rating(ratings.get((row.ratio, speed)), "torque_nm", wording)]
        rows.append([*cells, shown(row, "iec_frames", wording)])
    remark = _("Rated output torque at a service factor of 1.")
    return Grid(_("Ratios and rated torque"), [*headings, _("IEC frames")], rows, remark)


def _rating(row: Row | None, column: str, wording: Wording) -> str:
    if row is None or getattr(row, column) is None:
        return _("not known")
    value = fact_of(row, column, wording).value
    if row.basis == Basis.LOWER_BOUND:
        return _("at least %(rating)s") % {"rating": value}
    return value + _MARKS.get(row.basis, "")


def _thermal_power(gearbox: Gearbox, catalog: Catalog, wording: Wording) -> Grid:
    title = _("Thermal power by ambient temperature")
    if not gearbox.needs_thermal_check:
        return Grid(title, remark=_("This unit needs no thermal check."))
    rows = [row for row in catalog.thermal_ratings if row.model == gearbox.model]
    return _curve(title, rows, "ambient_c", "power_kw", wording)


def _overhung_loads(gearbox: Gearbox, shaft: str, catalog: Catalog, wording: Wording) -> Grid:
    titles = {
        "output": _("Overhung load at the middle of the output shaft"),
        "input": _("Overhung load at the middle of the input shaft"),
    }
    rows = [row for row in catalog.radial_loads if (row.model, row.shaft) == (gearbox.model, shaft)]
    return _curve(titles[shaft], rows, "speed_rpm", "load_n", wording)


def _curve(title: str, rows: Iterable[Row], along: str, column: str, wording: Wording) -> Grid:
    points = sorted(rows, key=lambda row: getattr(row, along))
    if all(getattr(row, column) is None for row in points):
        return Grid(title, remark=_("Not known for this model: the maker has to confirm it."))
    return Grid(title, points=[Fact(shown(row, along, wording), _rating(row, column, wording)) for row in points])


def _lubrication(gearbox: Gearbox, catalog: Catalog, wording: Wording) -> list[Grid]:
    title, as_shipped = _("Lubrication and maintenance"), wording.say(lubrication_notes(gearbox, catalog)[0])
    if gearbox.lubricated_for_life and gearbox.supplied_filled:
        return [Grid(title, remark=as_shipped)]
    changes = sorted(catalog.oil_changes, key=lambda row: (row.change, row.oil_type, row.oil_temp_max_c or 0))
    oils = sorted(catalog.lubricants, key=lambda row: row.brand)
    products = {(row.brand, row.oil_type): f"{row.product} ({shown(row, 'iso_vg', wording)})" for row in oils}
    oil_types = dict(MODELS["lubricants"].column("oil_type").flatchoices)
    return [
        _grid(title, changes, ("change", "oil_type", "oil_temp_max_c", "interval_h"), wording, as_shipped),
        Grid(
            _("Recommended oils, with their ISO VG grades"),
            [MODELS["lubricants"].label("brand"), *map(capfirst, oil_types.values())],
            [
                [brand, *(products.get((brand, oil_type), "–") for oil_type in oil_types)]
                for brand in dict.fromkeys(row.brand for row in oils)
            ],
            _("Check the oil level regularly, and never mix mineral and synthetic oil."),
        ),
    ]
