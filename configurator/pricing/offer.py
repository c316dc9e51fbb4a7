"""What one visitor pays. Pages, the API and quotes all ask here."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from calculations.result import Part


@dataclass(frozen=True)
class Pricing:
    currency: str = "EUR"
    demo: bool = False
    visible: bool = True

    def net(self, parts: Iterable[Part], quantity: int = 1) -> Decimal | None:
        """The price of `quantity` sets of `parts`, or None where it is on request or hidden."""
        return None

    def not_included(self, parts: Iterable[Part], quantity: int = 1) -> list[Part]:
        """The bought-in parts that have no price, and are left out of `net`."""
        return [part for part in parts if part.bought_in]


def pricing_for(user: object) -> Pricing:
    return Pricing()
