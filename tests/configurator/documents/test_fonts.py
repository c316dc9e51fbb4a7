from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from configurator.documents.quote import render_quote
from tests.support.documents import a_quote, text_of


def write_font(path, character):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((250, 700))
    pen.lineTo((500, 0))
    pen.closePath()
    glyphs = dict.fromkeys([".notdef", "triangle"], pen.glyph())
    font = FontBuilder(1000)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap({ord(character): "triangle"})
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (600, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangle", "styleName": "Regular", "psName": "Triangle-Regular"})
    font.setupOS2()
    font.setupPost()
    font.save(path)


def test_a_glyph_that_no_font_has_gives_a_warning_until_a_font_is_added(tmp_path, settings):
    quote = a_quote(note="Żuraw ≤ 轴 承 soft\N{SOFT HYPHEN}ly\N{ZERO WIDTH JOINER}")
    [warning] = render_quote(quote).warnings
    assert warning.endswith(": 承 轴")
    write_font(tmp_path / "triangle.ttf", "轴")
    settings.FONT_DIRS = [str(tmp_path)]
    pdf = render_quote(quote)
    assert pdf.missing_glyphs == "承"
    assert "轴" in text_of(pdf.content)


def test_a_warning_names_ten_glyphs_at_most():
    assert len(render_quote(a_quote(note="".join(map(chr, range(0x4E00, 0x4F00))))).missing_glyphs) == 10
