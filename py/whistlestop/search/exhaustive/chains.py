"""A plan at the optimum, seen as counted chains.

Follow an agent through an interval, and then its unfinished object to wherever it goes next. That
*chain* has one type, or the shelf, in each interval, and does a whole number of objects' work. A
*cell* is one type in one interval. At the optimum nobody is idle, so the chains through each cell
are as many as the type's agents; and any such chains, in any order of the intervals, are a plan.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import accumulate, product
from math import ceil, gcd
from typing import NamedTuple

from whistlestop.bounds.places import Places
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import Cohort
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Work, spending
from whistlestop.search import SHELF
from whistlestop.search.chains import chain_legs, objects_along
from whistlestop.search.exhaustive.exact_cover import Cells, cover

# For each interval, the index of a type among those at work, or SHELF.
Chain = tuple[int, ...]
# For each cell, how many more chains must pass through it.
Needs = Sequence[int]


class ChainSolution(NamedTuple):
    """Lengths, in any one unit, and how many there are of each chain."""

    lengths: Sequence[Fraction]
    counts: Mapping[Chain, int]


def cells_of(chain: Chain, types: int) -> Cells:
    """Return the numbers of a chain's cells, when so many types are at work."""
    return tuple([at * types + kind for at, kind in enumerate(chain) if kind != SHELF])


class ChainModel:
    """A problem in the terms of the search: a chain is *exact* when its work is a whole number.

    With no more objects than agents that number must be 1. Speeds are then counted from the
    team's mean, and the time is made so short that the only whole number in reach is 0.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.places = places = Places(problem.team, problem.objects)
        self.counts = [place.seats for place in places.working]
        self.shelf = [SHELF] * bool(places.waiting)
        self._kinds = [*range(len(self.counts)), *self.shelf]
        speeds = [place.speed for place in places.working]
        self._total = places.optimum
        if not self.shelf:
            speeds = [problem.objects * speed - places.rate for speed in speeds]
            common = gcd(*speeds)
            speeds = [speed // common for speed in speeds]
            self._total = Fraction(1, 1 + max(map(abs, speeds)))
        self.speeds = [*speeds, 0]

    def totals(self, intervals: int) -> list[Fraction]:
        """Return what the lengths may add up to, when each is less than 1.

        In a length of 1 every agent makes whole objects, so it can be left out and put back later.
        """
        least = self._total - ceil(self._total) + 1
        return [least + whole for whole in range(intervals) if least + whole <= self._total]

    def listed(self, intervals: int) -> Iterator[Chain]:
        """Yield every chain through so many intervals."""
        return product(self._kinds, repeat=intervals)

    def works(self, lengths: Sequence[int]) -> list[int]:
        """Return the work of every chain, in the order of `listed`."""
        works, speeds = [0], self.speeds
        for length in lengths:
            parts = [speeds[kind] * length for kind in self._kinds]
            works = [work + part for work in works for part in parts]
        return works

    def covered(self, lengths: Sequence[int], scale: int) -> Work[ChainSolution | None]:
        """Return exact chains that fill every cell, at lengths in units of 1/`scale`, or None."""
        needs, types = self.counts * len(lengths), len(self.counts)
        exact = {cells_of(chain, types): chain for chain in self._exact(lengths, scale)}
        exact.pop((), None)
        yield spending(40 + len(needs) * len(lengths) // 2 + 3 * len(exact))
        counts = yield from cover(list(exact), needs)
        if counts is None:
            return None
        return ChainSolution(
            [Fraction(length, scale) for length in lengths],
            {exact[cells]: count for cells, count in counts.items()},
        )

    def _exact(self, lengths: Sequence[int], scale: int) -> Iterator[Chain]:
        """Yield the exact chains, by meeting in the middle."""
        half = len(lengths) // 2
        heads: dict[int, list[Chain]] = {}
        for head, work in self._with_works(lengths[:half]):
            heads.setdefault(-work % scale, []).append(head)
        tails = self._with_works(lengths[half:])
        return (head + tail for tail, work in tails for head in heads.get(work % scale, ()))

    def _with_works(self, lengths: Sequence[int]) -> Iterable[tuple[Chain, int]]:
        return zip(self.listed(len(lengths)), self.works(lengths), strict=True)

    def plan(self, solution: ChainSolution) -> Plan:
        """Return a solution's plan. Its longest interval is first, with all that was left out."""
        places = self.places
        _, *others = solution.lengths
        lengths = [self._total - sum(others), *others]
        ticks = [length * places.optimum / self._total for length in lengths]
        ends = [end * places.tick for end in accumulate(ticks)]
        speeds, types = [*(place.speed for place in places.working), 0], [*places.types, SHELF]
        cohorts: list[Cohort] = []
        for chain, count in solution.counts.items():
            made = sum(speeds[kind] * length for kind, length in zip(chain, ticks, strict=True))
            legs = chain_legs([types[kind] for kind in chain], ends)
            cohorts += objects_along(self.problem.team, count, legs, int(made))
        return assemble(self.problem, "fewest", cohorts)
