"""The cells that refer to jobs or to machines, by name or by number: `after` and `only`."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.order import Lot
from whistlestop.model.team import Group, Team
from whistlestop.reading.numbers import shown
from whistlestop.reading.orders import JobColumn
from whistlestop.reading.vocabulary import AGENTS, stem

_BLANKS = frozenset(("", "-", "–", "—", "none", "n/a", "nil", "∅", "{}", "[]"))
_EVERY = frozenset(("all", "any", "both", "either", "*"))
_SEPARATOR = re.compile(r"(?i)[,;|+&/\n]| (?:and|or) ")
_NUMBERS = re.compile(r"([^\W\d_]*+)[ _#]*+(\d{1,9})(?: ?(?:-|–|\.\.|to) ?(?:\1)?(\d{1,9}))?")


def is_blank(cell: str) -> bool:
    """Return whether a cell says nothing."""
    return cell.strip().lower() in _BLANKS


def job_references(
    column: JobColumn, ids: JobColumn | None, lots: Sequence[Lot]
) -> list[tuple[int, ...]]:
    """Return the jobs that each row waits for. A number is an ID, or with no IDs a row."""
    known, rows = _by_name(lots)
    for cell, indexes in zip(ids.cells if ids else (), rows, strict=False):
        known.setdefault(_key(cell), list(indexes))
    has_numbers = any(name.isdecimal() for name in known)

    def numbered(word: str, number: int) -> Sequence[int] | None:
        if word not in ("", "j", "t", "job", "task", "row", "item"):
            return None
        return (
            known.get(str(number))
            if has_numbers
            else rows[number - 1]
            if 0 < number <= len(rows)
            else None
        )

    found, arcs = [], 0
    for row, (cell, lot) in enumerate(zip(column.cells, lots, strict=True)):
        jobs, unknown = _looked_up(cell, known, numbered)
        # Textbooks write 0 for a job that waits for none.
        unknown = "" if cell.strip() == "0" else unknown
        if unknown:
            name = lot.name or f"Job {row + 1}"
            raise InputError(
                f"{name} waits for {shown(unknown)}, but there is no such job. If the column "
                f"{shown(column.heading)} does not list jobs, give it another heading."
            )
        found.append(jobs)
        if (arcs := arcs + len(jobs) * lot.count) > limits.MAX_PRECEDENCES:
            raise LimitError(f"At most {limits.MAX_PRECEDENCES:,} pairs of jobs may be in order.")
    return found


def machine_references(
    cells: Sequence[str], team: Team, lots: Sequence[Lot]
) -> list[tuple[int, ...]]:
    """Return the machines that each row fits. None at all stands for every machine."""
    known, groups = _by_name(team.groups)
    known = {word: [*range(team.agents)] for word in _EVERY} | known

    def numbered(word: str, number: int) -> Sequence[int] | None:
        members = known.get(f"{word}s")
        if not members and (word in ("", "m") or stem(word) in AGENTS):
            members = [*range(groups[-1].stop)]
        return members[number - 1 : number] or None if members and number else None

    found: dict[str, tuple[int, ...]] = {}
    for row, cell in enumerate(cells):
        if cell not in found:
            found[cell], unknown = _looked_up(cell, known, numbered)
            if unknown:
                names = [group.name for group in team.groups if group.name]
                raise InputError(
                    f"{lots[row].name or f'Job {row + 1}'} fits only {shown(unknown)}, but "
                    f"there is no such machine. Give a number from 1 to {team.agents:,}"
                    + (f", or a name: {', '.join(names[:12])}." if len(names) > 1 else ".")
                )
    return [found[cell] for cell in cells]


def _key(name: str) -> str:
    return " ".join(name.casefold().split())


def _by_name(entries: Sequence[Group | Lot]) -> tuple[dict[str, list[int]], list[range]]:
    """Return the indexes that each name stands for, "Vase 2" included, and those of each entry."""
    known: defaultdict[str, list[int]] = defaultdict(list)
    members: dict[str, list[int]] = {}
    ranges, first = [], 0
    for entry in entries:
        ranges.append(range(first, first := first + entry.count))
        if name := _key(entry.name):
            known[name] += ranges[-1]
            if entry.count > 1:
                members |= {f"{name} {n}": [index] for n, index in enumerate(ranges[-1], 1)}
    return members | known, ranges


def _looked_up(
    cell: str, known: dict[str, list[int]], numbered: Callable[[str, int], Sequence[int] | None]
) -> tuple[tuple[int, ...], str]:
    """Return what a cell refers to, and the first part of it that is unknown, if any is.

    The whole cell is tried first, then its parts between commas, then their words, then letters.
    """

    def one(text: str) -> list[int] | None:
        key = _key(text)
        if key in known or (key := key.strip("\"'“”()[]{}. ")) in known:
            return known[key]
        if match := _NUMBERS.fullmatch(key):
            first, last = int(match[2]), int(match[3] or match[2])
            if first <= last and numbered(match[1], first) and numbered(match[1], last):
                return [i for n in range(first, last + 1) for i in numbered(match[1], n) or ()]
        return None

    if (whole := one(cell)) or is_blank(cell):
        return tuple(whole or ()), ""
    indexes: set[int] = set()
    for part in filter(None, map(str.strip, _SEPARATOR.split(cell))):
        for pieces in (
            [part],
            part.split(),
            list(part) if part.isalpha() and part.isupper() else [part],
        ):
            if all(found := list(map(one, pieces))):
                indexes.update(index for each in found for index in each or ())
                break
        else:
            return (), part
    return tuple(sorted(indexes)), ""
