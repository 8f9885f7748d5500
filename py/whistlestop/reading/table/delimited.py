"""CSV and its kin as a sheet, whichever separator parts the cells."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.reading.markup import without_bullet
from whistlestop.reading.table import Sheet, SheetLine, kind_of, line_of, sheet_of
from whistlestop.reading.table.subjects import TableKind
from whistlestop.reading.tagging import clauses_in, shape_of
from whistlestop.reading.vocabulary import LABELS, MAKES, SUMMARY

_SAMPLE_LINES, _SAMPLE_LENGTH = 60, 50_000
_LAST_LINE = "\ufeff"
_NUMBER_WITH_COMMA = re.compile(
    r"(?<!\w)([^\W\d]\w*+)[ :=(–-]++\d{1,3}(?:,\d++)++|(?<![\w,])\d{1,3}(?:,\d{3})++(?= ?[a-z/]{2})"
)
_ALIGNED = "  "
_SEPARATORS = ("\t", ";", "|", ",", _ALIGNED, " ")


def sheet_of_text(text: str, subject: TableKind) -> Sheet:
    """The text cut at the separator that makes it most like a table."""
    # Spreadsheets may save a million empty rows at the end.
    text = text.replace("\ufeff", "").rstrip(",;\t\r\n ")
    if stated := re.match(r'"?sep=([^"\r\n])"?[\r\n]', text, re.IGNORECASE):
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        # Where there are tabs, a space is part of a cell.
        signs = [sign for sign in _SEPARATORS if sign != " " or "\t" not in text]
        separator = max(signs, key=lambda separator: _fit(text, separator, subject))
    sheet = sheet_of(_lines(text, separator), separator)
    texts = [",".join(line.cells) for line in sheet.lines]
    if separator == "," and all(re.fullmatch(r"\d+,\d+ ?[^\W\d]*", one) for one in texts):
        count, time = sheet.lines[0].cells
        raise InputError(
            f"“{texts[0]}” could mean one {subject.thing} of {count}.{time} or {count} "
            f"{subject.thing}s of {time}; put a header above it, such as “{subject.amount}” or "
            f"“count,{subject.amount}”."
        )
    return sheet


def commas_are_in_numbers(text: str) -> bool:
    """Whether a text's only separators are commas such as those of Jo 1,25 h and 2,500 words."""
    if "," not in text or re.search(r"[\t;|]", text):
        return False
    return "," not in _NUMBER_WITH_COMMA.sub(
        # Printer 1,50 is a name and a time.
        lambda found: found[0] * ((found[1] or "").lower() in LABELS | MAKES),
        text,
    )


def is_table(sheet: Sheet, subject: TableKind) -> bool:
    """Whether text that was cut into this sheet is a table, and not a list of whole entries."""
    lines = sheet.lines[:_SAMPLE_LINES]
    index, headings = subject.header_in(lines)
    bulleted = sum(without_bullet(line.cells[0]) != line.cells[0] for line in lines)
    if 2 * bulleted >= len(lines) and len(headings) < 2 + (sheet.separator == " ") * len(headings):
        return False
    rows = [[cell for cell in line.cells if cell] for line in lines[index + 1 :]]
    rows = [row for row in rows if re.search(r"\d", "".join(row))]
    if (
        lines
        and lines[0].cell(limits.MAX_TABLE_COLUMNS)
        and not re.search(r"\d", lines[0].cells[0])
    ):
        return True
    if not rows:
        return not any(re.search(r"\d", "".join(line.cells)) for line in lines) and (
            len(lines) == 1 or bool(headings)
        )
    if headings and sheet.separator == " ":
        return len({heading.role for heading in headings} - {""}) == len(headings) and all(
            len(row) == len(headings) and any(map(kind_of, row)) for row in rows
        )
    if sum(bool(heading.text) for heading in headings) > 1:
        return any(row[1:] and any(map(kind_of, row)) for row in rows)
    if headings and all(len(row) == 1 and kind_of(row[0]) for row in rows):
        return True
    fitting = [row for row in rows if _is_record(row, len(lines))] if sheet.separator != " " else []
    widths = {len(row) for row in fitting}
    is_headed = not any(map(kind_of, lines[0].cells)) and len(lines[0].cells) >= max(
        widths, default=0
    )
    is_even = sheet.separator in "\t|" or len(widths) == 1 or is_headed
    is_turned = len(lines) == 2 and len(rows) == 1 and len(rows[0]) == len(lines[0].cells) > 1
    # Only a title may come before the first record, and only a total after the last.
    is_whole = fitting and all(row in fitting or not _is_entry(row[0]) for row in rows)
    return bool(is_even and is_whole and 2 * len(fitting) > len(rows)) or (
        is_turned and sheet.separator in "\t|"
    )


def _is_record(cells: list[str], lines: int) -> bool:
    """Whether the cells are a name and figures, or a count and a time, and none is an entry."""
    kinds = [kind_of(cell) for cell in cells]
    if len(cells) == 2 and all(kinds):
        is_counted = cells[0].isdecimal() or (cells[1].isdecimal() and not cells[0].isdecimal())
        return is_counted and lines > 1
    names = [cell for cell, kind in zip(cells, kinds, strict=True) if not kind]
    return any(kinds) and bool(names) and not any(map(_is_entry, names))


def _is_entry(cell: str) -> bool:
    """Whether a cell says more than a name: it has a colon, a count or a time."""
    shape = "".join(shape_of(clause) for _, clause in clauses_in(cell[:200]))
    return bool(re.search(r"^N.|^M|:|T|C.|.C|lNl$", shape)) and not (
        kind_of(cell) or SUMMARY.match(cell)
    )


def _fit(text: str, separator: str, subject: TableKind) -> tuple[bool, bool, int, int]:
    """How much the text looks like a table when cut at this separator."""
    lines: list[SheetLine] = []
    with suppress(InputError):
        lines.extend(islice(_lines(text[:_SAMPLE_LENGTH], separator), _SAMPLE_LINES))
    index, headings = subject.header_in(lines)
    body = lines[index + 1 :]
    widths = [sum(map(bool, line.cells)) for line in body]
    # Under a single heading, a comma in each row is a decimal comma.
    fits = len(headings) != 1 or 2 * widths.count(1) > len(body)
    # Spaces also part the words of a cell, so they must give every row the same width.
    even = separator != " " or len({len(headings) or max(widths, default=0), *widths}) == 1
    parted = sum(width > 1 for width in widths)
    roles = len({heading.role for heading in headings if heading.role})
    return even, fits, roles * bool(parted), min(parted, 1) if separator == " " else parted


def _lines(text: str, separator: str) -> Iterator[SheetLine]:
    if separator == _ALIGNED:
        text, separator = re.sub(r"(?<=\S)  ++", "\t", text), "\t"
    # A cell whose quote is never closed swallows the rest of the text, and this last line with it.
    file = io.StringIO(f"{text}\n{_LAST_LINE}", newline=None)
    number = 0
    try:
        for number, cells in enumerate(
            csv.reader(file, delimiter=separator, skipinitialspace=True), 1
        ):
            if cells == [_LAST_LINE]:
                return
            if line := line_of(number, cells):
                yield line
    except csv.Error:
        raise InputError(f"Row {number + 1}: a cell is too long; is a quote left open?") from None
    raise InputError(f'Row {number}: a quote (") is opened and never closed.')
