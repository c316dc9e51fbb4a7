from pathlib import Path

import pytest
from django.db import connection
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

pytest_plugins = [f"tests.fixtures.{path.stem}" for path in sorted(Path(__file__).parent.glob("fixtures/[!_]*.py"))]
collect_ignore = ["benchmarks"]

MARKS_BY_FIXTURE = {
    "postgresql_only": "postgresql",
    "server": "standalone",
    "browser": "standalone",
    "redis_server": "standalone",
    "postgresql_server": "standalone",
}


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        for fixture in MARKS_BY_FIXTURE.keys() & item.fixturenames:
            item.add_marker(MARKS_BY_FIXTURE[fixture])
        if "postgresql_only" in item.fixturenames and connection.vendor != "postgresql":
            item.add_marker(pytest.mark.skip(reason="needs PostgreSQL: set DATABASE_URL"))
    yield
    if hasattr(config, "workerinput"):  # in a parallel run the longest tests start first, so that all end together
        items.sort(key=lambda item: item.path.parent.name != "deployment")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _failed_if_skipped((yield), item.config)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _failed_if_skipped((yield), collector.config)


def _failed_if_skipped(report, config):
    if report.skipped and config.getoption("--no-skips"):
        report.outcome = "failed"
        report.longrepr = f"Skips count as failures: {report.longrepr}"
    return report
