"""The sheets of an OpenDocument spreadsheet, whose cells carry both a value and its text."""

import re
from collections.abc import Iterator
from datetime import timedelta
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from whistlestop import limits
from whistlestop.reading.table import UNSAVED, Sheet, SheetLine, line_of
from whistlestop.reading.table.books.cells import (
    Merge,
    SheetMarks,
    duration_text,
    merged_sheet,
    number_text,
)
from whistlestop.reading.times import read_time

_OFFICE, _TABLE, _TEXT, _STYLE, _CONFIG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "config")
)


def sheets(archive: ZipFile) -> Iterator[tuple[str, Sheet]]:
    """The visible sheets with their titles, the open one first."""
    content = fromstring(archive.read("content.xml"))
    unseen = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if style.find(f"*[@{_TABLE}display='false']") is not None
    }
    settings = archive.read("settings.xml") if "settings.xml" in archive.namelist() else b"<a/>"
    active = fromstring(settings).findtext(f".//*[@{_CONFIG}name='ActiveTable']")
    tables = content.iterfind(f".//{_OFFICE}spreadsheet/{_TABLE}table")
    for table in sorted(tables, key=lambda table: table.get(f"{_TABLE}name") != active):
        if table.get(f"{_TABLE}style-name") not in unseen:
            marks = SheetMarks([], [], {})
            sheet = merged_sheet(_lines(table, marks), marks.merges, marks.hidden)
            yield table.get(f"{_TABLE}name", ""), sheet


def _lines(table: Element, marks: SheetMarks) -> Iterator[SheetLine]:
    number = 1
    for element in table.iter(f"{_TABLE}table-row"):
        texts: list[str] = []
        for cell in element:
            if (span := _times(cell, "rows-spanned")) > 1:
                marks.merges.append(Merge(len(texts), number, number + span - 1))
            text, room = _text(cell), limits.MAX_TABLE_COLUMNS - len(texts)
            texts += [text] * min(_times(cell, "columns-repeated"), room + bool(text))
        while texts and not texts[-1]:
            texts.pop()
        repeats = _times(element, "rows-repeated")
        if line := line_of(number, texts):
            for copy in range(number, number + repeats):
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    marks.hidden.append(copy)
                yield SheetLine(copy, line.cells)
        number += repeats


def _times(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _text(cell: Element) -> str:
    shown = " ".join(map(_words, cell.iterfind(f"{_TEXT}p")))
    kind = cell.get(f"{_OFFICE}value-type")
    value = cell.get(f"{_OFFICE}time-value" if kind == "time" else f"{_OFFICE}value")
    if cell.get(f"{_TABLE}formula") and not shown and kind != "string" and value in (None, "0"):
        return UNSAVED
    if value is None or kind == "string" or re.match(r"#\w|Err:", shown):
        return shown
    if kind != "time":
        return number_text(float(value), re.sub(r"^[^A-Za-z/]*", "", shown))
    hours = read_time(value, zero=True)
    duration = timedelta(milliseconds=round(hours * 3_600_000))
    # The text stands in for the format: 01:30 is h:mm if the value is 90 minutes.
    clock = re.fullmatch(r"(\d+):(\d\d)(?: [AP]M)?", shown)
    is_h_mm = clock and int(clock[1]) * 60 + int(clock[2]) == hours * 60
    return duration_text(duration, "h:mm" if is_h_mm else "mm:ss" if clock else "h:mm:ss")


def _words(element: Element) -> str:
    """The text within. An empty element stands for spaces, a tab or a new line."""
    inner = "".join((_words(child) or " ") + (child.tail or "") for child in element)
    return (element.text or "") + inner
