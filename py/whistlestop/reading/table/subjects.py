"""The two kinds of table, a team's and an order's, and how to find the header of each."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from whistlestop.reading.table import SheetLine, kind_of
from whistlestop.reading.table.headings import MARKED, Heading, heading_of, order_heading_of

_HEADER_LINES = 40
# A number in a typed entry, as against that of "Minutes for 10 parts" or "Time 1".
TYPED_ENTRY = re.compile(
    r"(?i): ?\d|(?<!per )(?<!for )(?<!in )"
    r"(?<![\w.])\d[\d.,:]{0,30}+ ?(?:[hmsx]|hrs?|hours?|min\w*)\b"
)


class TableKind(NamedTuple):
    """A kind of table: the `field` that it fills, and the words for a `thing` and its `amount`."""

    field: str
    thing: str
    amount: str
    heading_of: Callable[[str], Heading]
    how_to_head: str

    def header_in(self, lines: Sequence[SheetLine]) -> tuple[int, list[Heading]]:
        """The index and headings of the line that is most like a header; or -1 and none."""
        best: tuple[int, list[Heading]] = (-1, [])
        best_score = 0
        for index, line in enumerate(lines[:_HEADER_LINES]):
            # A header has no cell that is a number; a line of data has.
            if any(map(kind_of, line.cells)) or any(map(TYPED_ENTRY.search, line.cells)):
                if best_score > 2:
                    break
                continue
            headings = [self.heading_of(cell) for cell in line.cells]
            roles = {heading.role for heading in headings} - {"", "other"}
            score = len(roles) + ("time" in roles) + (sum(map(bool, line.cells)) > 1)
            # Of two equal lines the later is the header and the earlier a title, or else a repeat.
            is_repeat = best[0] >= 0 and line.cells == lines[best[0]].cells
            is_marked = any(heading.strength == MARKED for heading in headings)
            if ("time" in roles or is_marked) and score >= best_score and not is_repeat:
                best, best_score = (index, headings), score
        return best


TEAM = TableKind(
    "team",
    "worker",
    "time",
    heading_of,
    "Head the columns Name, Count and Time (or Rate), with any unit as in “Time (min)”.",
)
ORDER = TableKind(
    "order",
    "item",
    "size",
    order_heading_of,
    "Head the columns Name, Count and Size (or Time), with any unit as in “Time (min)”.",
)
