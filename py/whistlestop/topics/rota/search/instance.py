"""One game as the search sees it, in whole numbers and bit masks.

Times are in ticks. Boundary j is the j-th moment at which a change is allowed, counting the start
as 0, and slot j runs from boundary j to boundary j + 1. A player's *pattern* has bit j set if they
are on in slot j. A *stop* is a boundary, other than a break, at which play may be stopped. A
player's *lead* is how far they end ahead of their fair share, in ticks times the instance's scale.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import mul
from typing import NamedTuple

Stops = tuple[int, ...]
# In place of a keeper's index, where none of the players is in goal.
NOBODY = -1


class Availability(NamedTuple):
    """What limits a pattern: the slots in which a player `must` be on, and those they `may` be."""

    must: int
    may: int
    # A wait is counted from this time at the earliest, and to this time at the latest.
    arrives: int = 0
    leaves: int = 0
    # How long they have been on at boundary 0, in a game that is under way.
    on_for: int = 0
    # Each set of open periods for which they could be the keeper, as a bit mask.
    goals: tuple[int, ...] = (0,)


class ScaledPlayer(NamedTuple):
    """One player. Two that are equal are interchangeable."""

    availability: Availability
    # The index of the first player who is in just the same groups.
    role: int
    # Their lead if they play no more.
    lead: int
    # The ticks that they may play in all.
    least: int
    most: int


class GroupLimit(NamedTuple):
    """In these `slots`, at `most` so many of these `members` are on. Both are bit masks."""

    members: int
    slots: int
    most: int
    # Whether a member who is in goal goes uncounted.
    outfield: bool = False


class Fairness(NamedTuple):
    """The most that the spread of the leads may be, and the sum of their squares, if it counts."""

    spread: int
    squares: int | None = None

    def is_within(self, other: "Fairness") -> bool:
        """Return whether every solution that meets this also meets the other."""
        return self.spread <= other.spread and (
            other.squares is None or (self.squares is not None and self.squares <= other.squares)
        )


class RotaSolution(NamedTuple):
    """Each player's pattern and each slot's keeper. Of two solutions, the lesser is the better."""

    spread: int
    squares: int
    stoppages: int
    patterns: tuple[int, ...]
    keepers: tuple[int, ...]


@dataclass(frozen=True)
class RotaInstance:
    """The slots, the players and the constraints."""

    times: tuple[int, ...]
    # How many are on in each slot. It changes only at breaks.
    needs: tuple[int, ...]
    # The boundaries at which a change is free.
    breaks: frozenset[int]
    players: tuple[ScaledPlayer, ...]
    scale: int
    # Who is in goal in each slot. In an open period this is only a first guess.
    keepers: tuple[int, ...]
    # The slots of each period whose keeper the search chooses.
    open_periods: tuple[int, ...] = ()
    limits: tuple[GroupLimit, ...] = ()
    min_spell: int = 0
    max_bench: int | None = None
    max_stoppages: int | None = None
    # The rest only guide the local search. These players would rather start.
    to_start: int = 0
    # For some sets of positions: the players who can play only there, and those who can at all.
    position_sets: tuple[tuple[int, int], ...] = ()

    @property
    def ordered(self) -> bool:
        """Whether any rule depends on the order of the slots."""
        return bool(self.min_spell) or self.max_bench is not None

    @cached_property
    def stops(self) -> Stops:
        """Every stop that could be of use: near either end, a change would make a short spell."""
        on_for = max(player.availability.on_for for player in self.players)
        return tuple(
            boundary
            for boundary, time in enumerate(self.times[1:-1], 1)
            if boundary not in self.breaks
            and min(time + on_for, self.times[-1] - time) >= self.min_spell
        )

    @cached_property
    def shared(self) -> int:
        """The ticks that all the players play between them."""
        slots = zip(self.needs, pairwise(self.times), strict=True)
        return sum(need * (end - start) for need, (start, end) in slots)

    @cached_property
    def group_totals(self) -> dict[int, int]:
        """For each group that is limited, the most ticks that its members can play between them."""
        chosen, counts = sum(self.open_periods), dict[int, list[int]]()
        for members, slots, most, outfield in self.limits:
            on = counts.setdefault(members, [min(need, members.bit_count()) for need in self.needs])
            could_keep = any(any(self.players[index].availability.goals) for index in bits(members))
            for at in bits(slots):
                keeps = could_keep if chosen >> at & 1 else self.keepers[at] in bits(members)
                on[at] = min(on[at], most + (outfield and keeps))
        lengths = [end - start for start, end in pairwise(self.times)]
        return {members: sum(map(mul, on, lengths)) for members, on in counts.items()}

    def boundaries(self, stops: Stops) -> list[int]:
        """Return the start, the breaks, these stops and the end, in order."""
        return sorted((0, *self.breaks, *stops, len(self.needs)))

    def spells(self, pattern: int) -> Iterator[tuple[int, int]]:
        """Yield the start and end of each spell in a pattern."""
        edges = pattern ^ (pattern << 1)
        while edges:
            start = edges & -edges
            end = (edges ^ start) & -(edges ^ start)
            edges ^= start | end
            yield self.times[start.bit_length() - 1], self.times[end.bit_length() - 1]

    def total(self, pattern: int) -> int:
        """Return the ticks that a pattern plays."""
        return sum(end - start for start, end in self.spells(pattern))

    def spells_and_waits(self, own: Availability, pattern: int) -> tuple[list[int], list[int]]:
        """Return the lengths of a pattern's spells, and of its waits."""
        spells, waits, since = [], [], own.arrives
        for start, end in self.spells(pattern):
            spells.append(end - start + (0 if start else own.on_for))
            if start:
                waits.append(start - since)
            since = end
        return spells, [wait for wait in (*waits, own.leaves - since) if wait > 0]

    def allows(self, player: ScaledPlayer, pattern: int) -> bool:
        """Return whether the pattern keeps every rule that concerns this player alone."""
        own = player.availability
        if own.must & ~pattern or pattern & ~own.may:
            return False
        spells, waits = self.spells_and_waits(own, pattern)
        return (
            player.least <= self.total(pattern) <= player.most
            and all(spell >= self.min_spell for spell in spells)
            and (self.max_bench is None or all(wait <= self.max_bench for wait in waits))
        )

    def in_goal(self, keepers: Sequence[int]) -> list[int]:
        """Return each player's slots in goal, given each slot's keeper."""
        return [
            mask_of(keeper == index for keeper in keepers) for index in range(len(self.players))
        ]

    def keeps_limits(self, patterns: Sequence[int], in_goal: Sequence[int]) -> bool:
        """Return whether no group ever has too many on."""
        for members, slots, most, outfield in self.limits:
            # Entry k has the slots in which k or more of the members so far are on.
            crowded = [slots] + [0] * (most + 1)
            for index in bits(members):
                counted = patterns[index] & ~in_goal[index] if outfield else patterns[index]
                for count in range(most + 1, 0, -1):
                    crowded[count] |= crowded[count - 1] & counted
            if crowded[-1]:
                return False
        return True

    def stops_of(self, patterns: Sequence[int]) -> Stops:
        """Return the stops at which somebody comes on or goes off."""
        edges = 0
        for pattern in patterns:
            edges |= pattern ^ (pattern << 1)
        return tuple(stop for stop in self.stops if edges >> stop & 1)

    def solution(self, patterns: Sequence[int], keepers: Sequence[int]) -> RotaSolution:
        """Return these patterns and keepers with their figures."""
        pairs = zip(self.players, patterns, strict=True)
        leads = [player.lead + self.total(pattern) * self.scale for player, pattern in pairs]
        spread, squares = max(leads) - min(leads), sum(lead * lead for lead in leads)
        stoppages = len(self.stops_of(patterns))
        return RotaSolution(spread, squares, stoppages, tuple(patterns), tuple(keepers))


def mask(first: int, last: int) -> int:
    """Return the bits of the slots between two boundaries.

    >>> bin(mask(1, 4))
    '0b1110'
    """
    return (1 << last) - (1 << first)


def mask_of(flags: Iterator[object]) -> int:
    """Return the number whose bit j is set if flag j is true."""
    return sum(1 << index for index, flag in enumerate(flags) if flag)


def bits(number: int) -> list[int]:
    """Return the indices of a number's set bits.

    >>> bits(0b1010)
    [1, 3]
    """
    return [index for index in range(number.bit_length()) if number >> index & 1]
