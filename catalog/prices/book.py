"""The current price lists as this process holds them."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple
from uuid import UUID

from catalog.prices.models import Price, PriceList
from catalog.revisions import ProcessCopy

_DECIMALS = 4
_BOOKS_HELD = 32


class Break(NamedTuple):
    code: str
    min_quantity: int
    amount: Decimal


class PriceBook:
    """One list's prices in flat arrays: 12 bytes a break, where a tuple with a Decimal would take 200."""

    def __init__(self, breaks: Iterable[tuple[str, int, Decimal]] = ()) -> None:
        """`breaks` come code by code, with rising quantities."""
        self._places: dict[str, int] = {}
        self._starts, self._quantities, self._amounts = array("i"), array("i"), array("q")
        for code, min_quantity, amount in breaks:
            if code not in self._places:
                self._places[code] = len(self._starts)
                self._starts.append(len(self._amounts))
            self._quantities.append(min_quantity)
            self._amounts.append(int(amount.scaleb(_DECIMALS)))
        self._starts.append(len(self._amounts))

    def price(self, code: str, quantity: int) -> Decimal | None:
        """For one piece, when `quantity` are bought. None without a price, or below the first break."""
        start, stop = self._span(code)
        above = bisect_right(self._quantities, quantity, start, stop)
        return self._amount(above - 1) if above > start else None

    def breaks(self, code: str) -> list[Break]:
        return [Break(code, self._quantities[place], self._amount(place)) for place in range(*self._span(code))]

    def __iter__(self) -> Iterator[Break]:
        for code in self._places:
            yield from self.breaks(code)

    def _span(self, code: str) -> tuple[int, int]:
        place = self._places.get(code)
        return (0, 0) if place is None else (self._starts[place], self._starts[place + 1])

    def _amount(self, place: int) -> Decimal:
        return Decimal(self._amounts[place]).scaleb(-_DECIMALS)


NO_PRICES = PriceBook()


class CurrentList(NamedTuple):
    import_key: UUID
    currency: str
    is_demo: bool

    @property
    def book(self) -> PriceBook:
        return _held_book(self.import_key)


def current_list(company_id: int | None = None) -> CurrentList | None:
    """The list prices, or a company's agreed net prices."""
    return _current.get().get(company_id)


def prices_changed() -> None:
    _current.changed()


def read_book(import_key: UUID) -> PriceBook:
    prices = Price.objects.filter(price_list__import_key=import_key).order_by("code", "min_quantity")
    return PriceBook(prices.values_list("code", "min_quantity", "amount").iterator())


def _read_current() -> dict[int | None, CurrentList]:
    rows = PriceList.objects.filter(is_current=True)
    return {row.company_id: CurrentList(row.import_key, row.currency, row.is_demo) for row in rows}


# A list never changes, so its book outlives a change to any other list.
_held_book = lru_cache(maxsize=_BOOKS_HELD)(read_book)
_current = ProcessCopy("prices", _read_current)
