"""The catalogue as this process holds it."""

from catalog.bundled import bundled_catalog
from catalog.specs import Catalog


def current_catalog() -> Catalog:
    return bundled_catalog()
