"""Typst in a child process that is replaced from time to time.

Typst keeps the layout of its last ten documents, at some 600 times the size of their data, and a process never
gives that memory back. So it is kept out of the web workers.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

MOST_PRESSES = 2
DATA_BYTES_A_PRESS = 150_000

_idle: list["Press"] = []
_free_places = threading.BoundedSemaphore(MOST_PRESSES)


class TypesettingError(Exception):
    """Typst refused the document."""


class Press:
    def __init__(self) -> None:
        self.data_bytes = 0
        # In its own session, so that Ctrl-C passes it by. It ends when its input does.
        self.process = subprocess.Popen(
            [sys.executable, "-P", Path(__file__).with_name("press_process.py")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )

    def run(self, options: Mapping[str, Any]) -> bytes | str:
        """The PDF, or why there is none."""
        assert self.process.stdin
        assert self.process.stdout
        self.data_bytes += len(options["sys_inputs"]["data"])
        pickle.dump(options, self.process.stdin)
        self.process.stdin.flush()
        answer: bytes | str = pickle.load(self.process.stdout)
        return answer

    def close(self) -> None:
        with suppress(BrokenPipeError), self.process:
            self.process.kill()


def compile_pdf(**options: Any) -> bytes:
    """Takes the options of `typst.compile`."""
    with _free_places:
        try:
            answer = _run_on(_idle_or_new(), options)
        except (OSError, EOFError, pickle.UnpicklingError):  # the process was killed
            answer = _run_on(Press(), options)
    if isinstance(answer, str):
        raise TypesettingError(answer)
    return answer


def _idle_or_new() -> Press:
    try:
        return _idle.pop()
    except IndexError:
        return Press()


def _run_on(press: Press, options: Mapping[str, Any]) -> bytes | str:
    try:
        answer = press.run(options)
    except BaseException:
        press.close()
        raise
    if press.data_bytes > DATA_BYTES_A_PRESS:
        press.close()
        press = Press()  # it starts up while nobody waits for it
    _idle.append(press)
    return answer


@atexit.register
def close_presses() -> None:
    while _idle:
        _idle.pop().close()


os.register_at_fork(after_in_child=_idle.clear)  # they are the parent's
