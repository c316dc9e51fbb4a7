"""Servers that a test starts for itself, on loopback, and ends by their process id."""

import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wait_until(condition, what, timeout_s=90):
    """Return the first true result of `condition`."""
    deadline = time.monotonic() + timeout_s
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout_s} s for {what}.")
        time.sleep(0.05)
    return result


def program_or_skip(what, *names):
    found = next(filter(None, map(shutil.which, names)), None)
    return found or pytest.skip(f"{what} is not installed")


def children_of(pid):
    listing = subprocess.run(["ps", "-A", "-o", "pid=,ppid="], capture_output=True, text=True, check=True).stdout
    return [int(child) for child, parent in map(str.split, listing.splitlines()) if int(parent) == pid]


class Process:
    """A command in a process group of its own. Use it in a `with`; it can be stopped and started again."""

    stop_signal = signal.SIGTERM

    def __init__(self, command, log_path, **popen_options):
        self.command = [str(word) for word in command]
        self.log_path = Path(log_path)
        self.popen_options = popen_options
        self.popen = None

    def is_ready(self):
        return True

    @property
    def log(self):
        return self.log_path.read_text(errors="replace")

    def start(self):
        self.log_path.parent.mkdir(parents=True, exist_ok=True)
        with self.log_path.open("ab") as log:
            self.popen = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **self.popen_options,
            )
        try:
            wait_until(lambda: self.popen.poll() is not None or self.is_ready(), f"{self.command} to start", 180)
            assert self.popen.poll() is None, f"{self.command} ended at once:\n{self.log}"
        except BaseException:
            self.kill()
            raise
        return self

    def stop(self):
        if self.popen:
            self.popen.send_signal(self.stop_signal)
            with suppress(subprocess.TimeoutExpired):
                self.popen.wait(15)
            self.kill()

    def kill(self):
        """End it and its children with no warning, as a power cut would."""
        if self.popen:
            with suppress(ProcessLookupError):
                os.killpg(self.popen.pid, signal.SIGKILL)
            self.popen.wait()
            self.popen = None

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.stop()
