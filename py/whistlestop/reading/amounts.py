"""The amounts in a list of entries, and the unit that they have in common."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.order import Order
from whistlestop.model.team import Team
from whistlestop.reading.numbers import NUMBER, folded, read_number, shown
from whistlestop.reading.times import WORD
from whistlestop.reading.units import HOUR, RATE_UNITS, SECOND, UNITS

_WORDED = re.compile(rf"({NUMBER})\s*+({WORD})?")
_BARE = re.compile(rf"\d++(?::\d++)++(?:\.\d++)?|{NUMBER}")
_EACH = re.compile(r"\s++(?:each|apiece)$")


class JobColumn(NamedTuple):
    """A further column of an order's table, with one cell as typed for each lot.

    `role` is "machine" for one machine's times, and otherwise a key of `headings.JOB_COLUMNS`.
    `unit` is the hours in a unit that the heading names.
    """

    role: str
    heading: str
    cells: tuple[str, ...]
    unit: Fraction | None = None


class Sizes(NamedTuple):
    """An order with all else that its text or file gives.

    `unit` is "h" if the sizes were durations, and otherwise blank. A benchmark file gives a `team`,
    and the durations of tests are `recorded`.
    """

    order: Order
    unit: str
    columns: tuple[JobColumn, ...] = ()
    team: Team | None = None
    recorded: bool = False


class Worded(NamedTuple):
    """A number, and the word after it as typed, if there is one."""

    number: Fraction
    word: str


class Lending(NamedTuple):
    """The amounts with a `unit` lent to the bare ones. `is_shared` if the list ends in it alone."""

    amounts: list[str]
    unit: str
    is_shared: bool

    def doubt(self, typed: Sequence[str]) -> str:
        """How the first bare number among the `typed` amounts is read, as a warning."""
        bare, lent = next(
            pair for pair in zip(typed, self.amounts, strict=True) if len({*pair}) > 1
        )
        if self.is_shared:
            return f"The list shares its last unit, so {shown(bare)} is read as {shown(lent)}."
        return f"{shown(bare)} has no unit, so it is read as hours, not as {shown(lent)}."


def number_with_word(text: str) -> Worded | None:
    """A bare number, or one with a word that is no unit of time; otherwise None.

    >>> print(*number_with_word("15,000 km"), number_with_word("15 min"))
    15000 km None
    """
    text = text.strip()
    found = _WORDED.fullmatch(_EACH.sub("", folded(text)))
    if not found or found[2] in UNITS or found[2] in RATE_UNITS:
        return None
    # Nobody gives a whole number to three places: 15,000 km is fifteen thousand.
    number = read_number(found[1], "." * found[1].endswith(",000"))
    return Worded(number, text[slice(*found.span(2))] if found[2] else "")


def offered(text: str) -> str:
    """A team's or an order's text for a person to read, with commas in place of a parting 1x.

    >>> offered("2h 3h 1x5m")
    '2h, 3h, 5m'
    """
    is_parted = " 1x" in text and ":" not in text
    return text.replace(" 1x", " ").replace(" ", ", ") if is_parted else text


def same_word(one: str, other: str) -> bool:
    """Whether two words differ only in case or number."""
    return stem(one) == stem(other)


def stem(word: str) -> str:
    return word.lower().removesuffix("s")


def is_bare(amount: str) -> bool:
    return bool(_BARE.fullmatch(_EACH.sub("", folded(amount))))


def lending(amounts: Sequence[str]) -> Lending | None:
    """What bare numbers would be in the unit of the amounts beside them, unless that is hours.

    >>> lending(["2", "3", "5 min"])
    Lending(amounts=['2 min', '3 min', '5 min'], unit='min', is_shared=True)
    """
    dressed = [amount for amount in amounts if not is_bare(amount)]
    units = [unit for unit in map(_last_unit, dressed) if unit and UNITS.get(unit.lower()) != HOUR]
    if not units or len(dressed) == len(amounts):
        return None
    number, unit, _ = dressed[0].rpartition(units[0])
    is_shared = dressed == [amounts[-1]] and bool(unit) and is_bare(number.strip())
    # Beside 45 min, 1:10 is an hour and ten minutes. Beside 1:05 min or 45 s it may not be.
    clocks_too = (is_shared and ":" in dressed[0]) or UNITS.get(units[-1].lower()) == SECOND
    takes = [is_bare(a) and (":" not in a or (clocks_too and a.count(":") == 1)) for a in amounts]
    if not any(takes):
        return None
    gap = " " * (not units[-1].startswith("/"))
    lent = [
        _EACH.sub("", amount) + gap + units[-1] if lend else amount
        for amount, lend in zip(amounts, takes, strict=True)
    ]
    return Lending(lent, units[-1], is_shared)


def _last_unit(amount: str) -> str:
    """The `min` of 1h 30min, or the `parts per 8 h` of 5 parts per 8 h."""
    words = _EACH.sub("", folded(amount))
    first = _BARE.match(words)
    if not first:
        return ""
    rest = amount[first.end() : len(words)].strip()
    in_parts = re.match(rf"({WORD})\s*+(?:and\s)?\d", folded(rest))
    if in_parts and in_parts[1] in UNITS:
        return re.split(r"[\d\s]", rest)[-1] or "min" * (UNITS[in_parts[1]] == HOUR)
    return rest
