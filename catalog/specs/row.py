"""What every catalogue row has."""

from dataclasses import dataclass
from enum import StrEnum


class Basis(StrEnum):
    """How far a row's weakest figure can be trusted."""

    PRINTED = "printed"
    CITED = "cited"  # from a public source other than the five catalogues
    CORRECTED = "corrected"
    INFERRED = "inferred"
    DERIVED = "derived"
    LOWER_BOUND = "lower_bound"  # the true rating is at least this
    MISSING = "missing"
    STAFF = "staff"


@dataclass(frozen=True, slots=True, kw_only=True)
class Row:
    """In every table, None or an empty text means unknown or not applicable."""

    basis: Basis
    source: str
    note: str


# A drawing's letters, each with its size in mm or a thread such as M8.
Dimensions = tuple[tuple[str, str], ...]
