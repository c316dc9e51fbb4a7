"""Importing 100,000 prices, and holding them. Each step has a new process, so that its memory is its own."""

import multiprocessing
import os
import re
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from itertools import islice
from pathlib import Path

import django

from catalog.prices.book import current_list
from catalog.prices.models import PriceList
from catalog.prices.versions import make_current
from configurator.pricing.imports.options import ImportOptions
from configurator.pricing.imports.service import apply_prices, read_prices
from configurator.pricing.offer import pricing_for_company
from configurator.sheets import Column, Tab, read_sheets, write_csv, write_workbook
from tests.benchmarks.report import Row

ROWS = 100_000


def measure():
    before = PriceList.objects.get(company=None, is_current=True)
    codes = sorted({each.code for each in current_list().book})
    rows = []
    for name, write in (("CSV", write_csv), ("XLSX", write_workbook)):
        seconds, cpu_seconds, megabytes = _in_new_process(_import, write(_price_sheet(codes)))
        rows += [
            Row(f"Importing 100,000 prices from {name}", seconds, 20, "s", f"{cpu_seconds:.1f} s of CPU"),
            Row(f"Peak memory of the import from {name}", megabytes, 300, "MB"),
        ]
    rows.append(Row("A web worker's growth on holding 100,000 prices", _in_new_process(_hold), 20, "MB"))
    make_current(before)
    return rows


def _price_sheet(codes):
    rows = (
        [code, Decimal(200_000 - 731 * quantity + place).scaleb(-2), quantity]
        for quantity in range(1, 250)
        for place, code in enumerate(codes)
    )
    return Tab("Prices", [Column("code"), Column("price"), Column("min_quantity")], islice(rows, ROWS))


def _in_new_process(work, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), django.setup) as pool:
        return pool.submit(work, *arguments).result()


def _import(content):
    options, started = ImportOptions(currency="EUR", name="Benchmark"), time.perf_counter()
    held_mb, cpu_before = _megabytes("VmRSS"), sum(os.times()[:4])
    added = apply_prices(read_prices(read_sheets(content), options).rows, options)
    assert added.price_count == ROWS
    # The workbook reader's process runs beside this one, before this one grows.
    reader_mb = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    cpu_seconds = sum(os.times()[:4]) - cpu_before
    return time.perf_counter() - started, cpu_seconds, max(_megabytes("VmHWM"), held_mb + reader_mb)


def _hold():
    current_list()
    before_mb = _megabytes("VmRSS")
    pricing_for_company(None)
    return _megabytes("VmHWM") - before_mb


def _megabytes(figure):
    return int(re.search(rf"{figure}:\s*(\d+) kB", Path("/proc/self/status").read_text())[1]) / 1024
