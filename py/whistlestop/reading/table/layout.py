"""Where the header and the lines of the body lie, among titles and comments."""

import re
from itertools import zip_longest
from typing import NamedTuple

from whistlestop.reading.table import SheetLine, is_time, kind_of
from whistlestop.reading.table.headings import Heading, heading_of
from whistlestop.reading.table.subjects import TYPED_ENTRY, TableKind

_COMMENT = re.compile(r"[#*]+(?![\d*#])|//|(?:notes?|source):", re.IGNORECASE)


class TableLayout(NamedTuple):
    """`headings` is empty if there is no header. `word` is the user's word for one of our lines."""

    headings: list[Heading]
    body: list[SheetLine]
    word: str
    # The lines above the header that seem to hold a time, and so may be more than titles.
    skipped: list[SheetLine]


def layout_of(lines: list[SheetLine], subject: TableKind) -> TableLayout:
    """The header and the body of a sheet, which may lie on its side."""
    data, word = [line for line in lines if not is_comment(line, subject)], "Row"
    if turned := _turned(data, subject):
        lines, data, word = turned, turned, "Column"
    index, headings = subject.header_in(data)
    if not headings:
        # No heading that we know: the data starts at the first row with a number in it.
        with_numbers = (at for at, line in enumerate(data) if any(map(kind_of, line.cells)))
        index = next(with_numbers, len(data)) - 1
        if index >= 0 and sum(map(bool, data[index].cells)) > 1:
            headings = [subject.heading_of(cell) for cell in data[index].cells]
    top = data[index] if index >= 0 else SheetLine(0, ())
    body = [line for line in lines if line.number > top.number and line.cells != top.cells]
    if body and _gives_units(body[0], headings):
        headings = _with_units(headings, body.pop(0), subject)
    above = data[: index + 1 - any(heading.role for heading in headings)]
    skipped = [line for line in above if any(map(TYPED_ENTRY.search, line.cells))]
    return TableLayout(headings, body, word, skipped)


def _with_units(headings: list[Heading], units: SheetLine, subject: TableKind) -> list[Heading]:
    """The headings joined to the line under them. One heading may span `min` and `s`."""
    joined, above = [], Heading("")
    for heading, unit in zip_longest(headings, units.cells):
        own = heading or Heading("")
        above = own if own.text or not unit else above
        is_timed = above.role == "time" and unit
        joined.append(subject.heading_of(f"{above.text} {unit}") if is_timed else own)
    return joined


def _turned(lines: list[SheetLine], subject: TableKind) -> list[SheetLine]:
    """The columns as rows, if the headings run down the first column, or names along the top."""
    if not 1 < len(lines) < 8 or subject.header_in(lines)[1]:
        return []
    columns = zip_longest(*(line.cells for line in lines), fillvalue="")
    turned = [SheetLine(number, cells) for number, cells in enumerate(columns, 1) if any(cells)]
    names, *rest = ([*map(kind_of, line.cells)] for line in lines)
    is_two_lines = len(rest) == 1 and not any(names) and all(rest[0]) and len(names) > 1
    is_two_lines &= not any(subject.heading_of(cell).role for cell in lines[0].cells)
    return turned if is_two_lines or (turned[1:] and subject.header_in(turned[:1])[1]) else []


def _gives_units(line: SheetLine, headings: list[Heading]) -> bool:
    """Whether this is a second line of the header, such as `(min)` under `Time`."""
    under_times = (line.cell(at) for at, heading in enumerate(headings) if heading.role == "time")
    return not re.search(r"\d", "".join(line.cells)) and any(
        heading_of(cell).role == "time" for cell in under_times
    )


def is_comment(line: SheetLine, subject: TableKind) -> bool:
    """Whether a line is a note. One that begins with "# " is, even if it has a time."""
    if not _COMMENT.match(line.cells[0]):
        return False
    is_header = any(line.cells[1:]) and subject.header_in([line])[1]
    is_data = any(map(is_time, line.cells)) and line.cells[0][:2] not in ("#", "# ")
    return not (
        is_header or is_data or (line.cells[0] == "#" and not any(map(is_time, line.cells)))
    )
