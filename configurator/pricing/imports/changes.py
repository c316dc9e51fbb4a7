"""What a new list changes, against the current one."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from heapq import nlargest
from typing import Any

from catalog.prices.book import Break, PriceBook
from configurator.pricing.imports.rows import PriceRows
from configurator.pricing.money import round_money, unit_price

MOST_LISTED = 500


def changes_of(rows: PriceRows, current: PriceBook) -> dict[str, Any]:
    """Fit for JSON. Every group is counted in full; of the changed prices the largest changes are listed."""
    old = {(each.code, each.min_quantity): each.amount for each in current}
    new, changed = [], []
    for each in rows.breaks:
        was = old.pop((each.code, each.min_quantity), None)
        if was is None:
            new.append(each)
        elif was != each.amount:
            changed.append((each, was))
    largest = nlargest(MOST_LISTED, changed, key=lambda pair: abs(pair[0].amount / pair[1] - 1))
    dropped = [Break(code, quantity, amount) for (code, quantity), amount in old.items()]
    return {
        "counts": {
            "new": len(new),
            "changed": len(changed),
            "unchanged": len(rows.breaks) - len(new) - len(changed),
            "dropped": len(dropped),
            "bad": len(rows.bad),
        },
        "new": list(_listed(new)),
        "changed": [_change(each, was) for each, was in largest],
        "dropped": list(_listed(dropped)),
        "bad": [each._asdict() for each in rows.bad[:MOST_LISTED]],
    }


def _listed(breaks: Sequence[Break]) -> Iterator[dict[str, Any]]:
    return map(_price, breaks[:MOST_LISTED])


def _price(each: Break) -> dict[str, Any]:
    return {"code": each.code, "min_quantity": each.min_quantity, "price": str(unit_price(each.amount))}


def _change(each: Break, was: Decimal) -> dict[str, Any]:
    return _price(each) | {"was": str(unit_price(was)), "change_pct": float(round_money(100 * (each.amount / was - 1)))}
