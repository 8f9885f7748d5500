"""The sheets of an .xls workbook, by xlrd."""

import io
import re
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

import xlrd  # type: ignore[import-untyped]

from whistlestop.reading.table import Sheet, line_of
from whistlestop.reading.table.books.cells import (
    Merge,
    duration_text,
    label_of,
    merged_sheet,
    number_text,
)


def sheets(data: bytes) -> Iterator[tuple[str, Sheet]]:
    """The visible sheets with their titles, the open one first."""
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    for sheet in sorted(book.sheets(), key=lambda sheet: not sheet.sheet_visible):
        if not sheet.visibility:
            lines = (
                line_of(index + 1, (_text(cell, book) for cell in cells))
                for index, cells in enumerate(sheet.get_rows())
            )
            merges = (Merge(left, top + 1, end) for top, end, left, _ in sheet.merged_cells)
            hidden = (index + 1 for index, info in sheet.rowinfo_map.items() if info.hidden)
            yield sheet.name, merged_sheet(filter(None, lines), merges, hidden)


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype not in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return str(cell.value)
    number_format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
    signs = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]', "", number_format.lower())
    if cell.ctype == xlrd.XL_CELL_DATE and re.search("[dy]", signs):
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_DATE or re.search(r"\[[hms]", signs):
        return duration_text(timedelta(milliseconds=round(cell.value * 86_400_000)), number_format)
    return number_text(cell.value, label_of(number_format))
