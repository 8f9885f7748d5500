"""A team, an order or a squad as rows for the page to edit; and edited rows as text again."""

import json
import re
from contextlib import suppress
from typing import NotRequired, TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.progress import Search, found
from whistlestop.reading.counts import count_of
from whistlestop.reading.entries import Ambiguity, Entry, EntryList
from whistlestop.reading.names import Name, doubt_about, names_text, read_names
from whistlestop.reading.orders import count_in, order_listing, sizes_of
from whistlestop.reading.quantities import read_quantity
from whistlestop.reading.table.headings import JOB_COLUMNS
from whistlestop.reading.table.records import EntryTable, table_text
from whistlestop.reading.teams import read_team, team_listing, team_of

# The roles that a column may have, with their titles. The first three are those of a typed list.
_TITLES = {
    "team": {"name": "Name", "count": "How many", "time": "Time", "made": "Items made"},
    "order": {
        "name": "Name",
        "count": "How many",
        "time": "Size",
        **{role: heading.title for role, heading in JOB_COLUMNS.items()},
        "machine": "Time on a machine",
        "id": "ID",
    },
    "squad": {"name": "Name", "notes": "Notes"},
}
_CELLS = {"name": "name", "copies": "count", "amount": "time"}
_SAMPLE_ROWS = 200
_MOST_NUMBERED = 100


class OtherReading(TypedDict):
    """What a row becomes if a doubt is settled the other way: a `label`, and the `rows`' cells."""

    label: str
    rows: list[list[str]]
    is_left_out: bool


class CellDoubt(TypedDict):
    """A doubt about the cell in the column that has a `role`."""

    role: str
    message: str
    other: OtherReading | None


class EditableRow(TypedDict):
    """A cell for each column. A `fault` says why the row cannot be read."""

    cells: list[str]
    is_left_out: NotRequired[bool]
    # What was typed, for a line that is left out.
    text: NotRequired[str]
    fault: NotRequired[str]
    doubts: NotRequired[list[CellDoubt]]


class EditableColumn(TypedDict):
    """A `heading` and the `role` that it is read in. A `doubt` offers the `other` role."""

    heading: str
    role: str
    doubt: NotRequired[str]
    other: NotRequired[str]


class EditableRows(TypedDict):
    """The rows of a `text`. A table has a `separator`, and columns whose roles may be changed."""

    text: str
    separator: str
    columns: list[EditableColumn]
    rows: list[EditableRow]
    titles: dict[str, str]
    # The roles of the columns that may be added.
    addable: list[str]


def answer(ask: Ask) -> Search[EditableRows]:
    """Yield the rows of the `text` of a `kind`; or, given `edited` rows, their text and faults.

    The `team` names the machines that may head an order's columns.
    """
    kind, machines = ask["kind"], []
    with collecting():
        with suppress(InputError):
            machines = [group.name for group in read_team(ask.get("team", "")).groups]
        if "edited" in ask:
            rows = _written(json.loads(ask["edited"]), kind, machines)
        else:
            rows = _read(ask.get("text", ""), kind, machines)
    yield found(rows)


def _listing(text: str, kind: str, machines: list[str]) -> EntryList:
    if kind == "team":
        return team_listing(text)
    if (count := count_in(text)) is not None:
        return EntryList([Entry(read_quantity(text).word, str(count), "1")])
    return order_listing(text, machines)


def _read(text: str, kind: str, machines: list[str]) -> EditableRows:
    titles = _TITLES[kind]
    columns = [EditableColumn(heading=titles[role], role=role) for role in list(titles)[:3]]
    if kind == "squad":
        return _answer(text, kind, "", columns, _squad_rows(text))
    listing = _listing(text, kind, machines)
    # Building the team or the order finds the last of the doubts.
    with suppress(InputError):
        team_of(listing) if kind == "team" else sizes_of(listing)
    rows = [_row(entry) for entry in listing.entries]
    if not isinstance(listing, EntryTable):
        return _answer(text, kind, "", columns, rows)
    columns = [
        EditableColumn(
            heading=c.heading.text, role=c.role or "unused", doubt=c.doubt, other=c.other
        )
        for c in listing.columns
    ]
    return _answer(text, kind, listing.separator, columns, rows)


def _answer(
    text: str, kind: str, separator: str, columns: list[EditableColumn], rows: list[EditableRow]
) -> EditableRows:
    titles = {**_TITLES[kind], "unit": "Unit", "unused": "Not used"}
    addable = [role for role in titles if role in ("name", "count", "time", *JOB_COLUMNS)]
    return EditableRows(
        text=text, separator=separator, columns=columns, rows=rows, titles=titles, addable=addable
    )


def _cells(entry: Entry) -> list[str]:
    if entry.place:
        return list(entry.cells)
    if entry.fault and entry.amount:
        return ["", "1", entry.text]
    return [entry.name or entry.text * (not entry.amount), entry.copies or "1", entry.amount]


def _row(entry: Entry) -> EditableRow:
    row = EditableRow(cells=_cells(entry))
    if entry.is_left_out:
        row.update({"is_left_out": True, "text": entry.text})
    elif fault := entry.fault or _fault(entry.copies, entry.amount):
        row["fault"] = fault
    elif entry.doubts:
        row["doubts"] = [
            CellDoubt(role=_CELLS[doubt.cell], message=doubt.message, other=_other(entry, doubt))
            for doubt in entry.doubts
        ]
    return row


def _other(entry: Entry, doubt: Ambiguity) -> OtherReading | None:
    if not doubt.changes:
        return None
    others = entry.otherwise(doubt)
    rows, is_left_out = [_cells(other) for other in others], others[0].is_left_out
    changed = [new for old, new in zip(_cells(entry), rows[0], strict=True) if new != old]
    label = changed[0] if entry.place and changed else EntryList([]).text(others).removeprefix("1x")
    label = "Leave it out" if is_left_out else f"Read as “{label}”"
    return OtherReading(label=label, rows=rows, is_left_out=is_left_out)


def _fault(copies: str, amount: str) -> str:
    try:
        count_of(copies or "1", least=0)
        read_quantity(amount.removeprefix("speed "))
    except InputError as error:
        return str(error)
    return ""


def _squad_rows(text: str) -> list[EditableRow]:
    squad = read_names(text)
    numbered = [Name(f"#{n + 1}") for n in range(min(squad.count or 0, _MOST_NUMBERED))]
    rows = []
    for one in squad.lines or numbered:
        row = EditableRow(cells=[one.name, ", ".join(one.notes)], is_left_out=one.is_left_out)
        if not one.is_left_out and squad.lines and (message := doubt_about(one, squad, text)):
            out = OtherReading(label="Leave it out", rows=[row["cells"]], is_left_out=True)
            row["doubts"] = [CellDoubt(role="name", message=message, other=out)]
        rows.append(row)
    return rows


def _written(edited: EditableRows, kind: str, machines: list[str]) -> EditableRows:
    """The edited rows with their text. Each row comes back with its fault alone."""
    roles, entries, faults = [column["role"] for column in edited["columns"]], [], []
    for row in edited["rows"]:
        cells = tuple(" ".join(cell.split()) for cell in row["cells"])
        name, copies, amount = (
            dict(zip(roles, cells, strict=True)).get(r, "") for r in _CELLS.values()
        )
        entry = Entry(name, copies, amount, row.get("text", ""), row.get("is_left_out", False))
        entry.cells = cells
        # A new row is not written until something is typed in it.
        is_blank = not any(cell for cell, role in zip(cells, roles, strict=True) if role != "count")
        is_read = "time" in roles and not (is_blank or entry.is_left_out)
        faults.append(EditableRow(cells=[], fault=_fault(copies, amount) if is_read else ""))
        entries += [entry] * (not is_blank or roles == ["count"])
    if kind == "squad":
        notes = ([note.strip() for note in entry.cells[1].split(",")] for entry in entries)
        names = zip(entries, notes, strict=True)
        text = names_text([Name(e.name, (*filter(None, n),), e.is_left_out) for e, n in names])
    elif not edited["separator"] and all(map(_fits_a_list, entries)):
        lone = entries[0] if len(entries) == 1 and kind == "order" else Entry()
        is_count = lone.amount == "1" and lone.copies.isdecimal() and not lone.name
        text = lone.copies if is_count else EntryList([]).text(entries)
    else:
        text = _table(edited, entries, kind, machines)
    return _answer(text, kind, "", [], faults)


def _fits_a_list(entry: Entry) -> bool:
    """Whether the cells would not be taken for several entries, or for one of other cells."""
    plain = (entry.copies or "1").isdecimal() and entry.copies != "0"
    if entry.is_left_out or (plain and re.fullmatch(r"[\d.]++ ?[a-z]*+", entry.amount)):
        return True
    with suppress(InputError):
        read = team_listing(EntryList([]).text([Entry("A", entry.copies, entry.amount)])).entries
        return any(one.fault for one in read) or (
            plain and [one.amount for one in read] == [entry.amount]
        )
    return False


def _table(edited: EditableRows, entries: list[Entry], kind: str, machines: list[str]) -> str:
    """The table, with a role after each heading that would not be read in that role without."""
    roles, separator = [column["role"] for column in edited["columns"]], edited["separator"]
    titles = _TITLES[kind]
    header = [
        column["heading"] or titles.get(column["role"], "Other") for column in edited["columns"]
    ]
    marked = [f"{heading} [{role}]".strip() for heading, role in zip(header, roles, strict=True)]
    for _ in roles:
        read: list[str] = []
        with suppress(InputError):
            table = _listing(
                table_text(header, entries[:_SAMPLE_ROWS], roles, separator), kind, machines
            )
            if isinstance(table, EntryTable):
                read = ["" if c.doubt else c.role or "unused" for c in table.columns]
        wrong = [at for at, role in enumerate(roles) if read[at : at + 1] != [role]]
        if not wrong:
            break
        at = max(wrong, key=lambda at: (header[at] != marked[at], roles[at] != "unused"))
        header[at] = marked[at]
    return table_text(header, entries, roles, separator)
