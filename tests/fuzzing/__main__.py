"""Feeds the parsers damaged input. Anything but a sound reading or a refusal is a fault."""

import argparse
import os
import random
import sys
import time
import traceback
from collections import Counter

import django
from django.db import connection

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from catalog.loading import load_catalog  # noqa: E402
from tests.fuzzing import sheets, texts  # noqa: E402

# Each has a maker of one input, and a reader that says what became of it or raises.
TARGETS = {
    "quantities": (texts.any_quantity, texts.try_quantity),
    "plates": (texts.any_plate, texts.try_plate),
    "designations": (texts.any_designation, texts.try_designation),
    "sheets": (sheets.any_sheet, sheets.try_sheet),
}


def fuzz(name, seed, seconds):
    """Print the first input of each distinct fault, and return how many there were."""
    make, read = TARGETS[name]
    rng, outcomes, faults = random.Random(seed), Counter(), set()
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        given = make(rng)
        try:
            outcomes[read(given)] += 1
        except Exception as error:
            outcomes["FAULT"] += 1
            place = traceback.extract_tb(error.__traceback__)[-1]
            if (fault := (type(error), place.filename, place.lineno)) not in faults:
                faults.add(fault)
                print(f"{name}, input {outcomes.total()}: {given!a:.2000}\n{traceback.format_exc()}", flush=True)
    counts = ", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common())
    print(f"{name}, seed {seed}, {seconds:g} s: {outcomes.total()} inputs ({counts})", flush=True)
    return len(faults)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", help=f"any of {', '.join(TARGETS)}; all by default")
    parser.add_argument("--seconds", type=float, default=120, help="for each target")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"no such target: {', '.join(sorted(unknown))}")
    database = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0)
    try:
        load_catalog()
        return sum(fuzz(name, arguments.seed, arguments.seconds) for name in arguments.targets or TARGETS) > 0
    finally:
        connection.creation.destroy_test_db(database, verbosity=0)


sys.exit(main())
