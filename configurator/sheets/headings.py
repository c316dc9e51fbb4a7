"""Telling what a column holds from the words above it."""

import re
from collections.abc import Iterable, Mapping

from configurator.folding import fold_text
from configurator.sheets.cells import Cell, cell_text

_LONGEST = 200

# What people call the column that names an article, the surest first.
CODE_HEADINGS = (
    *("code", "order code", "article code", "item code", "product code", "part code", "part number", "part no"),
    *("article number", "article no", "item number", "item no", "sku"),
    *("codice", "codice articolo", "cod articolo", "cod art", "cod", "codice prodotto", "codice d'ordine"),
    *("Artikelnummer", "Artikelnr", "Art Nr", "Bestellnummer", "Bestellnr", "Best Nr", "Teilenummer", "Artikelcode"),
    *("article", "articolo", "Artikel", "item", "part", "designation", "designazione", "sigla", "Bezeichnung"),
)
QUANTITY_HEADINGS = (
    "quantity",
    "qty",
    "order quantity",
    "order qty",
    "pieces",
    "pcs",
    "quantità",
    "qtà",
    "pezzi",
    "Menge",
    "Bestellmenge",
    "Stk",
    "Anzahl",
    "Stück",
    "Stückzahl",
)


def fold_heading(heading: Cell) -> str:
    """Without case, accents, spaces and punctuation: `Q.tà min.` and `qta_min` are the same."""
    return fold_text(cell_text(heading)[:_LONGEST])


def split_heading(heading: Cell) -> tuple[str, str]:
    """The words and the unit of `Power (kW)` or `Power [kW]`. A star, which marks what is required, is dropped."""
    text = " ".join(cell_text(heading)[:_LONGEST].split()).rstrip(" *:")
    match = re.fullmatch(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]", text)
    return (match[1], match[2].strip()) if match else (text, "")


def ranked_headings(spellings: Mapping[str, Iterable[str]]) -> dict[str, tuple[str, int]]:
    """From each folded spelling to the name of its column and its place among that column's spellings."""
    return {fold_heading(each): (name, rank) for name, known in spellings.items() for rank, each in enumerate(known)}
