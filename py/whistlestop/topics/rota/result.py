"""A rota, and all that follows from its lineups: spells, changes, minutes and fairness."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from whistlestop.model.plan import Plan
from whistlestop.topics.rota.changes import Places, change_between, places_after
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import GOAL, IN_GOAL, Change, Lineup, Spell, Stoppage


@dataclass(frozen=True)
class Rota:
    """Who is on when, in one game or in all those of a tournament. Times are in `unit`."""

    problem: RotaProblem
    lineups: tuple[Lineup, ...]
    # Proved: no rota that keeps the rules has less spread.
    fairest: bool = False
    # Proved: no rota with so little spread has a smaller sum of squares.
    squares_proved: bool = False
    # Proved: no rota that is as fair, in every game, has fewer stoppages.
    least: int = 0
    # Whether the keepers were settled before the search, so that the proofs are for them alone.
    keepers_given: bool = False
    # What had to give so that a game under way could go on, as a sentence.
    eased: str = ""
    # With no rule: the verified plan in which the players are objects, and places and seats agents.
    plan: Plan | None = field(default=None, compare=False, repr=False)

    @property
    def players(self) -> tuple[str, ...]:
        return self.problem.players

    @property
    def places(self) -> int:
        return self.problem.places

    @property
    def length(self) -> Fraction:
        return self.problem.length

    @property
    def unit(self) -> str:
        return self.problem.unit

    @property
    def proved(self) -> bool:
        """Whether the spread, the sum of squares and the stoppages are all proved least."""
        return self.fairest and self.squares_proved and len(self.stoppages) <= self.least

    @property
    def starters(self) -> tuple[str, ...]:
        """In the order of their places, the keeper first."""
        return tuple(sorted(self.placed[0], key=self.placed[0].__getitem__))

    @cached_property
    def placed(self) -> list[Places]:
        """For each lineup, everyone's place."""
        placed: list[Places] = []
        for lineup in self.lineups:
            before = {} if lineup.at in self.problem.kick_offs else placed[-1]
            placed.append(places_after(self.problem, before, lineup))
        return placed

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        """Those at stoppages and those at breaks."""
        sides = zip(self.lineups, self.placed, strict=True)
        return tuple(change_between(*old, *new) for old, new in pairwise(sides))

    @cached_property
    def stoppages(self) -> tuple[Stoppage, ...]:
        """The changes for which play must stop."""
        stopping = (change for change in self.changes if not self.problem.is_break(change.at))
        return tuple(Stoppage(change.at, change.swaps) for change in stopping)

    @cached_property
    def spells(self) -> dict[str, list[Spell]]:
        """Each player's time on. A spell is cut where they change places, or a game ends."""
        spells: dict[str, list[Spell]] = {name: [] for name in self.players}
        since: dict[tuple[str, int], Lineup] = {}
        end = Lineup(self.length, ())
        for lineup, places in zip((*self.lineups, end), (*self.placed, {}), strict=True):
            staying = set() if lineup.at in self.problem.kick_offs else set(places.items())
            for name, place in since.keys() - staying:
                first = since.pop((name, place))
                named = first.positions[first.on.index(name)] if first.positions else None
                position = IN_GOAL if place == GOAL else named
                spells[name].append(Spell(first.at, lineup.at, place).playing(position))
            since |= dict.fromkeys(places.items() - since.keys(), lineup)
        return spells

    @cached_property
    def minutes(self) -> dict[str, Fraction]:
        """How long each plays, in goal or out."""
        return {name: total(spells) for name, spells in self.spells.items()}

    @cached_property
    def in_goal(self) -> dict[str, Fraction]:
        return {name: total(s for s in spells if s.goal) for name, spells in self.spells.items()}

    @cached_property
    def due(self) -> dict[str, Fraction]:
        """Each sharer's fair share, which is in proportion to their time present."""
        problem = self.problem
        present = {name: problem.presence(name, ZERO, self.length) for name in problem.sharers}
        shared, whole = sum(self.minutes[name] for name in present), sum(present.values())
        return {name: time * shared / whole for name, time in present.items()}

    @cached_property
    def ahead(self) -> dict[str, Fraction]:
        """How far each sharer ends ahead of their fair share, earlier games included."""
        played = self.problem.played
        return {
            name: played.get(name, 0) + self.minutes[name] - due for name, due in self.due.items()
        }

    @property
    def spread(self) -> Fraction:
        """The most that anyone is ahead, less the least, of those who have not gone already."""
        return max(self._leads) - min(self._leads) if self._leads else ZERO

    @property
    def squares(self) -> Fraction:
        """The sum of the squares of how far those players are ahead."""
        return sum((lead * lead for lead in self._leads), ZERO)

    @property
    def each(self) -> Fraction:
        """How long a sharer plays, on average."""
        return sum(self.due.values(), ZERO) / max(1, len(self.due))

    @cached_property
    def _leads(self) -> list[Fraction]:
        return [lead for name, lead in self.ahead.items() if not self.problem.has_gone(name)]


def total(spells: Iterable[Spell]) -> Fraction:
    """Return the length of some spells together."""
    return sum((spell.end - spell.start for spell in spells), ZERO)
