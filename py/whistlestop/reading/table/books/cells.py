"""The cells of any kind of workbook as text: numbers, times and merged cells."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from datetime import timedelta
from fractions import Fraction
from typing import NamedTuple

from whistlestop import limits
from whistlestop.numerals import decimal
from whistlestop.reading.table import Sheet, SheetLine, is_time, sheet_of
from whistlestop.reading.units import OTHER_UNITS
from whistlestop.reading.vocabulary import stem

_MINUTE = timedelta(minutes=1)
# In a number format: text in quotes, an escaped sign, or what shows nothing, such as [Red] or _).
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|( )')


class Merge(NamedTuple):
    """Cells of a `column` (from 0) that are merged from line `top` down to line `bottom`."""

    column: int
    top: int
    bottom: int


class SheetMarks(NamedTuple):
    """What a sheet says of its lines besides their text. `unsaved` has columns for each line."""

    merges: list[Merge]
    hidden: list[int]
    unsaved: dict[int, list[int]]


def number_text(value: float, label: str) -> str:
    """The number, with its `label` if that is a unit, as in the format 0 "min"."""
    is_unit = is_time(f"1 {label}") or stem(label) in OTHER_UNITS
    return f"{_intended(value)} {label * is_unit}"


def label_of(number_format: str) -> str:
    r"""The words that a format shows beside a number.

    >>> label_of('0.0" min"_)'), label_of(r"0\ \s;[Red]-0\ \s")
    ('min', 's')
    """
    return "".join(map("".join, _LITERAL.findall(number_format.split(";")[0]))).strip()


def duration_text(duration: timedelta, number_format: str) -> str:
    """A time as text, which looks like a clock if it may have been typed as minutes:seconds."""
    signs = re.sub(r'"[^"]*"|\\.', "", number_format).lower()
    minutes, rest = divmod(duration, _MINUTE)
    if rest or minutes < 0 or ("h" not in signs and minutes < 60):
        return f"{decimal(Fraction(duration // timedelta(microseconds=1), 10**6), 6)} s"
    return f"{minutes // 60}:{minutes % 60:02}{':00' if 's' in signs else ' h'}"


def merged_sheet(
    lines: Iterable[SheetLine], merges: Iterable[Merge], hidden: Iterable[int]
) -> Sheet:
    """The sheet, in which a cell that is merged down the body has its value in each line."""
    kept = sheet_of(lines).lines
    numbers = [line.number for line in kept]
    reached: dict[int, int] = {}
    for merge in sorted(merges):
        first, end = bisect_left(numbers, merge.top), bisect_right(numbers, merge.bottom)
        overlaps = merge.top <= reached.get(merge.column, 0)
        if overlaps or merge.column >= limits.MAX_TABLE_COLUMNS or first == end:
            continue
        reached[merge.column] = merge.bottom
        top = kept[first]
        # A heading that is merged down says nothing about the line of units beside it.
        if top.number == merge.top and any(map(is_time, top.cells)):
            for index in range(first + 1, end):
                kept[index] = _with_cell(kept[index], merge.column, top.cell(merge.column))
    return Sheet(kept, hidden=frozenset(hidden))


def _with_cell(line: SheetLine, column: int, text: str) -> SheetLine:
    cells = [*line.cells, *[""] * (column + 1 - len(line.cells))]
    cells[column] = text
    return SheetLine(line.number, tuple(cells))


def _intended(value: float) -> Fraction:
    """The number that a cell's 15 digits stand for: 4/3 for =4/3, and 3/10 for =0.1+0.2."""
    if value == int(value):
        return Fraction(int(value))
    typed = Fraction(f"{value:.15g}")
    simple = typed.limit_denominator(100_000)
    return simple if abs(simple - typed) < abs(typed) / 10**14 else typed
