"""The time or size in each line of a table, as text that needs no heading to be read."""

import re
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from math import isclose

from whistlestop.errors import InputError
from whistlestop.reading.entries import Entry
from whistlestop.reading.numbers import decimal_mark, marks_of, read_number
from whistlestop.reading.quantities import parse_quantity, read_quantity
from whistlestop.reading.summaries import AGREEMENT
from whistlestop.reading.table import BLANKS, TIME_OF_DAY, SheetLine, kind_of
from whistlestop.reading.table.columns import TableColumn
from whistlestop.reading.times import read_clock

# How a spreadsheet keeps a typed 1:30, which it takes for hours and minutes.
_WHOLE_MINUTES = re.compile(r"(\d+):(\d\d)(?: h|(:00)(?: AM)?)")
_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3}[.,]\d{3}(?![\d.,])")


class AmountReader:
    """Reads the columns of times, in the light of their headings and of all their cells.

    A team's times `are_alike` in size, which may settle 1,500; an order's sizes need not be.
    """

    def __init__(
        self, columns: list[TableColumn], body: Sequence[SheetLine], separator: str, are_alike: bool
    ) -> None:
        self.times = [column for column in columns if column.role == "time"]
        self._at = {column.role: column.at for column in columns}
        cells = {c.at: {line.cell(c.at) for line in body} - {*BLANKS} for c in self.times}
        every: set[str] = set().union(*cells.values())
        is_one_unit = len({re.sub(r"[\d., ]", "", cell) for cell in every}) == 1
        self.mark = decimal_mark(every, are_alike and is_one_unit)
        self.mark = self.mark or {",": ".", ";": ";"}.get(separator, "")
        self._slipped = {
            column.at
            for column in self.times
            if re.search(r"(?i)(?<![\w:])m\w*:s", column.heading.text)
            and _has_slipped(cells[column.at])
        }
        self._in_parts = len(self.times) > 1 and self._are_parts(body)

    def amount(self, line: SheetLine, entry: Entry) -> str:
        """The line's amount, with its unit. Any doubt about it is given to the `entry`."""
        filled = [column for column in self.times if line.cell(column.at) not in BLANKS]
        texts = [self._cell(line, column, entry) for column in filled]
        if self._in_parts:
            return " ".join(texts)
        values = [read_quantity(text).value for text in texts] if texts[1:] else []
        if any(not isclose(other, values[0], rel_tol=AGREEMENT) for other in values):
            both = " and ".join(column.label for column in filled[:3])
            raise InputError(f"{both} give different times for one item; keep one column.")
        if texts and "made" in self._at:
            unit = " h" * (kind_of(texts[0]) == "number")
            return f"{self._settled(line.cell(self._at['made']), '.')} per {texts[0]}{unit}"
        if texts and filled[0].heading.is_total and entry.copies and kind_of(texts[0]):
            kind, total, word, _ = read_quantity(texts[0])
            each = total / (read_quantity(entry.copies).value or 1)
            return f"{each} {'h' if kind == 'duration' else word}".strip()
        return texts[0] if texts else ""

    def _are_parts(self, body: Sequence[SheetLine]) -> bool:
        """Whether columns such as Minutes and Seconds are to be added, and not compared."""
        units = [parse_quantity(f"1{column.heading.suffix}") for column in self.times]
        hours = [unit.value for unit in units if unit and unit.kind == "duration"]
        if len(hours) < len(units) or any(one <= other for one, other in pairwise(hours)):
            return False
        for line in body:
            with suppress(InputError):
                cells = (self._cell(line, column, Entry()) or "0" for column in self.times)
                values: list[Fraction] = [read_quantity(cell).value for cell in cells]
                for (one, other), unit in zip(pairwise(values), hours, strict=False):
                    if one % unit or (one and other >= unit):
                        return False
        return True

    def _cell(self, line: SheetLine, column: TableColumn, entry: Entry) -> str:
        heading, text = column.heading, line.cell(column.at).removeprefix("'")
        if TIME_OF_DAY.fullmatch(text):
            seconds = int(read_clock(text, "team") * 3600)
            text = f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        if (clock := _WHOLE_MINUTES.fullmatch(text)) and heading.suffix in (" min", " s"):
            typed = f"{clock[1]}:{clock[2]}"
            text, other = (typed, f"{typed} h") if column.at in self._slipped else (text, typed)
            if column.at in self._slipped or not clock[3]:
                units = "minutes and seconds" if text == typed else "hours and minutes"
                message = f"Under {column.label}, “{typed}” is read as {units}."
                entry.doubt("clock", "amount", message, amount=other + " min" * (other == typed))
        if re.search(r"(?i)\bhh?[.,]mm\b", heading.text) and re.fullmatch(r"\d+[.,]\d\d?", text):
            text = ":".join(re.split("[.,]", text + "0" * (text[-2] in ".,")))
        kind, unit = kind_of(text), line.cell(self._at.get("unit"))
        is_bare = kind == "number" or (kind and not re.search(r"[^\W\d]|['\"]", text))
        if is_bare and heading.is_vague and not (unit or heading.suffix):
            raise InputError(
                f"{column.label} has a unit of no fixed length; use days, hours or minutes."
            )
        text = self._settled(text, self.mark)
        takes_unit = is_bare or (kind == "measure" and heading.is_rate)
        return text + (f" {unit}" if unit else heading.suffix) if takes_unit else text

    def _settled(self, text: str, mark: str) -> str:
        """The text with any 1,500 or 1.500 rewritten as what it means under the decimal `mark`."""
        found = _THOUSANDS.search(text)
        if not found or marks_of(found[0]) != ".,":
            return text
        is_counted = kind_of(text) in ("measure", "rate") and found[0].endswith(",000")
        is_decimal = read_number(found[0], mark or "." * is_counted) < 1000
        return text.replace(found[0], re.sub("[.,]", "." * is_decimal, found[0]))


def _has_slipped(cells: set[str]) -> bool:
    """Whether minutes and seconds were typed, and a spreadsheet took them for hours and minutes."""
    clocks = [_WHOLE_MINUTES.fullmatch(cell) for cell in cells if cell[:1].isdecimal()]
    # 0:02:00 may well be two minutes.
    return all(clocks) and any(clock and (int(clock[1]) or not clock[3]) for clock in clocks)
