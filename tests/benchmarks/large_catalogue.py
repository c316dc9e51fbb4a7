"""A gearmotor selection once every gearbox has nine more like it."""

from functools import partial
from tempfile import TemporaryDirectory

from django.db import transaction

from catalog.models import Gearbox, GearRating, GearRatio, RadialConstant, RadialLoad, ThermalRating
from tests.benchmarks.duties import select
from tests.benchmarks.report import Row
from tests.benchmarks.selections import guest_queries
from tests.benchmarks.timing import Caller, medians_ms
from tests.support.product import Server

TIMES = 10


def measure(server):
    _multiply_gearboxes()
    with TemporaryDirectory() as folder, Server(folder) as usual:
        usual_ms, large_ms = medians_ms(*(partial(select, Caller(each), "gearmotor") for each in (usual, server)))
    note = f"{large_ms:.2f} ms against {usual_ms:.2f} ms, {GearRating.objects.count():,} ratings"
    return [
        Row(f"gearmotor with {TIMES} times the catalogue", large_ms / usual_ms, 2, "x", note),
        Row("SQL queries in that selection", guest_queries("gearmotor"), 2, "queries"),
    ]


@transaction.atomic
def _multiply_gearboxes():
    for table in (Gearbox, GearRatio, GearRating, ThermalRating, RadialLoad, RadialConstant):
        rows = list(table.objects.values(*table.columns()))
        table.objects.bulk_create(
            table(**{**row, "model": f"{copy}{row['model']:0>4}"}) for copy in range(1, TIMES) for row in rows
        )
