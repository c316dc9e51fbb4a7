"""Money is Decimal, and is rounded here alone."""

from decimal import ROUND_HALF_UP, Decimal


def round_money(amount: Decimal) -> Decimal:
    """To cents, halves away from zero; Decimal's default would turn 0.125 into 0.12."""
    return amount.quantize(Decimal("0.01"), rounding=ROUND_HALF_UP)
