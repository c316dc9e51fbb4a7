"""How large an upload may be."""

from collections.abc import Iterable

from django.conf import settings
from django.utils.translation import gettext as _

from configurator.errors import TooLarge
from configurator.sheets.cells import Row

MOST_ROWS = 200_000
MOST_COLUMNS = 256
MOST_CELLS = 3_000_000
MOST_UNPACKED_BYTES = 250 * 1024**2
# Rows at the top in which a header is looked for. They come on top of a limit on rows.
HEAD_ROWS = 30


def check_size(size_bytes: int) -> None:
    if size_bytes > settings.LARGEST_FILE_BYTES:
        message = _("A file may be %(size)s MB at most.") % {"size": settings.LARGEST_FILE_BYTES // 1024**2}
        raise TooLarge("too_large", message)


def within_limits(rows: Iterable[Row | None], most_rows: int) -> list[Row]:
    """The filled rows. Reading stops at the first one that is too many."""
    kept, cells = [], 0
    for row in filter(None, rows):
        kept.append(row)
        cells += len(row.cells)
        if len(kept) > most_rows + HEAD_ROWS:
            raise too_many_rows(most_rows)
        if cells > MOST_CELLS or len(row.cells) > MOST_COLUMNS:
            raise too_many_cells()
    return kept


def too_many_rows(most_rows: int) -> TooLarge:
    return TooLarge("too_many_rows", _("A sheet may have %(most)s rows at most.") % {"most": most_rows})


def too_many_cells() -> TooLarge:
    message = _(
        "The file holds too much to read, or has a cell far outside its table. "
        "Copy the columns that are needed into a new file."
    )
    return TooLarge("too_many_cells", message)
