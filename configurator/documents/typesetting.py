"""Runs a typst template. Data goes in as JSON and never as markup, so text stays text."""

import base64
import io
import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import orjson
from django.conf import settings
from django.utils.translation import gettext as _
from PIL import Image

from configurator.documents.press import TypesettingError, compile_pdf

TEMPLATES = Path(__file__).parent / "typst"
MOST_GLYPHS_NAMED = 10

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_INVISIBLE = ("Cf", "Zs", "Zl", "Zp")  # joiners and spaces, which need no glyph


class Pdf(NamedTuple):
    content: bytes
    missing_glyphs: str  # the first few characters that no font has

    @property
    def warnings(self) -> list[str]:
        """In the language that is active when they are read."""
        if not self.missing_glyphs:
            return []
        message = _("The PDF shows an empty box for these characters, because no installed font has them: %(glyphs)s")
        return [message % {"glyphs": " ".join(self.missing_glyphs)}]


def typeset(template: str, data: Mapping[str, Any], logo: bytes) -> Pdf:
    written = orjson.dumps(_printable(data)).decode()
    folders = (str(files("fontpkg_noto_sans") / "files"), *settings.FONT_DIRS)
    content = compile_pdf(
        input=str(TEMPLATES / template), font_paths=folders, sys_inputs={"data": written, "logo": _logo_svg(logo)}
    )
    unusual = sorted(each for each in set(written) if each > "ÿ" and unicodedata.category(each) not in _INVISIBLE)
    return Pdf(content, "".join(islice(_without_glyph("".join(unusual), folders), MOST_GLYPHS_NAMED)))


def _printable(value: Any) -> Any:
    if isinstance(value, str):
        return _CONTROL_CHARACTERS.sub(" ", value.replace("\r\n", "\n"))
    if isinstance(value, Mapping):
        return {name: _printable(each) for name, each in value.items()}
    return [_printable(each) for each in value] if isinstance(value, list) else value


def _without_glyph(characters: str, folders: tuple[str, ...]) -> Iterator[str]:
    if not characters or _all_print(characters, folders):
        return
    if len(characters) == 1:
        yield characters
    else:
        middle = len(characters) // 2
        yield from _without_glyph(characters[:middle], folders)
        yield from _without_glyph(characters[middle:], folders)


@lru_cache(maxsize=256)
def _all_print(characters: str, folders: tuple[str, ...]) -> bool:
    """Typst is silent about a missing glyph, except when it is asked for PDF/A."""
    try:
        compile_pdf(
            input=str(TEMPLATES / "glyphs.typ"),
            font_paths=folders,
            sys_inputs={"data": " ".join(characters)},
            pdf_standards=["a-2b"],
        )
    except TypesettingError as error:
        return "could not be displayed" not in str(error)
    return True


def _logo_svg(png: bytes) -> str:
    """Only text can be passed in, so the picture travels inside an SVG."""
    if not png:
        return ""
    width, height = Image.open(io.BytesIO(png)).size
    size = f'width="{width}" height="{height}"'
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{source}"/></svg>'
