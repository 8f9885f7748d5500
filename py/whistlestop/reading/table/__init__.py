"""From a table to the entries of a team or an order. Start at `records`.

`decoding` and `delimited`, or `workbook`, give a sheet of text. `headings` says what a heading
means, `layout` finds the header and the body, `columns` gives each column its role, `amounts`
reads a line's time or size, and `records` makes each line an entry.
"""

import re
import unicodedata
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.markup import without_markdown
from whistlestop.reading.quantities import Notation, parse_quantity

_MAX_LINES = 2 * limits.MAX_GROUPS
# Stands in a cell for a formula whose value was never saved.
UNSAVED = "=(formula)"
PAST_LIMIT = "…"
BLANKS = ("", "-", "–", "—")
# How Excel saves a time.
TIME_OF_DAY = re.compile(r"\d\d?:\d\d:\d\d [AP]M")
_ANY_MARK = Notation(mark=".")


class SheetLine(NamedTuple):
    """A line that is not empty: its number as a spreadsheet shows it, and its trimmed cells."""

    number: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    """Lines, the character that parted their cells in a text, and the numbers of hidden ones."""

    lines: list[SheetLine]
    separator: str = ""
    hidden: frozenset[int] = frozenset()


def line_of(number: int, cells: Iterable[str]) -> SheetLine | None:
    """The line, or None if it is empty or only a rule. One cell stands for all past the limit."""
    rest = iter(cells)
    trimmed = tuple(map(_trimmed, islice(rest, limits.MAX_TABLE_COLUMNS)))
    trimmed += (PAST_LIMIT,) * any(cell.strip() for cell in rest)
    return SheetLine(number, trimmed) if "".join(trimmed).strip("-=_:+` ") else None


def sheet_of(lines: Iterable[SheetLine], separator: str = "") -> Sheet:
    """The lines as a sheet, unless there are too many."""
    kept = list(islice(lines, _MAX_LINES + 1))
    if len(kept) > _MAX_LINES:
        raise LimitError(
            f"A table may have at most {limits.MAX_GROUPS:,} rows; "
            "give each time or size once, with a count."
        )
    return Sheet(kept, separator)


def is_workbook(data: bytes) -> bool:
    """Whether a file begins as .xlsx and .ods do, or as .xls does."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def kind_of(cell: str) -> str:
    """The kind of quantity that a cell holds, or a blank if it holds none."""
    if cell.isdecimal():
        return "number"
    try:
        quantity = parse_quantity(cell, _ANY_MARK) if cell[:1] not in "#$" else None
    except InputError:
        return "number" * cell[:1].isdecimal()
    return quantity.kind if quantity else "duration" * bool(TIME_OF_DAY.fullmatch(cell))


def is_time(cell: str) -> bool:
    """Whether a cell could be a time: a bare number, a duration or a rate."""
    return kind_of(cell) not in ("", "measure")


def _trimmed(cell: str) -> str:
    if cell.isascii() and cell.isalnum():
        return cell
    cell = without_markdown(cell)
    words = " ".join(unicodedata.normalize("NFC", cell).replace("\u200b", "").split())
    # ="007" is how exports keep a spreadsheet from changing a cell.
    guarded = re.fullmatch(r'="([^"]*)"', words)
    return (guarded[1] if guarded else words).encode(errors="replace").decode()
