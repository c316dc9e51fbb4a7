"""The catalogue as this process holds it."""

from typing import Any

from catalog.models import MODELS, CatalogRow
from catalog.revisions import ProcessCopy
from catalog.specs import Basis, Catalog, Row


def current_catalog() -> Catalog:
    return _copy.get()


def catalog_changed(**_signal: Any) -> None:
    _copy.changed()


def _read_catalog() -> Catalog:
    tables: dict[str, Any] = {name: _read_table(model) for name, model in MODELS.items()}
    return Catalog(**tables)


def _read_table(model: type[CatalogRow]) -> tuple[Row, ...]:
    spec = model.table().spec
    return tuple(
        spec(basis=Basis(row.pop("basis")), **{column: _frozen(value) for column, value in row.items()})
        for row in model.objects.order_by("pk").values(*model.columns())
    )


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


_copy = ProcessCopy("catalog", _read_catalog)
