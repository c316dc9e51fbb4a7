"""What oil a unit ships with, which oils suit it and when to change them."""

from calculations.text import Amount, Fixed, Text
from catalog.specs import Catalog, per_catalog
from catalog.specs.gearboxes import Gearbox, OilChange

_FOR_LIFE = Text("Ships filled with synthetic oil for life: it needs no oil change.")
_FOOD_GRADE = Text("Ships filled with food-grade oil: ask the maker when to change it.")
_FILLED = Text("Ships filled with oil. Once it is installed, swap the transport plug for the breather.")
_DRY = Text("Ships without oil: fill it to the middle of the level gauge before the first start.")
_NO_MIXING = Text("Never mix mineral and synthetic oil.")


def lubrication_notes(gearbox: Gearbox, catalog: Catalog, option_codes: tuple[str, ...] = ()) -> list[Text]:
    """The first note says how it ships."""
    if "OA" in option_codes:
        return [_FOOD_GRADE]
    if gearbox.lubricated_for_life and gearbox.supplied_filled:
        return [_FOR_LIFE]
    notes = [_FILLED if gearbox.supplied_filled or "OS" in option_codes else _DRY]
    if gearbox.oil_l:
        notes.append(Text("It holds {oil} of oil.", oil=Amount(gearbox.oil_l, "l")))
    return [*notes, *_oil_notes(catalog)]


@per_catalog
def _oil_notes(catalog: Catalog) -> list[Text]:
    rows = sorted(catalog.oil_changes, key=lambda row: row.oil_temp_max_c or 0)
    notes = [
        Fixed("Change the oil for the first time after {hours}.", hours=Amount(row.interval_h, "h"))
        for row in rows
        if row.change == "first"
    ]
    if synthetic := tuple(_interval(row) for row in rows if row.change != "first" and row.oil_type == "synthetic"):
        notes.append(Fixed("Change synthetic oil after: {intervals}.", intervals=synthetic))
    if mineral := tuple(_interval(row) for row in rows if row.change != "first" and row.oil_type == "mineral"):
        notes.append(Fixed("Change mineral oil after: {intervals}.", intervals=mineral))
    if synthetic_oils := _products(catalog, "pao"):
        notes.append(Fixed("Recommended synthetic (PAO) oils: {oils}.", oils=synthetic_oils))
    if polyglycol_oils := _products(catalog, "polyglycol"):
        notes.append(Fixed("Recommended synthetic (polyglycol) oils: {oils}.", oils=polyglycol_oils))
    if mineral_oils := _products(catalog, "mineral"):
        notes.append(Fixed("Recommended mineral oils: {oils}.", oils=mineral_oils))
    return [*notes, _NO_MIXING]


def _interval(row: OilChange) -> Text | Amount:
    hours = Amount(row.interval_h, "h")
    if row.oil_temp_max_c is None:
        return hours
    return Fixed("{hours} with the oil up to {temperature}", hours=hours, temperature=Amount(row.oil_temp_max_c, "°C"))


def _products(catalog: Catalog, oil_type: str) -> tuple[str, ...]:
    return tuple(sorted(f"{row.brand} {row.product}" for row in catalog.lubricants if row.oil_type == oil_type))
