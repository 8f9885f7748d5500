"""Readers for the players, the places and the length of a game."""

import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import InputError, LimitError, require_type
from whistlestop.limits import MAX_NAME_LENGTH
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.counts import read_count
from whistlestop.reading.numbers import folded, shown
from whistlestop.topics.rota.limits import MAX_PLAYERS
from whistlestop.topics.rota.phrases import quantity
from whistlestop.topics.rota.reading.values import parse_amount
from whistlestop.topics.rota.records import MINUTES

_NOUN = r"(?:periods?|halves|half|thirds?|quarters?|innings?|sets?|shifts?)"
_PARTS = {"each way": 2, "a side": 2, "a half": 2, "each half": 2, "per half": 2, "halves": 2}
_PARTS |= {"thirds": 3, "quarters": 4, "a quarter": 4, "each quarter": 4, "per quarter": 4}
# In a bare 25x2, a first number past this is the minutes. From the second, it is plainly so.
_MOST_PERIODS, _PLAINLY_MINUTES = 12, 20


class Periods(NamedTuple):
    """A game's length. If it is not `timed`, each period is one unit and has no inside."""

    number: int
    each: Fraction
    unit: str
    timed: bool = True


def names_of(players: object) -> tuple[str, ...]:
    """Return the players' names. Those who are only counted are #1, #2 and so on."""
    is_list = isinstance(players, Sequence) and not isinstance(players, str)
    if isinstance(players, Sequence) and is_list and all(isinstance(name, str) for name in players):
        count = len(players)
    elif type(players) is int:
        count = players
    else:
        raise InputError("Give the players as a count or as a list of names.", "players")
    if count < 1:
        raise InputError("Name the players, or say how many there are.", "players")
    if count > MAX_PLAYERS:
        raise LimitError(
            f"A rota may have at most {MAX_PLAYERS:,} players; rotate them in groups.", "players"
        )
    if not isinstance(players, Sequence):
        return tuple(f"#{number}" for number in range(1, count + 1))
    if max(map(len, players)) > MAX_NAME_LENGTH:
        raise LimitError(f"A name may have at most {MAX_NAME_LENGTH} letters.", "players")
    require_distinct(players)
    return tuple(players)


def require_distinct(names: Sequence[str]) -> None:
    """Refuse a list in which a name comes twice."""
    name, times = Counter(names).most_common(1)[0]
    if times > 1:
        raise InputError(f"“{name}” is named {times} times; add an initial.", "players")


def read_places(text: str) -> int:
    """Return how many are on at once.

    >>> [read_places(text) for text in ("7", "3v3", "5-a-side")]
    [7, 3, 5]
    """
    side = re.fullmatch(r"(\w+?)(?: ?(?:vs?\.?|on|x) ?\1|[ -]?a[ -]side)", folded(text).strip())
    return read_count(side[1] if side else text, "places")


def periods_of(length: object, unit: str, ruled: bool) -> Periods:
    """Return a length that is given as text, or as a number of the unit."""
    require_type(unit, str, 'a word such as "km"', "unit")
    with blaming("length"):
        periods = read_periods(length, ruled) if isinstance(length, str) else None
    if isinstance(length, int | Fraction):
        periods = Periods(1, Fraction(length), unit)
    if periods is None or periods.each <= 0:
        raise InputError("The length must be an exact number, more than zero.", "length")
    return periods


def read_periods(text: str, ruled: bool) -> Periods:
    """Return a length that may be in periods. Unless `ruled`, "4 quarters" is just an amount.

    >>> for text in "2x25", "25 min each way", "4 quarters of 10 min", "8 periods", "1h30":
    ...     print(*read_periods(text, False))
    2 25 min True
    2 25 min True
    4 10 min True
    8 1 periods False
    1 90 min True
    """
    words = " ".join(folded(text).replace("*", "x").split())
    if found := re.fullmatch(rf"(\d+|[a-z]+) ?({_NOUN})", words):  # noqa: SIM102
        if ruled or found[2] == "periods":
            unit = "halves" if found[2] in ("half", "halves") else found[2].removesuffix("s") + "s"
            return Periods(_number(found[1]), Fraction(1), unit, timed=False)
    if found := re.fullmatch(r"(\d+) ?x ?([234])", words):
        return _bare_product(_number(found[1]), int(found[2]))
    number, each = r"(?P<number>\d+|[a-z]+)", r"(?P<each>\d.*?)"
    for pattern in (
        rf"{each} ?x ?(?P<number>\d+) ?{_NOUN}",
        rf"{number} ?(?:x|{_NOUN},? ?(?:of|x)?) ?{each}(?:[ -]{_NOUN})?(?: each)?",
        rf"{each} ?x ?(?P<number>\d+)",
        rf"{number} {each}[ -]{_NOUN}",
    ):
        if found := re.fullmatch(pattern, words):
            return Periods(_number(found["number"]), *_length(found["each"]))
    found = re.fullmatch(rf"(.*?[a-z'])[ -]({'|'.join(_PARTS)})|(.*) (each way)", words)
    if found:
        return Periods(_PARTS[found[2] or found[4]], *_length(found[1] or found[3]))
    return Periods(1, *_length(text))


def _bare_product(first: int, second: int) -> Periods:
    """Return the likelier reading of 25x2 or 8x4, with a warning if the other is likely too."""
    number, each = (second, first) if first > _MOST_PERIODS else (first, second)
    if 10 <= first < _PLAINLY_MINUTES:
        warn(
            f"{first}x{second} is read as {number} periods of {each} min, not {each} of {number}.",
            "length",
            length=f"{each} x {number} min",
        )
    return Periods(number, Fraction(each), MINUTES)


def _length(text: str) -> tuple[Fraction, str]:
    amount = parse_amount(text, own_units=True)
    if amount is None:
        typed = f", not {shown(text)}" if text.strip() else ""
        raise InputError(f"Write the length like 40 min, 2x25, 1h30 or 30000 km{typed}.", "length")
    if re.fullmatch(r"[0-2]:\d\d", text.strip()):
        hours = text.strip().replace(":", "h")
        said = f"{shown(text)} is read as {quantity(*amount)}. For hours, write {hours}."
        warn(said, "length", length=hours)
    return amount[0], amount[1] or MINUTES


def _number(word: str) -> int:
    amount = parse_amount(word)
    if not amount or amount[0] < 1 or amount[0].denominator > 1:
        raise InputError(f"A game has one period or more, not {shown(word)}.", "length")
    return int(amount[0])
