"""An SVG file under way: filled shapes, lines and text, in attributes that every editor reads.

Lengths are CSS pixels from the top left corner.
"""

import unicodedata
from collections.abc import Iterable

from whistlestop.writing.chart import Paint
from whistlestop.writing.markup import escaped

INK, FAINT_INK, EDGE, PAPER, GROUND = "#1d232b", "#5b6470", "#b9bec6", "#ffffff", "#f1f2f4"
ACCENT, GOOD = "#b3321c", "#1d6b43"
FONTS = "Inter, Helvetica, Arial, 'Liberation Sans', 'Noto Sans', 'DejaVu Sans', sans-serif"
# The page's colours (web/styles.ts) and patterns (web/player/palette.ts).
_COLOURS = ("#f4b942", "#79b4e3", "#7fcba4", "#e5a0c4", "#b5a5ea", "#f09a72", "#c4cf6a", "#b3b0a8")
_PATTERNS = (
    "",
    "M-2 2l4-4M0 8l8-8M6 10l4-4",
    "M1.5 2h1M5.5 6h1M2 1.5v1M6 5.5v1",
    "M-2 6l4 4M0 0l8 8M6-2l4 4",
    "M0 4h8",
    "M0 0l8 8M0 8l8-8",
    "M4 0v8",
)
_ANCHORS = {0: "", 0.5: ' text-anchor="middle"', 1: ' text-anchor="end"'}


def plain(paint: Paint) -> str:
    """Return a paint's colour, without its pattern."""
    return paint if isinstance(paint, str) else _COLOURS[paint % len(_COLOURS)]


def width_of(text: str, size: float) -> float:
    """Return room enough for the text in any usual sans-serif font."""
    wide: float = sum(
        unicodedata.east_asian_width(letter) == "W" or letter in "MWmw" for letter in text
    )
    wide += sum(map(str.isupper, text)) / 3
    return size * (0.6 * len(text) + 0.4 * wide - 0.28 * sum(map(text.count, " ,.il")))


def first_fitting(texts: Iterable[str], room: float, size: float) -> str:
    """Return the first of the texts that fits, or ""."""
    return next((text for text in texts if room > 4 and width_of(text, size) <= room), "")


class Shapes:
    """Shapes in layers. Within a layer, all of one paint make one path. Text comes last."""

    def __init__(self) -> None:
        self._parts: list[str] = []
        self._layer: dict[Paint, list[str]] = {}
        self._patterns: dict[str, str] = {}
        self._texts: list[str] = []

    def box(self, paint: Paint, x: float, y: float, width: float, height: float) -> None:
        """Fill a rectangle."""
        path = f"M{_n(x)} {_n(y)}h{_n(width)}v{_n(height)}h-{_n(width)}z"
        self._layer.setdefault(paint, []).append(path)

    def polygon(self, paint: Paint, *points: tuple[float, float]) -> None:
        """Fill a polygon."""
        self._layer.setdefault(paint, []).append(_path(points) + "z")

    def line(
        self, colour: str, width: float, points: Iterable[tuple[float, float]], dashes: str = ""
    ) -> None:
        """Draw a line through some points, over all that has been drawn so far."""
        self.next_layer()
        dashed = f' stroke-dasharray="{dashes}"' * bool(dashes)
        style = f'stroke="{colour}" stroke-width="{width:g}" stroke-linejoin="round"{dashed}'
        self._parts.append(f'<path fill="none" {style} d="{_path(points)}"/>\n')

    def text(
        self, x: float, y: float, text: str, size: float, align: float = 0, colour: str = INK
    ) -> None:
        """Write text whose middle is at `y`. `align` is the part of it that lies left of `x`."""
        if text:
            self._texts.append(
                f'<text x="{_n(x)}" y="{_n(y + 0.35 * size)}" font-size="{_n(size)}"'
                f'{_ANCHORS[align]} fill="{colour}">{escaped(text)}</text>\n'
            )

    def next_layer(self) -> None:
        """Put what is drawn from now on over all that has been drawn so far."""
        for paint, paths in self._layer.items():
            self._parts.append(f'<path fill="{self._fill(paint)}" d="{"".join(paths)}"/>\n')
        self._layer = {}

    def svg(self, width: int, height: int, title: str) -> str:
        """Return the file."""
        self.next_layer()
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}">\n'
            f"<title>{escaped(title)}</title>\n<defs>\n{''.join(self._patterns.values())}</defs>\n"
            f'<rect width="{width}" height="{height}" fill="{PAPER}"/>\n'
            f"{''.join(self._parts)}{''.join(self._texts)}</svg>\n"
        )

    def _fill(self, paint: Paint) -> str:
        if isinstance(paint, str) or not (strokes := _PATTERNS[paint % len(_PATTERNS)]):
            return plain(paint)
        # A notebook puts many pictures in one document, where a name must always mean one paint.
        name = f"type{paint}"
        self._patterns[name] = (
            f'<pattern id="{name}" width="8" height="8" patternUnits="userSpaceOnUse">'
            f'<rect width="8" height="8" fill="{plain(paint)}"/>'
            f'<path d="{strokes}" stroke="#000" stroke-opacity="0.22"/></pattern>\n'
        )
        return f"url(#{name})"


def _path(points: Iterable[tuple[float, float]]) -> str:
    return "M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in points)


def _n(length: float) -> str:
    return f"{round(length, 2):g}"
