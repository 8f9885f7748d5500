"""The team or the order in files that were dropped on the page, as text for its field."""

import binascii
import json
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.model.spelling import order_text, team_text
from whistlestop.numerals import decimal
from whistlestop.progress import Search, found
from whistlestop.reading.context import warn
from whistlestop.reading.entries import Entry, EntryList
from whistlestop.reading.order_files import OrderFile, is_order_file, read_order_files
from whistlestop.reading.orders import sizes_of
from whistlestop.reading.suites import read_names
from whistlestop.reading.table.records import EntryTable
from whistlestop.reading.table.subjects import ORDER, TEAM, TableKind
from whistlestop.reading.tables import read_file, subjects_in
from whistlestop.reading.teams import read_team, team_of
from whistlestop.writing.naming import has_speeds

# What a team or an order replaces.
_NO_TEAM = {"speeds": "", "machines": ""}
_NO_ORDER = {"order": ""}
_USUAL_RUNNERS = "4 runners"


class OpenedFiles(TypedDict):
    """The fields that the files fill or clear, and what may not have been read as it was meant."""

    fields: dict[str, str]
    warnings: list[str]


def answer(ask: Ask) -> Search[OpenedFiles]:
    """Yield the fields for `files`, a JSON list of each one's name and its data in base 64.

    `field` is the box that they were dropped on, and `team` may name an order's columns.
    """
    try:
        files = [
            (binascii.a2b_base64(data, strict_mode=True), name)
            for name, data in json.loads(ask.get("files", "[]"))
        ]
    except ValueError:
        raise InputError("The file did not arrive whole; try it again.", "team") from None
    with collecting():
        recorded = [file for file in files if is_order_file(file[0])]
    others = [file for file in files if file not in recorded]
    # A text file that comes with recorded tests lists today's.
    names = [file for file in others if recorded and file[1].lower().endswith(".txt")][:1]
    with collecting() as warnings:
        fields = _recorded(recorded, names, ask.get("team", "")) if recorded else {}
        for data, name in (file for file in others if file not in names):
            dropped_on = ORDER if ask.get("field") == "objects" else TEAM
            subjects = subjects_in(data, name) or {dropped_on}
            if TEAM in subjects:
                text = read_file(data, name, TEAM, partial(_text, TEAM))
                fields |= {"team": text, **_NO_TEAM}
            if ORDER in subjects:
                machines = _machines(fields.get("team") or ask.get("team", ""))
                text = read_file(data, name, ORDER, partial(_text, ORDER), machines)
                fields |= {"objects": text, **_NO_ORDER}
    yield found(OpenedFiles(fields=fields, warnings=list(dict.fromkeys(map(str, warnings)))))


def _machines(team: str) -> list[str]:
    with suppress(InputError), collecting():
        return [group.name for group in read_team(team).groups]
    return []


def _has_speeds(team: str) -> bool:
    with suppress(InputError), collecting():
        return has_speeds(read_team(team))
    return False


def _text(subject: TableKind, listing: EntryList) -> str:
    """The entries as a short list; or as a table, if the rows have more to show or to mend."""
    if isinstance(listing, EntryTable):
        roles = {column.role for column in listing.columns if column.cells}
        has_doubts = any(column.doubt for column in listing.columns)
        if has_doubts or roles - {"name", "count", "time", "unit"}:
            # The text gives its own warnings, but knows nothing of hidden rows.
            listing.warn_of_notes(subject.field)
            return listing.text(listing.entries)
    if subject is TEAM:
        return team_text(team_of(listing))
    sizes = sizes_of(listing)
    return order_text(sizes.order, sizes.unit)


def _recorded(files: Sequence[OrderFile], names: Sequence[OrderFile], team: str) -> dict[str, str]:
    """The fields for recorded tests or a benchmark, whose jobs cannot change hands."""
    sizes = read_order_files(files, names=read_names(names[0][0]) if names else None)
    fields = {"method": "none", "handover": "", **_NO_ORDER}
    if sizes.team:
        team = f"{sizes.team.agents} machines"
        return {**fields, "objects": order_text(sizes.order), "team": team, **_NO_TEAM}
    if not _has_speeds(team):
        # Times for one item mean nothing for tests.
        warn(f"The team is now {_USUAL_RUNNERS}. Type how many you have.", "team")
        fields |= {"team": _USUAL_RUNNERS, **_NO_TEAM}
    entries = [
        Entry(lot.name, str(lot.count), f"{decimal(lot.size * 3600, 24)}s")
        for lot in sizes.order.lots
    ]
    return {**fields, "objects": EntryList([]).text(entries)}
