"""Readers and writers for what rules take: times, players and lists, as values or as text."""

import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from math import isfinite

from whistlestop.errors import InputError, LimitError, collecting
from whistlestop.numerals import decimal, exact
from whistlestop.reading.names import Name, names_text, read_names
from whistlestop.reading.numbers import shown
from whistlestop.reading.quantities import Notation, Quantity, parse_quantity, read_quantities, scan
from whistlestop.reading.units import HOUR, MINUTE, UNITS
from whistlestop.topics.rota.limits import MAX_RULE_DIGITS
from whistlestop.topics.rota.problem import Minutes, RotaProblem
from whistlestop.topics.rota.records import MINUTES

_NAMES_LISTED = 20
# What may stand between a name and its time.
_LINK = r" ?(?:[=:@]|(?<= )(?:at|after|from|by|until|-) )? ?\(?(?=[-+−]?[\d.½])"


class UnknownPlayer(InputError):
    """A rule has a `name` that is none of the players'."""

    def __init__(self, name: str, players: Sequence[str]) -> None:
        known = ", ".join(players[:_NAMES_LISTED]) + "…" * (len(players) > _NAMES_LISTED)
        super().__init__(f"{shown(name)} is not one of the players: {known}.")
        self.name = name


def parse_amount(text: str, own_units: bool = False) -> tuple[Fraction, str] | None:
    """Return an amount and its unit, which is blank for a bare number; or None if it is not one.

    A duration becomes minutes. With `own_units`, seconds, days and weeks stay as they are.

    >>> print(*parse_amount("7:30"), *parse_amount("1h"), *parse_amount("6 weeks", True))
    15/2 min 60 min 6 weeks
    """
    alone = re.fullmatch(r"([^a-z]+?) ?([a-z]+)\.?", text.strip(), re.IGNORECASE)
    if own_units and alone and UNITS.get(alone[2].lower(), HOUR) not in (HOUR, MINUTE):
        number = parse_amount(alone[1])
        return (number[0], alone[2]) if number and not number[1] else None
    return _amount(parse_quantity(text, Notation(unit=MINUTE, mark="." if own_units else "")))


def _amount(found: Quantity | None) -> tuple[Fraction, str] | None:
    if not found or found.kind == "rate" or found.batch != 1:
        return None
    return (
        (found.value / MINUTE, MINUTES) if found.kind == "duration" else (found.value, found.word)
    )


def time_in(value: object, unit: str, other: str = "") -> Fraction:
    """Return a time in the unit, from a number or from text. `other` is what else it could be.

    >>> print(*(time_in(value, "min") for value in (7.5, "7:30", "7,5 min", "-15/2", "90s")))
    15/2 15/2 15/2 -15/2 3/2
    """
    time = None
    if isinstance(value, str) and (amount := parse_amount(value, own_units=unit != MINUTES)):
        time = amount[0] if amount[1].lower() in ("", unit.lower(), unit.lower()[:-1]) else None
    elif isinstance(value, int | Fraction) and not isinstance(value, bool):
        time = Fraction(value)
    elif isinstance(value, float) and isfinite(value):
        time = Fraction(str(value))
    if time is None:
        like = "minutes, like 5 or 7:30" if unit == MINUTES else f"a number of {unit}"
        raise InputError(f"Write {like}{f', {other}' * bool(other)}, not {shown(str(value))}.")
    if max(abs(time.numerator), time.denominator) >= 10**MAX_RULE_DIGITS:
        raise LimitError(f"A time may have at most {MAX_RULE_DIGITS} digits.")
    return time


def times_in(value: object, unit: str) -> list[Fraction]:
    """Return the times in a list, or in text such as "7,5 15 22,5"."""
    if isinstance(value, str):
        bare = value if unit == MINUTES else re.sub(rf"(?i){re.escape(unit)}?", "", value)
        try:
            amounts = list(map(_amount, read_quantities(bare, Notation(unit=MINUTE))))
        except InputError:
            amounts = []
        times = [time_in(one[0], unit) for one in amounts if one and one[1] in ("", unit)]
        return (
            times if times and len(times) == len(amounts) else [time_in(value, unit, "or a list")]
        )
    if isinstance(value, Sequence):
        lists = (
            times_in(one, unit) if isinstance(one, str) else [time_in(one, unit)] for one in value
        )
        return [time for times in lists for time in times]
    return [time_in(value, unit)]


def time_text(time: Fraction | None) -> str:
    """Return the shortest text that `time_in` reads as exactly this, or a blank for None.

    >>> [time_text(Fraction(n, 180)) for n in (900, 1350, 1600)]
    ['5', '7.5', '80/9']
    """
    if time is None:
        return ""
    return decimal(time, 2) if (time * 100).denominator == 1 else exact(time)


def player_in(value: object, players: Sequence[str]) -> str:
    """Return the player who is meant: by name in any case, or by number if they have no names."""
    typed = " ".join(str(value).split())
    for wanted in typed.casefold(), f"#{typed}", typed.strip('"').casefold():
        for name in players:
            if " ".join(name.split()).casefold() == wanted:
                return name
    raise UnknownPlayer(typed, players)


def players_in(value: object, players: Sequence[str]) -> tuple[str, ...]:
    """Return the players in a list, or in text such as "Ann and Bo"."""
    if not isinstance(value, str):
        listed = value if isinstance(value, Sequence) else [value]
        return tuple(player_in(one, players) for one in listed)
    known = {name.casefold() for name in players}
    if " ".join(value.split()).casefold() in known:
        return (player_in(value, players),)
    # Every name is looked up in the squad, so the reader's doubts about them do not matter.
    with collecting():
        found = read_names(value)
    names = [
        name
        for line in found.lines
        for name in (line.name, *(note for note in line.notes if note.casefold() in known))
    ]
    return tuple(player_in(name, players) for name in names or [value])


def players_text(names: Iterable[str], problem: RotaProblem) -> str:
    """Return the text that `players_in` reads, for those of the names who are players."""
    return names_text([Name(name) for name in names if name in problem.players]).removesuffix(",")


def times_by_player(value: object, problem: RotaProblem) -> dict[str, Fraction]:
    """Return a time for some players, from a mapping or from text.

    >>> problem = RotaProblem(("Ada", "Bo Li", "Cy"), 2, Fraction(40))
    >>> times = times_by_player("ada=10 Bo Li 7:30, Cy = 2,5", problem)
    >>> print(*(f"{name} {time};" for name, time in times.items()))
    Ada 10; Bo Li 15/2; Cy 5/2;
    """
    times: dict[str, Fraction] = {}
    pairs = value.items() if isinstance(value, Mapping) else named_times(value, problem.players)
    for who, time in pairs:
        name = player_in(who, problem.players)
        if name in times:
            raise InputError(f"“{name}” is given two times; keep one.")
        times[name] = time_in(time, problem.unit)
    return times


def times_text(times: Minutes, problem: RotaProblem) -> str:
    """Return the text that `times_by_player` reads, for those who are players."""
    return ", ".join(f"{n}={time_text(time)}" for n, time in times.items() if n in problem.players)


def named_times(value: object, names: Sequence[str]) -> list[tuple[str, str]]:
    """Return each name and its time, as typed. Known `names` may hold figures and signs."""
    known = "".join(f"{re.escape(name)}|" for name in sorted(names, key=len, reverse=True))
    entry = re.compile(
        rf"({known}[^=,;]+?(?= ?=)|\d+(?=[ :])|[^=,;]+?)(?!\w){_LINK}", re.IGNORECASE
    )
    rest = " ".join(value.replace("\n", ";").split()) if isinstance(value, str) else "?"
    pairs = []
    while rest := re.sub(r"^(?:[,;) ]|and |& )+", "", rest):
        if not (found := entry.match(rest)):
            typed = f", not {shown(rest)}" if isinstance(value, str) else ""
            example = names[-1] if names else "Ada"
            raise InputError(f"Write a name and a time, like {example}=10{typed}.")
        rest = rest[found.end() :]
        end = next((token.end for token in scan(rest) if token.kind != "sign"), len(rest))
        if rest[end:].lstrip().startswith("=") and "," in rest[:end]:
            end = rest.rindex(",", 0, end)
        if unit := re.match(r" ?[^\W\d_]+(?= ?(?:[,;]|$))", rest[end:]):
            end += unit.end()
        pairs.append((found[1], rest[:end]))
        rest = rest[end:]
    return pairs


def assignments_in(value: object, example: str) -> list[tuple[object, object]]:
    """Return the two sides of each entry, from a mapping, a list of pairs, or text.

    >>> assignments_in("2=Ada,Bo, 1=Cy; 3 of Di, Ed", "")
    [('2', 'Ada,Bo'), ('1', 'Cy'), ('3', 'Di, Ed')]
    """
    if isinstance(value, Mapping):
        return list(value.items())
    if isinstance(value, str):
        value = re.sub(r"(=[^=;\n]*),(?=[^,=;\n]*=)", r"\1;", value).replace("\n", ";").split(";")
    entries = value if isinstance(value, Sequence) else [value]
    pairs: list[tuple[object, object]] = []
    for entry in [entries] if entries and type(entries[0]) is int else entries:
        sides = re.split("=|:| of ", entry, maxsplit=1) if isinstance(entry, str) else entry
        if isinstance(sides, Sequence) and len(sides) == 2:
            first, second = (side.strip() if isinstance(side, str) else side for side in sides)
            pairs.append((first, second))
        elif not isinstance(entry, str) or entry.strip():
            raise InputError(f"Write it like {example}, not {shown(str(entry))}.")
    return pairs
