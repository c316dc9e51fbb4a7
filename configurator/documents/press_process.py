"""The far end of a `Press`. It is run as a script and imports nothing of ours, so it starts quickly."""

import pickle
import sys
from contextlib import suppress
from functools import cache

import typst


@cache
def _fonts(folders: tuple[str, ...]) -> typst.Fonts:
    """Never the system's fonts: a document must look the same on every machine."""
    return typst.Fonts(include_system_fonts=False, font_paths=list(folders))


def _answer_next() -> None:
    options = pickle.load(sys.stdin.buffer)
    try:
        answer = typst.compile(font_paths=_fonts(options.pop("font_paths")), **options)
    except typst.TypstError as error:
        answer = str(error)
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError):
        while True:
            _answer_next()
