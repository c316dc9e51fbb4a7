"""What somebody asks to have quoted, before the server has checked or priced any of it."""

from dataclasses import asdict, dataclass
from decimal import Decimal
from typing import Any, TypedDict


class ChosenCandidate(TypedDict):
    kind: str
    inputs: dict[str, Any]
    candidate: str


@dataclass(frozen=True, kw_only=True)
class WantedLine:
    """One of `code`, `selection` or `text` says what it is."""

    code: str = ""  # an order code, a designation or a whole gearbox designation
    selection: ChosenCandidate | None = None
    quantity: int = 1

    # Only staff set the rest.
    text: str = ""
    freight: bool = False
    discount: str = ""  # empty for the customer's standing discount, "0" for none
    net_price: Decimal | None = None  # agreed, for one; it takes no discount
    vat_pct: Decimal | None = None  # None for the quote's rate
    reason: str = ""  # why a rejected part is quoted all the same

    @property
    def is_free_text(self) -> bool:
        return not self.code and self.selection is None

    def is_same_item(self, other: "WantedLine") -> bool:
        return (self.code, self.selection, self.text) == (other.code, other.selection, other.text)

    def as_customers_would_ask(self) -> "WantedLine":
        return WantedLine(code=self.code, selection=self.selection, quantity=self.quantity)

    def to_json(self) -> dict[str, Any]:
        return {name: str(value) if isinstance(value, Decimal) else value for name, value in asdict(self).items()}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "WantedLine":
        numbers = {name: Decimal(stored[name]) for name in ("net_price", "vat_pct") if stored.get(name) is not None}
        return cls(**{**stored, **numbers})
