"""Branch and bound for a plan that beats a makespan with few halts, for a small unequal order.

Every plan is a set of chains, each of which makes some objects one after another. Branch on the
chain that has the largest object left, and on the objects that go with it. Each choice cuts a slab
from the polytope of the intervals' lengths. A linear programme then times the chains exactly.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, product
from math import lcm
from operator import mul

from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Budget, Work, spending
from whistlestop.search import SHELF
from whistlestop.search.assignment.instance import Stock, without
from whistlestop.search.assignment.subset_sums import SubsetSums
from whistlestop.search.exhaustive.polytopes import Polytope, falling
from whistlestop.search.tradeoff.interval_lengths import exact_lengths
from whistlestop.search.unequal.instance import ScaledInstance, SizedCohort
from whistlestop.search.unequal.processors import Splicer

# A type or the shelf for each interval, and the objects made along it.
_LoadedChain = tuple[tuple[int, ...], Stock]

_MOST_OBJECTS = 40


class UnequalDeadlineSearch:
    """The search for one number of intervals."""

    def __init__(self, problem: Problem, intervals: int, makespan: Fraction) -> None:
        self._instance = instance = ScaledInstance(problem)
        # In a time of `_unit` every agent does whole units of work.
        self._unit = lcm(*(speed.denominator for speed in instance.speeds))
        self._speeds = [*(int(speed * self._unit) for speed in instance.speeds), 0]
        self._intervals, self._total = intervals, makespan / self._unit

    @property
    def choices(self) -> float:
        """The chains that the search begins with, or infinity if the order is too large."""
        is_small = self._instance.problem.objects <= _MOST_OBJECTS
        return float(len(self._speeds) ** self._intervals) if is_small else float("inf")

    def search(self) -> Work[Plan | None]:
        """Return a quicker plan, or None if there is none."""
        instance = self._instance
        free = [instance.problem.team.fastest(instance.problem.objects)] * self._intervals
        polytope = falling(self._intervals, self._total)
        chains = yield from self._below(polytope, free, instance.stock, [])
        return None if chains is None else self._plan(chains)

    def _below(
        self,
        polytope: Polytope,
        free: Sequence[tuple[int, ...]],
        stock: Stock,
        chosen: list[_LoadedChain],
    ) -> Work[list[_LoadedChain] | None]:
        """Return the chains that finish a stock on the free agents, inside the polytope."""
        if not stock:
            return chosen
        instance, scale, budget = self._instance, polytope.scale, Budget(0)
        work, rates = instance.work(stock), [sum(map(mul, self._speeds, each)) for each in free]
        sums = SubsetSums(instance.sizes, stock, work, budget, patience=float("inf"))
        for types in product(*([*(k for k, n in enumerate(each) if n), SHELF] for each in free)):
            speeds = [self._speeds[kind] for kind in types]
            # Two chains that are never at work together could be one.
            if not all(
                any(SHELF not in pair for pair in zip(types, other, strict=True))
                for other, _ in chosen
            ):
                continue
            rest = list(map(int.__sub__, rates, speeds))
            low = min(work, work - (max(polytope.heights(rest)) - 1) // scale)
            high = (max(polytope.heights(speeds)) - 1) // scale
            left = [
                tuple(n - (k == kind) for k, n in enumerate(each))
                for each, kind in zip(free, types, strict=True)
            ]
            budget.spent += 20
            for load in sums.between(low, high, with_largest=True):
                yield spending(80 + budget.spent)
                budget.spent, taken = 0, instance.work(load)
                slab = polytope.clipped(polytope.heights(speeds, taken))
                spare = slab.heights(rest, work - taken)
                if taken == work or max(spare) > 0:
                    more = [*chosen, (types, load)]
                    below = self._below(slab.clipped(spare), left, without(stock, load), more)
                    if chains := (yield from below):
                        return chains
        yield spending(10 + budget.spent)
        return None

    def _plan(self, chains: list[_LoadedChain]) -> Plan:
        """Return the plan of the chains at the lengths that suit them best."""
        instance = self._instance
        speeds = [[self._speeds[kind] for kind in types] for types, _ in chains]
        *cuts, end = accumulate(exact_lengths(speeds, [instance.work(load) for _, load in chains]))
        splicer = Splicer(instance, end * self._unit)
        cohorts: list[SizedCohort] = []
        for types, load in chains:
            chain, *later = (splicer.processor(1, splicer.scale.track(kind)) for kind in types)
            for cut, tail in zip(cuts, later, strict=True):
                tick = splicer.scale.tick(*(cut / end).as_integer_ratio())
                chain, _ = splicer.swapped(chain, tail, tick, 1)
            cohorts += splicer.in_sequence(chain, load)
        return instance.plan(cohorts, "best")
