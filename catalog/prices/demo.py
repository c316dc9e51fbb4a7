"""A made-up price list, so that a first run can quote. The catalogues print no prices.

Every price is a base plus a rate times the article's size. Chains, V-belts and what the makers offer only on request
have none.
"""

from collections.abc import Iterator
from decimal import Decimal

from django.db import transaction

from catalog.current import current_catalog
from catalog.prices.book import Break
from catalog.prices.models import PriceList
from catalog.prices.versions import add_price_list
from catalog.specs import Catalog

Prices = Iterator[tuple[str, float]]

DEMO_CURRENCY = "EUR"
SHARE_FROM_QUANTITY = {1: 1.0, 10: 0.92, 50: 0.85}

_CHAIN_KIT_FACTORS = {"VR": 0.8, "OVR": 0.9, "RO": 1.0, "ZN": 1.5, "ZI": 2.6, "ZK": 1.7}
_MOTOR_TYPE_FACTORS = {"": 1.0, "TF ": 1.7}
_POLE_FACTORS = {2: 0.9, 4: 1.0, 6: 1.25, 8: 1.6}
_OPTION_PRICES = {"AV": 24, "EV": 14, "OA": 38, "OS": 45, "ME": 20}


@transaction.atomic
def load_demo_prices() -> PriceList | None:
    """Only where there has never been a list: made-up prices must not displace real ones."""
    if PriceList.objects.exists():
        return None
    breaks = demo_breaks(current_catalog())
    return add_price_list(breaks, name="demo", currency=DEMO_CURRENCY, is_demo=True) if breaks else None


def demo_breaks(catalog: Catalog) -> list[Break]:
    prices = dict((*_tensioners(catalog), *_gearmotors(catalog), *_variators(catalog), *_rings(catalog)))
    return [
        Break(code, quantity, Decimal(f"{price * share:.{2 if price < 20 else 1}f}"))
        for code, price in prices.items()
        if code
        for quantity, share in SHARE_FROM_QUANTITY.items()
    ]


def _tensioners(catalog: Catalog) -> Prices:
    for element in catalog.elements:
        yield element.code, _by_element_size(element.size) * (1 + 0.15 * len(element.traits))
    strands = {chain.designation: chain.strands for chain in catalog.roller_chains}
    for kit in catalog.chain_kits:
        factor = _CHAIN_KIT_FACTORS.get(kit.series, 1) * (0.3 + 0.15 * strands.get(kit.chain, 1))
        yield kit.code, _by_element_size(max(kit.element_sizes, default=0)) * factor
    for pulley in catalog.belt_kits:
        factor = 0.5 + 0.2 * (pulley.grooves or 0)
        yield pulley.code, _by_element_size(max(pulley.element_sizes, default=0)) * factor
    for accessory in catalog.accessories:
        yield accessory.code, _by_element_size(accessory.element_size) * 0.35


def _by_element_size(size: int) -> float:
    return 16 + 0.0006 * size**3


def _gearmotors(catalog: Catalog) -> Prices:
    for gearbox in catalog.gearboxes:
        price = (60 + 30 * gearbox.stages + 2.6 * gearbox.headline_torque_nm**0.8) * (
            0.92 if gearbox.housing == "aluminium" else 1
        )
        yield f"RCV {gearbox.model}", price
        yield f"CV {gearbox.model}", price * 1.08
    for motor in catalog.motors:
        for prefix, factor in _MOTOR_TYPE_FACTORS.items():
            yield (
                prefix + motor.designation,
                (60 + 70 * motor.power_kw**0.9) * _POLE_FACTORS.get(motor.poles, 1) * factor,
            )
    for option in catalog.gearbox_options:
        if option.code in _OPTION_PRICES:
            yield option.code, _OPTION_PRICES[option.code]


def _variators(catalog: Catalog) -> Prices:
    on_request = {variator.size for variator in catalog.variators if variator.on_request}
    for series, rows, factor in (
        ("RV", catalog.variators, 1.2),
        ("ES", catalog.variators, 1),
        ("R", catalog.r_pulleys, 0.9),
    ):
        for row in rows:
            if row.size not in on_request:
                yield f"{series} {row.size}", (45 + 0.005 * row.size**2) * factor
    widths_mm = {variator.belt: variator.belt_width_mm for variator in catalog.variators}
    for belt in catalog.variator_belts:
        if belt.for_belt in widths_mm:
            yield (
                f"{belt.section}-{belt.inside_length_mm}",
                9 + 0.0011 * widths_mm[belt.for_belt] * belt.inside_length_mm,
            )


def _rings(catalog: Catalog) -> Prices:
    for ring in catalog.rings:
        factor = 1.6 if ring.material == "stainless_steel" else 1
        yield ring.code, (0.45 + 0.0028 * ring.diameter_mm * ring.width_mm) * factor
    for knob in catalog.knobs:
        yield knob.code, 0.9 + 0.0012 * knob.outer_diameter_mm * knob.height_mm
