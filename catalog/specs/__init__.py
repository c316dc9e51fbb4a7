"""The catalogue as frozen dataclasses, free of Django."""

from catalog.specs.catalog import TABLES, Catalog, Table, per_catalog
from catalog.specs.row import Basis, Row

__all__ = ["TABLES", "Basis", "Catalog", "Row", "Table", "per_catalog"]
