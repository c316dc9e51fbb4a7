"""Search by whole index keys, so that it takes the same time, and gives the same answer, on any database.

A quote is filed under each of its words, and under the beginnings of the words that name people. Looking a key up in
the index then yields quotes newest first, and stops at the end of the page.
"""

import re
from collections.abc import Iterable

from django.db.models import Exists, OuterRef, QuerySet

from calculations.articles import fold_name
from configurator.folding import fold_text
from configurator.quotes.models import Line, Quote, SearchKey

_SHORTEST_BEGINNING = 3
_LONGEST_KEY = 60
_MOST_WORDS = 6
# Letters that Unicode does not count as an accent on a plain one.
_PLAIN_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "æ": "ae", "œ": "oe", "ı": "i"})


def file_for_search(quote: Quote, lines: Iterable[Line]) -> None:
    SearchKey.objects.filter(quote=quote).delete()
    SearchKey.objects.bulk_create(SearchKey(quote=quote, key=key) for key in search_keys(quote, lines))


def file_under(quote: Quote, text: str) -> None:
    SearchKey.objects.bulk_create([SearchKey(quote=quote, key=key) for key in _keys_of(text)], ignore_conflicts=True)


def search_keys(quote: Quote, lines: Iterable[Line]) -> set[str]:
    names = _words(f"{quote.customer_name} {quote.customer_company}")
    keys = {word[:length] for word in names for length in range(_SHORTEST_BEGINNING, len(word) + 1)} | names
    keys |= _keys_of(quote.customer_email) | _keys_of(quote.reference)
    keys.add(_key(quote.customer_email.rpartition("@")[2]))
    if quote.number:
        serial = quote.first_number.rpartition("-")[2]
        keys.update(map(_key, (quote.number, quote.first_number, serial, serial.lstrip("0"))))
    keys.update(_key(part[name]) for line in lines for part in line.parts for name in ("code", "designation"))
    return keys - {""}


def matching(quotes: QuerySet[Quote], text: str) -> QuerySet[Quote]:
    """Those filed under `text` as a whole, as `RE 40` is, or else under every word of it."""
    whole = _key(text)
    if SearchKey.objects.filter(key=whole).exists():
        keys = [whole]
    else:
        keys = sorted({_key(word) for word in text.split()} - {""}, key=len, reverse=True)[:_MOST_WORDS] or [whole]
    for key in keys:
        quotes = quotes.filter(Exists(SearchKey.objects.filter(quote=OuterRef("pk"), key=key)))
    return quotes


def _keys_of(text: str) -> set[str]:
    return (_words(text) | {_key(text)}) - {""}


def _words(text: str) -> set[str]:
    return {_key(word) for word in (*text.split(), *re.split(r"[\W_]+", text))}


def _key(text: str) -> str:
    return fold_text(fold_name(text)).translate(_PLAIN_LETTERS)[:_LONGEST_KEY]
