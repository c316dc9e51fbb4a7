"""Money is Decimal, and is rounded here alone."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import cached_property
from math import prod
from typing import NamedTuple

from django.utils.translation import gettext as _

from configurator.errors import Refusal

CENT = Decimal("0.01")
FINEST_PRICE = Decimal("0.0001")
MOST_DISCOUNT_STEPS = 4
# The default of 28 digits would round a large line with a long chain before its one rounding.
_EXACT_DIGITS = 60


def round_money(amount: Decimal) -> Decimal:
    """To cents, halves away from zero; Decimal's default would turn 0.125 into 0.12."""
    return amount.quantize(CENT, rounding=ROUND_HALF_UP)


def unit_price(amount: Decimal) -> Decimal:
    """With two decimals, or up to four where it needs them: 2.3500 is 2.35, and 1.5275 stays."""
    fine = amount.quantize(FINEST_PRICE, rounding=ROUND_HALF_UP)
    cents = round_money(fine)
    return cents if cents == fine else fine.normalize()


@dataclass(frozen=True)
class Discount:
    """Per cents taken off one after the other: 30+5 leaves 66.5 %. `str` gives the text that `read` takes."""

    steps: tuple[Decimal, ...] = ()

    @classmethod
    def read(cls, typed: str) -> "Discount":
        """From text such as `25`, `12,5 %` or `30+5`. Empty text and `0` are no discount."""
        pieces = typed.split("+") if typed.strip() else []
        matches = [re.fullmatch(r"\s*([0-9]{1,3}(?:[.,][0-9]{1,2})?)\s*%?\s*", piece) for piece in pieces]
        steps = [Decimal(match[1].replace(",", ".")) for match in matches if match]
        if len(steps) != len(pieces) or len(steps) > MOST_DISCOUNT_STEPS or any(step > 100 for step in steps):
            message = _("Enter a per cent from 0 to 100, such as 12.5, or a chain of up to four, such as 30+5.")
            raise Refusal("invalid_discount", message)
        return cls(tuple(step for step in steps if step))

    def __bool__(self) -> bool:
        return bool(self.steps)

    def __str__(self) -> str:
        return "+".join(f"{step.normalize():f}" for step in self.steps)

    @cached_property
    def factor(self) -> Decimal:
        """The share that is left to pay."""
        return prod((1 - step / 100 for step in self.steps), start=Decimal(1))

    @property
    def total_pct(self) -> Decimal:
        return 100 - self.factor * 100


NO_DISCOUNT = Discount()


def line_net(price: Decimal, quantity: int, discount: Discount = NO_DISCOUNT) -> Decimal:
    """Rounded once, at the end: 500 at 2.35 less 35 % is 763.75, not 500 at 1.53."""
    with localcontext(prec=_EXACT_DIGITS):
        return round_money(price * quantity * discount.factor)


class VatRow(NamedTuple):
    pct: Decimal
    net: Decimal
    tax: Decimal


class Totals(NamedTuple):
    net: Decimal
    tax: Decimal
    total: Decimal
    vat_rows: list[VatRow]  # highest rate first


def totals_of(lines: Iterable[tuple[Decimal, Decimal]]) -> Totals:
    """From each line's net and VAT per cent. VAT is worked out once a rate, on the sum of its lines."""
    net_by_rate: dict[Decimal, Decimal] = defaultdict(Decimal)
    for net, pct in lines:
        net_by_rate[pct] += net
    rows = [VatRow(pct, net, round_money(net * pct / 100)) for pct, net in sorted(net_by_rate.items(), reverse=True)]
    net = sum((row.net for row in rows), Decimal("0.00"))
    tax = sum((row.tax for row in rows), Decimal("0.00"))
    return Totals(net, tax, net + tax, rows)
