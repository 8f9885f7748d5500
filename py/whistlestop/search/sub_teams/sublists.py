"""Find the sub-lists of a team that have its harmonic mean, smallest first.

Scale the speeds to whole `levels`, with no common factor and the slowest at 0. A sub-list has the
team's harmonic mean when it has the team's mean level. If n agents have levels that sum to V, and
g = gcd(n, V), such a sub-list has j * n / g agents and j * V / g levels for a whole j. For most
teams g is 1, and there is nothing to search.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from math import gcd, prod
from typing import NamedTuple, Never

from whistlestop.bounds.halts import whole_speeds
from whistlestop.model.team import Team
from whistlestop.progress import Budget, Search, Step, found

_CHUNK = 15_000
_STEPS_PER_NODE = 10

# Packed sub-lists. Here a result adds to those before it.
_Found = Search[int]


class _Matches(NamedTuple):
    """Each of the `parts` with each of the `partners` is a sub-team of `size` agents."""

    size: int
    parts: list[int]
    partners: list[int]


class OutOfSteps(Exception):
    """The budget is spent."""


def spend_or_stop(budget: Budget, steps: int) -> tuple[Step[Never], ...]:
    """Charge steps as `Budget.spend` does, or raise `OutOfSteps` if too few are left."""
    if steps > budget.left:
        raise OutOfSteps
    return budget.spend(steps)


class Packing:
    """A team's sub-lists as integers: a field of bits for each type's count, under a guard bit.

    Sub-lists then add as integers, and one subtraction tells whether one lies within another.
    """

    def __init__(self, team: Team) -> None:
        self._widths = [quota.bit_length() for quota in team.quotas]
        *self._shifts, self.bits = accumulate((width + 1 for width in self._widths), initial=0)
        self.singles = [1 << shift for shift in self._shifts]
        self._guards = self.pack([1 << width for width in self._widths])
        self.whole = self.pack(list(team.quotas))
        self.speeds = whole_speeds([kind.time for kind in team.types])

    def pack(self, counts: list[int]) -> int:
        """Return the integer for so many agents of each type."""
        return sum(count << shift for count, shift in zip(counts, self._shifts, strict=True))

    def counts(self, part: int) -> tuple[int, ...]:
        """Return how many agents of each type a packed part has."""
        fields = zip(self._shifts, self._widths, strict=True)
        return tuple(part >> shift & (1 << width) - 1 for shift, width in fields)

    def within(self, parts: list[int], whole: int) -> Iterator[int]:
        """Yield those of the parts that lie within `whole`."""
        guards = self._guards
        guarded = whole | guards
        return (part for part in parts if guarded - part & guards == guards)

    def times_within(self, part: int, whole: int) -> int:
        """Return how many copies of a part lie within `whole`."""
        pairs = zip(self.counts(whole), self.counts(part), strict=True)
        return min(have // need for have, need in pairs if need)


class SubLists:
    """The sub-lists of `whole` that have its harmonic mean and at most half of its agents."""

    def __init__(self, packing: Packing, whole: int, budget: Budget) -> None:
        counts, speeds = packing.counts(whole), packing.speeds
        kinds = sorted((i for i, count in enumerate(counts) if count), key=lambda i: -speeds[i])
        gaps = [speeds[kind] - speeds[kinds[-1]] for kind in kinds]
        factor = gcd(*gaps) or 1
        self._levels = [gap // factor for gap in gaps]
        self._counts = [counts[kind] for kind in kinds]
        self._singles = [packing.singles[kind] for kind in kinds]
        self._agents_before = list(accumulate(self._counts, initial=0))
        sums = (count * level for count, level in zip(self._counts, self._levels, strict=True))
        self._levels_before = list(accumulate(sums, initial=0))
        self._shares = gcd(self._agents_before[-1], self._levels_before[-1])
        self._size = self._agents_before[-1] // self._shares
        self._sum = self._levels_before[-1] // self._shares
        self._bits, self._budget = packing.bits, budget
        self._weight = 1 + self._levels[0].bit_length() // 512

    def all(self) -> _Found:
        """Yield every such sub-list, smallest first."""
        return self._up_to(self._shares // 2)

    def short(self) -> _Found:
        """Yield only those that are short enough to be irreducible.

        Take agents from above the mean while the running excess is not positive, and from below
        while it is. The excess has only `levels[0] * size` values, and a repeat is a split.
        """
        return self._up_to(min(self._shares // 2, max(1, self._levels[0])))

    @property
    def short_has_every_irreducible(self) -> bool:
        return max(1, self._levels[0]) <= self._shares // 2

    def _up_to(self, most: int) -> _Found:
        """Yield the sub-lists of up to `most` least parts, by the cheaper of two methods."""
        if not most:
            return iter(())
        halves = self._halves()
        meeting = 2 * sum(prod(self._counts[i] + 1 for i in half) for half in halves)
        # The descent solves for the last three counts, and tries the others one by one.
        descent = _STEPS_PER_NODE * most * prod(count + 1 for count in self._counts[:-3])
        if meeting < descent and meeting * self._weight < self._budget.left:
            return self._meet(halves, most)
        return self._descend(most)

    def _halves(self) -> tuple[list[int], list[int]]:
        """Return the types in two sets with about as many sub-lists each."""
        halves: tuple[list[int], list[int]] = [], []
        sizes = [1, 1]
        for index in sorted(range(len(self._counts)), key=lambda index: -self._counts[index]):
            side = int(sizes[1] < sizes[0])
            halves[side].append(index)
            sizes[side] *= self._counts[index] + 1
        return halves

    def _meet(self, halves: tuple[list[int], list[int]], most: int) -> _Found:
        """Meet in the middle: pair each half's sub-lists with those of the opposite excess."""
        low = self._bits + self._agents_before[-1].bit_length()
        # The excess over the mean, the size and the counts ride in one integer, and add at once.
        sides: list[defaultdict[int, list[int]]] = []
        for half, sign in zip(halves, (1, -1), strict=True):
            entries = [0]
            for i in half:
                excess = sign * (self._levels[i] * self._size - self._sum)
                one = (excess << low) + (1 << self._bits) + self._singles[i]
                without = entries[:]
                for added in range(one, one * (self._counts[i] + 1), one):
                    yield from spend_or_stop(self._budget, len(without) * self._weight // 4 + 1)
                    entries += [entry + added for entry in without]
            side = defaultdict(list)
            for at in range(0, len(entries), _CHUNK):
                chunk = entries[at : at + _CHUNK]
                yield from spend_or_stop(self._budget, len(chunk) * self._weight)
                for entry in chunk:
                    if not sides or entry >> low in sides[0]:
                        side[entry >> low].append(entry & (1 << low) - 1)
            sides.append(side)
        yield from self._matches(sides[0], sides[1], most)

    def _matches(
        self, left: dict[int, list[int]], right: dict[int, list[int]], most: int
    ) -> _Found:
        blocks = []
        for excess, entries in right.items():
            ones, others = self._by_size(left[excess]), self._by_size(entries)
            yield from spend_or_stop(self._budget, len(entries) + len(ones) * len(others))
            blocks += [
                _Matches(size + more, parts, partners)
                for size, parts in ones.items()
                for more, partners in others.items()
                if 0 < size + more <= most * self._size
            ]
        for block in sorted(blocks, key=lambda block: block.size):
            yield from (found(part + other) for part in block.parts for other in block.partners)

    def _by_size(self, entries: list[int]) -> dict[int, list[int]]:
        parts = defaultdict(list)
        for entry in entries:
            parts[entry >> self._bits].append(entry & (1 << self._bits) - 1)
        return parts

    def _descend(self, most: int) -> _Found:
        """Fix the counts from the fastest type down, trying only those that can be completed."""
        moduli = [0]
        for level in reversed(self._levels):
            yield from spend_or_stop(self._budget, self._weight**2)
            moduli.append(gcd(moduli[-1], level))
        moduli.reverse()
        place = {level: index for index, level in enumerate(self._levels)}
        for share in range(1, most + 1):
            stack = [iter([(share * self._size, share * self._sum, 0)])]
            while stack:
                yield from spend_or_stop(self._budget, _STEPS_PER_NODE * self._weight**2)
                node, index = next(stack[-1], None), len(stack) - 1
                if node is None:
                    stack.pop()
                    continue
                size, total, part = node
                if size > 1 and total:
                    stack.append(self._choices(index, moduli, *node))
                elif not total and size <= self._counts[-1]:
                    yield found(part + size * self._singles[-1])
                elif size == 1 and place.get(total, -1) >= index:
                    yield found(part + self._singles[place[total]])

    def _choices(
        self, index: int, moduli: list[int], size: int, total: int, part: int
    ) -> Iterator[tuple[int, int, int]]:
        """Yield each count of one type that leaves the slower types a sum that they might make."""
        level = self._levels[index]
        fewest, most = self._slower_agents(index, size * level - total)
        low, high = max(0, size - most), min(self._counts[index], size - fewest, total // level)
        step = moduli[index + 1] // moduli[index]
        if step:
            wanted = total // moduli[index] * pow(level // moduli[index], -1, step)
            low += (wanted - low) % step
        else:
            low, step = max(low, total // level), 1
        for count in range(low, high + 1, step):
            yield size - count, total - count * level, part + count * self._singles[index]

    def _slower_agents(self, index: int, shortfall: int) -> tuple[int, int]:
        """Return the fewest and most agents after this type that fall short of it by so much."""
        level, agents, levels = self._levels[index], self._agents_before, self._levels_before
        types = range(index + 1, len(agents))

        def short_by(stop: int) -> int:
            return level * (agents[stop] - agents[index]) - (levels[stop] - levels[index])

        spare = short_by(types[-1]) - shortfall
        if shortfall < 0 or spare < 0:
            return 1, 0

        def nearest(amount: int) -> int:
            """Return how many agents, nearest in speed first, fall short by at most `amount`."""
            stop = types[bisect_right(types, amount, key=short_by) - 1]
            whole = agents[stop] - agents[index + 1]
            if stop == types[-1]:
                return whole
            return whole + (amount - short_by(stop)) // (level - self._levels[stop])

        return agents[-1] - agents[index + 1] - nearest(spare), nearest(shortfall)
