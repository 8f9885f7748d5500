"""The entries of a team or an order, as text, with the doubts about how each was read."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain
from typing import Any, NamedTuple

from whistlestop.errors import InputError
from whistlestop.model.spelling import name_text
from whistlestop.reading.context import warn
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import parse_quantity
from whistlestop.reading.vocabulary import TITLES, is_plural

_MOST_ON_A_LINE = 6


class Ambiguity(NamedTuple):
    """A doubt about one `cell` of an entry. One warning speaks for all those of a `kind`.

    The other reading, if there is one, is the entry with these `changes`, and `then` one more.
    """

    kind: str
    cell: str
    message: str
    changes: Mapping[str, Any]
    then: "Entry | None" = None


@dataclass
class Entry:
    """A `name`, a count of `copies` and an `amount`, any of which may be blank.

    `text` is what was typed, and `fault` says why it cannot be read. The last fields tell the
    reader of the whole list how it was typed.
    """

    name: str = ""
    copies: str = ""
    amount: str = ""
    text: str = ""
    is_left_out: bool = False
    fault: str = ""
    doubts: list[Ambiguity] = field(default_factory=list)
    # Its place in a table, such as "Row 5", and all its cells there.
    place: str = ""
    cells: tuple[str, ...] = ()
    # The amount's: "number", "measure" (with its unit as `word`), "duration", "rate" or "speed".
    kind: str = ""
    word: str = ""
    # A number just before the amount, which may be a count or the end of the name.
    loose: str = ""
    # Words after the amount that play no part.
    rest: str = ""
    # What follows the name: ":", or '"' if it is in quotes.
    mark: str = ""
    # What parts it from the entry before: a new line, a sign, a conjunction or a space.
    joint: str = " "

    @property
    def is_timed(self) -> bool:
        """Whether the amount is plainly a time, a rate or a speed."""
        return self.kind in ("duration", "rate", "speed")

    @property
    def value(self) -> Fraction | None:
        """The amount as a number or in hours, if it can be read."""
        with suppress(InputError):
            if quantity := parse_quantity(self.amount):
                return quantity.value
        return None

    def doubt(
        self, kind: str, cell: str, message: str, then: "Entry | None" = None, **changes: Any
    ) -> None:
        """Record a doubt, whose other reading is the entry with these `changes`."""
        self.doubts.append(Ambiguity(kind, cell, message, changes, then))

    def otherwise(self, doubt: Ambiguity | None) -> list["Entry"]:
        """The entries that stand for this one under the other reading of a doubt."""
        if not doubt:
            return [self]
        return [replace(self, **doubt.changes), *filter(None, [doubt.then])]

    def leave_out(self, why: str = "") -> None:
        """Leave the entry out of the list. With a reason `why`, that is in doubt."""
        self.is_left_out, self.doubts = True, []
        if why:
            back = {"is_left_out": False} if self.amount and not self.fault else {}
            self.doubt(why, "name", f"{shown(self.text)} is left out, as {why}.", None, **back)


class JobColumn(NamedTuple):
    """A further column of an order's table, with one cell as typed for each lot.

    `role` is "machine" for one machine's times, "id", or a key of `headings.JOB_COLUMNS`.
    `unit` is the hours in a unit that the heading names.
    """

    role: str
    heading: str
    cells: tuple[str, ...]
    unit: Fraction | None = None


@dataclass
class EntryList:
    """The entries of a typed list. A table is one too, with more to say of its columns."""

    entries: list[Entry]

    def kept(self, advice: str) -> list[Entry]:
        """The entries that count. One with a fault is refused, with `advice` on how to write it."""
        kept = [entry for entry in self.entries if not entry.is_left_out]
        for entry in kept:
            if entry.fault and entry.place:
                raise InputError(f"{entry.place}: {entry.fault}")
            if entry.fault:
                raise InputError(f"Cannot read {shown(entry.text)}. {entry.fault} {advice}")
        return kept

    def job_columns(self) -> tuple[JobColumn, ...]:
        """The columns that say when and where jobs may run. Only a table has any."""
        return ()

    def text(self, entries: Sequence[Entry]) -> str:
        """Text that reads back to these entries, and keeps those left out as comments.

        >>> EntryList([]).text([Entry("Vase", "2", "3h"), Entry("Total", "", "45 min")])
        'Vase: 2x3h, "Total": 45 min'
        """
        texts, is_named = [], any(entry.name for entry in entries)
        for entry in entries:
            # 1x keeps a lone size from being a count, and 30m from being the rest of Ann's 1h.
            # It also keeps a name with no amount from being a title.
            is_lone = len(entries) == 1 and entry.amount[:1].isdecimal()
            needs_one = (is_named or is_lone) and not entry.name
            needs_one |= entry.amount.isdecimal() and is_plural(entry.name)
            needs_one |= not re.match(r"[\d.½¼¾]|speed ", entry.amount)
            copies = entry.copies if entry.copies not in ("", "1") else "1" * needs_one
            count = f"{copies}x{' ' * entry.amount[:1].isalpha()}" * bool(copies)
            may_head = entry.amount.isdecimal() and not TITLES.isdisjoint(
                entry.name.lower().split()
            )
            name = (
                f"{json.dumps(entry.name, ensure_ascii=False)}: "
                if may_head
                else name_text(entry.name)
            )
            text = name + count + entry.amount
            texts.append(f"# {entry.text or text}" if entry.is_left_out else text)
        is_short = len(entries) <= _MOST_ON_A_LINE and not any(one.is_left_out for one in entries)
        return (", " if is_short else "\n").join(texts)

    def warn(self, field: str) -> None:
        """Warn once of each kind of doubt, and offer the text with all such read the other way."""
        kinds: dict[str, dict[int, Ambiguity]] = {}
        for at, entry in enumerate(self.entries):
            for doubt in entry.doubts:
                kinds.setdefault(doubt.kind, {}).setdefault(at, doubt)
        for doubts in kinds.values():
            first, *others = doubts.values()
            more = f" The same goes for {len(others):,} more." * bool(others)
            otherwise = (old.otherwise(doubts.get(at)) for at, old in enumerate(self.entries))
            offer = {field: self.text([*chain(*otherwise)])} if first.changes else {}
            warn(first.message + more, field, **offer)
