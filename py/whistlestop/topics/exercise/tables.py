"""Reads the rows of a class list or of a course system's export, in any format, and writes CSV."""

import binascii
import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from html.parser import HTMLParser

from whistlestop.errors import InputError
from whistlestop.reading.table import is_workbook
from whistlestop.reading.table.decoding import decoded
from whistlestop.writing.cells import text_cell

# The line or row on which it starts, and its cells.
TableRow = tuple[int, Sequence[str]]

# An essay with a picture pasted into it is one cell.
_LONGEST_CELL = 2**25


def uploaded(data: str, field: str) -> bytes:
    """The bytes of a file that the page sent in base 64."""
    try:
        return binascii.a2b_base64(data, strict_mode=True)
    except ValueError:
        raise InputError("The file did not arrive whole; try it again.", field) from None


def text_of(source: str | bytes, field: str) -> str:
    """The text itself, or that of a text file's bytes."""
    return decoded(source, field) if isinstance(source, bytes) else source.lstrip("\ufeff")


def sheets_of(source: str | bytes) -> list[list[TableRow]]:
    """The rows of each sheet of a workbook. Any other source has no sheets."""
    if isinstance(source, str) or not is_workbook(source):
        return []
    from whistlestop.reading.table.workbook import sheets_in

    return [[(row.number, row.cells) for row in sheet.lines] for _, sheet in sheets_in(source)]


def structured_rows(text: str) -> list[TableRow]:
    """The rows of an HTML table or a JSON list. Any other text has none."""
    start = text.lstrip()[:1]
    if start == "<":
        parser = _HtmlTable()
        parser.feed(text)
        return list(enumerate(parser.rows, 1))
    if start in ("[", "{"):
        with suppress(ValueError, RecursionError):
            return list(enumerate(_json_rows(json.loads(text)), 1))
    return []


def delimited_rows(text: str, separator: str) -> Iterator[TableRow]:
    """The rows of text that is cut at a separator. Blank rows and rules are left out."""
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    file, line = io.StringIO(text, newline=None), 1
    reader = csv.reader(file, delimiter=separator, skipinitialspace=True)
    for cells in reader:
        if re.search(r"[^\W_]", "".join(cells)):
            yield line, cells
        line = reader.line_num + 1


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Rows as CSV, in which a spreadsheet shows whatever a student wrote as text."""
    return "".join(",".join(text_cell(str(cell)) for cell in row) + "\n" for row in rows)


def _json_rows(value: object) -> list[list[str]]:
    """The rows of the first list of records. Their keys make a row of headings."""
    items = list(value.values()) if isinstance(value, dict) else value
    if not isinstance(items, list) or not items:
        return []
    if isinstance(value, dict):
        if all(isinstance(item, str) for item in items):
            return [[key, item] for key, item in value.items()]
    elif all(isinstance(item, dict) for item in items):
        keys = list(dict.fromkeys(key for item in items for key in item))
        return [keys, *([_json_cell(item.get(key)) for key in keys] for item in items)]
    elif all(
        isinstance(row, list) and row and not isinstance(row[0], list | dict) for row in items
    ):
        return [list(map(_json_cell, row)) for row in items]
    return next(filter(None, map(_json_rows, items)), [])


def _json_cell(value: object) -> str:
    if isinstance(value, dict | list):
        return " ".join(map(_json_cell, value.values() if isinstance(value, dict) else value))
    return "" if value is None else str(value)


class _HtmlTable(HTMLParser):
    """Collects each cell's text and links. A table within a cell is part of its text."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.depth = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.depth += tag == "table"
        if self.depth == 1 and tag == "tr":
            self.rows.append([])
        elif self.depth == 1 and tag in ("td", "th") and self.rows:
            self.rows[-1].append("")
        elif tag == "a" and "#" in (link := dict(attrs).get("href") or ""):
            self.handle_data(f" {link} ")
        elif tag in ("br", "p", "div", "li", "td"):
            self.handle_data("\n")

    def handle_endtag(self, tag: str) -> None:
        self.depth -= tag == "table"

    def handle_data(self, data: str) -> None:
        if self.depth and self.rows and self.rows[-1]:
            self.rows[-1][-1] += data
