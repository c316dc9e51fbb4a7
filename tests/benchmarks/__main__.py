"""`make bench [ARGS="selections memory"]`: measure the product over loopback, against its targets."""

import os
import platform
import signal
import sys
from importlib import import_module
from inspect import signature
from tempfile import TemporaryDirectory

import django

from tests.benchmarks.report import HEADING
from tests.support.product import Server

# Those that change the prices or the catalogue come last.
BENCHMARKS = ["selections", "issuing", "memory", "quote_lists", "batch", "large_catalogue", "price_import"]
LONGEST_S = 600


def run(name, server):
    """A benchmark is a module whose `measure` gives rows. It takes the server if it needs one."""
    measure = import_module(f"tests.benchmarks.{name}").measure
    signal.alarm(LONGEST_S)
    try:
        for row in measure(server) if "server" in signature(measure).parameters else measure():
            print(row, flush=True)
    except Exception as error:
        error.add_note(f"The server's log ends:\n{server.log[-2000:]}")
        raise
    signal.alarm(0)


def give_up(*signal_arguments):
    raise TimeoutError(f"A benchmark may take {LONGEST_S} s at most.")


def main(names):
    if set(names) - set(BENCHMARKS):
        sys.exit(f"The benchmarks are: {' '.join(BENCHMARKS)}")
    signal.signal(signal.SIGALRM, give_up)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers are stopped too
    with TemporaryDirectory(prefix="drivewright-bench-") as folder, Server(folder) as server:
        # This process shares the server's scratch database, and none of the caller's settings.
        os.environ.clear()
        os.environ.update(server.env, DJANGO_SETTINGS_MODULE="configurator.settings")
        django.setup()
        print(f"Python {platform.python_version()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}\n{HEADING}")
        for name in BENCHMARKS:
            if name in names or not names:
                run(name, server)


if __name__ == "__main__":
    main(sys.argv[1:])
