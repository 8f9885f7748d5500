"""A table as entries, one for each line of its body; and as text again."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.context import warn, warn_of_unused
from whistlestop.reading.counts import count_of
from whistlestop.reading.entries import Entry, EntryList, JobColumn
from whistlestop.reading.inference import query_bare_amounts
from whistlestop.reading.markup import without_bullet
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import parse_quantity
from whistlestop.reading.summaries import leave_out_summaries
from whistlestop.reading.table import BLANKS, UNSAVED, Sheet, SheetLine, is_time, kind_of
from whistlestop.reading.table.amounts import AmountReader
from whistlestop.reading.table.columns import COUNT_CELL, SHOP, TableColumn, columns_of
from whistlestop.reading.table.delimited import commas_are_in_numbers, is_table, sheet_of_text
from whistlestop.reading.table.headings import JOB_COLUMNS, MARKED, order_score
from whistlestop.reading.table.layout import is_comment, layout_of
from whistlestop.reading.table.subjects import ORDER, TEAM, TableKind
from whistlestop.reading.vocabulary import SUMMARY

_HIDDEN_NAMED = 8
_COUNT_IN_NAME = re.compile(r"^\d++ ?[x×] |(?<![^ (])[x×] ?\d++(?=\)?$)")


@dataclass
class EntryTable(EntryList):
    """Entries with the `columns` that they came from. `fault` says why none can be read."""

    columns: list[TableColumn]
    subject: TableKind
    separator: str
    # Warnings that have no other reading to offer.
    notes: list[str]
    fault: str = ""

    def kept(self, advice: str) -> list[Entry]:
        if self.fault:
            raise InputError(" ".join([*self.notes[-1:], self.fault]))
        return super().kept(advice)

    def job_columns(self) -> tuple[JobColumn, ...]:
        kept, found = self.kept(""), []
        # Beside Time (min), a bare Due is in minutes too.
        timed = (c.heading.suffix for c in self.columns if c.role in ("time", "machine"))
        usual = dict.fromkeys(("release", "due"), next(timed, "").partition(" per")[0])
        for column in self.columns:
            if column.role in ("machine", "id", *JOB_COLUMNS):
                cells = (entry.cells[column.at] for entry in kept)
                typed = tuple("" if cell in BLANKS else cell for cell in cells)
                unit = parse_quantity(f"1{column.heading.suffix or usual.get(column.role, '')}")
                hours = unit.value if unit and unit.kind == "duration" else None
                found.append(JobColumn(column.role, column.heading.text, typed, hours))
        return tuple(found)

    def text(self, entries: Sequence[Entry], changed: TableColumn | None = None) -> str:
        """The table as text, with a `changed` column in its other role."""
        header = [
            f"{c.heading.text} [{c.other if c is changed else c.role or 'unused'}]".strip()
            if c is changed or c.heading.strength == MARKED or (changed and not c.heading.text)
            else c.heading.text
            for c in self.columns
        ]
        return table_text(header, entries, [column.role for column in self.columns], self.separator)

    def warn(self, field: str) -> None:
        for column in self.columns:
            if column.doubt:
                warn(column.doubt, field, **{field: self.text(self.entries, column)})
        # Numbers that only count the rows say nothing.
        unused = (c for c in self.columns if c.cells and not (c.role or c.doubt or c.is_numbering))
        warn_of_unused([column.label for column in unused], field)
        self.warn_of_notes(field)
        super().warn(field)

    def warn_of_notes(self, field: str) -> None:
        """Warn of what only the file could tell, such as hidden rows."""
        for note in self.notes:
            warn(note, field)


def table_text(
    header: Sequence[str], entries: Sequence[Entry], roles: Sequence[str], separator: str
) -> str:
    """The entries' cells under a header, as CSV. Those left out become comments."""
    file = io.StringIO()
    writer = csv.writer(file, delimiter=separator or "\t", lineterminator="\n")
    writer.writerows([header] * any(header))
    for entry in entries:
        cells = [
            f"“{cell}”"
            if role == "name" and _needs_quotes(cell) and not entry.is_left_out
            else cell
            for cell, role in zip(entry.cells, roles, strict=True)
        ]
        writer.writerow([f"# {cells[0]}", *cells[1:]] if entry.is_left_out else cells)
    return file.getvalue().removesuffix("\n")


def _needs_quotes(name: str) -> bool:
    return bool(SUMMARY.fullmatch(name) or without_bullet(name) != name or name[:2] == "# ")


def pasted_table(text: str, is_order: bool, machines: Sequence[str]) -> EntryTable | None:
    """The table that a text is, or None if it is a typed list."""
    subject = ORDER if is_order else TEAM
    if commas_are_in_numbers(text):
        return None
    try:
        sheet = sheet_of_text(text, subject)
    except InputError as error:
        if ": " in text and not isinstance(error, LimitError):
            return None
        raise
    if not is_table(sheet, subject):
        return None
    table = table_of(sheet, subject, machines)
    is_headless = table.entries and not any(column.heading.text for column in table.columns)
    return None if table.fault and is_headless else table


def table_of(sheet: Sheet, subject: TableKind, machines: Sequence[str] = ()) -> EntryTable:
    """The entries in a sheet, with a line for each kind or for each one."""
    headings, body, word, skipped = layout_of(sheet.lines, subject)
    comments = {line.number for line in body if is_comment(line, subject)}
    data = [line for line in body if line.number not in comments and not _is_total(line)]
    columns = columns_of(headings, data, subject, machines)
    # Commas and semicolons are kept, since they tell the decimal mark.
    separator = sheet.separator if sheet.separator in (",", ";") and columns[1:] else "\t"
    table = EntryTable([], columns, subject, separator, [], _fault(columns, data, subject))
    if any(line.cell(limits.MAX_TABLE_COLUMNS) for line in sheet.lines):
        cut = f"Only the first {limits.MAX_TABLE_COLUMNS} columns are read, and the table has more."
        if table.fault:
            raise LimitError(f"{cut} Move those that matter to the left.")
        table.notes.append(cut)
    table.notes += (
        f"{word} {line.number} is read as a title, and not used." for line in skipped[:1]
    )
    if subject is ORDER and any(SHOP.search(heading.text) for heading in headings):
        table.notes.append("Flow shops, job shops and set-up times are not planned here.")
    amounts = AmountReader(columns, data, sheet.separator, are_alike=subject is TEAM)
    roles = {column.role for column in columns}
    for line, before in zip(body, [*body[:1], *body], strict=False):
        if is_left_out := line.number in comments:
            line = line._replace(cells=(line.cells[0].removeprefix("#").strip(), *line.cells[1:]))
        entry = _entry(line, table, amounts)
        entry.place = f"{word} {line.number}"
        extra = line.cell(len(headings)) if sheet.separator == "," and headings else ""
        if extra[:1].isdigit() or (extra and roles & {"after", "only"}):
            entry.fault = (
                "It has more cells than the header. Put a cell with a comma in quotes, "
                "or write 1.5 for 1,5."
            )
        after_gap = line.number > before.number + 1
        if is_left_out or _is_total(line) or _is_remark(entry, columns, after_gap):
            entry.leave_out()
        table.entries.append(entry)
    _query(table, amounts)
    _note_hidden(table, [line.number in sheet.hidden for line in body])
    return table


def _fault(columns: list[TableColumn], body: list[SheetLine], subject: TableKind) -> str:
    """Why no line of the table can be read, or a blank."""
    roles = {column.role for column in columns}
    for column in columns:
        is_read = column.role or (column.heading.role in ("", "number") and "count" not in roles)
        if is_read and any(line.cell(column.at) == UNSAVED for line in body):
            return (
                f"Column {column.label} has formulas with no saved value. "
                "Open the workbook in a spreadsheet and save it again."
            )
    if not body:
        return f"The table has no rows of {subject.thing}s. {subject.how_to_head}"
    may_be_sizes = any(not (c.role or c.heading.role) and c.mostly(kind_of) for c in columns)
    is_tally = subject is ORDER and "count" in roles and not may_be_sizes
    if roles & {"time", "machine"} or is_tally:
        return ""
    return f"Cannot tell which column holds the {subject.amount}s. {subject.how_to_head}"


def _entry(line: SheetLine, table: EntryTable, amounts: AmountReader) -> Entry:
    cells = [line.cell(column.at) for column in table.columns]
    at = {column.role: column.at for column in table.columns}
    name = without_bullet(line.cell(at.get("name")))[: limits.MAX_NAME_LENGTH]
    entry = Entry(name, text=" ".join(filter(None, line.cells)), mark=":")
    if name[:1] + name[-1:] == "“”":
        entry.name, entry.mark = name[1:-1], '"'
        cells[at["name"]] = entry.name
    entry.cells = tuple(cells)
    try:
        if "count" in at:
            entry.copies = str(_count(line, at["count"], amounts))
        entry.is_left_out = entry.copies == "0"
        entry.amount = amounts.amount(line, entry) if amounts.times else "1"
        quantity = parse_quantity(entry.amount)
    except InputError as error:
        entry.fault = str(error)
        return entry
    if quantity:
        entry.kind, entry.word = quantity.kind, quantity.word * (quantity.kind == "measure")
    elif not entry.amount:
        entry.fault = f"The {table.subject.amount} is missing."
    else:
        like = "7, 2.5 or 1h 30m" if table.subject is ORDER else "1.5h, 90 min, 1:30 or 12/h"
        entry.fault = (
            f"{shown(entry.amount)} is not a {table.subject.amount}; write it like {like}."
        )
    return entry


def _count(line: SheetLine, at: int, amounts: AmountReader) -> int:
    text = line.cell(at)
    if (dressed := COUNT_CELL.fullmatch(text)) and not is_time(text):
        text = dressed[1]
    # Beside a time such as 1,000 that is one hour, a count of 3,000 is three.
    is_padded = any(re.fullmatch(r"\d+[.,]000", line.cell(column.at)) for column in amounts.times)
    return count_of(text, 0, amounts.mark.replace(";", ",") if is_padded else "")


def _is_total(line: SheetLine) -> bool:
    label = SUMMARY.fullmatch(next((cell for cell in line.cells if cell[:1].isalpha()), ""))
    return bool(label and label["total"]) and not any(cell[:1] == "“" for cell in line.cells)


def _is_remark(entry: Entry, columns: list[TableColumn], after_gap: bool) -> bool:
    """Whether it is a section's title or a footnote, as against a line that lacks its time."""
    filled = [column for column in columns if entry.cells[column.at] not in BLANKS]
    if not any(column.role for column in filled):
        return True
    text = entry.cells[filled[0].at]
    if filled[1:] or not text[0].isalpha() or is_time(text):
        return False
    return after_gap or any(column.role == "count" for column in columns)


def _query(table: EntryTable, amounts: AmountReader) -> None:
    """Leave out what sums up the rest, and find the doubts that need the whole table."""
    leave_out_summaries([entry for entry in table.entries if not entry.is_left_out])
    kept = [entry for entry in table.entries if entry.amount and not entry.is_left_out]
    query_bare_amounts(kept, " ".join(column.heading.text for column in amounts.times))
    for entry in table.entries:
        if not entry.copies and (count := _COUNT_IN_NAME.search(entry.name)):
            message = f"In {shown(entry.name)}, {shown(count[0])} is read as part of the name."
            entry.doubt("count", "name", f"{message} Give counts in a column of their own.")
        for index, doubt in enumerate(entry.doubts):
            if "amount" in doubt.changes:
                cells = list(entry.cells)
                cells[amounts.times[0].at] = doubt.changes["amount"]
                entry.doubts[index] = doubt._replace(changes={"cells": tuple(cells)})
    after = [column.at for column in table.columns if column.role == "after"]
    numbered = {e.cells[at] for e in kept for at in after if e.cells[at][:1].isdecimal()}
    has_gap = any(one.is_left_out and not two.is_left_out for one, two in pairwise(table.entries))
    is_coded = any(column.role == "id" for column in table.columns)
    if has_gap and not is_coded and numbered - {entry.name for entry in kept}:
        table.notes.append("A row is left out, and the numbers under After count only the others.")
    subject = table.subject
    votes = order_score(c.heading.text for c in table.columns if c.role in ("", "name", "time"))
    if votes > 0 if subject is TEAM else votes < 0:
        other = ORDER if subject is TEAM else TEAM
        table.notes.append(
            f"The rows are read as {subject.thing}s, though the headings speak of {other.thing}s."
        )


def _note_hidden(table: EntryTable, are_hidden: list[bool]) -> None:
    pairs = zip(table.entries, are_hidden, strict=True)
    if hidden := [entry for entry, is_hidden in pairs if is_hidden and not entry.is_left_out]:
        named = [
            entry.place.split()[1] + f" ({shown(entry.name)})" * bool(entry.name)
            for entry in hidden[:_HIDDEN_NAMED]
        ]
        more = f" and {len(hidden) - len(named):,} more" * (len(hidden) > len(named))
        rows, count, them = ("rows", "count", "them") if hidden[1:] else ("row", "counts", "it")
        table.notes.append(
            f"The hidden {rows} {', '.join(named)}{more} still {count}. "
            f"To leave {them} out, delete {them}."
        )
