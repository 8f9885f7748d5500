"""The sheets of an .xlsx workbook, by openpyxl."""

import datetime
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any
from xml.etree.ElementTree import iterparse
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.reading.table import UNSAVED, Sheet, SheetLine, line_of
from whistlestop.reading.table.books.cells import (
    Merge,
    SheetMarks,
    duration_text,
    label_of,
    merged_sheet,
    number_text,
)

_EXCEL_ROWS = 2**20


def sheets(data: bytes, archive: ZipFile) -> Iterator[tuple[str, Sheet]]:
    """The visible sheets with their titles, the open one first."""
    index = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
    if b"purl.oclc.org/ooxml" in index:
        raise InputError(
            "This is a Strict Open XML workbook; save it as an ordinary Excel workbook, or as CSV."
        )
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    # Programs that cannot calculate ask for this, and some save a 0 for every formula.
    uncalculated = b'fullCalcOnLoad="1"' in index
    sheet: Any
    for sheet in sorted(book.worksheets, key=lambda sheet: sheet is not book.active):
        if sheet.sheet_state == "visible":
            with archive.open(sheet._worksheet_path) as source:
                marks = _marks(source, blanks=("", "0") if uncalculated else ("",))
            lines = _lines(sheet, book.epoch, marks.unsaved)
            yield sheet.title, merged_sheet(lines, marks.merges, marks.hidden)


def _marks(source: IO[bytes], blanks: tuple[str, ...]) -> SheetMarks:
    """What openpyxl leaves out when it streams a sheet."""
    marks, number = SheetMarks([], [], {}), 0
    for _, element in iterparse(source):
        tag = element.tag.rpartition("}")[2]
        if tag == "row":
            number = int(element.get("r", number + 1))
            marks.hidden.extend([number] * (element.get("hidden") in ("1", "true")))
            for place, cell in enumerate(element):
                is_formula = cell.find("{*}f") is not None and cell.get("t") != "str"
                at = coordinate_to_tuple(cell.attrib["r"])[1] - 1 if "r" in cell.attrib else place
                # Any cell past the limit is as good as unsaved: only its presence is told.
                is_past = at >= limits.MAX_TABLE_COLUMNS and len(cell)
                if is_past or (is_formula and cell.findtext("{*}v", "") in blanks):
                    marks.unsaved.setdefault(number, []).append(min(at, limits.MAX_TABLE_COLUMNS))
            element.clear()
        elif tag == "mergeCell":
            left, top, _, bottom = range_boundaries(element.attrib["ref"])
            if left and top and bottom and bottom > top:
                marks.merges.append(Merge(left - 1, top, bottom))
    return marks


def _lines(
    sheet: Any, epoch: datetime.datetime, unsaved: dict[int, list[int]]
) -> Iterator[SheetLine]:
    sheet.reset_dimensions()  # Many programs write a wrong size.
    previous = None
    rows = islice(sheet.iter_rows(max_col=limits.MAX_TABLE_COLUMNS), _EXCEL_ROWS)
    for number, cells in enumerate(rows, 1):
        # Lines that the file leaves out all come as one and the same tuple.
        if cells is not previous:
            texts = {at: _text(c, epoch) for at, c in enumerate(cells) if c.value is not None}
            texts |= dict.fromkeys(unsaved.get(number, ()), UNSAVED)
            width = max(texts, default=-1) + 1
            if line := line_of(number, (texts.get(at, "") for at in range(width))):
                yield line
        previous = cells


def _text(cell: Any, epoch: datetime.datetime) -> str:
    value = cell.value
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    elif isinstance(value, datetime.datetime) and re.match(
        r"(?i)[^dy]*h[^dy]*$", cell.number_format
    ):
        # A day or more in a format such as h:mm comes as a date. Excel's 1900 has a 29 February.
        value = value - epoch - datetime.timedelta(days=value < datetime.datetime(1900, 3, 1))
    if isinstance(value, datetime.timedelta):
        return duration_text(value, cell.number_format)
    if type(value) in (int, float):
        return number_text(value, label_of(cell.number_format))
    return str(value)
