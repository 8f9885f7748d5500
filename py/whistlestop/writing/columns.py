"""Aligned columns and wrapped paragraphs for a terminal."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from textwrap import wrap

Rows = list[tuple[object, ...]]

_LINE, _BESIDE_LABEL = 96, 80


def table(rows: Iterable[Sequence[object]]) -> str:
    """Return left-aligned columns. A short row's last cell runs on and widens nothing.

    >>> print(table([("method", "halts"), ("cyclic", 232)]))
    method  halts
    cyclic  232
    """
    cells = [[str(cell) for cell in row] for row in rows]
    padded = zip_longest(*(row[:-1] for row in cells), fillvalue="")
    widths = [max(map(len, column)) for column in padded]
    lines = ("  ".join([*map(str.ljust, row[:-1], widths), *row[-1:]]) for row in cells)
    return "\n".join(line.rstrip() for line in lines)


def labelled(label: object, lines: Iterable[str]) -> Rows:
    """Return a row for each line, with the label beside the first."""
    return [("" if index else label, line) for index, line in enumerate(lines)]


def wrapped(label: object, *texts: str) -> Rows:
    """Return the rows of some paragraphs, with the label beside the first."""
    return labelled(label, _lines(texts, _BESIDE_LABEL))


def paragraphs(*texts: str) -> Rows:
    """Return the rows of some paragraphs that take the whole width."""
    return [(line,) for line in _lines(texts, _LINE)]


def why_rows(reasons: list[str], wanted: bool) -> Rows:
    """Return the rows of the reasons if they are wanted, and otherwise how to ask for them."""
    return wrapped("Why?", *(reasons if wanted or not reasons else ["add --why for the reasons"]))


def _lines(texts: Iterable[str], width: int) -> list[str]:
    whole_words = (wrap(t, width, break_long_words=False, break_on_hyphens=False) for t in texts)
    return [line for lines in whole_words for line in lines]
