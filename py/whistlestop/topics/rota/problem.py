"""What a coach asks for: the squad, the game and the rules.

Times are in `unit`, and run on from the start of the first game.
"""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from typing import TYPE_CHECKING, TypeVar

from whistlestop.topics.rota.records import MINUTES, Lineup

if TYPE_CHECKING:
    from whistlestop.topics.rota.rules.rule import RotaRule

Kind = TypeVar("Kind")
Minutes = Mapping[str, Fraction]
ZERO = Fraction(0)


@dataclass(frozen=True)
class RotaProblem:
    """The facts that several rules consult, and the `rules` themselves."""

    players: tuple[str, ...]
    # The goal is one of them, if there are keepers.
    places: int
    period: Fraction
    periods: int = 1
    unit: str = MINUTES
    games: int = 1
    rules: tuple["RotaRule", ...] = ()
    # When changes are allowed within a period. With neither, they may come at any time.
    every: Fraction | None = None
    at: tuple[Fraction, ...] | None = None
    # One for all the time, or one for each period in turn; or, with `rotate`, those to choose from.
    keepers: tuple[str, ...] = ()
    rotate: bool = False
    # Each position outside the goal, with its number of places.
    positions: Mapping[str, int] = field(default_factory=dict)
    rotate_positions: bool = False
    always: tuple[str, ...] = ()
    absent: tuple[str, ...] = ()
    late: Minutes = field(default_factory=dict)
    leaves: Minutes = field(default_factory=dict)
    # From earlier games: leads over a fair share, and time in goal and in each position.
    played: Minutes = field(default_factory=dict)
    kept: Minutes = field(default_factory=dict)
    held: Mapping[str, Minutes] = field(default_factory=dict)
    # What has really happened. It stands until `now`, and the rest is planned.
    lineups: tuple[Lineup, ...] = ()
    now: Fraction = ZERO
    # The real lengths of the first periods, and each player's absences that have ended.
    ran: tuple[Fraction, ...] = ()
    away: Mapping[str, tuple[tuple[Fraction, Fraction], ...]] = field(default_factory=dict)

    @cached_property
    def breaks(self) -> tuple[Fraction, ...]:
        """The start of every period of every game, and the end of the last."""
        rest = [self.period] * (self.periods * self.games - len(self.ran))
        return tuple(accumulate((*self.ran, *rest), initial=ZERO))

    @cached_property
    def kick_offs(self) -> tuple[Fraction, ...]:
        """The start of every game, and the end of the last."""
        return self.breaks[:: self.periods]

    @property
    def length(self) -> Fraction:
        return self.breaks[-1]

    @property
    def any_time(self) -> bool:
        return self.every is None and self.at is None

    @property
    def under_way(self) -> bool:
        return bool(self.lineups)

    @property
    def fixed_keeper(self) -> str | None:
        """The one keeper for all the time, who is left out of the sharing."""
        return self.keepers[0] if len(self.keepers) == 1 and not self.rotate else None

    @cached_property
    def squad(self) -> tuple[str, ...]:
        """The players who come at all."""
        return tuple(name for name in self.players if self.presence(name, ZERO, self.length))

    @cached_property
    def sharers(self) -> tuple[str, ...]:
        """Those among whom the time is shared: all who come, but for any who are always on."""
        return tuple(name for name in self.squad if name not in (self.fixed_keeper, *self.always))

    def period_of(self, time: Fraction) -> int:
        """Return the index, over all games, of the period that is being played at a time."""
        return min(bisect_right(self.breaks, time), len(self.breaks) - 1) - 1

    def game_of(self, time: Fraction) -> int:
        """Return the index of the game that is being played at a time."""
        return self.period_of(time) // self.periods

    def is_break(self, time: Fraction) -> bool:
        """Return whether a period starts or ends at this time."""
        return time in self.breaks[self.period_of(time) :][:2]

    def stay(self, name: str) -> tuple[Fraction, Fraction]:
        """Return when a player arrives, and when they leave."""
        if name in self.absent:
            return ZERO, ZERO
        return self.late.get(name, ZERO), self.leaves.get(name, self.length)

    def back_at(self, name: str) -> Fraction:
        """Return when a player last arrived or came back."""
        return max((self.stay(name)[0], *(end for _, end in self.away.get(name, ()))))

    def presence(self, name: str, start: Fraction, end: Fraction) -> Fraction:
        """Return how much of this time a player is there for."""
        there, *missed = (
            max(ZERO, min(end, last) - max(start, first))
            for first, last in (self.stay(name), *self.away.get(name, ()))
        )
        return there - sum(missed)

    def is_there(self, name: str, start: Fraction, end: Fraction) -> bool:
        """Return whether a player is there for all of this time, with no absence since."""
        return self.back_at(name) <= start and end <= self.stay(name)[1]

    def has_gone(self, name: str) -> bool:
        """Return whether a player has left early, before now."""
        leaves = self.stay(name)[1]
        return leaves <= self.now and leaves < self.length

    def rules_of(self, kind: type[Kind]) -> list[Kind]:
        """Return the rules of one class."""
        return [rule for rule in self.rules if isinstance(rule, kind)]

    def adding(self, *rules: "RotaRule") -> "RotaProblem":
        """Return the problem with these rules too."""
        return replace(self, rules=tuple(dict.fromkeys((*self.rules, *rules))))

    def replacing(self, old: "RotaRule", new: "RotaRule | None") -> "RotaProblem":
        """Return the problem with one rule in place of another, or without it."""
        rules = (new if rule == old else rule for rule in self.rules)
        return replace(self, rules=tuple(filter(None, rules)))
