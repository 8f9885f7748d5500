"""What to call agents and objects: by the user's names, or else as they were typed."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction

from whistlestop.model.names import printable, singular
from whistlestop.model.order import Order
from whistlestop.model.team import HOURS, PLAIN, Group, Team
from whistlestop.numerals import brief, grouped, spoken, written

_LONGEST_TYPED = 24
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SPELT_OUT = {"h": "h", "m": "min", "min": "min", "s": "s"}


def pace(group: Group, unit: str) -> str:
    """Say how quick a group's agents are, in the user's own terms where those can stand alone.

    >>> pace(Group(1, Fraction(4, 3), typed="80m"), "h"), pace(Group(1, Fraction(1, 30000)), "h")
    ('80 min', '30000/h')
    >>> pace(Group(1, Fraction(1, 2)), ""), pace(Group(2, Fraction(15000)), "km")
    ('speed 2', '15,000 km')
    """
    typed, time = printable(group.typed).strip(), group.time
    if unit == PLAIN:
        return f"speed {brief(1 / time)}"
    if unit != HOURS:
        return spoken(time, unit) if 10**4 % time.denominator == 0 else written(time, unit)
    if simple := re.fullmatch(r"([0-9.]{1,12}) ?(h|m|min|s)", typed):
        return f"{simple[1]} {_SPELT_OUT[simple[2]]}"
    # A bare number has no meaning away from its list or column.
    if len(typed) <= _LONGEST_TYPED and re.search(r"[^\W\d]|:", typed):
        return typed
    if (time * 3600).denominator == 1:
        return spoken(time)
    return f"{time.denominator}/h" if time.numerator == 1 else written(time)


def has_speeds(team: Team) -> bool:
    """Whether the team was given by its speeds, as textbooks give it."""
    return team.unit == PLAIN or team.groups[0].typed.startswith("speed")


def size_text(size: Fraction, team: Team) -> str:
    """Write an amount of work: as a time if the sizes were typed as durations, or as a size."""
    return spoken(size) if team.unit == HOURS and has_speeds(team) else f"size {grouped(size)}"


def set_name(index: int) -> str:
    """Return the paper's name for a set of objects in a stage: S₀, S₁ and so on."""
    return f"S{index}".translate(_SUBSCRIPTS)


class AgentNames:
    """A team's agents by name. Several of one name are numbered among themselves.

    >>> team = Team((Group(1, 1, "Cy"), Group(2, 2, "Press"), Group(1, 3), Group(2, 4)))
    >>> names = AgentNames(team)
    >>> [names.label(agent) for agent in (1, 3, 4, 6)]
    ['Cy', 'Press 2', '3 h worker', 'worker 6']
    >>> [names.said(4), names.said(2, 2), names.said(5, 2)]
    ['the 3 h worker', 'Press 1–2', 'workers 5–6']
    """

    def __init__(self, team: Team) -> None:
        self._team = team
        self._named = _Numbering((printable(group.name), group.count) for group in team.groups)

    def label(self, agent: int, count: int = 1) -> str:
        """Name an agent, or `count` in a row from one group, for a chart or a table."""
        index = self._team.group_of(agent)
        stem, number = self.stem(index)
        name = self._team.groups[index].name
        stem += "s" * (count > 1 and (not name or singular(name) != name))
        offset = agent - self._team.placings[index].agent
        return stem if number is None else _span(stem, number + offset, count)

    def stem(self, index: int) -> tuple[str, int | None]:
        """Return a group's name, and its first agent's number after it, if one is needed."""
        team = self._team
        if team.groups[index].name:
            name, number = self._named.stem(index)
            return name if number is None else singular(name), number
        if self._is_alone(index):
            return f"{pace(team.groups[index], team.unit)} worker", None
        return "worker", team.placings[index].agent

    def said(self, agent: int, count: int = 1) -> str:
        """Name them for the middle of a sentence."""
        index = self._team.group_of(agent)
        article = not self._team.groups[index].name and self._is_alone(index)
        return "the " * article + self.label(agent, count)

    def _is_alone(self, index: int) -> bool:
        """Whether its time is enough to tell an agent by. Textbooks go by number."""
        team = self._team
        return team.quotas[team.placings[index].type] == 1 and not has_speeds(team)


class ObjectNames:
    """An order's objects by name, or by number if they have none.

    >>> from whistlestop.model.order import Lot
    >>> order = Order((Lot(1, 3, "Vase"), Lot(4, 1, "Cup"), Lot(2, 2)))
    >>> names = ObjectNames(order)
    >>> names.label(1), names.label(3), names.label(2, 3), names.label(6), names.label(1, 2)
    ('Vase', 'Cup 2', 'Cup 1–3', 'item 6', 'items 1–2')
    """

    def __init__(self, order: Order | None, spelt: bool = False) -> None:
        """`spelt` writes "no." between a name and its number."""
        self._order = order
        lots = order.lots if order else ()
        self._is_named = any(lot.name for lot in lots)
        self._named = _Numbering(((printable(lot.name), lot.count) for lot in lots), spelt)

    def label(self, number: int, count: int = 1) -> str:
        """Name an object, or `count` in a row."""
        if self._order:
            firsts = self._order.first_objects
            index = bisect_right(firsts, number) - 1
            if self._order.lots[index].name and number + count <= firsts[index + 1]:
                stem, first = self.stem(index)
                return stem if first is None else _span(stem, first + number - firsts[index], count)
        return _span("items" if count > 1 else "item", number, count)

    def stem(self, index: int) -> tuple[str, int | None]:
        """Return a lot's name, and its first object's number after it, if one is needed."""
        if self._order and self._order.lots[index].name:
            return self._named.stem(index)
        return "item", self._order.first_objects[index] if self._order else 1

    def listed(self, spans: Sequence[tuple[int, int]]) -> str:
        """Name several runs of (first object, count), such as "items 1–3, 7"."""
        if len(spans) == 1 or self._is_named:
            return ", ".join(self.label(*span) for span in spans)
        return "items" + ",".join(_span("", *span) for span in spans)


class _Numbering:
    """Numbers for those who share a name, from entries of (name, count)."""

    def __init__(self, entries: Iterable[tuple[str, int]], spelt: bool = False) -> None:
        self._spelt = spelt
        self._totals: Counter[str] = Counter()
        self._entries = []
        for name, count in entries:
            self._entries.append((name, self._totals[name]))
            self._totals[name] += count

    def stem(self, entry: int) -> tuple[str, int | None]:
        name, before = self._entries[entry]
        if self._totals[name] == 1:
            return name, None
        # "MK 3 2" would read as one number.
        return name + " no." * (self._spelt or name[-1].isdigit()), before + 1


def _span(word: str, first: int, count: int) -> str:
    return f"{word} {first}" + f"–{first + count - 1}" * (count > 1)
