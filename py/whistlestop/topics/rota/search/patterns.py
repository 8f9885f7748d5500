"""The patterns that one player can have once the stops are chosen, by dynamic programming.

The slots between two chosen boundaries make a *segment*. Patterns and availabilities here have a
bit for each segment. Above those, a pattern has a bit for each open period that it spends in goal.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from whistlestop.topics.rota.search.instance import (
    Availability,
    RotaInstance,
    bits,
    mask,
    mask_of,
)

# With no more segments than this, it is quicker to list every pattern than to search for the best.
_LISTED = 9

Segment = tuple[int, int]
# For each total, the greatest worth of a pattern that has it.
Table = dict[int, int]


class PlayerClass(NamedTuple):
    """`size` players who can play the same patterns, and are in the same groups."""

    availability: Availability
    role: int
    # Each total that they may play, in order, with what it adds to the sum of squares.
    costs: tuple[tuple[int, int], ...]
    size: int


class SegmentLimit(NamedTuple):
    """At `most` so many `members` have the bit `on` but not the bit `in_goal`, which may be 0."""

    members: int
    on: int
    in_goal: int
    most: int


class _Transition(NamedTuple):
    """The ways of reaching one boundary."""

    playable: bool
    # The boundaries from which a spell first becomes long enough here.
    starts: list[int]
    # The boundaries from which a wait may last until here; -1 is from before the start.
    waits: list[int]


class Segmentation:
    """A game cut into segments. Unless `ordered`, it ignores the rules on spells and waits."""

    def __init__(self, instance: RotaInstance, segments: Sequence[Segment], ordered: bool) -> None:
        self.instance, self.segments, self.count = instance, segments, len(segments)
        self.masks = [mask(first, last) for first, last in segments]
        self.lengths = [instance.times[last] - instance.times[first] for first, last in segments]
        # The segments of each open period.
        self.periods = [
            mask_of(slots & period for slots in self.masks) for period in instance.open_periods
        ]
        self.needs = [instance.needs[first] for first, _ in segments] + [1] * len(self.periods)
        self.min_spell = instance.min_spell if ordered else 0
        self.max_bench = instance.max_bench if ordered else None
        self.listed = self.count <= _LISTED
        # Steps of work that nobody has been charged for yet.
        self.work = 10 + self.count
        self._times = [0, *accumulate(self.lengths)]
        self._routes: dict[Availability, list[_Transition]] = {}
        self._lists: dict[Availability, dict[int, list[int]]] = {}
        self._cases: dict[Availability, list[tuple[int, Availability]]] = {}

    @cached_property
    def limits(self) -> list[SegmentLimit]:
        """The instance's limits on groups, for each segment."""
        limits = []
        for members, slots, most, outfield in self.instance.limits:
            for at, (first, _) in enumerate(self.segments):
                if slots & self.masks[at]:
                    goal = mask_of(outfield and period >> at & 1 for period in self.periods)
                    keeper = self.instance.keepers[first]
                    named = 1 << keeper if outfield and not goal and keeper >= 0 else 0
                    limits.append(SegmentLimit(members & ~named, 1 << at, goal << self.count, most))
        self.work += 2 * len(limits)
        return limits

    def charge(self) -> int:
        """Return the steps of work since the last call."""
        work, self.work = self.work, 0
        return work

    def availability(self, own: Availability) -> Availability:
        """Return an availability over slots as one over segments, less what no rule looks at."""
        must = may = 0
        for index, slots in enumerate(self.masks):
            must |= bool(own.must & slots) << index
            may |= (own.may & slots == slots) << index
        stay = (0, 0) if self.max_bench is None else (own.arrives, own.leaves)
        return Availability(must, may, *stay, min(own.on_for, self.min_spell), own.goals)

    def slots(self, pattern: int) -> int:
        """Return a pattern over segments as one over slots."""
        return sum(slots for index, slots in enumerate(self.masks) if pattern >> index & 1)

    def total(self, pattern: int) -> int:
        """Return the ticks that a pattern plays."""
        return sum(length for index, length in enumerate(self.lengths) if pattern >> index & 1)

    def totals(self, own: Availability) -> list[int]:
        """Return every number of ticks that such a player can play, in order."""
        totals: set[int] = set()
        for _, case in self._by_goals(own):
            totals.update(
                self._list(case)
                if self.listed
                else self._walk(case, self.lengths, [0] * self.count, self._times[-1])
            )
        return sorted(totals)

    def price(
        self, classes: Sequence[PlayerClass], prices: Sequence[int], weight: int
    ) -> list[tuple[int, int]] | None:
        """Return each class's greatest worth of a pattern and that pattern, or None if it has none.

        A pattern is worth the prices of its bits, less `weight` times the cost of its total.
        """
        width, top = len(prices), max(each.costs[-1][0] for each in classes)
        # A pattern rides in the low bits of its worth.
        gains = [(price << width) + (1 << index) for index, price in enumerate(prices)]
        in_play, worths = gains[: self.count], [0]
        for gain in in_play if self.listed else ():
            worths += [worth + gain for worth in worths]
        self.work += len(worths) // 12 + 2 * width
        tables: dict[Availability, Table] = {}
        best = []
        for own, _, costs, _ in classes:
            choices = []
            for goals, case in self._by_goals(own):
                if case not in tables:
                    tables[case] = (
                        self._best_listed(case, worths, top)
                        if self.listed
                        else self._walk(case, self.lengths, in_play, top)
                    )
                table = tables[case]
                extra = sum(gains[self.count + at] for at in bits(goals)) if goals else 0
                choices += [
                    table[total] + extra - (weight * cost << width)
                    for total, cost in costs
                    if total in table
                ]
                self.work += 2 + len(costs) // 6
            if not choices:
                return None
            best.append(divmod(max(choices), 1 << width))
        return best

    def _by_goals(self, own: Availability) -> list[tuple[int, Availability]]:
        """Return each choice of periods in goal, with the availability that it leaves."""
        if own not in self._cases:
            self._cases[own] = [
                (
                    goals,
                    Availability(own.must | sum(self.periods[at] for at in bits(goals)), *own[1:5]),
                )
                for goals in own.goals
            ]
        return self._cases[own]

    def _list(self, own: Availability) -> dict[int, list[int]]:
        """Return every pattern, by its total."""
        if own not in self._lists:
            steps = [(length << self.count) + (1 << at) for at, length in enumerate(self.lengths)]
            listed = self._lists[own] = {}
            for entry in self._walk(own, steps, [0] * self.count, sum(steps)):
                listed.setdefault(entry >> self.count, []).append(entry % (1 << self.count))
        return self._lists[own]

    def _best_listed(self, own: Availability, worths: list[int], top: int) -> Table:
        listed, worth = self._list(own), worths.__getitem__
        self.work += len(listed) // 3 + len(worths) // 30
        return {total: max(map(worth, some)) for total, some in listed.items() if total <= top}

    def _walk(
        self, own: Availability, steps: Sequence[int], gains: Sequence[int], top: int
    ) -> Table:
        """Return, for each sum of `steps` up to `top` over a pattern, the best sum of `gains`."""
        if own not in self._routes:
            self._routes[own] = self._route(own)
        step_to, gain_to = [0, *accumulate(steps)], [0, *accumulate(gains)]
        # At each boundary: the patterns that may start a spell, and those that may end one.
        ready: list[Table] = [{0: 0}]
        ended: list[Table] = [{}]
        for at, transition in enumerate(self._routes[own]):
            on: Table = {}
            if transition.playable and self.min_spell:
                on = _longer(ended[at], steps[at], gains[at], top)
            for start in transition.starts:
                step, gain = step_to[at + 1] - step_to[start], gain_to[at + 1] - gain_to[start]
                longer = _longer(ready[start], step, gain, top)
                on = _merged(on, longer) if on else longer
            free = on
            if self.max_bench is None and not own.must >> at & 1:
                free = _merged(ready[at], on)
            for since in transition.waits:
                free = _merged(free, ended[since] if since >= 0 else ready[0])
            ended.append(on)
            ready.append(free)
            self.work += 3 + len(free) * (2 + len(transition.waits)) // 10
        return ready[-1]

    def _route(self, own: Availability) -> list[_Transition]:
        begins = [-own.on_for, *self._times[1:]]
        route: list[_Transition] = []
        # The first start whose spell is not yet long enough, and the first wait not yet too long.
        start, since = 0, -1
        for at, end in enumerate(self._times[1:]):
            playable, starts = bool(own.may >> at & 1), []
            if not playable:
                start = at + 1
            while start <= at and end - begins[start] >= self.min_spell:
                starts.append(start)
                start += 1
            if own.must >> at & 1 or self.max_bench is None:
                since = at + 1
            else:
                earliest = min(end, own.leaves) - self.max_bench
                while since <= at and (own.arrives if since < 0 else begins[since]) < earliest:
                    since += 1
            # No spell ends at boundary 0.
            waits = [wait for wait in range(since, at + 1) if wait]
            route.append(_Transition(playable, starts, waits))
        self.work += 2 * len(route)
        return route


def _longer(table: Table, step: int, gain: int, top: int) -> Table:
    room = top - step
    return {total + step: worth + gain for total, worth in table.items() if total <= room}


def _merged(first: Table, second: Table) -> Table:
    table = first | second
    for total in first.keys() & second.keys():
        if first[total] > second[total]:
            table[total] = first[total]
    return table
