"""Turns a chart's SVG into a PNG with resvg, which writes names in this computer's fonts."""

import re
import unicodedata
import warnings
from html import unescape

from whistlestop.errors import InputError, InputWarning
from whistlestop.writing.chart.shapes import Shapes

_SCALE = 2
# No font has this character, so it shows how a missing one is drawn.
_NO_GLYPH = "\U0010fffd"
# Each costs a search of the fonts. Of more letters, a sample is tried, with some of every script.
_MOST_TRIED = 64


def png_of(svg: str) -> bytes:
    """Return a PNG at two pixels to one. It warns of any text that no installed font can write."""
    texts = [unescape(text) for text in re.findall(r"<text[^>]*>([^<]*)", svg)]
    letters = sorted({"a", *(each for text in texts for each in text if each > "~")})
    letters = [each for each in letters if each.isprintable()]
    scripts = {unicodedata.name(each, "").partition(" ")[0]: each for each in letters}
    tried = {*letters[:: len(letters) // _MOST_TRIED + 1], *scripts.values()}
    blank = _sample(_NO_GLYPH)
    if missing := {letter for letter in tried if _sample(letter) == blank}:
        first = next(text for text in [*texts, "a"] if missing.intersection(text))
        message = (
            f"No font on this computer can write {first!r}, so the PNG lacks some of its text. "
            "Install a font that has its letters, such as Noto Sans, or ask for the SVG."
        )
        warnings.warn(InputWarning(message, "format"), stacklevel=2)
    return _rendered(svg, _SCALE)


def _sample(letter: str) -> bytes:
    shapes = Shapes()
    shapes.text(8, 12, letter, 16)
    return _rendered(shapes.svg(32, 24, ""), 1)


def _rendered(svg: str, scale: int) -> bytes:
    try:
        from resvg_py import svg_to_bytes
    except ImportError:
        raise InputError(
            "A PNG needs the package resvg-py, which is not here. Install it with "
            "`pip install resvg-py`, or ask for the SVG. In the page, Share saves a PNG.",
            "format",
        ) from None
    return bytes(svg_to_bytes(svg_string=svg, zoom=scale))
