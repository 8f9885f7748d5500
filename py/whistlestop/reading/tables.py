"""A team or an order from a file: CSV, TSV, plain text, or a workbook."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from whistlestop import limits
from whistlestop.errors import InputError, LimitError, collecting
from whistlestop.model.team import Team
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.entries import EntryList
from whistlestop.reading.numbers import shown
from whistlestop.reading.orders import Sizes, order_listing, sizes_of
from whistlestop.reading.table import Sheet, is_workbook
from whistlestop.reading.table.decoding import decoded
from whistlestop.reading.table.delimited import sheet_of_text
from whistlestop.reading.table.headings import order_score
from whistlestop.reading.table.records import table_of
from whistlestop.reading.table.subjects import ORDER, TEAM, TableKind
from whistlestop.reading.table.workbook import sheets_for, sheets_in, subject_of
from whistlestop.reading.teams import team_listing, team_of

_Read = TypeVar("_Read")


def read_table(data: bytes, name: str = "") -> Team:
    """The team in a file. The content tells the kind of file; `name` is only for messages.

    >>> read_table(b"Machine,Qty,Minutes per part\\nPress,3,60\\nLathe,4,120").quotas
    (3, 4)
    """
    return read_file(data, name, TEAM, team_of)


def read_order_table(data: bytes, name: str = "", machines: Sequence[str] = ()) -> Sizes:
    """The order in a file. In a table, `machines` may each head a column of times.

    >>> print(read_order_table(b"Part,Qty,Size\\nVase,2,3\\nCup,10,1").order.work)
    16
    """
    return read_file(data, name, ORDER, sizes_of, machines)


def subjects_in(data: bytes, name: str) -> set[TableKind]:
    """The kinds of table in a file, by its headings or else by its `name`."""
    sheets: list[tuple[str, Sheet]] = []
    # Any fault or doubt is told when the file is read.
    with suppress(InputError), collecting():
        _require_room(data)
        if is_workbook(data):
            sheets = [one for one in sheets_in(data) if len(one[1].lines) > 1]
        else:
            text = decoded(data)
            sheets = [("", sheet_of_text(text, subject)) for subject in (TEAM, ORDER)]
    if found := {subject for one in sheets if (subject := subject_of(*one))}:
        return found if is_workbook(data) or len(found) == 1 else set()
    votes = order_score([os.path.splitext(name)[0]])
    return {ORDER if votes > 0 else TEAM} if votes else set()


def read_file(
    data: bytes,
    name: str,
    subject: TableKind,
    build: Callable[[EntryList], _Read],
    machines: Sequence[str] = (),
) -> _Read:
    """What `build` makes of the entries in a file. Errors name the file and the sheet."""
    with blaming(subject.field, name):
        _require_room(data)
        if not is_workbook(data):
            text = decoded(data, subject.field)
            if text.lstrip().lower().startswith(("<?xml", "<html", "<!doctype", "<table")):
                raise InputError("This is a web page or XML; open it and save it as CSV or .xlsx.")
            return build(team_listing(text) if subject is TEAM else order_listing(text, machines))
        (title, sheet), *others = sheets_for(sheets_in(data), subject)
        with blaming(subject.field, f"Sheet {shown(title)}"):
            read = build(table_of(sheet, subject, machines))
    if others:
        warn(
            f"The {subject.field} is read from the sheet {shown(title)}, and not from "
            f"{shown(others[0][0])}. For another sheet, save the workbook with that one open.",
            subject.field,
        )
    return read


def _require_room(data: bytes) -> None:
    if len(data) > limits.MAX_TABLE_BYTES:
        raise LimitError(
            f"A table may be at most {limits.MAX_TABLE_BYTES // 2**20} MB; "
            "keep only the columns of names, counts and times."
        )
